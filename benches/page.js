// Times the built page in Chromium, opened from disk: node benches/page.js
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browser.js";

/** @typedef {import("@playwright/test").Page} Page */

const root = new URL("..", import.meta.url);
const address = new URL("index.html", root).href;
const RUNS = 7;

const browser = await chromium.launch(chromiumOptions);

/**
 * Runs a measurement in a fresh profile, with nothing cached.
 * @template T
 * @param {(page: Page) => Promise<T>} measure
 */
async function afresh(measure) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(() => {
    /** @param {() => unknown} test Resolves to the time of the first frame in which this holds. */
    const painted = (test) =>
      new Promise((resolve) => {
        // A task posted from a frame's callback runs once that frame is painted.
        const look = () =>
          test() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look);
        requestAnimationFrame(look);
      });
    Object.assign(window, {
      painted,
      firstDiagram: painted(() => document.querySelector(".node")),
    });
  });
  // Opening a window keeps the browser itself busy for a while, and that is not the page's time.
  await page.waitForTimeout(1500);
  const result = await measure(page);
  await page.close();
  return result;
}

/** @param {Page} page @returns {Promise<number>} */
async function opening(page) {
  await page.goto(address);
  return page.evaluate("firstDiagram");
}

/** The main thread's time for each step: script, style, layout and paint. @param {Page} page */
async function stepping(page) {
  // Without transitions, all the work of a step falls in its first frames.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`${address}#bits=${randomBits(256)}`);
  await page.evaluate("firstDiagram");
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const clocks = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    /** @param {string} clock */
    const read = (clock) => 1000 * (metrics.find(({ name }) => name === clock)?.value ?? 0);
    return { wall: read("TaskDuration"), cpu: read("ThreadTime") };
  };
  const total = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
  const times = [];
  for (let step = 1; step < total; step++) {
    const before = await clocks();
    await page.keyboard.press("ArrowRight");
    await page.evaluate("painted(() => true).then(() => painted(() => true))");
    const after = await clocks();
    times.push({ wall: after.wall - before.wall, cpu: after.cpu - before.cpu });
  }
  return times;
}

/** @param {Page} page @returns {Promise<{ ready: number, longest: number }>} */
async function pasting(page) {
  await opening(page);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("textbox", { name: "Input", exact: true }).selectText();
  await page.evaluate((bits) => navigator.clipboard.writeText(bits), randomBits(65_536));
  await page.evaluate(`
    tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" });
    addEventListener("paste", ({ timeStamp }) => (pasted = timeStamp), true);
    void (ready = painted(() => document.querySelector(".verdict").textContent.includes("65,536")))`);
  await page.keyboard.press("ControlOrMeta+v");
  const ready = await page.evaluate("ready.then((time) => time - pasted)");
  // The link is written a little later, and counts too.
  await page.waitForTimeout(500);
  return {
    ready: Number(ready),
    longest: await page.evaluate("Math.max(0, ...tasks.map((task) => task.duration))"),
  };
}

/** The same bits on every run, by xorshift. @param {number} length */
function randomBits(length) {
  let state = 0x9e3779b9;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 31;
  };
  return Array.from({ length }, next).join("");
}

/**
 * @template T
 * @param {(page: Page) => Promise<T>} measure
 */
async function repeated(measure) {
  const results = [];
  for (let run = 0; run < RUNS; run++) results.push(await afresh(measure));
  return results;
}

/** @param {number[]} times */
function spread(times) {
  const sorted = times.toSorted((a, b) => a - b).map((time) => Number(time.toFixed(1)));
  return { median: sorted[sorted.length >> 1], least: sorted[0], most: sorted.at(-1) };
}

const openings = await repeated(opening);
const steps = await afresh(stepping);
const pastes = await repeated(pasting);
console.log(`Chromium ${browser.version()}; milliseconds. A longest task under 50 shows as 0.`);
await browser.close();
console.table({
  "first diagram, from disk": { ...spread(openings), target: 300 },
  "a step on 256 random bits": { ...spread(steps.map(({ wall }) => wall)), target: 16 },
  "the same, processor time": spread(steps.map(({ cpu }) => cpu)),
  "65,536 pasted bits, ready": { ...spread(pastes.map(({ ready }) => ready)), target: 1000 },
  "the same, longest task": { ...spread(pastes.map(({ longest }) => longest)), target: 100 },
});

const files = ["index.html", "pkg/page.js", "pkg/page.css"];
const bytes = files.reduce(
  (sum, file) => sum + gzipSync(readFileSync(new URL(file, root))).length,
  0,
);
console.log(`All that the page loads: ${(bytes / 1000).toFixed(1)} KB gzipped (limit 700).`);
