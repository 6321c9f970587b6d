// Times the built page in Chromium, taking turns with an earlier commit's:
// node benches/page.js [COMMIT [opening | link | learn | stepping | moving | pasting]]
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browser.js";
import { root } from "../scripts/lib/shell.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {(page: Page, address: string) => Promise<Record<string, number[]>>} Measure */

const FILES = ["index.html", "pkg/page.js", "pkg/page.css"];
const [commit = "e9726f6", only = ""] = process.argv.slice(2);
const earlier = mkdtempSync(join(tmpdir(), "bddzip-page-"));
mkdirSync(join(earlier, "pkg"));
for (const file of FILES) {
  const content = execFileSync("git", ["show", `${commit}:${file}`], {
    cwd: root,
    maxBuffer: 2 ** 26,
  });
  writeFileSync(join(earlier, file), content);
}

const browser = await chromium.launch(chromiumOptions);

/**
 * Runs a measurement in a fresh profile, with nothing cached.
 * @param {Measure} measure
 * @param {string} folder
 */
async function afresh(measure, folder) {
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
      firstDiagram: painted(() => document.querySelector(".node, .triangle")),
    });
  });
  // Opening a window keeps the browser itself busy for a while, and that is not the page's time.
  await page.waitForTimeout(1500);
  const result = await measure(page, pathToFileURL(join(folder, "index.html")).href);
  await page.close();
  return result;
}

/** @type {(name: string, hash: string) => Measure} */
const opening = (name, hash) => async (page, address) => {
  await page.goto(address + hash);
  return { [name]: [await page.evaluate("firstDiagram")] };
};

/** The main thread's processor time for each step: script, style, layout and paint. @type {Measure} */
async function stepping(page, address) {
  // Without transitions, all the work of a step falls in its first frames.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`${address}#bits=${randomBits(256)}`);
  await page.evaluate("firstDiagram");
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const clock = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? 0);
  };
  const total = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
  const times = [];
  for (let step = 1; step < total; step++) {
    const before = await clock();
    await page.keyboard.press("ArrowRight");
    await page.evaluate("painted(() => true).then(() => painted(() => true))");
    times.push((await clock()) - before);
  }
  return { "a step on 256 random bits, processor time": times };
}

/** The main thread's processor time for each frame in which the paper's walk moves. @type {Measure} */
async function moving(page, address) {
  await page.goto(address);
  await page.evaluate("firstDiagram");
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const slider = /** @type {HTMLInputElement} */ (document.querySelector("[aria-label=Step]"));
    for (let step = 1; step < Number(slider.max); step++) {
      await new Promise((resolve) => setTimeout(resolve, 200));
      dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
      // Asking which animations run costs time too, so it is done only once.
      await frame();
      const all = document.getAnimations();
      let isOver = all.length === 0;
      Promise.allSettled(all.map(({ finished }) => finished)).then(() => (isOver = true));
      while (!isOver) {
        console.timeStamp(`frame of step ${step}`);
        await frame();
      }
    }
  });
  /** @type {{ tts?: number, args?: { data?: { message?: string } } }[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const stamps = events
    .map(({ tts = 0, args }) => ({ tts, step: args?.data?.message }))
    .filter(({ step }) => step?.startsWith("frame of"))
    .sort((a, b) => a.tts - b.tts);
  const times = stamps.flatMap(({ tts, step }, at) =>
    stamps[at - 1]?.step === step ? (tts - (stamps[at - 1]?.tts ?? 0)) / 1000 : [],
  );
  return {
    "a frame of motion, processor time": times,
    "the same, 95th percentile": [quantile(times, 0.95)],
  };
}

/** @type {Measure} */
async function pasting(page, address) {
  await page.goto(address);
  await page.evaluate("firstDiagram");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("textbox", { name: "Input", exact: true }).selectText();
  await page.evaluate((bits) => navigator.clipboard.writeText(bits), randomBits(65_536));
  await page.evaluate(`
    addEventListener("paste", ({ timeStamp }) => (pasted = timeStamp), true);
    void (ready = painted(() => document.querySelector(".verdict").textContent.includes("65,536")))`);
  // The page's own observer of long tasks sees none under 50 ms, so a trace is taken.
  await browser.startTracing(page, {
    categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"],
  });
  await page.evaluate("void performance.mark('main thread')");
  await page.keyboard.press("ControlOrMeta+v");
  const ready = await page.evaluate("ready.then((time) => time - pasted)");
  // The link is written a little later, and counts too.
  await page.waitForTimeout(500);
  /** @type {{ name: string, pid: number, tid: number, dur?: number }[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const main = events.find(({ name }) => name === "main thread");
  const tasks = events.filter(
    ({ name, pid, tid }) => name === "RunTask" && pid === main?.pid && tid === main.tid,
  );
  return {
    "65,536 pasted bits, ready": [Number(ready)],
    "the same, longest task": [Math.max(...tasks.map(({ dur = 0 }) => dur / 1000))],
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

/** @type {Record<string, [Measure, number]>} Each measurement, and how many turns it takes. */
const MEASURES = {
  opening: [opening("first diagram", ""), 15],
  link: [opening("first diagram of a link's string", `#bits=${randomBits(64)}`), 15],
  learn: [opening("Learn’s first screen", "#tab=learn"), 15],
  stepping: [stepping, 3],
  moving: [moving, 1],
  pasting: [pasting, 7],
};

/** @type {Record<string, [number[], number[]]>} */
const samples = {};
for (const [name, [measure, turns]] of Object.entries(MEASURES)) {
  if (!name.startsWith(only)) continue;
  for (let turn = 0; turn < 2 * turns; turn++) {
    const found = await afresh(measure, turn % 2 ? root : earlier);
    for (const [name, times] of Object.entries(found))
      (samples[name] ??= [[], []])[turn % 2]?.push(...times);
  }
}
samples["KB that the page loads, gzipped"] = [[loaded(earlier)], [loaded(root)]];

/** @param {string} folder */
function loaded(folder) {
  return (
    FILES.reduce((sum, file) => sum + gzipSync(readFileSync(join(folder, file))).length, 0) / 1000
  );
}

/** @type {(times: number[], part: number) => number} */
function quantile(times, part) {
  return Number(times.toSorted((a, b) => a - b)[Math.floor(part * times.length)]?.toFixed(1));
}

/** @param {number[]} times */
function median(times) {
  return quantile(times, 0.5);
}

console.log(`Chromium ${browser.version()}; medians, in milliseconds.`);
await browser.close();
rmSync(earlier, { recursive: true });
const rows = Object.entries(samples).map(([name, [before, now]]) => [
  name,
  {
    [commit]: median(before),
    now: median(now),
    ratio: Number((median(now) / median(before)).toFixed(2)),
  },
]);
console.table(Object.fromEntries(rows));
