import { execFileSync } from "node:child_process";
import { encode, graphDump, parseInput, stillPossible, summary } from "../../pkg/index.js";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import { button, expectStep, expectSymbols, lesson, notes, visit } from "./walking";

const X = "0000000110111001";
const section = (page, name) => page.locator(`#learn-${name}`);
const spell = ({ vertex, power }) => `A${vertex}${power > 1 ? `^${power}` : ""}`;
const S = (bits, i) => graphDump(bits).levels[i - 1].symbols.map(spell);
const scrolled = (page) => page.getByRole("article").evaluate((essay) => essay.scrollTop);

test("the essay's numbers are the codec's", async ({ page, open }) => {
  await open("tab=learn");
  const essay = page.getByRole("article");
  const { levels, codeword } = graphDump(X);
  const field = (i, name) => levels[i - 1].fields.find((each) => each.name === name).bits;
  const unary = (bits) => bits.match(/0*1/g).map(({ length }) => length);
  const power = (block) =>
    graphDump(block + "1".padStart(block.length, "0").replace(/^0/, "1")).levels[1].symbols[0]
      .power;
  expect(["0101", "1111", "0110", "0000"].map(power)).toEqual([2, 3, 1, 3]);
  const orders = ["a", "b", "c"].flatMap((p, _, all) =>
    all.flatMap((q) => all.flatMap((r) => all.map((s) => p + q + r + s))),
  );
  const rank = orders.filter((word) => [...word].sort().join("") === "aabc").indexOf("baca");
  for (const claim of [
    `${stillPossible("", 4).count.toLocaleString("en")} possible strings`,
    `turned 16 bits into ${codeword.length}`,
    `S2 = ${S(X, 2).join(" ")}`,
    `S3 = ${S(X, 3).join(" ")}`,
    `so it is ${S(X, 3)[0]}`,
    `S4 has ${S(X, 4).length} entries, of which ${field(4, "types").length} are children`,
    `The frequencies: ${field(4, "frequencies")}`,
    `That gives ${unary(field(4, "frequencies")).join(", ")}.`,
    `Here that gives ${unary(field(4, "powers")).join(", ")}.`,
    `Now U is ${[...new Set(S(X, 4))].join(" ")},`,
    `The frequencies are ${unary(field(5, "frequencies")).join(" and ")}`,
    `Here that is A4, which is the block ${codeword.at(-1)}`,
    `6 + 0 + 1 = ${rank}`,
    `the field is ${rank.toString(2).padStart(6, "0")}`,
  ]) {
    await expect(essay).toContainText(claim);
  }
  expect([field(4, "typeOne"), field(5, "types"), X[0b1001]]).toEqual(["", "0000", "0"]);
  const adder = await page.getByRole("link", { name: /the carry/ }).getAttribute("href");
  const carry = parseInput(decodeURIComponent(/formula=([^&]*)/.exec(adder)[1]), {
    kind: "formula",
  });
  expect(carry.bits.replaceAll("0", "").length, "sums above 255").toBe((255 * 256) / 2);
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
  await expect(page.locator(".proving-figure .picture")).toHaveCount(6);
  await expect(essay).not.toContainText(/undefined|NaN|\[object/);
  await expectAccessible(page);
});

test("the figures play by keyboard, and every answer outlasts a reload", async ({
  page,
  open,
  httpUrl,
}) => {
  await open("tab=learn&section=waypoints", httpUrl);
  await expect(section(page, "waypoints").getByRole("heading")).toBeInViewport();
  const box = section(page, "waypoints").getByRole("textbox", { name: "Your answer" });
  await box.fill("A4^2 A8 A9 A10");
  await box.press("Enter");
  await expect(section(page, "waypoints")).toContainText("but not the power.");
  await box.fill("A4^2 A8 A9 A10^2");
  await box.press("Enter");
  await expect(section(page, "waypoints")).toContainText("Right.");
  await expect(section(page, "waypoints").locator(".cards").last()).not.toContainText("?");

  const grid = page.getByRole("application");
  await grid.press("ArrowLeft");
  await grid.press("Space");
  for (const at of [0, 1, 0, 2, 3, 7, 4, 6])
    await page.locator(".pick button").nth(at).press("Enter");
  const choices = page.getByRole("group", { name: "Answers" });
  for (const choice of await choices.all()) await choice.getByRole("button").first().press("Enter");
  for (const _ of ["before", "after"]) {
    await expect(box).toHaveValue("A4^2 A8 A9 A10^2");
    await expect(page.locator(".triangle")).not.toContainText("68 bits");
    await expect(section(page, "merge")).toContainText("That leaves 4 blocks of the 8.");
    await expect(page.locator(".reply")).toHaveCount(5);
    await page.reload();
  }

  await expect(section(page, "zip")).toBeAttached();
  const pages = String(execFileSync("pdftotext", ["-", "-"], { input: await page.pdf() })).split(
    "\f",
  );
  const recipe = pages.filter((text) => text.includes("Naming the blocks"));
  expect(recipe).toEqual([expect.stringContaining("End with the value")]);
  expect(pages.join()).toContain("So does it compress?");
});

test("the grids check each cell, for encoding and for decoding", async ({ page, open }) => {
  await open("tab=learn&section=pencil");
  const [encoding, decoding] = ["encode", "decode"].map((way) =>
    page.locator(`[data-direction=${way}]`),
  );
  const given = async (grid) =>
    (await grid.locator(".given-line code").innerText()).replaceAll(" ", "");
  const cell = (grid, row, kind) =>
    grid.getByRole("group", { name: row }).locator(`[data-field=${kind}] input`);
  const codeword = await given(decoding);
  const strings = Array.from({ length: 2 ** 16 }, (_, x) => x.toString(2).padStart(16, "0"));
  const sent = strings.find((x) => x.slice(0, 8) !== x.slice(8) && encode(x) === codeword);

  for (const [typed, kind, said] of [
    ["1", "frequencies", "goes on further. Read one bit for each entry."],
    ["-", "frequencies", "has bits on this level"],
  ]) {
    await cell(decoding, "Level 2", kind).fill(typed);
    await page.keyboard.press("Enter");
    await expect(decoding).toContainText(said);
  }
  await cell(encoding, "Level 2", "typeOne").fill("0");
  await page.keyboard.press("Tab");
  await expect(encoding).toContainText("empty, since no entry is Type I");

  for (const [grid, bits] of [
    [encoding, await given(encoding)],
    [decoding, sent],
  ]) {
    for (const [at, { symbols, fields }] of graphDump(bits).levels.slice(1).entries()) {
      const row = `Level ${at + 2}`;
      await cell(grid, row, "sequence").fill(symbols.map(spell).join(" "));
      for (const field of fields) await cell(grid, row, field.name).fill(field.bits || "-");
    }
    if (grid === decoding) await cell(grid, "End", "string").fill(bits);
    await expect(grid).not.toContainText("Every cell is right.");
    await cell(grid, "End", "terminal").fill(encode(bits).at(-1));
    await page.keyboard.press("Enter");
    await expect(grid).toContainText("Every cell is right.");
  }
  await page.reload();
  await expect(page.getByText("Every cell is right.")).toHaveCount(2);
});

test("the reader's place outlasts a reload, another tab, Back and Present", async ({
  page,
  open,
}) => {
  await open("tab=learn");
  await expect(section(page, "zip")).toBeAttached();
  const heading = page.getByRole("heading", { name: "And back" });
  await heading.evaluate((element) => element.scrollIntoView());
  await expect(page).toHaveURL(/section=order&depth=\d+/);
  const { y } = await heading.boundingBox();
  const expectPlace = () =>
    expect.poll(async () => Math.abs((await heading.boundingBox())?.y - y)).toBeLessThan(6);
  await page.reload();
  await expectPlace();
  await button(page, "Files").click();
  await button(page, "Learn").click();
  await expectPlace();
  await button(page, "Files").click();
  await page.goBack();
  await expectPlace();
  await button(page, "Present").click();
  await expect(page.locator(".learn-section")).toHaveCount(1);
  await expect(page.locator(".ranking").last()).toBeInViewport();
  await page.keyboard.press("Escape");
  await expectPlace();
});

test("a clicker drives the decoder, and backwards is the reverse of forwards", async ({
  page,
  open,
}) => {
  await open("tab=learn&part=code&section=rows&present");
  const place = async () => {
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    const decoder = await page
      .locator(".decoder > figure")
      .evaluateAll((all) =>
        all.map(({ dataset, lastChild }) => `${dataset.step}: ${lastChild.textContent}`),
      );
    return [
      await page.locator(".learn-section").getAttribute("id"),
      await scrolled(page),
      ...decoder,
    ].join();
  };
  const places = [await place()];
  while (!places.at(-1).startsWith("learn-order")) {
    await page.keyboard.press(places.length % 2 ? "PageDown" : "ArrowRight");
    places.push(await place());
  }
  const { levels, codeword } = graphDump(X);
  const left = (end) => stillPossible(codeword.slice(0, end), 4).count.toLocaleString("en");
  for (const { name, start, bits } of levels[3].fields.filter(({ bits }) => bits)) {
    expect(places.join()).toContain(
      `4 ${name}: Strings that still fit: ${left(start)} → ${left(start + bits.length)}`,
    );
  }
  expect(places.join()).toContain("terminal: Strings that still fit: 2 → 1");
  expect(places.join()).toMatch(/expand: +Strings that still fit: 1/);
  for (const [at, earlier] of places.toReversed().slice(1).entries()) {
    await page.keyboard.press(at % 2 ? "PageUp" : "ArrowLeft");
    expect(await place()).toBe(earlier);
  }

  for (const keys of [["PageUp"], ["Enter", "ArrowLeft"], ["Home", "ArrowLeft"]]) {
    await visit(page, "tab=learn&section=rows&depth=300&present");
    await page.getByRole("textbox").fill("A4");
    const before = await place();
    for (const key of keys) await page.keyboard.press(key);
    expect(await place()).not.toBe(before);
  }
});

test("a part can be set by itself, and a section stands alone in a frame", async ({
  page,
  open,
}) => {
  await open("tab=learn");
  await page.getByRole("link", { name: "Part 1: The idea" }).click();
  await expect(page.locator(".learn-section")).toHaveCount(4);
  await expect(page.getByRole("article")).not.toContainText("codeword");
  await page.setViewportSize({ width: 800, height: 900 });
  await open("tab=learn&section=receiver&depth=999&embed");
  await expect(page.locator(".decoder > figure")).toHaveAttribute("data-step", "expand");
  await visit(page, "tab=learn&section=few&embed");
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
  test.use({ viewport: PHONE, hasTouch: true, colorScheme: "dark" });

  test("Learn fits, and answers to a finger", async ({ page, open }) => {
    await open("tab=learn");
    await button(page, "Do it for me").tap();
    await expect(section(page, "merge")).toContainText("That leaves 4 blocks");
    await page
      .locator(".receiving")
      .nth(4)
      .evaluate((stop) => stop.scrollIntoView());
    await expect(page.locator(".decoder > figure")).toHaveAttribute("data-step", "4 types");
    await expect(page.locator(".decoder > figure")).toBeInViewport({ ratio: 1 });
    await expect(page).toHaveURL(/section=receiver/);
    await page.reload();
    await expect(page.locator(".decoder > figure")).toHaveAttribute("data-step", "4 types");
    await expectNoScroll(page);
    await expectAccessible(page);
  });
});
