// The Why chapter. stage.spec.ts checks that its steps on the paper's string can be read, and move.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, LAPTOP, PHONE, test } from "./fixtures";
import { unreadable } from "./reading";
import { everyStep, expectStep, field, lit, PAPER, randomBits, title, visit } from "./walking";

const VECTORS = JSON.parse(
  readFileSync(new URL("../vectors/pieces.json", import.meta.url), "utf8"),
);
const PARTS = ["goal", "blocks", "pieces", "price", "states", "few", "total", "relatives"];
const PARITY = Array.from({ length: 64 }, (_, at) => `x${at + 1}`).join("%20xor%20");

const shapes = (page: Page, key: string) => page.locator(`.walk [data-key^="${key}"]`);
const inequality = (page: Page) => page.locator(".sentence > p + p");

/** Goes to a step of the chapter, and waits for its numbers. */
async function visitWhy(page: Page, part: string, rest = "") {
  await visit(page, `step=why.${part}${rest && `&${rest}`}`);
  await expectStep(page, `why.${part}`);
  await expect(page.locator(".walk")).toHaveAttribute("aria-busy", "false");
  await expect(inequality(page)).toBeVisible();
}

test("the chapter follows Decode, and draws the pieces and phrases of the vectors", async ({
  page,
  open,
}) => {
  await open("step=81");
  expect((await everyStep(page)).map(({ name }) => name)).toEqual([
    "decode.expand",
    ...PARTS.map((part) => `why.${part}`),
  ]);
  for (const { bits, pieces, lz78 } of VECTORS.filter(
    (one) => one.pieces && one.bits.length <= 64,
  )) {
    await visitWhy(page, "relatives", `bits=${bits}`);
    await expect(shapes(page, "piece of x ")).toHaveText(
      pieces.map(({ start, length }) => bits.slice(start, start + length)),
    );
    await expect(shapes(page, "piece of x ")).toHaveClass(
      pieces.map(({ kind }) => `stretch ${kind}`),
    );
    await expect(shapes(page, "phrase ")).toHaveCount(lz78.phrases.length);
    await expect(shapes(page, "theirs")).toContainText(`${lz78.length} bits`);
  }
});

test("a piece shows what it copies, and a rule marks its vertex", async ({ page, open }) => {
  await open();
  await visitWhy(page, "pieces");
  await expect(inequality(page)).toContainText("13 repeats + 9 halves + 2 bits");
  await shapes(page, "piece of x 48").hover();
  expect(await lit(page, ".copy")).toEqual(["piece.48"]);
  await expect(shapes(page, "piece of x 48")).toHaveAccessibleName(
    /from bit 48, a copy of those from bit 16/,
  );
  await visitWhy(page, "relatives");
  await page.getByRole("button", { name: "the rule of A11" }).hover();
  expect(await lit(page, ".node")).toEqual(["A11"]);
});

test("the coin, the source and k can be changed, and the link keeps them", async ({
  page,
  open,
}) => {
  await open();
  await visitWhy(page, "price");
  await expect(inequality(page)).toContainText("16 ≤ 22.9 ≤ 64");
  const pad = await shapes(page, "bias pad").boundingBox();
  await page.mouse.move(pad.x + pad.width / 2, pad.y + 40);
  await page.mouse.down();
  await page.mouse.move(pad.x + 0.75 * pad.width, pad.y + 40);
  await page.mouse.up();
  const ones = PAPER.replaceAll("0", "").length;
  const price = -ones * Math.log2(0.75) - (64 - ones) * Math.log2(0.25);
  await expect(inequality(page)).toContainText(`≤ ${price.toFixed(1)}`);
  await expect(page).toHaveURL(/bias=75/);
  await page.reload();
  await expect(page.getByRole("slider", { name: /coin/ })).toHaveValue("75");

  await page.keyboard.press("PageDown");
  await visitWhy(page, "states");
  await page.getByLabel("Source").selectOption("a fair coin");
  await expect(inequality(page)).toContainText("+ 64 = 64");
  await visitWhy(page, "few");
  await page.getByRole("slider", { name: "k", exact: true }).fill("20");
  // Sixteen levels double up to 2^16 blocks, and the last five have all 2^b kinds.
  await expect(inequality(page)).toContainText(
    `${(2 ** 17 - 1 + 256 + 16 + 4 + 2).toLocaleString("en")}`,
  );
  await field(page).fill("0110");
  await expect(page.getByRole("slider", { name: "k", exact: true })).toHaveValue("2");
});

test("any input has the chapter, and a step says what it leaves out", async ({ page, open }) => {
  await open();
  const picture = Array.from({ length: 8 }, (_, y) =>
    (y * 37).toString(2).padStart(9, "0").slice(1),
  );
  for (const input of [
    "bits=01",
    "bits=0110100110",
    `bits=${randomBits(256)}`,
    `bits=${randomBits(2 ** 16)}`,
    `picture=${picture.join("%0A")}&z-order`,
    "bits=0110&why-source=coin,1",
    `formula=${PARITY}`,
  ]) {
    await visitWhy(page, "goal", input);
    const steps = await everyStep(page, unreadable, { least: 9, whole: ".sentence", drawn: true });
    expect(
      steps.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`)),
      input.slice(0, 30),
    ).toEqual([]);
    await open(`${input}&step=why.goal`);
    await expect(inequality(page)).toBeVisible();
    const texts = await everyStep(page, () => ({
      text: document.querySelector(".walk").innerHTML,
    }));
    expect(
      texts.filter(({ text }) => /undefined|NaN|Infinity/.test(text)).map(({ name }) => name),
    ).toEqual([]);
  }
  await expect(shapes(page, "theirs")).toContainText("left out");
  await visitWhy(page, "pieces", `formula=${PARITY}`);
  await expect(shapes(page, "left out 0")).toContainText("too long to draw");
  await visitWhy(page, "states", "bits=011000&why-source=coin,0");
  await expect(page.locator(".picture .title")).toHaveText("x is your string after padding");
  await expect(page.locator(".picture")).toContainText("can never emit x");
  await visitWhy(page, "total", "bits=01100110");
  await expect(page.locator(".picture .title")).toHaveText("x is your string after folding");
  await visit(page, "bits=1111&step=why");
  await expect(title(page)).toContainText("says nothing about a constant");
});

test("it is honest about LZ78, and its link shows a string on which this code wins", async ({
  page,
  open,
}) => {
  await open();
  await visitWhy(page, "relatives");
  await expect(inequality(page)).toContainText("LZ78 is shorter: 94 bits against 106");
  await page.getByRole("link", { name: /parity/ }).click();
  await expect(inequality(page)).toContainText("LZ78 is longer");
});

test("Ask first holds back the pieces, and each step is accessible", async ({ page, open }) => {
  await open();
  await visitWhy(page, "blocks", "ask-first");
  await page.keyboard.press("ArrowRight");
  await expect(title(page)).toHaveText("Can two repeats overlap?");
  await expect(shapes(page, "piece of x ")).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await expect(shapes(page, "piece of x ")).toHaveCount(24);
  for (const [size, part] of [
    [LAPTOP, "price"],
    [PHONE, "states"],
    [PHONE, "pieces"],
  ] as const) {
    await page.setViewportSize(size);
    await visitWhy(page, part);
    await expectAccessible(page);
  }
});
