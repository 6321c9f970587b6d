// Helpers for the Walk tab's tests.
import type { Page } from "@playwright/test";
import { expect } from "./fixtures";
import { spelt, unreadable } from "./reading";

export const PAPER = "0000000001010101001100110111011100001111010111110011111101111111";
/** From the paper's Examples 5 and 6. */
export const S5 = "A8^3 A9^2 A10 A11 A8^3 A16^3 A9^2 A16^3 A10 A16^3 A11 A16^3".split(" ");
export const S5_FIELDS = ["010101010001", "01010101", "001", "00000000"];

export const field = (page: Page) => page.getByRole("textbox", { name: "Input", exact: true });
export const lesson = (page: Page) => page.locator(".lesson");
export const title = (page: Page) => page.locator(".sentence > h3");
export const node = (page: Page, id: string) => page.locator(`.node[data-mark="${id}"]`);
/** Selectors for the entries of a level's sequence, and for its fields. */
export const entries = (level: number) => `.picture [data-key^="entry ${level} "]`;
export const fields = (level: number) => `.picture [data-key^="field ${level} "]`;
export const verdict = (page: Page) => page.locator(".walk .verdict");
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export async function expectStep(page: Page, name: string) {
  await expect(lesson(page)).toHaveAttribute("data-step", name);
}

export async function expectSymbols(page: Page, selector: string, symbols: string[]) {
  await expect.poll(() => page.evaluate(spelt, selector)).toEqual(symbols);
}

async function expectJoined(page: Page, selector: string, text: string) {
  await expect
    .poll(async () => (await page.locator(selector).allTextContents()).join(""))
    .toBe(text);
}

/** The string along the top of the stage. */
export const expectString = (page: Page, bits: string) => expectJoined(page, ".walk .bit", bits);
/** The string that the decoder's diagram expands to. */
export const expectDecoded = (page: Page, bits: string) =>
  expectJoined(page, ".walk .output", bits);

/** Opens what the step's passage says beyond its sentence. */
export async function notes(page: Page) {
  await page.locator(".lesson-notes > button").click();
  return page.locator(".lesson-notes .popover");
}

/** Moves within the open page, as an edit of the address does. */
export async function visit(page: Page, hash: string) {
  await page.evaluate((hash) => (location.hash = hash), hash);
}

/** The marks of the elements that are lit up, in order. */
export function lit(page: Page, selector: string) {
  return page
    .locator(selector)
    .evaluateAll((all) =>
      all
        .filter((element) => getComputedStyle(element).getPropertyValue("--marked"))
        .map((element) => element.dataset.mark),
    );
}

/** Opens the View menu, and picks the choice or ticks the box with this text. */
export async function view(page: Page, choice: string) {
  await button(page, "View").click();
  await page.locator(".popover").getByText(choice).click();
  await page.keyboard.press("Escape");
}

/**
 * Presses → to the end, or to the step `argument.until`. At each step `look` runs in the page; its
 * findings join the step's name.
 */
export function everyStep(page: Page, look: (argument?) => object = () => ({}), argument?) {
  const walk = async (look, argument) => {
    const { max, value } = document.querySelector("[aria-label=Step]");
    const seen = [];
    for (let left = max - value; left >= 0; left--) {
      if (argument?.withNotes) {
        document.querySelector(".lesson-notes > [aria-expanded=false]")?.click();
        await new Promise((resolve) => setTimeout(resolve));
      }
      // Figures that follow the step settle just before a frame is drawn.
      if (argument?.drawn) await new Promise(requestAnimationFrame);
      seen.push({ name: document.querySelector(".lesson").dataset.step, ...look(argument) });
      if (seen.at(-1).name === argument?.until) break;
      dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
      await new Promise((resolve) => setTimeout(resolve));
    }
    return seen;
  };
  return page.evaluate(`(${walk})(${look}, ${JSON.stringify(argument)})`);
}

/** Steps to the end, and finds nothing `unreadable`. Gives what was seen at each step. */
export async function expectEveryStepReadable(page: Page, demands: object) {
  const steps = await everyStep(page, unreadable, { ...demands, drawn: true });
  expect(steps.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`))).toEqual(
    [],
  );
  // On a phone, Why takes some of the stage's room for the paper's inequality.
  const isNarrow = page.viewportSize().width < 700;
  const compared = steps.filter(({ name }) => !(isNarrow && name.startsWith("why.")));
  expect(new Set(compared.map(({ stage }) => stage)).size, "the stage keeps its size").toBe(1);
  return steps;
}

export function randomBits(length: number) {
  let state = 1;
  return Array.from({ length }, () => (state = (state * 48271) % 0x7fffffff) >> 30).join("");
}

/** Enters the paper's string, steps to the end and back, and reads level 5 off the page. */
export async function mainPath(page: Page) {
  await field(page).fill("0110");
  await expect(verdict(page)).toContainText("4 → 23 bits");
  await field(page).fill(PAPER);
  await expect(verdict(page)).toContainText("64 → 106 bits · decodes ✓");

  await button(page, "Next step").click();
  await expectStep(page, "build.tree");
  const steps = await everyStep(page, undefined, { until: "decode.expand" });
  expect(steps.map(({ name }) => name)).toContain("decode.5.typeOne");
  await expectStep(page, "decode.expand");
  await expectDecoded(page, PAPER);
  await everyStep(page);
  await expect(button(page, "Next step")).toBeDisabled();

  await page.keyboard.press("Home");
  await expectStep(page, "overview");
  await page.getByRole("slider", { name: "Step" }).fill("34");
  await page.keyboard.press("ArrowLeft");
  await expect(title(page)).toHaveText("Level 5: 31 bits in all");
  await expectSymbols(page, entries(5), S5);
  await expect(page.locator(fields(5))).toHaveText(S5_FIELDS);
  await expect(lesson(page)).toContainText("12 + 8 + 3 + 8 = 31");
}
