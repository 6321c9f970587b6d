// Times the wasm in pkg/ in Chromium.
import { join } from "node:path";
import { chromiumOptions } from "../../scripts/lib/browser.js";
import { root } from "../../scripts/lib/shell.js";

/** Every request is answered from disk, so nothing listens here. */
const ORIGIN = "http://localhost";

/**
 * The least milliseconds that a file takes in the paper's code, copies in and out included.
 * @param {string} path
 * @returns {Promise<{ compress: number, decompress: number }>}
 */
export async function timeInChromium(path) {
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch(chromiumOptions);
  const page = await browser.newPage();
  await page.route("**", (route) => {
    const name = new URL(route.request().url()).pathname;
    if (name.startsWith("/pkg/")) return route.fulfill({ path: join(root, name) });
    if (name === "/input") return route.fulfill({ path });
    return route.fulfill({ contentType: "text/html", body: "" });
  });
  await page.goto(ORIGIN);
  const result = await page.evaluate(timeBothWays, { module: "/pkg/bddzip.js", input: "/input" });
  await browser.close();
  return result;
}

/**
 * Runs in the page.
 * @param {{ module: string, input: string }} urls
 */
async function timeBothWays(urls) {
  /** @type {typeof import("../../pkg/bddzip.js")} */
  const bddzip = await import(urls.module);
  await bddzip.default();
  const input = new Uint8Array(await (await fetch(urls.input)).arrayBuffer());
  const fastest = (/** @type {() => unknown} */ work) => {
    const times = [];
    for (const begun = performance.now(); times.length < 5 || performance.now() - begun < 1000; ) {
      const start = performance.now();
      work();
      times.push(performance.now() - start);
    }
    return Math.min(...times);
  };
  const file = bddzip.compress(input, { code: "paper" });
  return {
    compress: fastest(() => bddzip.compress(input, { code: "paper" })),
    decompress: fastest(() => bddzip.decompress(file)),
  };
}
