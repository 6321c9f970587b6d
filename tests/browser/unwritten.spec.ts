// Functions whose strings are too long to write out.
import { readFileSync } from "node:fs";
import { decodeFunction, encodeFunction } from "../../pkg/index.js";
import { view } from "../../scripts/release/view.js";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import { button, everyStep, expectStep, field, lesson, lit, node, verdict, visit } from "./walking";

const names = (k) => Array.from({ length: k }, (_, at) => `x${at + 1}`);
const parity = (k) => names(k).join("^");

async function choose(page, example) {
  await button(page, "Examples").click();
  await page.getByRole("button", { name: RegExp(`^${example}`) }).click();
}

test("the examples are what they say, and a path finds eight queens", async ({ page, open }) => {
  await open();
  await choose(page, "Parity of 64");
  await expect(verdict(page)).toHaveText("2⁶⁴ → 1,015 bits · decodes ✓");
  await expect(lesson(page)).toContainText("a 1 in ≈ 9.2 × 10^18 of its 2^64 rows");
  await choose(page, "Comparator");
  await expect(lesson(page)).toContainText(/a 1 in 65,536 of its 2\^32 rows.*has 50 vertices/);
  await choose(page, "In a bad order");
  await expect(lesson(page)).toContainText(/196,607 vertices.*codeword is longer/);
  await expectNoScroll(page);
  for (const [name, bit] of [
    ["a3", 0],
    ["b4", 0],
    ["b3", 0],
    ["a4", 1],
  ]) {
    await button(page, name).click();
    await expect(page.locator(".address")).toContainText(`This bit is ${bit}`);
  }
  await expect(page.locator(".passage").first()).toBeVisible();

  await choose(page, "Eight queens");
  await expect(lesson(page)).toContainText("2,453 vertices");
  await button(page, "Find a 1").click();
  await expect(page.locator(".address [aria-pressed=true] .sym")).toHaveText(
    "a8 b4 c1 d3 e6 f2 g7 h5".split(" "),
  );
  await button(page, "Export").click();
  const saved = page.waitForEvent("download");
  await button(page, "Download PLA").click();
  expect(readFileSync(await (await saved).path(), "utf8").match(/^[01]{64} 1$/gm)).toHaveLength(92);
});

test("values trace a path past 32 bits, which the view and the link follow", async ({
  page,
  open,
}) => {
  await open(`formula=${parity(64)}`);
  for (const name of ["x1", "x64", "x40"]) await button(page, name).click();
  await expect(page).toHaveURL(RegExp(`mark=bit.${2n ** 63n + 2n ** 24n + 1n}$`));
  await expect(page.locator(".address")).toContainText("This bit is 1");
  await expect(node(page, "A80")).toBeInViewport();
  await expect(node(page, "A80")).toHaveText("x41");
  expect(await lit(page, ".node")).toEqual(expect.arrayContaining(["A79", "A80"]));
  const { marked } = await page.evaluate(view);
  expect([marked.length, marked.includes("A129")]).toEqual([65, true]);
  await expectAccessible(page);
  await expectNoScroll(page);
  await field(page).fill("0110");
  await expect(page).not.toHaveURL(/mark=/);
});

test("a search shows the first variable that it changed", async ({ page, open }) => {
  for (const k of [600, 64]) {
    await open(`formula=${parity(k)}`);
    await button(page, "Find a 1").click();
    await expect(button(page, `x${k}`)).toHaveAttribute("aria-pressed", "true");
    await expect(button(page, `x${k}`)).toBeInViewport();
  }
  await expect(node(page, "A129")).toBeInViewport();
});

