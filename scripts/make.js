// Builds pkg/. `wasm` or `page` builds that part alone, and `--quick` trades size for build time.
import { parseArgs } from "node:util";
import { installNodePackages } from "./lib/install.js";
import { forgetSources, recordSources } from "./lib/sources.js";
import { buildWasm } from "./lib/wasm.js";

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean", default: false } },
  allowPositionals: true,
});
const parts = positionals.length > 0 ? positionals : ["wasm", "page"];

installNodePackages();
forgetSources();
if (parts.includes("wasm")) buildWasm(values);
// Imported late, because it needs the packages that were just installed.
if (parts.includes("page")) await (await import("./lib/page.js")).buildPage(values);
if (positionals.length === 0 && !values.quick) recordSources();
