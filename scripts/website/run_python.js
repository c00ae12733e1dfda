// node run_python.js FOLDER FUNCTION ARGUMENT
// Starts the interpreter in FOLDER on its files.zip, and calls a function of probe.py. Leaves the answer in
// answer.txt, and a snapshot of the memory in snapshot.bin.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { importFunction } from "../../docs/assets/js/python/calls.js";
import { FOLDER, unpack } from "../../docs/assets/js/python/files.js";
import { createInterpreter, toggleOwnData } from "../../docs/assets/js/python/interpreter.js";

const [folder, functionName, argument] = process.argv.slice(2);
const read = (/** @type {string} */ name) => new Uint8Array(readFileSync(`${folder}/${name}`)).buffer;

// Node.js would quote the faulty line, and the interpreter's script is one line of a megabyte.
process.on("uncaughtException", (error) => {
  console.error(error.stack);
  process.exit(1);
});

// Nothing of this machine or this moment may enter the snapshot, whose name is a hash of its contents.
const environment = { LANG: "C.UTF-8", PYTHONHASHSEED: "0", PYTHONPATH: FOLDER };
process.env.TZ = "UTC";
Date.now = performance.now = () => 0;

createRequire(import.meta.url)(`${folder}/pyodide.asm.cjs`);
let untouched = new ArrayBuffer(0);
const python = await createInterpreter(
  WebAssembly.compile(read("pyodide.asm.wasm")),
  {
    thisProgram: "python",
    arguments: ["-S", "-OO", "-X", "no_debug_ranges"], // no site-packages, and source is compiled as bytecode is
    preRun: [({ ENV }) => Object.assign(ENV, environment), (interpreter) => unpack(interpreter, read("files.zip"))],
  },
  ({ memory }) => void (untouched = memory.buffer.slice(0)),
);
writeFileSync(`${folder}/answer.txt`, importFunction(python, "probe", functionName)(argument));

// What has been freed still holds its old contents, which would add to the download. Claim it all, cleared.
const heapEnd = python._sbrk(0);
const claimed = [];
for (let size = 4096; size >= 8; size /= 2) {
  do claimed.push(python._PyMem_RawCalloc(1, size));
  while (claimed[claimed.length - 1] + size < heapEnd);
}
for (const block of claimed) python._free(block);

const snapshot = python.HEAPU8.slice(0, python._sbrk(0));
if (snapshot.length > untouched.byteLength) throw new Error("The snapshot is larger than a new interpreter's memory");
toggleOwnData(snapshot.buffer, untouched);
writeFileSync(`${folder}/snapshot.bin`, snapshot);
process.exit(0); // the interpreter keeps a message channel open
