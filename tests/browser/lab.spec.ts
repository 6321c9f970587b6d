import { readFile } from "node:fs/promises";
import { deflateRawSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { compress, encode, lz78, sampleSource } from "../../pkg/index.js";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";

const button = (page: Page, name: string) =>
  page.getByRole("main").getByRole("button", { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const plot = (page: Page, name: string) => page.getByRole("region", { name });
const swept = (page: Page, points: number) =>
  expect(page.getByText(`Done: ${points} of ${points} point`)).toBeVisible();

const unpack = (bytes: Uint8Array) =>
  [...bytes].map((byte) => byte.toString(2).padStart(8, "0")).join("");

async function csv(page: Page, name = "Export CSV") {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  const lines = (await readFile(await download.path(), "utf8")).trimEnd().split("\r\n");
  const [head = [], ...rows] = lines.map((line) => line.split(/,(?![^"]*",)/));
  return rows.map((row) => Object.fromEntries(head.map((column, index) => [column, row[index]])));
}

test("the plots are drawn, and a click on one picks the sample", async ({ page, open }) => {
  await open("tab=lab&sweep=16");
  await swept(page, 13);
  const rate = plot(page, "Bits per sample");
  await expect(rate).toContainText(
    /Paper’s code 0\.7[789]\d.*Tuned code.*LZ78 0\.59\d.*gzip.*Entropy rate 0\.469/,
  );
  await expect(plot(page, "Redundancy")).toContainText(/not a guarantee at finite n.*\/k 1\.000/);
  await expect(plot(page, "Vertices in all")).toContainText("2·2ᵏ/k 8,192");

  await expect(page.locator("canvas")).toHaveCount(4);
  const bluePixels = await page.locator("canvas").evaluateAll((all: HTMLCanvasElement[]) =>
    all.map((canvas) => {
      const image = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(image?.data.buffer ?? new ArrayBuffer(0)).filter(
        (abgr) => abgr === 0xffb27200,
      ).length;
    }),
  );
  expect(Math.min(...bluePixels)).toBeGreaterThan(200);
  await expectNoScroll(page);
  await expectAccessible(page);

  await rate.locator(".u-over").click();
  await expect(plot(page, "Vertices per level at k = 10")).toContainText("Worst case");
  await rate.getByRole("button", { name: "Enlarge" }).click();
  await expect(page.locator("canvas")).toHaveCount(1);
  await expect(page).toHaveURL(/sample=10&show=rate/);
});

test("points appear as they come, and the sweep can be cancelled and continued", async ({
  page,
  open,
}) => {
  // Hold the sweep at k = 13, so that the test does not race it.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    let held = false;
    Worker.prototype.postMessage = function (message, transfer) {
      if (!held && message.name === "sampleSource" && message.args[2] === 13) held = true;
      else post.call(this, message, transfer as never);
    };
  });
  await open("tab=lab&sweep=14&show=table");
  const rows = page.getByRole("button", { name: /^k = / });
  await expect(page.getByText("Measuring k = 13")).toBeVisible();
  await expect(rows).toHaveCount(9);
  const workers = page.workers().length;
  await button(page, "Cancel").click();
  await expect(page.getByText("Stopped at k = 13")).toBeVisible();
  await expect.poll(() => page.workers().length).toBeLessThan(workers);
  await page.getByRole("button", { name: "Present" }).click();
  await expect(page.getByText("Stopped at k = 13")).toBeVisible();
  await button(page, "Continue").press("Enter");
  await page.keyboard.press("Escape");
  await swept(page, 11);
  await expect(rows).toHaveCount(11);
  await expectNoScroll(page);
  await expectAccessible(page);
});

test("a table is edited, and the link restores the experiment", async ({ page, open, httpUrl }) => {
  await open("tab=lab&sweep=12");
  await button(page, "Markov").click();
  await field(page, "P(1 after 0)").fill("1/2");
  await field(page, "P(1 after 1)").fill("0,0");
  await expect(page.getByText("Entropy rate: 0.667")).toBeVisible();
  await page.getByRole("group", { name: "Kind of source" }).getByText("Table").click();
  await button(page, "Add a state").click();
  await field(page, "After a 0 in state 2").selectOption("3");
  await field(page, "P(1) in state 3").fill("25%");
  await field(page, "Seed").fill("77");
  await expect(page).toHaveURL(/source=table,0.5,1,2,0,3,2,0.25,1,1&source-seed=77&sweep=12/);
  await swept(page, 9);
  const before = await csv(page);
  expect(before).toHaveLength(9);

  await open(new URL(page.url()).hash.slice(1), httpUrl);
  await swept(page, 9);
  expect(await csv(page)).toEqual(before);
  await button(page, "Remove last").click();
  await expect(field(page, "After a 0 in state 2")).toHaveValue("1");
  await expect(page).toHaveURL(/source=table,0.5,1,2,0,1,2&/);
  await page.goBack();
  await expect(field(page, "P(1) in state 3")).toHaveValue("0.25");
});

test("the CSV holds what the codecs give for the same sample", async ({ page, open }) => {
  await open("tab=lab&source=coin,0.1&source-seed=5&sweep=14&show=table");
  await swept(page, 11);
  const bytes = sampleSource({ coin: 0.1 }, 5, 14);
  const ones = unpack(bytes).replaceAll("0", "").length;
  const row = (await csv(page)).at(-1) ?? {};
  expect(row).toMatchObject({ source: '"coin,0.1"', seed: "5", k: "14", n: "16384" });
  expect(Number(row.paper_bits)).toBe(encode(unpack(bytes)).length);
  expect(Number(row.log2_mu)).toBeCloseTo(ones * Math.log2(0.1) + (16384 - ones) * Math.log2(0.9));
  expect(Number(row.gzip_bits) / 8 / deflateRawSync(bytes).length).toBeCloseTo(1, 1);
  const aroundTuned = compress(bytes, { code: "tuned" }).length - Number(row.tuned_bits) / 8;
  expect(aroundTuned).toBeGreaterThan(0);
  expect(aroundTuned).toBeLessThan(18);
  const { phrases, length } = lz78(unpack(bytes));
  expect(Object.entries(row).slice(-5)).toEqual([
    ["conclusion_right", expect.any(String)],
    ["lz78_bits", `${length}`],
    ["lz78_phrases", `${phrases.length}`],
    ["lz78_per_sample", `${length / 16384}`],
    ["lz78_redundancy", `${(length + Number(row.log2_mu)) / 16384}`],
  ]);

  const levels = (await csv(page, "Export every sample’s levels as CSV")).filter(
    ({ k }) => k === "14",
  );
  expect(levels.reduce((sum, level) => sum + Number(level.vertices), 0)).toBe(Number(row.vertices));
});

test("the proof shows both sides, and a small sample opens in the walk", async ({ page, open }) => {
  await open("tab=lab&source=coin,0.5&sweep=17&sample=17&show=proof");
  await expect(button(page, "Walk: k ≤ 16")).toBeDisabled();
  await field(page, "Sample").press("Home");
  for (const _ of [5, 6]) await page.keyboard.press("ArrowRight");
  const bits = unpack(sampleSource({ coin: 0.5 }, 1, 6));
  const steps = plot(page, "The proof, on the sample").getByRole("listitem");
  await expect(steps).toHaveText(Array(5).fill(/✓ holds/));
  await expect(steps.first()).toContainText(`${encode(bits).length} ≤ `);
  await expect(steps.last()).toContainText(`${encode(bits).length - 64} ≤ 296`);
  await expectNoScroll(page);
  await expectAccessible(page);

  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("textbox", { name: "Input", exact: true })).toHaveValue(bits);
  await expect(page).toHaveURL(new RegExp(`bits=${bits}`));
  await page.goBack();
  await expect(steps).toHaveCount(5);
});

test("each line of the proof opens its explanation, on the same sample and source", async ({
  page,
  open,
}) => {
  const source = { markov: [0.2, 0.9] } as const;
  const links = plot(page, "The proof, on the sample").getByRole("button");
  await open("tab=lab&source=markov,0.2,0.9&sweep=6&show=proof");
  for (const [line, part] of ["goal", "states", "few", "few", "total"].entries()) {
    await links.nth(line).click();
    await expect(page.locator("[data-step]")).toHaveAttribute("data-step", `why.${part}`);
    await expect(page).toHaveURL(/why-source=markov,0.2,0.9/);
    await expect(field(page, "Input")).toHaveValue(unpack(sampleSource(source, 1, 6)));
    await page.goBack();
  }
  // The coin that can be dragged moves in hundredths, so it cannot stand for the second of these.
  for (const [coin, part, key] of [
    [0.29, "price", /bias=29/],
    [0.333, "states", /why-source=coin,0.333$/],
  ]) {
    await open(`tab=lab&source=coin,${coin}&sweep=6&show=proof`);
    await links.nth(1).click();
    await expect(page.locator("[data-step]")).toHaveAttribute("data-step", `why.${part}`);
    await expect(page).toHaveURL(key);
  }
  await open("tab=lab&source=markov,0.2,0.9&sweep=17&sample=17&show=proof&tuned=0");
  await links.first().click();
  await expect(page.getByRole("main", { name: "Walk" })).toContainText("n = 131,072");
});

test("the tuned code is not run while it is off, and catches up", async ({ page, open }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.tunedRuns = 0;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.args?.[0]?.measure?.tuned) window.tunedRuns++;
      post.call(this, message, transfer as never);
    };
  });
  const tunedRuns = () => page.evaluate(() => window.tunedRuns);
  const [rate, check] = [plot(page, "Bits per sample"), page.getByRole("checkbox")];
  await open("tab=lab&sweep=10&tuned=0");
  await swept(page, 7);
  await expect(rate).not.toContainText("Tuned code");
  const off = await csv(page);
  expect(off.at(-1)).toMatchObject({ tuned_bits: "", tuned_stored: "", tuned_redundancy: "" });
  expect(await tunedRuns()).toBe(0);

  await check.check();
  await expect(rate).toContainText(/Tuned code 0\.\d/);
  await swept(page, 7);
  await check.uncheck();
  await expect(page).toHaveURL(/tuned=0/);
  expect(await csv(page)).toEqual(off);
  await check.check();
  await swept(page, 7);
  expect(await tunedRuns()).toBe(7);
});

