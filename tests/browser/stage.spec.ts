// The stage: what it shows at each step and size, how it moves, and that it says only what is true.
import type { Page } from "@playwright/test";
import { encode } from "../../pkg/index.js";
import { expect, expectAccessible, expectNoScroll, LAPTOP, PHONE, test } from "./fixtures";
import { unreadable } from "./reading";
import {
  button,
  entries,
  everyStep,
  expectDecoded,
  expectEveryStepReadable,
  expectStep,
  expectString,
  expectSymbols,
  field,
  fields,
  lesson,
  lit,
  PAPER,
  randomBits,
  S5,
  S5_FIELDS,
  title,
  verdict,
  view,
  visit,
} from "./walking";

/** The number of nodes on each row of the paper's diagram, waypoints included. */
const WIDTHS = [1, 2, 4, 8, 5, 3, 2];
const ROWS = Object.fromEntries(WIDTHS.map((width, at) => [at + 1, width]));

/** The rows that a step of the paper's example is about, each with its number of nodes. */
function rowsOf(name: string): Record<number, number> {
  const [chapter, ...words] = name.split(".");
  const level = Number(words.find((word) => /^\d/.test(word)));
  // The waypoints of this step have lost their tests, and have no names yet.
  if (name === "build.drop") return { ...ROWS, 4: 4, 5: 2, 6: 1 };
  if (chapter === "build") {
    const merged = words[0] === "tree" ? Infinity : level || 1;
    return Object.fromEntries(
      WIDTHS.map((width, at) => [at + 1, at + 1 < merged ? 2 ** at : width]),
    );
  }
  if (!/^(overview|encode|decode)$/.test(chapter)) return {};
  if (!level) return ROWS;
  // The decoder has a level's own row only when it is done with that level.
  const last = chapter === "decode" && words[1] !== "done" ? level - 1 : level;
  return Object.fromEntries(Object.entries(ROWS).slice(Math.max(0, level - 2), last));
}

for (const [width, height, least] of [
  [1920, 1080, 18],
  [1280, 720, 12],
  [1024, 768, 13],
]) {
  test(`presented at ${width} × ${height}, every step is whole, with no text under ${least} px`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height });
    await open("present");
    await expect(page.getByRole("banner").or(field(page))).toHaveCount(0);
    const steps = await expectEveryStepReadable(page, { least, whole: ".walk" });
    for (const { name, nodes } of steps) expect(nodes, name).toMatchObject(rowsOf(name));
    await expectNoScroll(page);
  });
}

test("the tools leave the title and each other alone, however many there are", async ({
  page,
  open,
}) => {
  await open();
  for (const size of [{ width: 1024, height: 768 }, PHONE]) {
    await page.setViewportSize(size);
    for (const hash of [
      "bits=0000000110111001&flips=3&step=encode.4.firstAppearances&present",
      "bits=0000000110111001&step=decode.4.firstAppearances&present",
      "bits=0110&codeword=11111101011111111100011&k=2&step=decode.expand&present",
      "bits=0110&codeword=11111101011111111100011&k=2&step=decode.3.blanks&present",
    ]) {
      await visit(page, hash);
      await expectStep(page, /step=([\w.]+)/.exec(hash)[1]);
      await expect(page.locator(".possible:empty, .walk[aria-busy=true]")).toHaveCount(0);
      const demands = { least: 9, whole: ".sentence > h3, .lesson-tools" };
      expect((await page.evaluate(unreadable, demands)).faults, hash).toEqual([]);
    }
  }
});

test("the overview has every row, sequence and field without scrolling", async ({ page, open }) => {
  await open();
  for (const size of [LAPTOP, { width: 1366, height: 650 }]) {
    await page.setViewportSize(size);
    await expect
      .poll(() => page.evaluate(unreadable, { least: 10, whole: ".walk" }))
      .toMatchObject({ faults: [], nodes: ROWS });
    await expect(page.locator(".stage")).not.toHaveClass(/scrolls|cropped/);
    await expectNoScroll(page);
    await expectString(page, PAPER);
    await expectSymbols(page, entries(5), S5);
    await expect(page.locator(".entry")).toHaveCount(1 + 2 + 4 + 8 + 12 + 7 + 4);
    expect((await page.locator(".field").allTextContents()).join("")).toBe(encode(PAPER));
  }
});