test("every kind of step reads sensibly, also past level 99", async ({ page, open }) => {
  // The first variable is folded away.
  const formula = `f(${names(112)})=x2^x111^x112`;
  await open(`formula=${formula}`);
  await expect(lesson(page)).toContainText("does not depend on the 1 variable at the top");
  await visit(page, `formula=${formula}&step=build.fold`);
  await expect(lesson(page)).toContainText("Fold 2^112 bits to 2^111");
  for (const [step, text] of [
    ["build.tree", "too large to draw"],
    ["build.merge.101", /2\^100 blocks of 2\^11 bits.*≈ 1.3 × 10\^30 vertices/],
    ["encode.100.frequencies", "Level 100"],
    ["encode.total", "2^112 bits → "],
  ]) {
    await visit(page, `formula=${formula}&step=${step}`);
    await expectStep(page, step);
    await expect(lesson(page)).toContainText(text);
  }
  await visit(page, `formula=${formula}&step=decode.110`);
  await expectStep(page, "decode.110.blanks");
  await expect(page.locator(".address")).not.toContainText("This bit");
  await expect(page.locator(".node[aria-label$='level 109']").first()).toBeInViewport();
  const steps = await everyStep(
    page,
    () => ({
      text: document.querySelector(".walk").textContent,
    }),
    { until: "decode.expand", withNotes: true },
  );
  expect(steps.filter(({ text }) => /undefined|NaN|Infinity|e\+|\[object/.test(text))).toEqual([]);
  await expect(lesson(page)).toContainText("this is the diagram that was sent ✓");
});

test("a dump walks, and a damaged codeword of it is decoded", async ({ page, open }) => {
  const { codeword } = encodeFunction(parity(40));
  await open("step=decode.terminal");
  await field(page).fill(decodeFunction(codeword, 40, { format: "dddmp" }));
  await expect(verdict(page)).toHaveText(`2⁴⁰ → ${codeword.length} bits · decodes ✓`);
  await page.getByLabel("Flip a bit").check();
  await page.getByRole("button", { name: `codeword bit ${codeword.length - 1}:` }).click();
  await expect(lesson(page)).toContainText("This is the codeword of another function");
  await expect(page.locator(".address")).toContainText("This bit is 1");
});

test("the diagram's size decides what is shown", async ({ page, open }) => {
  await open(`formula=${parity(20)}&step=decode.expand`);
  await expect(lesson(page)).toContainText(/1,048,576 bits.*gives your string back/);
  await field(page).fill(parity(3000));
  await expect(lesson(page)).toContainText("With 6,001 vertices");
  await button(page, "Later switches").click();
  await button(page, "x777").click();
  await expect(page.locator(".address")).toContainText("This bit is 1");
  await button(page, "Options").click();
  await button(page, "x64").press("ArrowRight");
  await expect(page.locator(".input-order")).toContainText("65–128 of 3,000");
  await expect(button(page, "x64")).toBeFocused();
});

test("a wide diagram of few levels has a path too, also on a phone", async ({ page, open }) => {
  // The first four variables are folded away.
  const pairs = Array.from({ length: 13 }, (_, i) => `x${i + 5} x${i + 18}`).join("+");
  await page.setViewportSize(PHONE);
  await open(`formula=f(${names(30)})=${pairs}`);
  await button(page, "Find a 1").click();
  await expect(page.locator(".passage").first()).toBeVisible();
  await button(page, "Unpin").click();
  await expect(page.locator(".passage")).toHaveCount(0);
});

test("an input that is refused for its order is offered another", async ({ page, open }) => {
  const pairs = Array.from({ length: 30 }, (_, i) => `a${i} b${i}`).join("+");
  await open(`formula=g=a1;f=${pairs}`);
  await expect(page.getByRole("alert")).toContainText("another order");
  await expect(page.getByLabel("Output", { exact: true }).locator("option")).toHaveText(["g", "f"]);
  await button(page, "Find a good order").click();
  await expect(lesson(page)).toContainText(/of its 2\^60 rows.*has 62 vertices/);
});

test("Learn shows one, and leads to its walk", async ({ page, open }) => {
  await open("tab=learn&section=unwritten");
  await button(page, "x2").click();
  await expect(page.locator(".unwritten")).toContainText("This bit is 1");
  await page.getByRole("link", { name: "Walk through these 1,015 bits" }).click();
  await expect(verdict(page)).toContainText("2⁶⁴ → 1,015 bits");
});
