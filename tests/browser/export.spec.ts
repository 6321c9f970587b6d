import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { PNG } from "pngjs";
import {
  exportDot,
  exportSvg,
  exportTable,
  exportTikz,
  graphDump,
  parseInput,
} from "../../pkg/index.js";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import { button, everyStep, lesson, node, PAPER, randomBits } from "./walking";

async function openMenu(page) {
  await expect(lesson(page)).toBeVisible();
  await button(page, "Export").click();
}

async function downloaded(page, format) {
  const arrives = page.waitForEvent("download");
  await button(page, `Download ${format}`).click();
  return readFile(await (await arrives).path());
}

const outcome = (page) => page.getByRole("dialog").getByRole("status");

test("each format holds the diagram on screen", async ({ page, open }) => {
  await open("classic&labels=variable");
  const asShown = { classic: true, labels: "variable" };
  await openMenu(page);
  const text = async (format) => String(await downloaded(page, format));
  expect(await text("DOT")).toBe(exportDot(PAPER, asShown));
  expect(await text("TikZ")).toBe(exportTikz(PAPER, asShown));
  expect(await text("LaTeX table")).toBe(exportTable(PAPER));
  const variables = ["x1", "x2", "x3", "x4", "x5", "x6"];
  expect(JSON.parse(await text("JSON"))).toEqual({ variables, ...graphDump(PAPER) });

  expect(await text("Diagram SVG")).toBe(exportSvg(PAPER, asShown));
  await expectAccessible(page);
  await page.setViewportSize(PHONE);
  await expectNoScroll(page);
});

/** Runs in the page. Each shape and text of the stage, with its colours. */
function drawn(within: Element) {
  const sheets = [...within.querySelectorAll(":scope > svg")];
  const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  return sheets.flatMap((sheet) =>
    [...sheet.querySelectorAll("path, rect, polyline, text")].map((shape) => {
      const { fill, fillOpacity, stroke, strokeDasharray, fontStyle } = getComputedStyle(shape);
      // A canvas spells every colour in one way.
      const colours = [fill, stroke].map((colour) => {
        pen.reset();
        pen.fillStyle = colour === "none" ? "transparent" : colour;
        pen.fillRect(0, 0, 1, 1);
        return String(pen.getImageData(0, 0, 1, 1).data);
      });
      const look = [...colours, fillOpacity, strokeDasharray, fontStyle].join(" ");
      return `${shape.tagName} ${shape.textContent} ${look}`;
    }),
  );
}