test("a clicker turns through each plot and each line, without the sidebar", async ({
  page,
  open,
}) => {
  const titles = page.getByRole("main").locator(".lab-plot h3, .lab-proof h4");
  const plots = ["Bits per sample", "Redundancy", "Vertices per level", "Vertices in all"];
  const lines = ["The codeword", "Lemma 3", "The entries", "Liaw and Lin", "The theorem"];
  await open("tab=lab&sweep=10&present");
  await expect(page.getByText("A coin with P(1) = 0.1.")).toBeVisible();
  await expect(field(page, "Seed")).toHaveCount(0);
  for (const [at, title] of [...plots, ...lines].entries()) {
    await expect(titles).toHaveText([RegExp(title)]);
    await expectNoScroll(page);
    await page.keyboard.press(at % 2 ? "PageDown" : "ArrowRight");
  }
  await expect(page.getByText("9 of 9")).toBeVisible();
  await expectAccessible(page);
  for (const key of ["PageUp", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(/show=proof&line=entries/);
  await page.reload();
  await expect(titles).toHaveText([/The entries/]);
  await page.setViewportSize(PHONE);
  await expectNoScroll(page);
  await page.keyboard.press("Escape");
  await expect(titles).toHaveCount(5);
  await expect(field(page, "Seed")).toBeVisible();
});

test("samples outside S(dyadic) are called so", async ({ page, open }) => {
  await open("tab=lab&source=coin,1&sweep=6");
  await expect(plot(page, "Bits per sample")).toContainText("Paper’s code constant");
  const noCodeword = { folded_k: "0", paper_bits: "", paper_per_sample: "", paper_redundancy: "" };
  expect(await csv(page)).toMatchObject(Array(3).fill(noCodeword));
  await button(page, "Proof").click();
  await expect(page.getByText("This sample is constant")).toBeVisible();
  await open("tab=lab&source=markov,1,0&sweep=6&show=proof");
  await expect(page.getByText("It folds to k = 1")).toBeVisible();
  await field(page, "Example source").selectOption("Two fates");
  await expect(page.getByText("one of 2 sets of states")).toBeVisible();
});

test("bad input is named, and the last results stay", async ({ page, open }) => {
  await open("tab=lab&sweep=8");
  await swept(page, 5);
  await field(page, "P(1)").fill("1.5");
  await expect(page.getByRole("alert")).toContainText("in state 1 must be from 0 to 1");
  await expect(field(page, "P(1)")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByText("for the earlier settings")).toBeVisible();
  await expect(plot(page, "Bits per sample")).toContainText("Entropy rate 0.469");
  await field(page, "P(1)").fill("0.5");
  await field(page, "Seed").fill("x");
  await expect(page.getByRole("alert")).toHaveText([/Seed must be a whole number.*still 1\./]);
  await button(page, "Next seed").click();
  await expect(page.getByRole("alert")).toHaveCount(0);

  await open("tab=lab&sweep=8&source=table,0.5,1,4");
  await expect(page.getByRole("alert")).toContainText("state 1 leads to state 4");
  await field(page, "After a 1 in state 1").selectOption("1");
  await swept(page, 5);
  await open("tab=lab&sweep=8&source=table,0.5,1");
  await expect(page.getByText("Part of this link was ignored")).toBeVisible();
});

test("eight states fit a laptop and a phone", async ({ page, open }) => {
  await open("tab=lab&sweep=10");
  await field(page, "Example source").selectOption("Noisy pattern");
  await expect(page.getByText("Entropy rate: 0.141")).toBeVisible();
  await expect(button(page, "Add a state")).toBeDisabled();
  await expectNoScroll(page);
  await page.setViewportSize(PHONE);
  for (const view of ["Plots", "Proof", "Table"]) {
    await page.getByRole("navigation", { name: "Results" }).getByText(view).click();
    await expectNoScroll(page);
  }
  await expectAccessible(page);
});