test("the strings that the overview offers shrink by as much as it says", async ({
  page,
  open,
}) => {
  await open();
  const offers = page.locator(".shrinking button");
  await expect(offers).toHaveCount(2);
  for (const at of [0, 1]) {
    const [sizes] = /\S+ → [\d,]+/.exec(await offers.nth(at).textContent());
    await offers.nth(at).click();
    await expect(verdict(page)).toHaveText(`${sizes.replace("^64", "⁶⁴")} bits · decodes ✓`);
    await page.goBack();
    await expect(verdict(page)).toContainText("64 → 106");
  }
});

test.describe("motion", () => {
  /**
   * Runs in the page. Says whether something travels, whether the move before has left anything
   * behind, and what the picture is once it is at rest.
   */
  function motion() {
    const picture = document.querySelector(".walk .picture");
    const { animations = [], ghosts = [] } = window.lastMove ?? {};
    const leftovers =
      animations.filter(({ playState }) => playState !== "idle").length +
      ghosts.filter(({ isConnected }) => isConnected).length;
    window.lastMove = {
      animations: picture.getAnimations({ subtree: true }),
      ghosts: [...picture.querySelectorAll(".transient")],
    };
    const travels = window.lastMove.animations.some(({ effect }) => {
      const places = effect.getKeyframes().map(({ transform, d }) => transform ?? d);
      return places.some(Boolean) && new Set(places).size > 1;
    });
    const rest = picture.cloneNode(true);
    for (const ghost of rest.querySelectorAll(".transient")) ghost.remove();
    let hash = 0;
    for (const sign of rest.innerHTML) hash = (Math.imul(hash, 31) + sign.charCodeAt(0)) | 0;
    // The clock leaps, since keys that come at once are taken for one that is held down.
    const now = performance.now() + 1000;
    performance.now = () => now;
    return { animated: window.lastMove.animations.length > 0, travels, leftovers, hash };
  }
  const moving = (page: Page) =>
    page
      .locator(".walk .picture")
      .evaluate((picture) => picture.getAnimations({ subtree: true }).length);

  test("four steps in five move, a key finishes a move, and reduced motion has none", async ({
    page,
    open,
  }) => {
    await open();
    const still = await everyStep(page, motion);
    expect(still.filter(({ animated }) => animated)).toEqual([]);

    await page.emulateMedia({ reducedMotion: "no-preference" });
    await open();
    const steps = await everyStep(page, motion);
    const count = steps.filter(({ travels }) => travels).length;
    console.log(`Something travels in ${count} of the ${steps.length - 1} steps forward.`);
    expect(count).toBeGreaterThanOrEqual(0.8 * steps.length);
    expect(steps.filter(({ leftovers }) => leftovers > 0)).toEqual([]);
    const pictures = (all) => all.map(({ name, hash }) => [name, hash]);
    expect(pictures(steps)).toEqual(pictures(still));
  });

  test("a link and a jump show their step at once, and a move ends by itself", async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await open("step=encode.5.write");
    for (const [step, arrive] of [
      ["encode.5.write", async () => {}],
      ["encode.5.frequencies", () => visit(page, "step=encode.5.frequencies")],
      ["encode.6.strike", () => page.keyboard.press("PageDown")],
      ["decode.1.done", () => button(page, "Decode").click()],
      ["encode.5.types", () => page.getByRole("slider", { name: "Step" }).fill("30")],
    ]) {
      await page.evaluate(motion);
      await arrive();
      await expectStep(page, step);
      expect(await moving(page), step).toBe(0);
    }
    await page.evaluate(motion);
    await button(page, "Next step").click();
    expect(await moving(page)).toBeGreaterThan(0);
    await expect.poll(() => moving(page), { intervals: [100] }).toBe(0);
    await expect(page.locator(".transient")).toHaveCount(0);
  });
});

