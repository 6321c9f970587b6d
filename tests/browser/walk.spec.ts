import { expect, expectAccessible, expectNoScroll, FILE_URL, test } from "./fixtures";
import {
  button,
  entries,
  everyStep,
  expectDecoded,
  expectStep,
  expectSymbols,
  field,
  lesson,
  mainPath,
  node,
  notes,
  PAPER,
  randomBits,
  S5,
  verdict,
  visit,
} from "./walking";

test("the main path works from disk", async ({ page, open }) => {
  await open("", FILE_URL);
  await mainPath(page);
});

test("the main path works from a host, under a sub-path", async ({ page, open, httpUrl }) => {
  await open("", httpUrl);
  await mainPath(page);
});

test("the tree collapses, and then no vertex moves sideways", async ({ page, open }) => {
  await open("step=build");
  for (const left of [127, 65, 36, 25, 16]) {
    await expect(lesson(page)).toContainText(RegExp(`${left} (vertices|that are left)`));
    await expect(page.locator(".node:not(.waypoint)")).toHaveCount(left);
    await page.keyboard.press("ArrowRight");
  }
  await expect(page.locator(".node")).toHaveCount(25);
  // Rows open and close, so it is across the stage that a vertex keeps its place.
  const places = new Set();
  for (const step of ["encode.2.types", "encode.5.types", "encode.total", "decode.5.types"]) {
    await visit(page, `step=${step}`);
    await expectStep(page, step);
    places.add((await node(page, "A12").boundingBox()).x);
  }
  expect(places.size).toBe(1);
  await visit(page, "classic");
  await expect(page.locator(".node")).toHaveCount(16);
  await expect(page.locator(".edges-plane .edge")).toHaveCount(28);
});

test("level 5 is decoded as in Example 6", async ({ page, open }) => {
  await open("step=decode.5");
  await expectSymbols(page, entries(5), [...S5.slice(0, 4), ..."????????"]);
  await expect(page.locator(".bit, .output")).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  const counted = S5.slice(0, 4).flatMap((symbol) => [symbol, symbol]);
  await expectSymbols(page, ".sorted", [...counted, ...Array(4).fill("A16^?")]);
  await visit(page, "step=decode.5.typeOne");
  await expectSymbols(
    page,
    entries(5),
    S5.map((symbol) => (symbol === "A16^3" ? "II" : symbol)),
  );
  await expect(node(page, "A16^3")).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await expectSymbols(page, entries(5), S5);
  await expect(node(page, "A16^3")).toBeVisible();
});

test("a flipped or pasted codeword is refused, or gives another string", async ({ page, open }) => {
  await open("step=decode");
  const bits = page.getByRole("group", { name: "Codeword" }).getByRole("button");
  await page.getByLabel("Flip a bit").check();
  await bits.nth(105).click();
  await expect(lesson(page)).toContainText("differs from yours in 64 of its bits");
  await button(page, "Restore the original").click();
  await expect(lesson(page)).toContainText("gives your string back");

  await bits.nth(72).click();
  await expect(lesson(page)).toContainText("Rank 128 is out of range");
  await expect(lesson(page)).toContainText("Type I order, outlined in red from bit 72");
  await expect(page).toHaveURL(/codeword=[01]{106}&k=6/);
  await page.reload();
  await expectStep(page, "decode.5.refusal");

  await button(page, "Codeword…").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("textbox", { name: "Codeword" }).fill("11 2");
  await expect(dialog.getByRole("alert")).toContainText("Character 4 is “2”");
  await dialog.getByRole("textbox", { name: "Codeword" }).fill("11 11 11 0");
  await dialog.getByRole("textbox", { name: "k" }).fill("1");
  await page.keyboard.press("Enter");
  await expectDecoded(page, "01");
  await button(page, "Walk through this string").click();
  await expect(verdict(page)).toContainText("2 → 7 bits");
});

test("the paper's corrections are pointed out only where they apply", async ({ page, open }) => {
  const note = lesson(page).getByRole("button", { name: "Correction to the paper" });
  await open("bits=01010010&step=build.number");
  await expect(note).toBeVisible();
  await expect(await notes(page)).toContainText("Property (ii)");
  await page.keyboard.press("Escape");
  await visit(page, "bits=00010010&step=encode.total");
  await expect(verdict(page)).toContainText("8 → 33");
  await expect(note).toBeVisible();
  await expect(await notes(page)).toContainText("first appearances");
  await page.keyboard.press("Escape");
  for (const step of ["build.number", "encode.5.frequencies", "encode.total"]) {
    await visit(page, `bits=${PAPER}&step=${step}`);
    await expect(verdict(page)).toContainText("64 → 106");
    await expectStep(page, step);
    await expect(note).toHaveCount(0);
  }
});

test("every step reads well, even of strings that are empty, constant, padded or folded", async ({
  page,
  open,
}) => {
  await open();
  for (const [bits, sizes, part] of [
    ["", "0 → 0 bits", "build.pad"],
    ["1111", "4 → 0 bits", "build.fold"],
    ["011", "3 → 14 bits", "build.pad"],
    ["01100110", "8 → 23 bits", "build.fold"],
    ["0000000001111101", "16 → ", "encode.4.typeTwo"],
  ]) {
    await visit(page, `bits=${bits}`);
    await expect(verdict(page)).toHaveText(RegExp(`^${sizes}.* · decodes ✓`));
    const steps = await everyStep(
      page,
      () => {
        const texts = document.querySelectorAll(".lesson, .picture text");
        return { text: [...texts].map(({ textContent }) => textContent).join("\n") };
      },
      { withNotes: true },
    );
    expect(steps.map(({ name }) => name)).toContain(part);
    const faults = /undefined|NaN|Infinity|[{}$]|\b1 (bits|entries|vertices|are)\b/;
    expect(steps.filter(({ text }) => faults.test(text))).toEqual([]);
  }
});

test("long strings show less, and say so", async ({ page, open }) => {
  await open(`bits=${randomBits(2 ** 16)}&step=encode.14.typeTwo`);
  await expect(lesson(page)).toContainText("range coder");
  await expect(page.locator(".bar").first()).toBeVisible();
  await visit(page, page.url().split("#")[1].replace("typeTwo", "write"));
  await button(page, "Last entries").click();
  const last = page.locator(".u").last();
  const symbol = await last.getAttribute("data-mark");
  await last.click();
  await expect(node(page, symbol)).toBeInViewport();

  // This is too long for the address, but survives a reload.
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((bits) => navigator.clipboard.writeText(bits), randomBits(2 ** 19));
  await field(page).selectText();
  await page.keyboard.press("ControlOrMeta+v");
  await page.mouse.move(0, 0);
  await expect(lesson(page)).toContainText("too large to draw or step");
  await expect(page).not.toHaveURL(/bits=/);
  await page.reload();
  await expect(verdict(page)).toContainText(/524,288 → [\d,]+ bits · decodes ✓/);
  await page.locator(".viewport").evaluate((rows) => rows.scrollTo(0, rows.scrollHeight));
  await expect(page.locator('[data-key="sum 20"]')).toBeInViewport();
  await expectAccessible(page);
  await expectNoScroll(page);
});
