import { execFileSync } from "node:child_process";
import { encode, graphDump, parseInput, stillPossible, summary } from "../../pkg/index.js";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import { button, expectStep, expectSymbols, lesson, notes, visit } from "./walking";

const X = "0000000110111001";
const section = (page, name) => page.locator(`#learn-${name}`);
const spell = ({ vertex, power }) => `A${vertex}${power > 1 ? `^${power}` : ""}`;
const S = (bits, i) => graphDump(bits).levels[i - 1].symbols.map(spell);

test("the essay's numbers are the codec's", async ({ page, open }) => {
  await open("tab=learn");
  const essay = page.getByRole("article");
  const { levels, codeword } = graphDump(X);
  const left = (end) => stillPossible(codeword.slice(0, end), 4).count.toLocaleString("en");
  const counts = levels[3].fields
    .filter(({ bits }) => bits)
    .map(
      ({ start, bits }) =>
        `Send ${bits}. Strings that still fit: ${left(start)} → ${left(start + bits.length)}`,
    );
  const power = (block) =>
    graphDump(block + "1".padStart(block.length, "0").replace(/^0/, "1")).levels[1].symbols[0]
      .power;
  expect(["0101", "1111", "0110", "0000"].map(power)).toEqual([2, 3, 1, 3]);
  for (const claim of [
    ...counts,
    `${left(0)} possible strings`,
    `turned 16 bits into ${codeword.length}`,
    `S2 = ${S(X, 2).join(" ")}`,
    `S3 = ${S(X, 3).join(" ")}`,
    `so it is ${S(X, 3)[0]}`,
    `and ${S(X, 4).slice(-2).join(" ")} is left`,
    `Here that is A4, which is the block ${codeword.at(-1)}`,
  ]) {
    await expect(essay).toContainText(claim);
  }
  // "Just one Type I entry … but level 5 has four", and the bit at the address 1001.
  const ones = (i) => levels[i - 1].fields[1].bits.replaceAll("1", "").length;
  expect([ones(4), ones(5), X[0b1001]]).toEqual([1, 4, "0"]);
  // "Ink a whole quarter. That costs less than the one dot."
  const price = (isInked) => {
    const row = (y) =>
      Array.from({ length: 16 }, (_, x) => Number(!(x & ~y) || isInked(x, y))).join("");
    const text = Array.from({ length: 16 }, (_, y) => row(y)).join("\n");
    return summary(parseInput(text, { kind: "picture", zOrder: true }).bits).codewordLength;
  };
  const quarters = [0, 1, 2, 3].map((quarter) =>
    price((x, y) => (x >> 3) + 2 * (y >> 3) === quarter),
  );
  const dots = Array.from({ length: 256 }, (_, cell) => price((x, y) => x + 16 * y === cell));
  expect(Math.max(...quarters)).toBeLessThan(Math.min(...dots.filter((bits) => bits !== 68)));
  // "Two vertices on a level", and "24 arrangements … 8 bits".
  const parity = summary(parseInput("a^b^c^d^e^f", { kind: "formula" }).bits);
  expect(parity.levels.slice(1).map(({ vertices }) => vertices)).toEqual(Array(6).fill(2));
  await expectSymbols(page, '.orders [data-key^="arrangement 4 typeTwo 2 "]', ["A9", "A8", "A8"]);
  await section(page, "order").getByRole("button", { name: "1, 1, 1, 1" }).click();
  await expect(page.locator(".orders")).toContainText(/of 24, in binary.*has 8 bits/);
  await expect(essay).not.toContainText(/undefined|NaN|\[object/);
  await expect(page.locator(".rivals")).toHaveCount(7);
  await expectAccessible(page);
});

test("the figures play by keyboard, and answers outlast a reload", async ({
  page,
  open,
  httpUrl,
}) => {
  await open("tab=learn&section=waypoints", httpUrl);
  await expect(section(page, "waypoints").getByRole("heading")).toBeInViewport();
  const box = section(page, "waypoints").getByRole("textbox", { name: "Your answer" });
  await box.fill("A4^2 A8 A9 A10");
  await box.press("Enter");
  await expect(section(page, "waypoints")).toContainText("The number is right, but not the power.");
  await box.fill("A4^2 A8 A9 A10^2");
  await box.press("Enter");
  await expect(section(page, "waypoints")).toContainText("Right.");

  const grid = page.getByRole("application");
  await grid.press("ArrowLeft");
  await grid.press("Space");
  await expect(page.locator(".triangle")).not.toContainText("68 bits");
  for (const at of [0, 1, 0, 2, 3, 7, 4, 6])
    await page.locator(".pick button").nth(at).press("Enter");
  await expect(section(page, "merge")).toContainText("That leaves 4 blocks of the 8.");
  for (let field = 0; field < 15; field++) await button(page, "Send a field").press("Enter");
  await expect(page.locator(".ledger")).toContainText(`1 string is possible:${X}`);

  const own = page.locator('[data-question="codeword"]');
  const bits = (await own.locator(".given-line code").innerText()).replaceAll(" ", "");
  await own.getByRole("textbox").fill(encode(bits));
  await own.getByRole("button", { name: "Check" }).press("Enter");
  await expect(own).toContainText("Right.");
  await page.reload();
  await expect(box).toHaveValue("A4^2 A8 A9 A10^2");
  await expect(own).toContainText("Right.");

  const pages = String(execFileSync("pdftotext", ["-", "-"], { input: await page.pdf() })).split(
    "\f",
  );
  const recipe = pages.filter((text) => text.includes("Naming the blocks"));
  expect(recipe).toEqual([expect.stringContaining("End with the value")]);
  expect(pages.join()).toContain("So does it compress?");
  expect(pages.join()).toContain("57,360");
});

test("a section stands alone when presented or embedded", async ({ page, open }) => {
  await open("tab=learn&section=rows&present");
  await expect(page.getByRole("heading", { level: 3 })).toHaveText("Read it row by row");
  await page.keyboard.press("PageDown");
  expect(await page.getByRole("article").evaluate((essay) => essay.scrollTop)).toBeGreaterThan(0);
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/section=receiver/);
  await visit(page, "tab=learn&section=compress&embed");
  await expect(page.getByRole("link", { name: "the Lab" })).toHaveAttribute(
    "href",
    "#tab=lab&embed",
  );
  await expect(page.getByRole("banner")).toHaveCount(0);
});

