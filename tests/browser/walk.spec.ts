import { expect, expectAccessible, expectNoScroll, FILE_URL, test } from "./fixtures";
import {
  button,
  everyStep,
  expectStep,
  expectString,
  field,
  lesson,
  mainPath,
  node,
  PAPER,
  randomBits,
  S5,
  sequence,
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

test("the tree collapses, and then no vertex moves", async ({ page, open }) => {
  await open("step=build");
  for (const left of [127, 65, 36, 25, 16]) {
    await expect(lesson(page).locator(".bars .current")).toContainText(`${left} vertices`);
    await expect(page.locator(".node:not(.absorbed, .waypoint)")).toHaveCount(left);
    await page.keyboard.press("ArrowRight");
  }
  await expect(page.locator(".node")).toHaveCount(25);
  const place = await node(page, "A12").boundingBox();
  for (const step of ["encode.5.types", "encode.total", "decode.5.types&classic"]) {
    await visit(page, `step=${step}`);
    await expectStep(page, step.replace("&classic", ""));
    expect(await node(page, "A12").boundingBox()).toEqual(place);
  }
  await visit(page, "classic");
  await expect(page.locator(".node")).toHaveCount(16);
  await expect(page.locator(".edge")).toHaveCount(28);
});

test("level 5 is decoded as in Example 6", async ({ page, open }) => {
  await open("step=decode.5");
  const slots = page.locator(".beneath .card > :nth-child(2) > span");
  await expect(slots).toHaveText([...S5.slice(0, 4), ..."????????"]);
  await expectString(page, "·".repeat(64));
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("group", { name: "numbers" }).locator(".chip")).toHaveText([
    ...S5.slice(0, 4),
    "A16^?",
  ]);
  await visit(page, "step=decode.5.typeOne");
  await expect(slots).toHaveText(S5.map((symbol) => (symbol === "A16^3" ? "?" : symbol)));
  await expect(node(page, "A16^3")).toHaveCount(0);
  await expect(sequence(page, 5)).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await expect(slots).toHaveText(S5);
  await expect(node(page, "A16^3")).toBeVisible();
});

test("a flipped or pasted codeword is refused, or gives another string", async ({ page, open }) => {
  await open("step=decode");
  const bits = page.getByRole("group", { name: "Fields" }).getByRole("button");
  await page.getByLabel("Flip a bit").check();
  await bits.nth(105).click();
  await expect(lesson(page)).toContainText("differs from yours in 64 of its bits");
  await button(page, "Restore the original").click();
  await expect(lesson(page)).toContainText("gives the string back");

  await bits.nth(72).click();
  await expect(lesson(page)).toContainText("Rank 128 is out of range");
  await expect(lesson(page)).toContainText("Type I order, at bit offset 72");
  await expect(page).toHaveURL(/codeword=[01]{106}&k=6/);
  await page.reload();
  await expectStep(page, "decode.5.refusal");

  await button(page, "Paste one…").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("textbox", { name: "Codeword" }).fill("11 2");
  await expect(dialog.getByRole("alert")).toContainText("Character 4 is “2”");
  await dialog.getByRole("textbox", { name: "Codeword" }).fill("11 11 11 0");
  await dialog.getByRole("textbox", { name: "k" }).fill("1");
  await page.keyboard.press("Enter");
  await expectString(page, "01");
  await button(page, "Walk through this string").click();
  await expect(page.locator(".verdict")).toContainText("2 → 7 bits");
});

test("the paper's corrections are pointed out only where they apply", async ({ page, open }) => {
  const note = lesson(page).locator("aside", { hasText: "Correction to the paper" });
  await open("bits=01010010&step=build.number");
  await expect(note).toContainText("Property (ii)");
  await visit(page, "bits=00010010&step=encode.total");
  await expect(note).toContainText("first appearances");
  for (const step of ["build.number", "encode.5.frequencies", "encode.total"]) {
    await visit(page, `bits=${PAPER}&step=${step}`);
    await expect(page.locator(".verdict")).toContainText("64 → 106");
    await expectStep(page, step);
    await expect(note).toHaveCount(0);
  }
});

test("every step reads well, even of strings that are empty, constant, padded or folded", async ({
  page,
  open,
}) => {
  await open();
  for (const [bits, verdict, part] of [
    ["", "0 → 0 bits", "build.pad"],
    ["1111", "4 → 0 bits", "build.fold"],
    ["011", "3 → 14 bits", "build.pad"],
    ["01100110", "8 → 23 bits", "build.fold"],
    ["0000000001111101", "16 → ", "encode.4.typeTwo"],
  ]) {
    await visit(page, `bits=${bits}`);
    await expect(page.locator(".verdict")).toHaveText(RegExp(`^${verdict}.* · decodes ✓`));
    const steps = await everyStep(page, () => ({
      text: document.querySelector(".lesson").textContent,
    }));
    expect(steps.map(({ name }) => name)).toContain(part);
    const faults = /undefined|NaN|Infinity|[{}$]|\b1 (bits|entries|vertices|are)\b/;
    expect(steps.filter(({ text }) => faults.test(text))).toEqual([]);
  }
});

test("long strings show less, and say so", async ({ page, open }) => {
  await open(`bits=${randomBits(2 ** 16)}&step=encode.14.typeTwo`);
  await expect(lesson(page)).toContainText("range coder");
  await expect(page.locator(".picture-caption")).toContainText("Too large to draw whole");
  await visit(page, page.url().split("#")[1].replace("typeTwo", "write"));
  await button(page, "Last symbols of U").click();
  const chip = page.locator(".beneath .card > :first-child .chip").last();
  await chip.click();
  await expect(node(page, await chip.textContent())).toBeVisible();

  // This is too long for the address, but survives a reload.
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((bits) => navigator.clipboard.writeText(bits), randomBits(2 ** 19));
  await field(page).selectText();
  await page.keyboard.press("ControlOrMeta+v");
  await page.mouse.move(0, 0);
  await expect(page.locator(".picture-caption")).toContainText("Too large to draw or step");
  await expect(page).not.toHaveURL(/bits=/);
  await page.reload();
  await expect(page.locator(".verdict")).toContainText(/524,288 → [\d,]+ bits · decodes ✓/);
  await expect(page.locator(".by-level tbody tr")).toHaveCount(19);
  await expectAccessible(page);
  await expectNoScroll(page);
});

test("a wrong character leaves the last good picture, marked as such", async ({ page, open }) => {
  await open("bits=0110");
  await expect(page.locator(".node")).toHaveCount(5);
  await field(page).fill("0110x");
  await expect(page.getByText("Showing the last input that could be read")).toBeVisible();
  await expect(page.locator(".node")).toHaveCount(5);
});
