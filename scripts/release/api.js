// api.json: the package's exports, the keys of their results, and calls of each.
import { CALLS } from "./calls.js";
import { importPackage } from "./common.js";
import { call, recorded, widen } from "./outcome.js";

/** @param {string} folder */
export async function recordApi(folder) {
  // A name that starts with `_` is for the page alone, and may change.
  const exports = Object.keys(await importPackage(folder)).filter((name) => !name.startsWith("_"));
  /** @type {Record<string, import("./outcome.js").Shape>} */
  const shapes = {};
  const calls = [];
  for (const name of exports) {
    const list = CALLS[name];
    if (!list) throw new Error(`calls.js has no call of ${name}`);
    const shape = (shapes[name] = {});
    const made = [];
    for (const args of list) made.push({ args, outcome: await call(folder, name, args) });
    for (const { outcome } of made) widen(shape, outcome.result);
    calls.push(...made.map(({ args, outcome }) => ({ name, args, ...recorded(outcome, shape) })));
  }
  return { exports, shapes, calls };
}
