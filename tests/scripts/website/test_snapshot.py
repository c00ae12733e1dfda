"""The snapshot of a started Python, and the modules that are shipped beside it."""

import gzip
import io
import subprocess
import zipfile

import pytest

from scripts.website import cache, node, runtime
from scripts.website.imports import module_name
from scripts.website.sources import ROOT


@pytest.fixture(scope="module")
def downloads():
    node.install_packages()
    return runtime.downloads()


def test_the_same_source_gives_the_same_snapshot_anywhere(downloads, tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "CACHE", tmp_path)
    monkeypatch.setenv("TZ", "Asia/Tokyo")
    monkeypatch.setenv("LC_ALL", "nb_NO.UTF-8")
    assert list(map(hash, runtime.downloads())) == list(map(hash, downloads))
    assert str(ROOT).encode() not in b"".join(map(gzip.decompress, downloads))


def test_nothing_is_shipped_both_in_the_snapshot_and_beside_it(downloads):
    names = zipfile.ZipFile(io.BytesIO(gzip.decompress(downloads[1]))).namelist()
    beside = set(map(module_name, names))
    assert {"calc.calculators.euler", "difflib"} <= beside
    assert not {"calc.web", "calc.calculators.ec9", "dataclasses", "calc.cli"} & beside


@pytest.mark.parametrize("user", [b"inspect", b"importlib.resources"])
def test_a_module_that_is_needed_is_never_a_stand_in(downloads, user):
    assert "ast.py" not in runtime._trimmed_library([b"import dataclasses"])
    whole = runtime._trimmed_library([b"import dataclasses, " + user])
    assert b"def getsource" in whole["inspect.py"]
    assert "ast.py" in whole


def test_calc_that_cannot_be_imported_stops_the_build_with_the_cause(downloads, capfd):
    files = runtime._shipped_files() | {"calc/web.py": b"raise ValueError('a slip in calc')"}
    with pytest.raises(subprocess.CalledProcessError):
        runtime._run_probe("preload", "", files)
    printed = capfd.readouterr().err
    assert "a slip in calc" in printed
    assert 'calc/web.py", line 1' in printed
