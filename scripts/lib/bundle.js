// Lets the build use parts of the page, which are TypeScript and import their prose.
import { build } from "esbuild";
import { root } from "./shell.js";
import { textPlugin } from "./text.js";

/** @param {import("esbuild").BuildOptions} options */
export async function bundle(options) {
  const common = { absWorkingDir: root, bundle: true, minify: true, plugins: [textPlugin] };
  const { outputFiles } = await build({ ...common, ...options, write: false });
  return outputFiles?.[0]?.text ?? "";
}

/** @param {string} path A module that does not touch the document. */
export async function importPage(path) {
  const script = await bundle({ entryPoints: [path], format: "esm" });
  return import(`data:text/javascript,${encodeURIComponent(script)}`);
}
