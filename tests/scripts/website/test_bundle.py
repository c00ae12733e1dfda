import subprocess

import pytest
from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import Abort

from scripts.website import node
from scripts.website.bundle import bundle
from scripts.website.sources import ROOT

STYLE = {"css/all.css": b'@import "./own.css";', "css/own.css": b".x { background: url(dot.svg) }"}


@pytest.fixture(autouse=True)
def packages():
    node.install_packages()


def test_an_image_beside_a_style_is_published_with_it():
    built = bundle(STYLE | {"css/dot.svg": b"<svg/>"}, ["css/all.css"])
    assert b'url("./dot.svg")' in built["css/all.css"]
    assert built["css/dot.svg"] == b"<svg/>"


def test_a_missing_image_stops_the_build_and_is_named(capfd):
    with pytest.raises(subprocess.CalledProcessError):
        bundle(STYLE, ["css/all.css"])
    assert "dot.svg" in capfd.readouterr().err


def test_a_script_outside_the_bundle_is_refused_rather_than_lost(tmp_path, caplog):
    config = load_config(str(ROOT / "mkdocs.yml"), site_dir=str(tmp_path))
    config.exclude_docs = type(config.exclude_docs).from_lines(["*.md", "*.py"])
    config.extra_javascript.append("assets/js/own.js")
    with pytest.raises(Abort):
        build(config)
    assert "import assets/js/own.js from page.js" in caplog.text
