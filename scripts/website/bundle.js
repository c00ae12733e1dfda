// node bundle.js FOLDER ENTRY...
// Bundles the entries in FOLDER/source into FOLDER/built.
import { build } from "esbuild";

const COPIED = [".svg", ".png", ".jpg", ".webp", ".woff", ".woff2"];
const PUBLISHED = /^\.\.\/\.\.\/fonts-/; // by assets.py, in a folder of their own

const [folder, ...entryPoints] = process.argv.slice(2);
await build({
  absWorkingDir: `${folder}/source`,
  entryPoints,
  outbase: ".",
  outdir: "../built",
  bundle: true,
  loader: Object.fromEntries(COPIED.map((type) => [type, "file"])),
  assetNames: "[dir]/[name]",
  plugins: [{ name: "published", setup: (bundler) => bundler.onResolve({ filter: PUBLISHED }, () => ({ external: true })) }],
  format: "esm",
  minify: true,
  sourcemap: true,
  tsconfigRaw: {},
}).catch(() => process.exit(1)); // esbuild has printed the fault
