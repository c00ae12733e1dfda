// Runs calc in Pyodide. Each message is a JSON request for calc.web.handle, and gets its JSON answer.
import build from "./build.js";
import { importFunction } from "./python/calls.js";
import { unpack } from "./python/files.js";
import { resume } from "./python/interpreter.js";

const DOWNLOAD_SHARE = 0.9; // of the progress bar; the rest is Python starting
const PROGRESS_STEPS = 20;
const totalBytes = build.wasm.size + build.snapshot.size + build.modules.size;
let receivedBytes = 0;

/** @param {import("./runtime.js").Report} report */
const send = (report) => postMessage(report);

/** @param {unknown} error */
const fail = (error) => send({ failure: error instanceof Error ? error.message : String(error) });

/** Each report repaints the page, so they are made in steps. @param {number} bytes */
function count(bytes) {
  const step = () => Math.floor(PROGRESS_STEPS * Math.min(1, receivedBytes / totalBytes));
  const before = step();
  receivedBytes += bytes;
  if (step() > before) send({ progress: (DOWNLOAD_SHARE * step()) / PROGRESS_STEPS });
}

/** @param {string} path */
const resolve = (path) => new URL(path, import.meta.url).href;

/**
 * Fetches a file as a stream that reports progress, and that has the type we give it whatever the server says.
 * @param {import("./build.js").Download} file
 * @param {string} type
 */
async function download({ url, size }, type) {
  const name = url.split("/").pop();
  const response = await fetch(resolve(url), { cache: self.name === "retry" ? "reload" : "default" });
  if (response.status === 404) throw new Error(`${name} is gone: the site may have changed, so reload the page`);
  if (!response.ok || !response.body) throw new Error(`${name} could not be fetched (${response.status})`);
  let length = 0;
  const counter = new TransformStream({
    transform(chunk, stream) {
      length += chunk.length;
      count(chunk.length);
      stream.enqueue(chunk);
    },
    flush() {
      if (length !== size) fail(`${name} arrived damaged`);
    },
  });
  return new Response(response.body.pipeThrough(counter), { headers: { "Content-Type": type } });
}

/** @param {import("./build.js").Download} file */
async function downloadGzipped(file) {
  const { body } = await download(file, "application/gzip");
  return new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function start() {
  const wasm = WebAssembly.compileStreaming(download(build.wasm, "application/wasm"));
  const snapshot = downloadGzipped(build.snapshot);
  const modules = downloadGzipped(build.modules);
  const resumed = import(resolve(build.wasm.url.replace(/wasm$/, "js"))).then(() => resume(wasm, snapshot));
  const [python, zip] = await Promise.all([resumed, modules, wasm, snapshot]);
  unpack(python, zip);
  return importFunction(python, "calc.web", "handle");
}

start().then((handle) => {
  addEventListener("message", ({ data: { id, request } }) => {
    try {
      send({ id, answer: handle(request) });
    } catch (error) {
      fail(error); // handle answers every fault of the input, so Python itself is in doubt
    }
  });
  send({ ready: true });
}, fail);