test("the step is saved as it is on screen, with its marks, as SVG and as PNG", async ({
  page,
  open,
}) => {
  await open("step=encode.5.types&mark=A10");
  await expect(node(page, "A10")).toBeVisible();
  const shown = await page.locator(".walk .picture").evaluate(drawn);
  const tile = node(page, "A10").locator(".tile");
  const [box, mark] = [
    await tile.boundingBox(),
    await tile.evaluate((one) => getComputedStyle(one).fill),
  ];
  await openMenu(page);
  const svg = String(await downloaded(page, "SVG"));
  const preview = await page.getByAltText("The step as it will be saved").getAttribute("src");
  expect(decodeURIComponent(preview)).toBe(`data:image/svg+xml,${svg}`);

  // The PNG has two pixels to each of the screen's, and the marked vertex has the mark's colour.
  const png = PNG.sync.read(await downloaded(page, "PNG"));
  const [left, top, width, height] = /viewBox="(.*?)"/.exec(svg)[1].split(" ").map(Number);
  expect([png.width, png.height]).toEqual([2 * width, 2 * height]);
  const [x, y] = [box.x + box.width / 2 - left, box.y + 4 - top].map((at) => Math.round(2 * at));
  const start = 4 * (y * png.width + x);
  expect(`rgb(${png.data.subarray(start, start + 3).join(", ")})`).toBe(mark);

  await page.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`);
  expect(await page.locator(":root").evaluate(drawn)).toEqual(shown);
  const words = await page.locator(":root > text").allTextContents();
  expect(words.join(" ")).toMatch(/^Level 5 ?: types ?, 8 bits Write a bit/);
});

const printed = async (page, ...options) =>
  String(
    execFileSync("pdftotext", [...options, "-", "-"], {
      input: await page.pdf({ preferCSSPageSize: true }),
    }),
  );

test("the walk, or one chapter, prints as slides with a step to a page", async ({ page, open }) => {
  await open("bits=0110");
  await expect(lesson(page)).toBeVisible();
  const steps = await everyStep(page, () => ({
    title: document.querySelector(".sentence > h3").textContent,
  }));
  const letters = (text) => text.replace(/[^a-z]/gi, "");
  await page.evaluate(() => (window.print = () => (document.body.dataset.printing = "")));
  for (const chapter of ["build", ""]) {
    await openMenu(page);
    await page.getByRole("combobox", { name: "Slides" }).selectOption(chapter);
    await button(page, "Print slides").click();
    await expect(page.locator("body")).toHaveAttribute("data-printing");
    await page.evaluate(() => delete document.body.dataset.printing);
    const pages = (await printed(page, "-raw")).split("\f").slice(0, -1).map(letters);
    const wanted = steps.filter(({ name }) => name.startsWith(chapter));
    expect(pages).toEqual(wanted.map(({ title }) => expect.stringContaining(letters(title))));
    await expect(page.locator(".slides")).toHaveCount(0);
  }
});

test("printed from a wide window, each level's number stands beside its row", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  for (const hash of [
    "bits=0101001101110001&step=build.number",
    "tab=practice&worksheet&print=questions",
  ]) {
    await open(hash);
    await expect(node(page, "A1")).toBeVisible();
    const levels = await page
      .locator(".node")
      .evaluateAll((all) => all.map((one) => one.ariaLabel.at(-1)));
    // Words that occur nowhere else can be found again on the paper.
    await page.evaluate(() => {
      for (const level of document.querySelectorAll(".picture .level")) level.prepend("L");
      for (const node of document.querySelectorAll(".node")) {
        node.querySelector("text").textContent = `N${node.ariaLabel.at(-1)}`;
        for (const other of node.querySelectorAll("text ~ text")) other.remove();
      }
    });
    const found = (await printed(page, "-bbox")).matchAll(/yMin="(.*?)".*yMax="(.*?)">([LN])(\d)/g);
    const words = [...found].map(([, top, bottom, kind, level]) => ({
      y: (+top + +bottom) / 2,
      kind,
      level,
    }));
    const numbers = words.filter(({ kind }) => kind === "L");
    expect(numbers.map(({ level }) => level).sort(), hash).toEqual([..."12345"]);
    const nodes = words.filter(({ kind }) => kind === "N");
    expect(nodes, hash).toHaveLength(levels.length);
    for (const { y, level } of nodes) {
      expect(numbers.find((number) => Math.abs(number.y - y) < 4)?.level, hash).toBe(level);
    }
  }
});

test("the function's exports read back as the function on screen", async ({ page, open }) => {
  // The second does not depend on its first variable, so its diagram folds.
  for (const [hash, bits] of [
    ["formula=ab'+c&order=c,a,b", "00101111"],
    [`formula=${encodeURIComponent("f(c,a,b) = ab'")}`, "00100010"],
  ]) {
    await open(hash);
    await openMenu(page);
    for (const format of ["CSV", "PLA", "Formula"]) {
      const read = parseInput(await downloaded(page, format), { kind: "auto" });
      expect(read, format).toMatchObject({ bits, variables: ["c", "a", "b"] });
    }
  }
});

test("an SVG stands alone, and names in it stay text", async ({ page, open }) => {
  await open(`table=${encodeURIComponent("<b>,é\u0007q,f\n0,0,0\n0,1,1\n1,0,1\n1,1,0")}`);
  await openMenu(page);
  const [step, diagram] = [await downloaded(page, "SVG"), await downloaded(page, "Diagram SVG")];
  for (const svg of [step, diagram]) {
    await page.goto(`data:image/svg+xml;base64,${svg.toString("base64")}`);
    await expect(page.locator("text")).toContainText(["<b>", /^é.?q$/]);
    await expect(page.locator("path").first()).toHaveCSS("stroke-dasharray", "5px, 4px");
  }
});

test("text is copied, or offered where the browser will not copy", async ({
  page,
  open,
  httpUrl,
}) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("bits=0110&step=encode", httpUrl);
  await openMenu(page);
  await button(page, "Copy DOT").click();
  await expect(outcome(page)).toHaveText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(exportDot("0110"));

  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await button(page, "Copy TikZ").click();
  await expect(page.getByLabel("Exported text")).toHaveValue(exportTikz("0110"));
});

test("formats that have no room for a large diagram say so before the click", async ({
  page,
  open,
}) => {
  await page.setViewportSize(PHONE);
  await open(`bits=${randomBits(4096)}`);
  await openMenu(page);
  for (const [format, words] of [
    ["Diagram SVG", "a drawing"],
    ["TikZ", "TikZ"],
  ]) {
    const download = button(page, `Download ${format}`);
    await expect(page.getByRole("listitem").filter({ has: download })).toContainText(
      `waypoints, and ${words} takes at most 500.`,
    );
    await expect(download).toBeDisabled();
  }
  expect(String(await downloaded(page, "DOT"))).toContain("digraph");
  await expect(outcome(page)).toBeInViewport();
  await expect(button(page, "Download PNG")).toBeEnabled();
});
