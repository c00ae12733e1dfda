// Calls Python through its C interface, in which an object is a number: its address.

/**
 * Imports a Python function from text to text. Both the import and the function throw what Python raises.
 * @param {import("./pyodide.js").Interpreter} python
 * @param {string} moduleName
 * @param {string} functionName
 * @returns {(argument: string) => string}
 */
export function importFunction(python, moduleName, functionName) {
  /** A null address means that Python has raised. @param {number} address @returns {number} */
  function checked(address) {
    if (address) return address;
    const description = python._PyObject_Repr(python._PyErr_GetRaisedException());
    throw new Error(description ? takeText(description) : "Python is out of memory");
  }

  /** Reads a Python string, and releases it. @param {number} object */
  function takeText(object) {
    const text = python.UTF8ToString(checked(python._PyUnicode_AsUTF8(object)));
    python._Py_DecRef(object);
    return text;
  }

  /** Lends `text` to `use` as a Python string. @param {string} text @param {(object: number) => number} use */
  function withText(text, use) {
    const bytes = python.stringToNewUTF8(text);
    if (!bytes) throw new Error("Python is out of memory");
    const object = python._PyUnicode_FromString(bytes);
    python._free(bytes);
    const result = use(checked(object));
    python._Py_DecRef(object);
    return checked(result);
  }

  const module = withText(moduleName, (name) => python._PyImport_Import(name));
  const callable = withText(functionName, (name) => python._PyObject_GetAttr(module, name));
  return (argument) => takeText(withText(argument, (text) => python._PyObject_CallOneArg(callable, text)));
}
