// Pyodide's interpreter, resumed from a snapshot of its memory that the build took with calc already imported.
// calc takes and gives only text, so loadPyodide and its bridge to JavaScript are left out.

/** @typedef {import("./pyodide.js").Interpreter} Interpreter */

function bridgeOnly() {
  throw new Error("Pyodide's bridge to JavaScript is not started");
}

/**
 * Runs pyodide.asm.js, which must have been loaded.
 * @param {Promise<WebAssembly.Module>} wasm
 * @param {Partial<import("./pyodide.js").Settings>} settings
 * @param {(env: import("./pyodide.js").Environment) => void | Promise<void>} linked sees the memory while it holds
 *   only the module's own data
 * @returns {Promise<Interpreter>}
 */
export function createInterpreter(wasm, settings, linked) {
  /** @type {import("./pyodide.js").Settings["instantiateWasm"]} */
  async function link(imports, done) {
    const module = await wasm;
    const noAddress = new WebAssembly.Global({ value: "i32", mutable: true });
    const instance = await WebAssembly.instantiate(module, {
      ...imports,
      // The addresses of graphics and console functions, for each of which a small module would be compiled.
      "GOT.func": new Proxy({}, { get: () => noAddress }),
      sentinel: { create_sentinel: bridgeOnly, is_sentinel: bridgeOnly },
    });
    await linked(imports.env);
    done(instance, module);
  }
  return new Promise((resolve, reject) => {
    _createPyodideModule({
      API: { config: {}, runtimeEnv: { IN_BROWSER_WEB_WORKER: true } },
      instantiateWasm: (imports, done) => link(imports, done).catch(reject),
      onExit: () => reject(new Error("Python could not start")),
      preRun: [],
      ...settings,
    }).then(resolve, reject);
  });
}

/**
 * Turns memory into a snapshot, or back, by exclusive or: the module's own data then need not be sent twice.
 * @param {ArrayBuffer} image is changed
 * @param {ArrayBuffer} untouched the memory of a module that has not run
 */
export function toggleOwnData(image, untouched) {
  const [words, own] = [new Int32Array(image), new Int32Array(untouched)];
  for (let index = 0; index < words.length; index++) words[index] ^= own[index];
}

/**
 * @param {Promise<WebAssembly.Module>} wasm
 * @param {Promise<ArrayBuffer>} snapshot is used up
 */
export async function resume(wasm, snapshot) {
  let chooseTrampoline = () => {};
  const interpreter = await createInterpreter(wasm, { noInitialRun: true }, async (env) => {
    toggleOwnData(await snapshot, env.memory.buffer);
    chooseTrampoline = env._PyEM_InitTrampoline_js;
  });
  interpreter.HEAPU8.set(new Uint8Array(await snapshot));
  chooseTrampoline(); // how Python calls C functions depends on the browser, so the build's choice cannot stand
  return interpreter;
}