test("Ask first leaves a result blank until the next click, and adds no step", async ({
  page,
  open,
}) => {
  await open("step=encode.5.strike");
  await view(page, "Ask first");
  await button(page, "Next step").click();
  await expect(title(page)).toHaveText("Level 5: what is S5?");
  await expectSymbols(page, entries(5), Array(12).fill("?"));
  await expect(page.locator(".block-name")).toHaveCount(0);
  const number = page.getByRole("slider", { name: "Step" });
  await expect(number).toHaveValue("28");
  await button(page, "Show the answer").click();
  await expectSymbols(page, entries(5), S5);
  await expect(number).toHaveValue("28");

  await page.keyboard.press("ArrowRight");
  await expectStep(page, "encode.5.frequencies");
  await expect(page.locator(".walk")).not.toContainText(S5_FIELDS[0]);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(fields(5))).toHaveText([S5_FIELDS[0]]);
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(fields(5))).toHaveCount(0);

  // Every question has its words. Each takes two presses, so the end takes several rounds.
  await visit(page, "bits=0000000110111001&ask-first");
  await expect(verdict(page)).toContainText("16 →");
  const read = () => ({ text: document.querySelector(".sentence").textContent });
  const seen = [];
  while (await button(page, "Next step").or(button(page, "Show the answer")).isEnabled()) {
    seen.push(...(await everyStep(page, read)));
  }
  expect(seen.filter(({ text }) => /undefined|NaN|[{}$]/.test(text) || !text)).toEqual([]);
  expect(seen.filter(({ name }) => name === "decode.4.typeTwo")).toHaveLength(2);
});

test("the sentence can be hidden, which gives the stage its room", async ({ page, open }) => {
  await open("step=encode.5.types&present");
  const height = async () => (await page.locator(".stage").boundingBox()).height;
  const before = await height();
  await view(page, "Show the sentence");
  await expect(page).toHaveURL(/sentence=0/);
  expect((await lesson(page).boundingBox()).height).toBeLessThanOrEqual(1);
  expect(await height()).toBeGreaterThan(before + 50);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#announcer")).toContainText("Level 5: powers");
  await page.keyboard.press("s");
  await expect.poll(height).toBe(before);
});

test("a formula is shown as a formula", async ({ page, open }) => {
  const heading = page.locator(".picture .title");
  await open("formula=ab+c");
  await expect(heading).toHaveText("ab+c");
  await expect(title(page)).toHaveText("The truth table has a 1 in 5 of its 8 rows");
  await expect(page.locator(".key")).toContainText([/^0$/, /^1$/]);
  await expect(page.locator(".node.vertex")).toHaveText(["a", "b", "c"]);
  await page.keyboard.press("ArrowRight");
  const build = await everyStep(
    page,
    () => ({
      text: document.querySelector(".sentence").textContent,
      level3: [...document.querySelectorAll(".node[aria-label$='level 3']")]
        .map((one) => one.textContent)
        .join(" "),
    }),
    { until: "build.drop" },
  );
  expect(build.map(({ text }) => text).join()).toMatch(
    /Shannon expansion.*first reduction rule, merging.*second reduction rule, elimination/,
  );
  // Merged blocks wear their own bits, and no letters that could pass for variables.
  expect(build.find(({ name }) => name === "build.merge.3").level3).toBe("01 11");

  const many = Array.from({ length: 1100 }, (_, at) => `x${at + 1}`);
  for (const [formula, words] of [
    ["a+!a", "A tautology"],
    ["a*!a", "A contradiction"],
    [`f(${many})=x1099*x1100`, "The truth table has a 1 in ≈ 3.4 × 10^330 of its 2^1100 rows"],
  ]) {
    await visit(page, `formula=${formula}`);
    await expect(title(page)).toHaveText(words);
  }

  await visit(page, "formula=ab+c&flips=1");
  await expect(heading).toHaveText("1 row flipped in ab+c");
  await visit(
    page,
    `pla=${encodeURIComponent(".i 3\n.o 1\n.ilb i_0_ i_1_ i_2_\n11- 1\n--1 1\n.e")}`,
  );
  await expect(page.locator(".node.vertex")).toHaveText(["i_0_", "i_1_", "i_2_"]);
  await expect(page.locator(".variable")).toHaveText(["i_0_", "i_1_", "i_2_"]);
});

