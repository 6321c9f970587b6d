// Films a real walk for the README: node scripts/animation.js
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
// @ts-expect-error: it has no types.
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { chromiumOptions } from "./lib/browser.js";
import { root } from "./lib/shell.js";

const [WIDTH, HEIGHT] = [1280, 720];
/** Each step of the paper's example that is shown, and for how many milliseconds. */
const STEPS = {
  overview: 2500,
  "build.tree": 1500,
  "build.merge.7": 900,
  "build.merge.6": 900,
  "build.merge.5": 1500,
  "build.drop": 1200,
  "build.number": 1200,
  "encode.3.write": 900,
  "encode.4.write": 900,
  "encode.5.write": 1500,
  "encode.5.frequencies": 1200,
  "encode.5.types": 1200,
  "encode.5.powers": 1200,
  "encode.5.typeOne": 1200,
  "encode.total": 2500,
};
const UNCHANGED = 63;

const browser = await chromium.launch(chromiumOptions);
const page = await browser.newPage({
  viewport: { width: WIDTH, height: HEIGHT },
  reducedMotion: "reduce",
});
const gif = gifenc.GIFEncoder();
/** @type {Uint32Array | undefined} */
let last;
for (const [step, delay] of Object.entries(STEPS)) {
  await page.goto(`${pathToFileURL(join(root, "index.html"))}#step=${step}`);
  await page.locator(`[data-step="${step}"]`).waitFor();
  const data = new Uint8Array(PNG.sync.read(await page.screenshot()).data);
  const [palette, pixels] = [gifenc.quantize(data, UNCHANGED), new Uint32Array(data.buffer)];
  /** @type {Uint8Array} */
  const colours = gifenc.applyPalette(data, palette);
  // What a step leaves alone shows through from the frame before, which keeps the file small.
  const changes = colours.map((colour, at) => (pixels[at] === last?.[at] ? UNCHANGED : colour));
  while (palette.length <= UNCHANGED) palette.push([0, 0, 0]);
  gif.writeFrame(changes, WIDTH, HEIGHT, {
    palette,
    delay,
    transparent: true,
    transparentIndex: UNCHANGED,
    dispose: 1,
  });
  last = pixels;
}
gif.finish();
await browser.close();
writeFileSync(join(root, "docs/walk.gif"), gif.bytes());
