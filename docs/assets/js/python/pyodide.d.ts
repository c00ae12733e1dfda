// As much of pyodide.asm.js as we use. The build keeps only the C functions that are named here.

export interface Interpreter {
  ENV: Record<string, string>;
  FS: {
    mkdirTree(path: string): void;
    writeFile(path: string, content: Uint8Array, options: { canOwn: boolean }): void;
  };
  HEAPU8: Uint8Array<ArrayBuffer>;
  stringToNewUTF8(text: string): number;
  UTF8ToString(bytes: number): string;
  _free(bytes: number): void;
  _sbrk(increment: number): number;
  _Py_DecRef(object: number): void;
  _PyErr_GetRaisedException(): number;
  _PyImport_Import(name: number): number;
  _PyMem_RawCalloc(count: number, size: number): number;
  _PyObject_CallOneArg(callable: number, argument: number): number;
  _PyObject_GetAttr(object: number, name: number): number;
  _PyObject_Repr(object: number): number;
  _PyUnicode_AsUTF8(text: number): number;
  _PyUnicode_FromString(bytes: number): number;
}

export type Environment = { memory: WebAssembly.Memory; _PyEM_InitTrampoline_js(): void };

export interface Settings {
  API: object;
  arguments?: string[];
  thisProgram?: string;
  noInitialRun?: boolean;
  instantiateWasm(
    imports: { env: Environment },
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): Promise<void>;
  preRun: ((interpreter: Interpreter) => void)[];
  onExit(): void;
}

declare global {
  function _createPyodideModule(settings: Settings): Promise<Interpreter>;
}
