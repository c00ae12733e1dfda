"""`mkdocs serve`, on a copy of the project with a site of one page."""

import contextlib
import os
import re
import shutil
import socket
import subprocess
import sys
import time
from urllib.error import URLError
from urllib.request import ProxyHandler, build_opener

import pytest

from scripts.website.sources import ROOT

PATIENCE_SECONDS = 300
PAGE = """# {title}

```python build
from calc.edited import VALUE
```

The value is <%= VALUE %>.
"""


@pytest.fixture
def project(tmp_path):
    for folder in ("calc", "scripts", "validation", "docs/assets"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("mkdocs.yml", "package.json", "package-lock.json", ".npmrc"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "small.yml").write_text("INHERIT: mkdocs.yml\nnav: [index.md]\n")
    (tmp_path / "docs/index.md").write_text(PAGE.format(title="First title"))
    (tmp_path / "calc/edited.py").write_text("VALUE = 111\n")
    yield tmp_path
    shutil.rmtree(tmp_path / "node_modules", ignore_errors=True)


@pytest.fixture
def read_when(project):
    """Starts the server. Returns a function that waits for a text at an address, and returns the whole."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    command = [sys.executable, "-m", "mkdocs", "serve", "-f", "small.yml", "-a", address]

    def read_when(expected, path=""):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while server.poll() is None and time.monotonic() < deadline:
            with (
                contextlib.suppress(URLError),
                build_opener(ProxyHandler({})).open(f"http://{address}/{path}") as got,
            ):
                if expected in (text := got.read().decode()):
                    return text
            time.sleep(0.3)
        pytest.fail(f"the server never sent {expected!r}")

    with subprocess.Popen(command, cwd=project, env=os.environ | {"TMPDIR": str(project)}) as server:
        yield read_when
        server.terminate()


def test_edits_to_a_page_and_to_calc_are_served(project, read_when):
    def runtime(page):
        bundle = re.search(r'name="stanchion-build" content="(.*?)"', page)[1]
        assert "offline:!1" in read_when("offline:", f"{bundle}/js/page.js")  # false, minified
        return read_when("calc.bin", f"{bundle}/js/worker.js")  # which names every file of the runtime

    first = runtime(read_when("The value is 111"))
    assert first
    (project / "docs/index.md").write_text(PAGE.format(title="Second title"))
    assert runtime(read_when("Second title")) == first
    (project / "calc/edited.py").write_text("VALUE = 222\n")
    assert runtime(read_when("The value is 222")) != first
