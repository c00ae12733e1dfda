"""Joins and minifies the site's scripts and styles, since each request delays the first result."""

import json
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

from scripts.website import node
from scripts.website.cache import cached
from scripts.website.sources import ROOT, read_folder

BUNDLER = Path(__file__).with_suffix(".js")


def bundle(sources: Mapping[str, bytes], entries: Sequence[str]) -> dict[str, bytes]:
    """Return each of `entries` joined with the `sources` that it imports, and a source map for each."""

    def run(folder: Path) -> None:
        for path, content in sources.items():
            (folder / "source" / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / "source" / path).write_bytes(content)
        subprocess.run(node.command(BUNDLER, folder, *entries), cwd=ROOT, check=True)

    recipe = {path.name: path.read_bytes() for path in (BUNDLER, ROOT / "package-lock.json")}
    inputs = {**sources, **recipe, "entries": json.dumps(entries).encode()}
    built = read_folder(cached("bundle", inputs, run) / "built")
    return {path.removeprefix("built/"): content for path, content in built.items()}
