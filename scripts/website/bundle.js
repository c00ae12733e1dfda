// node bundle.js FOLDER ENTRY...
// Bundles the entries in FOLDER/source into FOLDER/built.
import { build } from "esbuild";

const [folder, ...entryPoints] = process.argv.slice(2);
await build({
  absWorkingDir: `${folder}/source`,
  entryPoints,
  outbase: ".",
  outdir: "../built",
  bundle: true,
  external: ["*.woff2"],
  format: "esm",
  minify: true,
  sourcemap: true,
  tsconfigRaw: {},
}).catch(() => process.exit(1)); // esbuild has printed the fault
