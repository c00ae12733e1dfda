"""The Python that the browser runs: calc, and the part of the standard library that it uses."""

import gzip
import io
import json
import logging
import subprocess
import sys
import sysconfig
import zipfile
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path

from scripts.website import node
from scripts.website.cache import cached
from scripts.website.imports import module_name, named_modules, wanted_modules
from scripts.website.interpreter import EMBEDDING, PYODIDE, interpreter
from scripts.website.sources import ROOT, read_folder

log = logging.getLogger("mkdocs.hooks.runtime")

PROBE = Path(__file__).with_name("probe.py")
RUNNER = Path(__file__).with_name("run_python.js")
# The calculators in the snapshot. A module is a download three times larger there than as bytecode.
PRELOADED = ("ec9", "ec3")
COMMAND_LINE = ("/cli.py", "/command.py", "/reading/files.py", "/__main__.py")
# The library imports these for features that calc does not use, and they would double its loading time.
STAND_INS = {
    "html/entities.py": b"html5 = None",  # for html.unescape
    "ipaddress.py": b"",  # for urllib.parse, to split an address whose host is in brackets
    # For dataclasses, which reads the annotations, and would write a docstring from the signature.
    "inspect.py": b"def get_annotations(cls): return cls.__annotations__\ndef signature(_): raise ValueError",
}
# If any other module imports one of those, it is shipped whole.
STAND_IN_USERS = {"dataclasses", "html", "typing", "urllib.parse", "warnings"}


def downloads() -> tuple[bytes, bytes]:
    """Return a snapshot of Python with calc imported, and a zip file of what it has yet to import.

    Both are gzipped whole: that is smaller than a compressed zip file, and the browser inflates it natively.
    """
    files = _shipped_files()
    started = _run_probe("preload", " ".join(PRELOADED), files, keep_snapshot=True)
    loaded = set((started / "answer.txt").read_text().split())
    rest = {path: content for path, content in files.items() if module_name(path) not in loaded}
    return (started / "snapshot.gz").read_bytes(), gzip.compress(_zip(rest), mtime=0)


def _shipped_files() -> dict[str, bytes]:
    """Return calc and the trimmed standard library: bytecode, if this Python can make it."""
    package = {
        path: data for path, data in read_folder(ROOT / "calc").items() if not path.endswith(COMMAND_LINE)
    }
    library = _trimmed_library([source for path, source in package.items() if path.endswith(".py")])
    version = json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["info"]["python"]
    target = ".".join(version.split(".")[:2])
    if sysconfig.get_python_version() == target and find_spec("pyodide_build"):
        return _compiled("library", library) | _compiled("calc", package)
    log.info("Shipping Python source: build with Python %s for calculators that start sooner.", target)
    return library | package


def _trimmed_library(sources: list[bytes], stand_ins: Mapping[str, bytes] = STAND_INS) -> dict[str, bytes]:
    library = {**_unzip(PYODIDE / "python_stdlib.zip"), **stand_ins}
    probed = _run_probe("import_library", " ".join(wanted_modules(sources, library)), library)
    loaded = set((probed / "answer.txt").read_text().split())
    kept = {path: source for path, source in library.items() if module_name(path) in loaded}
    users = [source for path, source in kept.items() if module_name(path) not in STAND_IN_USERS]
    needed = named_modules([*sources, *users])
    harmless = {path: source for path, source in stand_ins.items() if module_name(path) not in needed}
    return kept if harmless == stand_ins else _trimmed_library(sources, harmless)


def _run_probe(
    function: str, argument: str, files: Mapping[str, bytes], *, keep_snapshot: bool = False
) -> Path:
    """Call a function of probe.py in Pyodide, and return the folder with answer.txt, and any snapshot.gz."""
    inputs = {name.replace(".js", ".cjs"): content for name, content in interpreter().items()}
    inputs["files.zip"] = _zip({**files, PROBE.name: PROBE.read_bytes()})

    def run(folder: Path) -> None:
        for name, content in inputs.items():
            (folder / name).write_bytes(content)
        subprocess.run(node.command(RUNNER, folder, function, argument), cwd=ROOT, check=True)
        if keep_snapshot:
            memory = (folder / "snapshot.bin").read_bytes()
            (folder / "snapshot.gz").write_bytes(gzip.compress(memory, mtime=0))
        for name in (*inputs, "snapshot.bin"):
            (folder / name).unlink()

    recipe = read_folder(EMBEDDING) | {
        "runner": RUNNER.read_bytes(),
        "call": f"{argument} {keep_snapshot}".encode(),
    }
    return cached(function, inputs | recipe, run)


def _compiled(name: str, files: Mapping[str, bytes]) -> dict[str, bytes]:
    def py_compile(folder: Path) -> None:
        (folder / "code.zip").write_bytes(_zip(files))
        # Without docstrings, or the columns that a traceback would underline.
        pyodide = [sys.executable, "-OO", "-X", "no_debug_ranges", "-m", "pyodide_cli"]
        subprocess.run([*pyodide, "py-compile", "--silent", str(folder / "code.zip")], check=True)

    inputs = {**files, "recipe": Path(__file__).read_bytes()}
    compiled = _unzip(cached(f"bytecode-{name}", inputs, py_compile) / "code.zip")
    return {path: _undated(data) if path.endswith(".pyc") else data for path, data in compiled.items()}


def _undated(bytecode: bytes) -> bytes:
    """Blank the source's date in a .pyc header, so that the same source gives the same file name."""
    return bytecode[:4] + bytes(12) + bytecode[16:]


def _unzip(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def _zip(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name), content)
    return buffer.getvalue()