test("the Walk offers Learn, counts, and leads on", async ({ page, open }) => {
  await open();
  await expect(lesson(page).getByRole("link", { name: "Learn" })).toHaveAttribute(
    "href",
    "#tab=learn",
  );
  await visit(page, "step=encode.total");
  await expect(await notes(page)).toContainText("never uses 2 of the six fields");
  await lesson(page).getByRole("link", { name: "first appearances" }).click();
  await expectStep(page, "encode.4.firstAppearances");
  await expect(lesson(page)).toContainText("Strings that still fit: 24 → 8");
  await visit(page, "step=decode.expand");
  await lesson(page).getByRole("link", { name: "Practice" }).click();
  await expect(page.getByRole("heading", { name: "Level 2: name the blocks" })).toBeVisible();
});

test("the examples at the top shrink, by as much as they say", async ({ page, open }) => {
  await open();
  for (let at = 0; at < 3; at++) {
    await button(page, "Examples").click();
    const example = page.locator(".examples section button").nth(at);
    const [, from, to] = /([\d,]+) bits become (\d+)/.exec(await example.innerText());
    await example.click();
    await expect(page.locator(".verdict")).toContainText(`${from} → ${to} bits`);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("Learn fits, and answers to a finger", async ({ page, open }) => {
    await open("tab=learn");
    await button(page, "Do it for me").tap();
    await expect(section(page, "merge")).toContainText("That leaves 4 blocks");
    await section(page, "receiver")
      .getByRole("button", { name: "How often each symbol occurs" })
      .first()
      .tap();
    await expect(section(page, "receiver")).toContainText("That is where they part.");
    await expectNoScroll(page);
  });
});
