"""Pyodide's interpreter, without the exports that exist only for compiled packages to link against.

There are nearly ten thousand of those, and the browser would wrap and register each before Python starts.
"""

import re

from scripts.website import node
from scripts.website.sources import ROOT

PYODIDE = node.PACKAGES / "pyodide"
EMBEDDING = ROOT / "docs/assets/js/python"
_EXPORT_SECTION = 7
_HEADER_BYTES = 8
# How Emscripten names an exported function, or the address of exported data, for JavaScript.
_BINDING = re.compile(r'var (\w+)=Module\["\1"\]=(?:wasmExports\["\w+"\]|\d+);')


def interpreter() -> dict[str, bytes]:
    """Return the WebAssembly module and its script, exporting only what that script or pyodide.d.ts names."""
    script = (PYODIDE / "pyodide.asm.js").read_text("utf-8")
    declared = (EMBEDDING / "pyodide.d.ts").read_text("utf-8")
    used = set(re.findall(r"\w+", _BINDING.sub("", script) + declared))
    used.add("_main")  # which the script looks up by another name
    script = _BINDING.sub(lambda binding: binding[0] if binding[1] in used else "", script)
    wanted = {"".join(names) for names in re.findall(r'wasmExports(?:\["(\w+)"\]|\.(\w+))', script)}
    wasm = keep_exports((PYODIDE / "pyodide.asm.wasm").read_bytes(), wanted)
    return {"pyodide.asm.js": script.encode(), "pyodide.asm.wasm": wasm}


def keep_exports(wasm: bytes, names: set[str]) -> bytes:
    """Return a WebAssembly module with only the named exports. Its code and data are untouched."""
    section = _HEADER_BYTES
    while True:
        size, body = _read_number(wasm, section + 1)
        if wasm[section] == _EXPORT_SECTION:
            break
        section = body + size
    count, entry = _read_number(wasm, body)
    kept = []
    for _ in range(count):  # each is a name, a byte for its kind, and an index
        length, name = _read_number(wasm, entry)
        _, end = _read_number(wasm, name + length + 1)
        if wasm[name : name + length].decode() in names:
            kept.append(wasm[entry:end])
        entry = end
    exports = _number(len(kept)) + b"".join(kept)
    return wasm[: section + 1] + _number(len(exports)) + exports + wasm[body + size :]


def _read_number(data: bytes, start: int) -> tuple[int, int]:
    """Return the LEB128 number at `start`, and where it ends."""
    end = start
    while data[end] & 0x80:
        end += 1
    return sum((byte & 0x7F) << 7 * place for place, byte in enumerate(data[start : end + 1])), end + 1


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)
