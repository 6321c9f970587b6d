// Linked views, the keyboard, and what is on show when.
import { expect, expectAccessible, test } from "./fixtures";
import {
  button,
  entries,
  everyStep,
  expectStep,
  expectString,
  field,
  lesson,
  lit,
  node,
  notes,
  PAPER,
  randomBits,
  view,
  visit,
} from "./walking";

test("pointing at a symbol marks it in every view, and a click pins it", async ({ page, open }) => {
  await open("step=encode.5.sum");
  await node(page, "A9^2").hover();
  await expect(page.locator(".marked")).toContainText("It stands for 0101");
  expect(await lit(page, ".entry")).toEqual(["A9^2", "A9^2"]);
  expect(await lit(page, ".string-plane .block")).toHaveLength(3);
  expect(await lit(page, ".field [data-mark]")).toEqual(["A9^2", "A9^2"]);

  await page.locator(entries(4)).last().click();
  await page.mouse.move(0, 0);
  expect(await lit(page, ".node")).toEqual(["A15"]);
  await expect(page.locator(".marked")).toContainText(
    "level 4. 0 → A11, 1 → A16. It stands for 01111111",
  );

  await page.getByRole("button", { name: "level 4, powers" }).click();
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
    /Step 29 of \d+\. encode\. Level 5: frequencies.*count in unary/,
  );
  await press("PageUp", "PageUp");
  await expectStep(page, "encode.4.strike");
  await press("End");
  await expect(button(page, "Next step")).toBeDisabled();
  await press("ArrowLeft", "ArrowLeft", "Space");
  await expect(button(page, "Next step")).toBeDisabled();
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
  expect(await lit(page, ".entry")).toEqual(["A3"]);

  await press("Shift+Tab", "End");
  await expect(focused).toHaveAccessibleName("bit 63: 1");
  await press("ArrowLeft", "Enter");
  await expectString(page, `${PAPER.slice(0, 62)}01`);

  // Only a diagram that is too wide for its column has anything to zoom.
  await visit(page, `bits=${randomBits(256)}`);
  await expect(button(page, "Zoom in")).toBeVisible();
  const spread = async () =>
    (await node(page, "A3").boundingBox()).x - (await node(page, "A2").boundingBox()).x;
  const fitted = await spread();
  await page.getByRole("group", { name: "Fields" }).getByRole("button").first().focus();
  await press("Tab", "Enter");
  expect(await spread()).toBeGreaterThan(1.4 * fitted);
  await press("Tab", "Tab", "Enter");
  expect(await spread()).toBeCloseTo(fitted);
});

test("a drag pans a diagram that is cropped, and pins nothing", async ({ page, open }) => {
  await open(`bits=${randomBits(256)}`);
  await button(page, "Zoom in").click();
  const before = await node(page, "A5").boundingBox();
  await node(page, "A5").hover();
  await page.mouse.down();
  await page.mouse.move(before.x + before.width / 2 + 40, before.y + before.height / 2);
  await page.mouse.up();
  expect((await node(page, "A5").boundingBox()).x - before.x).toBeCloseTo(40, -1);
  await expect(button(page, "Unpin")).toHaveCount(0);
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
  expect(await controls.count()).toBeLessThanOrEqual(26);

  // The overview shows the whole picture. Build then starts from nothing.
  await page.keyboard.press("ArrowRight");
  await expectStep(page, "build.tree");
  const steps = await everyStep(page, () => {
    const text = document.querySelector(".walk").textContent;
    const has = (selector) => document.querySelector(selector) !== null;
    return {
      waypoints: has(".node.waypoint") || /waypoint/.test(text),
      names: /A\d/.test(text),
      sequences: has(".entry") || /S\d/.test(text),
      carried: /carr(y|ied)/.test(text),
      frequencies: /frequencies/.test(text),
      "Type I order": /Type I order/.test(document.querySelector(".legend-plane").textContent),
      formula: /Q\d|M\d/.test(document.querySelector(".sentence").textContent),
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
    // The paper's formula waits behind More.
    formula: undefined,
  });
});

test("in Build, a block has one mark in the string and the diagram", async ({ page, open }) => {
  await open("step=build.merge.5");
  const worn = page.locator('[data-tint][data-mark="A10"]');
  await expect(worn).toHaveCount(4);
  // Colour is not the only sign: the vertex wears the block's own bits.
  await expect(node(page, "A10")).toHaveText("0011");
  expect(new Set(await worn.evaluateAll((all) => all.map((one) => one.dataset.tint))).size).toBe(1);
});

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true });

  test("a term or a symbol gives its meaning on hover, focus and tap", async ({ page, open }) => {
    await open("step=encode.5.sum");
    const term = (key) => lesson(page).locator(`[data-term=${key}]`).first();
    const meaning = page.getByRole("tooltip");
    await notes(page);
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