test("after a typo the old picture is faint, has no verdict, and cannot be used", async ({
  page,
  open,
}) => {
  await open("bits=0110");
  await expect(verdict(page)).toContainText("✓");
  await field(page).fill("0110x");
  await expect(title(page)).toHaveText("The input cannot be read");
  await expect(page.locator(".node")).toHaveCount(5);
  await expect(page.locator(".walk")).not.toContainText("✓");
  await expect(page.locator(".walk-stage")).toHaveCSS("opacity", "0.3");
  await expect(page.locator(".walk-stage")).toHaveAttribute("inert");
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText("nothing to export");
  await page.keyboard.press("Escape");
  await field(page).fill("0111");
  await expect(verdict(page)).toContainText("✓");
  await expect(page.locator(".walk-stage")).toHaveCSS("opacity", "1");
});

test("flipped bits of the string are marked, and can be undone", async ({ page, open }) => {
  await open("bits=01101001");
  await button(page, "bit 0: 0").click();
  await button(page, "bit 5: 0").click();
  await expectString(page, "11101101");
  await expect(page.locator(".bit.flipped")).toHaveCount(2);
  await expect(button(page, "bit 5: 1, flipped").locator(".tile")).not.toHaveCSS("stroke", "none");
  await button(page, "Undo 2 flipped bits").click();
  await expect(field(page)).toHaveValue("01101001");
  await expectString(page, "01101001");
  await expect(page.locator(".bit.flipped")).toHaveCount(0);
});

test("a flipped codeword bit and the blamed field are marked, and no bit moves", async ({
  page,
  open,
}) => {
  const places = () =>
    page
      .locator(".tape-bits > .tile")
      .evaluateAll((all) =>
        all
          .map((bit) => bit.getBoundingClientRect())
          .map(({ x, y }) => [x.toFixed(), y.toFixed()].join()),
      );
  const bit = (position) => page.getByRole("button", { name: `codeword bit ${position}:` });
  /** The positions of the bits whose middles lie in an outline. */
  const outlined = (selector) =>
    page.locator(`.codeword-plane ${selector}`).evaluate((outline) => {
      const { left, right, top, bottom } = outline.getBoundingClientRect();
      return [...document.querySelectorAll(".tape-bits")].flatMap((bit) => {
        const { x, y, width, height } = bit.getBoundingClientRect();
        const [across, down] = [x + width / 2, y + height / 2];
        const isIn = across > left && across < right && down > top && down < bottom;
        return isIn ? Number(/\d+/.exec(bit.ariaLabel)) : [];
      });
    });

  // The stage's scale depends on the diagram only where its width is what limits it.
  await page.setViewportSize({ width: 1280, height: 900 });
  await open();
  for (const [input, position] of [
    ["formula=ab+c", 7],
    [`bits=${randomBits(256)}`, 3],
    [`bits=${PAPER}`, 72],
  ]) {
    await visit(page, `${input}&step=decode`);
    await expect(field(page)).toHaveValue(input.split("=")[1]);
    await expect(page.locator(".walk")).toHaveAttribute("aria-busy", "false");
    await page.getByLabel("Flip a bit").check();
    const before = await places();
    for (const flips of input.endsWith(PAPER) ? [1] : [1, 0]) {
      await bit(position).click();
      await expect(page.locator(".flip")).toHaveCount(flips);
      expect(await places(), input).toEqual(before);
    }
  }
  expect(await outlined(".flip")).toEqual([72]);
  await expect(bit(72)).toHaveAccessibleName(/: 1, flipped/);
  expect(await outlined(".blamed")).toEqual([72, 73, 74, 75, 76, 77, 78, 79]);
  await expect(page.locator(".field.blamed")).toHaveAccessibleName(
    "level 5, Type I order: 10000000",
  );
});

