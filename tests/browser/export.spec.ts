import { readFile } from "node:fs/promises";
import { exportDot, exportTable, exportTikz, graphDump, parseInput } from "../../pkg/index.js";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import { button, lesson, node, PAPER, randomBits } from "./walking";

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
  await open();
  const asShown = { classic: true, labels: "variable" };
  await openMenu(page);
  const text = async (format) => String(await downloaded(page, format));
  expect(await text("DOT")).toBe(exportDot(PAPER, asShown));
  expect(await text("TikZ")).toBe(exportTikz(PAPER, asShown));
  expect(await text("LaTeX table")).toBe(exportTable(PAPER));
  const variables = ["x1", "x2", "x3", "x4", "x5", "x6"];
  expect(JSON.parse(await text("JSON"))).toEqual({ variables, ...graphDump(PAPER) });

  await page.getByRole("dialog").getByRole("checkbox").uncheck();
  let svg = "";
  for (const [labels, root] of [
    ["block", /^0+/],
    ["variable", /^x1$/],
    ["name", /^A1$/],
  ]) {
    await button(page, labels).click();
    await expect(node(page, "A1")).toHaveText(root);
    svg = await text("SVG");
    const [shown, saved] = await page.evaluate((svg) => {
      const read = (within) => [
        [...within.querySelectorAll(".edge, svg > path[fill=none]")]
          .map((path) => path.getAttribute("d"))
          .sort(),
        [...within.querySelectorAll(".node text")].map((text) => text.textContent).sort(),
      ];
      return [document, new DOMParser().parseFromString(svg, "image/svg+xml")].map(read);
    }, svg);
    expect(saved, labels).toEqual(shown);
  }
  const png = await downloaded(page, "PNG");
  expect(png.readUInt32BE(16)).toBe(3 * Number(/ width="(\d+)"/.exec(svg)[1]));
  await expectAccessible(page);
  await page.setViewportSize(PHONE);
  await expectNoScroll(page);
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
  await page.goto(
    `data:image/svg+xml;base64,${(await downloaded(page, "SVG")).toString("base64")}`,
  );
  await expect(page.locator(".label")).toContainText(["<b>", /^é ?q$/]);
  await expect(page.locator("path").first()).toHaveCSS("stroke-dasharray", "5px, 4px");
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

test("a large diagram is refused by the formats that cannot hold it", async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  await open(`bits=${randomBits(4096)}`);
  await openMenu(page);
  for (const [format, words] of [
    ["PNG", "a drawing"],
    ["TikZ", "TikZ"],
  ]) {
    await button(page, `Download ${format}`).click();
    await expect(outcome(page)).toContainText(`waypoints, and ${words} takes at most 500.`);
    await expect(outcome(page)).toBeInViewport();
  }
  expect(String(await downloaded(page, "DOT"))).toContain("digraph");
});
