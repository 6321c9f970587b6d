// Linked views, the keyboard, and how the page fits.
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import {
  button,
  expectStep,
  field,
  lit,
  node,
  PAPER,
  randomBits,
  sequence,
  visit,
} from "./walking";

test("pointing at a symbol marks it in every view, and a click pins it", async ({ page, open }) => {
  await open("step=encode.5.sum");
  await node(page, "A9^2").hover();
  await expect(page.locator(".caption")).toContainText("It stands for 0101");
  expect(await lit(page, ".sequence .chip")).toEqual(["A9^2", "A9^2"]);
  expect(await lit(page, ".tape-blocks button")).toHaveLength(3);
  expect(await lit(page, ".codeword button")).toEqual(["A9^2", "A9^2"]);

  await sequence(page, 4).last().click();
  await page.mouse.move(0, 0);
  expect(await lit(page, ".node")).toEqual(["A15"]);
  await expect(page.locator(".caption")).toContainText("level 4, 0 → A11, 1 → A16.φ = 01111111");

  await button(page, "level 4, powers: 0001").click();
  await expectStep(page, "encode.4.powers");
});

test("a click flips a bit and keeps the step, or traces the bit's path", async ({ page, open }) => {
  await open("step=encode.5.types");
  await button(page, "Trace a bit of the string").click();
  await button(page, "bit 21: 0").click();
  expect(await lit(page, ".node")).toEqual(["A1", "A2", "A5", "A10^2", "A10", "A8^2", "A8"]);
  expect(await lit(page, ".edge")).toHaveLength(6);
  await page.keyboard.press("ArrowRight");
  await button(page, "Flip a bit of the string").click();
  await button(page, "bit 0: 0").click();
  await expect(field(page)).toHaveValue(/^1000 ?0000/);
  await expect(page.locator(".tape-bits")).toHaveText(`1${PAPER.slice(1)}`);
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
    /Step 29 of 81\. Encode\. Level 5: frequencies.*how often/,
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

  await button(page, "Trace a bit of the string").focus();
  await press("Tab", "Tab", "ArrowDown", "ArrowRight", "Enter");
  await expect(focused).toHaveAttribute("data-mark", "A3");
  await expect(page).toHaveURL(/mark=A3/);
  expect(await lit(page, ".sequence .chip")).toEqual(["A3"]);

  const size = async () => (await node(page, "A5").boundingBox()).width;
  const fitted = await size();
  await press("Tab", "Enter");
  expect(await size()).toBeGreaterThan(1.4 * fitted);
  await press("Tab", "Tab", "Enter");
  expect(await size()).toBeCloseTo(fitted);

  await press("Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "ArrowRight", "Enter");
  await expect(page.locator(".tape-bits")).toHaveText(`01${PAPER.slice(2)}`);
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

for (const [view, hash] of [
  ["the overview", "mark=A9^2"],
  ["Build", "bits=00010010&step=build.merge.3"],
  ["Encode", "bits=0110&step=encode.3.typeTwo&mark=A4"],
  ["Decode", "bits=00010010&step=decode.3.types"],
  ["the total of a long string", `bits=${randomBits(2 ** 17)}`],
]) {
  test(`${view} is accessible, and fits the window`, async ({ page, open }) => {
    await open(hash);
    await expect(page.locator(".lead")).toBeVisible();
    // axe cannot judge contrast over the gradients that hint at scrolling.
    await page.addStyleTag({ content: ".walk * { background-image: none !important }" });
    await expectAccessible(page);
    await expectNoScroll(page);
  });
}

test("presenting has large type, and a clicker reaches every step", async ({ page, open }) => {
  await open("step=encode.5.types");
  const before = await node(page, "A5").boundingBox();
  await button(page, "Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect
    .poll(async () => (await node(page, "A5").boundingBox()).width)
    .toBeGreaterThan(before.width);
  await page.keyboard.press("PageDown");
  await expectStep(page, "encode.5.powers");
  await expectNoScroll(page);
  await button(page, "Stop presenting").click();
  await expect(field(page)).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("each step's sentence is in sight, above the controls", async ({ page, open }) => {
    await open("step=encode.5");
    for (const scrolled of [0, 100, 200, 300, 2000]) {
      await page.evaluate((top) => scrollTo(0, top), scrolled);
      await button(page, "Next step").tap();
      await expect(async () => {
        const lead = await page.locator(".lead").boundingBox();
        const controls = await page.locator(".controls").boundingBox();
        expect(lead?.y).toBeGreaterThan(0);
        expect((lead?.y ?? 0) + (lead?.height ?? 0)).toBeLessThanOrEqual(controls?.y ?? 0);
      }).toPass({ timeout: 2000 });
    }
  });

  test("typing does not scroll the field away", async ({ page, open }) => {
    await open("step=encode.6");
    const input = page.getByRole("textbox", { name: "Input" });
    await input.fill("0110");
    await expect(page.locator(".verdict")).toContainText(/^4 →/);
    await page.waitForTimeout(200);
    await expect(input).toBeInViewport();
  });

  test("a tap marks and steps, and nothing scrolls sideways", async ({ page, open }) => {
    await open();
    await node(page, "A5").tap();
    expect(await lit(page, ".sequence .chip")).toEqual(["A5"]);
    await button(page, "Next step").tap();
    await expect(page.getByRole("heading", { name: "The decision tree" })).toBeInViewport();
    for (const step of ["encode.5.typeOne", "encode.5.sum", "encode.total", "decode.expand"]) {
      await visit(page, `step=${step}`);
      await expectStep(page, step);
      await expectNoScroll(page);
      await expect(button(page, "Next step")).toBeInViewport();
    }
  });
});