test("Decode gives back the user's own string, after reordering, padding and folding", async ({
  page,
  open,
}) => {
  await open();
  for (const [input, decoded, restored] of [
    ["bits=00011011&order=x3,x1,x2", "00110101", ["00011011"]],
    ["bits=011", "0111", ["011"]],
    ["bits=01100110", "0110", ["01100110"]],
    ["bits=0111011", "0111", ["01110111", "0111011"]],
    ["bits=0111&ones-first", "1110", ["0111"]],
  ]) {
    await visit(page, `${input}&step=decode.expand`);
    await expect(page.locator(".restored"), input).toHaveText(restored);
    await expectDecoded(page, decoded);
    await expect(lesson(page)).toContainText("That gives your string back ✓");
  }
});

test("with equal halves, a bit's caption gives its own row of the truth table", async ({
  page,
  open,
}) => {
  await open("bits=01100110&mark=bit.5");
  await expect(page.locator(".marked")).toContainText(
    "Bit 5 is the row x1 = 1, x2 = 0, x3 = 1 of the truth table. Its path ends at terminal 1.",
  );
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("the vertices have their numbers, and a tap traces a bit and flips none", async ({
    page,
    open,
  }) => {
    await open("step=build.drop");
    await button(page, "Next step").tap();
    await expectStep(page, "build.number");
    await expect(page.locator(".node")).toHaveText(Array(25).fill(/A\d/));
    await expect
      .poll(() => page.evaluate(unreadable, { least: 9, whole: ".picture" }))
      .toMatchObject({ faults: [], nodes: ROWS });

    await button(page, "bit 21: 0").tap();
    await expect(page.locator(".marked")).toContainText("Bit 21");
    expect(await lit(page, ".node")).toContain("A10");
    await expect(field(page)).toHaveValue(PAPER);
  });
});

test("each kind of step is accessible and fits the window, on a laptop and on a phone", async ({
  page,
  open,
}) => {
  await open();
  for (const [size, step, rest] of [
    [LAPTOP, "overview", "mark=A9^2"],
    [LAPTOP, "build.merge.3", "bits=00010010"],
    [LAPTOP, "encode.3.typeTwo", "bits=0110&mark=A4"],
    [LAPTOP, "decode.3.types", "bits=0110"],
    [PHONE, "overview", "formula=ab+c"],
    [PHONE, "decode.3.types", "bits=0110"],
  ]) {
    await page.setViewportSize(size);
    await visit(page, `step=${step}&${rest}`);
    await expectStep(page, step);
    await expect(page.locator(".walk")).toHaveAttribute("aria-busy", "false");
    await expectAccessible(page);
    await expectNoScroll(page);
  }
});

test("a still shows while the script loads, and only a script that fails has not started", async ({
  page,
  httpUrl,
  problems,
}) => {
  const unstarted = page.getByRole("heading", { name: "bddzip has not started" });
  const still = page.getByRole("img", { name: "The paper’s example" });
  const held = new Promise((resolve) => page.route("**/page.js", resolve, { times: 1 }));
  await page.goto(httpUrl, { waitUntil: "commit" });
  const script = await held;
  await expect(still).toHaveCSS("background-image", /^url\("data:image\/svg.*106 bits/);
  await expect(page.getByText("Loading…")).toHaveCSS("opacity", "1");
  await expect(unstarted).toHaveCount(0);
  await script.continue();
  await expect(verdict(page)).toBeVisible();
  await page.waitForLoadState();
  await expect(unstarted.or(still)).toHaveCount(0);

  await page.goto(`${httpUrl}?policy=${encodeURIComponent("script-src 'none'")}`);
  await expect(unstarted).toBeInViewport();
  await page.route("**/page.js", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await page.goto(httpUrl);
  await expect(unstarted).toBeInViewport();
  for (const problem of problems.splice(0)) expect(problem).toMatch(/script-src|404/);
});
