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
/** The steps of the paper's example that are filmed as they arrive from the step before. */
const STEPS = [
  ...[
    "build.tree",
    "build.merge.7",
    "build.merge.6",
    "build.merge.5",
    "build.drop",
    "build.number",
  ],
  ...["strike", "write", "frequencies", "types"].map((part) => `encode.5.${part}`),
];
/** The time between two frames of a move, and for which its result stands, in milliseconds. */
const [FRAME, REST] = [80, 900];
const UNCHANGED = 63;

const browser = await chromium.launch(chromiumOptions);
const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
const gif = gifenc.GIFEncoder();
/** @type {Uint32Array | undefined} */
let last;

/** Adds what is on screen to the film. @param {number} delay */
async function shoot(delay) {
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

/** @param {string} step */
async function open(step) {
  await page.goto(`${pathToFileURL(join(root, "index.html"))}#step=${step}`);
  await page.locator(`[data-step="${step}"]`).waitFor();
  // A key that comes too soon counts as held down, and nothing moves.
  await page.waitForTimeout(200);
}

await open("overview");
await shoot(3 * REST);
for (const step of STEPS) {
  await open(step);
  await page.keyboard.press("ArrowLeft");
  await page.waitForTimeout(600);
  const move = await page.evaluateHandle(async () => {
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    await new Promise((resolve) => setTimeout(resolve));
    const all = document.getAnimations();
    for (const animation of all) animation.pause();
    return all;
  });
  const end = await move.evaluate((all) =>
    Math.max(0, ...all.map(({ effect }) => Number(effect?.getComputedTiming().endTime))),
  );
  for (let time = FRAME; time < end + FRAME; time += FRAME) {
    await move.evaluate((all, time) => {
      for (const animation of all) animation.currentTime = time;
    }, time);
    await shoot(time < end ? FRAME : REST);
  }
}
gif.finish();
await browser.close();
writeFileSync(join(root, "docs/walk.gif"), gif.bytes());
