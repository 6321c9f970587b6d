// Whether the page can be read: with a long string, on a projector and on a phone.
import { expect, expectNoScroll, PHONE, test } from "./fixtures";
import { unreadable } from "./reading";
import {
  button,
  expectEveryStepReadable,
  expectStep,
  field,
  lesson,
  lit,
  node,
  randomBits,
  title,
  visit,
} from "./walking";

test("no text is under 9 px for a long string, and the rows in hand have names", async ({
  page,
  open,
}) => {
  await open();
  for (const length of [256, 1024]) {
    for (const step of [
      "overview",
      "build.tree",
      "build.merge.9",
      "build.number",
      "encode.7.types",
      "encode.total",
      "decode.8.done",
    ]) {
      await visit(page, `bits=${randomBits(length)}&step=${step}`);
      await expect(page.locator(".verdict")).toContainText(`${length.toLocaleString("en")} →`);
      await expectStep(page, step);
      expect(await page.evaluate(unreadable, { least: 9 }), step).toMatchObject({ faults: [] });
    }
    await expect(page.locator(".node[aria-label$='level 8']").first()).toHaveText(/^A\d/);
    await expect(page.locator(".node[aria-label$='level 8']").first()).toBeInViewport();
  }
});

test("a picture's grid leaves the sequences in sight", async ({ page, open }) => {
  await open("picture=0110/1001/1111/0001&step=encode.3.types");
  await expect(page.getByRole("application", { name: "Cells" })).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".working-plane .current").first()).toBeInViewport({ ratio: 1 });
});

for (const [width, height, least] of [
  [1920, 1080, 18],
  [1024, 768, 13],
]) {
  test(`the other tabs at ${width} × ${height} clip nothing, and have no text under ${least} px`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height });
    await open("present");
    for (const [hash, shown] of [
      ["tab=practice&size=64&ask=6.types", "Your answer"],
      ["tab=lab&sweep=8&show=proof&line=conclusion", "The theorem ✓"],
      ["tab=lab&sweep=8", "Bits per sample"],
      ["tab=files", "beats gzip"],
    ]) {
      await visit(page, `${hash}&present`);
      if (hash === "tab=files") await button(page, "text").click();
      await expect(page.getByRole("main")).toContainText(shown);
      const whole = ".masthead, .asking, .lab-bar, .lab-run, .files-outcome";
      expect(await page.evaluate(unreadable, { least, whole }), hash).toMatchObject({ faults: [] });
      await expectNoScroll(page);
    }
  });
}

test("Present fills the screen, and a clicker reaches every step", async ({ page, open }) => {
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

  test("the first screen says what this is, and each step is in view as a whole", async ({
    page,
    open,
  }) => {
    await open();
    await expect(lesson(page).getByText("This is lossless compression")).toBeInViewport({
      ratio: 1,
    });
    await node(page, "A5").tap();
    expect(await lit(page, ".node")).toEqual(["A5"]);
    await button(page, "Unpin").tap();

    const whole = ".lesson, .string-plane, .codeword-plane, .working-plane, .controls";
    for (const scrolled of [0, 100, 2000]) {
      await page.evaluate((top) => scrollTo(0, top), scrolled);
      await button(page, "Next step").tap();
      await expect(title(page)).toBeInViewport({ ratio: 1 });
    }
    await expectEveryStepReadable(page, { least: 9, whole });
    await expect(page.locator(".stage")).toBeInViewport({ ratio: 1 });
    await expectNoScroll(page);

    await visit(page, "step=encode.5.sum&embed");
    await expect(page.getByRole("link", { name: "Open in bddzip" })).toBeInViewport({ ratio: 1 });
  });

  test("typing does not scroll the field away", async ({ page, open }) => {
    await open("step=encode.6");
    await field(page).fill("0110");
    await expect(page.locator(".verdict")).toContainText(/^4 →/);
    await page.waitForTimeout(200);
    await expect(field(page)).toBeInViewport();
  });
});
