// Linked views, the keyboard, and what is on show when.
import { expect, expectAccessible, expectNoScroll, test } from "./fixtures";
import {
  button,
  everyStep,
  expectStep,
  expectString,
  field,
  lesson,
  lit,
  node,
  PAPER,
  sequence,
  view,
  visit,
} from "./walking";

test("pointing at a symbol marks it in every view, and a click pins it", async ({ page, open }) => {
  await open("step=encode.5.sum");
  await node(page, "A9^2").hover();
  await expect(page.locator(".picture-caption")).toContainText("It stands for 0101");
  expect(await lit(page, ".sequence .chip")).toEqual(["A9^2", "A9^2"]);
  expect(await lit(page, ".tape-blocks button")).toHaveLength(3);
  expect(await lit(page, ".codeword [role=button]")).toEqual(["A9^2", "A9^2"]);

  await sequence(page, 4).last().click();
  await page.mouse.move(0, 0);
  expect(await lit(page, ".node")).toEqual(["A15"]);
  await expect(page.locator(".picture-caption")).toContainText(
    "level 4. 0 → A11, 1 → A16. It stands for 01111111",
  );

  await page.getByRole("group", { name: "level 4, powers" }).getByText("0001").click();
  await expectStep(page, "encode.4.powers");
});

test("a click flips a bit and keeps the step, or traces the bit's path", async ({ page, open }) => {
  await open("step=encode.5.types");
  await view(page, "traces its path");
  await button(page, "bit 21: 0").click();
  expect(await lit(page, ".node")).toEqual(["A1", "A2", "A5", "A10^2", "A10", "A8^2", "A8"]);
  await expect(page.locator(".forward .edge")).toHaveCount(6);
  await page.keyboard.press("ArrowRight");
  await view(page, "flips it");
  await button(page, "bit 0: 0").click();
  await expect(field(page)).toHaveValue(/^1000 ?0000/);
  await expectString(page, `1${PAPER.slice(1)}`);
  await expectStep(page, "encode.5.powers");
});

test("the keyboard alone steps, plays, marks, flips and zooms", async ({ page, open }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = page.locator(":focus");
  await open("step=encode.4.types&speed=8");
  await expectStep(page, "encode.4.types");
  await press("PageDown", "ArrowRight", "ArrowRight");
  await expect(page.locator("#announcer")).toContainText(
    /Step 29 of 81\. encode\. Level 5: frequencies.*how often/,
  );
  await press("PageUp", "PageUp");
  await expectStep(page, "encode.4.strike");
  await press("End", "ArrowLeft", "ArrowLeft", "Space");
  await expectStep(page, "decode.expand");
  await expect(button(page, "Play")).toBeVisible();
  await press("Home");

  await field(page).focus();
  await press("ArrowRight", "PageDown", "End");
  await expectStep(page, "overview");

  await visit(page, "step=encode.total");
  await button(page, "Options").focus();
  await press("Tab", "Tab", "ArrowDown", "ArrowRight", "Enter");
  await expect(focused).toHaveAttribute("data-mark", "A3");
  await expect(page).toHaveURL(/mark=A3/);
  expect(await lit(page, ".sequence .chip")).toEqual(["A3"]);

  const spread = async () =>
    (await node(page, "A7").boundingBox()).x - (await node(page, "A4").boundingBox()).x;
  const fitted = await spread();
  await press("Tab", "Enter");
  expect(await spread()).toBeGreaterThan(1.4 * fitted);
  await press("Tab", "Tab", "Enter");
  expect(await spread()).toBeCloseTo(fitted);

  await press("Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "ArrowRight", "Enter");
  await expectString(page, `01${PAPER.slice(2)}`);
});

test("a drag pans the diagram, and pins nothing", async ({ page, open }) => {
  await open();
  const before = await node(page, "A5").boundingBox();
  await node(page, "A5").hover();
  await page.mouse.down();
  await page.mouse.move(before.x + before.width / 2 + 40, before.y + before.height / 2);
  await page.mouse.up();
  expect((await node(page, "A5").boundingBox()).x - before.x).toBeCloseTo(40, -1);
  await expect(button(page, "Unpin")).toHaveCount(0);
});

test("each kind of step is accessible, and fits the window", async ({ page, open }) => {
  await open();
  for (const [step, rest] of [
    ["overview", "mark=A9^2"],
    ["build.merge.3", "bits=00010010"],
    ["encode.3.typeTwo", "bits=0110&mark=A4"],
    ["decode.3.types", "bits=0110"],
  ]) {
    await visit(page, `step=${step}&${rest}`);
    await expectStep(page, step);
    await expect(page.locator(".walk")).toHaveAttribute("aria-busy", "false");
    await expectAccessible(page);
    await expectNoScroll(page);
  }
});

test("the first screen is calm, and nothing shows before it is introduced", async ({
  page,
  open,
}) => {
  await open();
  await expect(lesson(page).locator("p").first()).toContainText(/compression.*64 bits to 106/);
  const controls = page.locator(
    ":is(a, button, input, select, textarea):not([tabindex='-1']):visible",
  );
  expect(await controls.count()).toBeLessThanOrEqual(22);

  const steps = await everyStep(page, () => {
    const text = document.querySelector(".walk").textContent;
    const has = (selector) => document.querySelector(selector) !== null;
    return {
      waypoints: has(".node.waypoint") || /waypoint/.test(text),
      names: /A\d/.test(text),
      sequences: has(".sequence") || /S\d/.test(text),
      carried: /carr(y|ied)/.test(text),
      frequencies: /frequencies/.test(text),
      "Type I order": /Type I order/.test(document.querySelector(".legend").textContent),
      formula: /Q\d|M\d/.test(
        [...document.querySelectorAll(".lesson > :not(details)")].map((x) => x.textContent),
      ),
    };
  });
  const firsts = Object.keys(steps[0])
    .slice(1)
    .map((thing) => [thing, steps.find((step) => step[thing])?.name]);
  expect(Object.fromEntries(firsts)).toEqual({
    waypoints: "build.drop",
    names: "build.number",
    sequences: "encode.1.write",
    carried: "encode.5.write",
    frequencies: "encode.2.frequencies",
    "Type I order": "encode.5.typeOne",
    formula: undefined,
  });
});

test("in Build, a block has one mark in the string, the table and the diagram", async ({
  page,
  open,
}) => {
  await open("step=build.merge.5");
  const worn = page.locator('[data-tint][data-mark="A10"]:not(.absorbed)');
  await expect(worn).toHaveText(Array(5).fill("c"));
  expect(new Set(await worn.evaluateAll((all) => all.map((one) => one.dataset.tint))).size).toBe(1);
});

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true });

  test("a term or a symbol gives its meaning on hover, focus and tap", async ({ page, open }) => {
    await open("step=encode.5.sum");
    await lesson(page).getByText("the paper’s formula").click();
    const term = (key) => lesson(page).locator(`[data-term=${key}]`).first();
    const meaning = page.getByRole("tooltip");
    await term("powerSum").hover();
    await expect(meaning).toContainText("The sum of the new symbols’ powers");
    await page.mouse.move(0, 0);
    await expect(meaning).toHaveCount(0);
    await term("repeats").tap();
    await expect(meaning).toContainText("first appearance is struck out");
    await term("field").focus();
    await expect(term("field")).toHaveAccessibleDescription(/answers one question/);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(meaning).toHaveCount(0);
  });
});
