import json
import subprocess

from scripts.website import node
from scripts.website.interpreter import PYODIDE, keep_exports

LIST_EXPORTS = """const module = new WebAssembly.Module(require("fs").readFileSync(process.argv[1]));
console.log(JSON.stringify(WebAssembly.Module.exports(module)))"""


def test_a_trimmed_module_is_valid_and_exports_only_what_was_asked(tmp_path):
    node.install_packages()
    whole = (PYODIDE / "pyodide.asm.wasm").read_bytes()
    (tmp_path / "trimmed.wasm").write_bytes(keep_exports(whole, {"free", "_Py_NoneStruct", "absent"}))
    listed = subprocess.check_output(node.command("-e", LIST_EXPORTS, tmp_path / "trimmed.wasm"))
    found = {export["name"]: export["kind"] for export in json.loads(listed)}
    assert found == {"free": "function", "_Py_NoneStruct": "global"}
