// Every piece of state belongs to one input or one tab, and goes when that does.
import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";

const field = (page: Page) => page.getByRole("textbox", { name: "Input", exact: true });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const link = (page: Page) => expect.poll(() => decodeURIComponent(new URL(page.url()).hash));
const settled = (page: Page) => expect(page.locator(".walk")).toHaveAttribute("aria-busy", "false");
const expectStep = (page: Page, name: string) =>
  expect(page.locator("[data-step]").first()).toHaveAttribute("data-step", name);
const openTab = (page: Page, name: string) =>
  page.getByRole("banner").getByRole("button", { name, exact: true }).click();

/** Pastes at the start of the field, or over its first `selected` characters. */
async function paste(page: Page, text: string, selected = 0) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await field(page).focus();
  await field(page).evaluate((area, end) => area.setSelectionRange(0, end), selected);
  await page.keyboard.press("ControlOrMeta+v");
}

test("a link holds only its own tab, and the others survive a reload and Back", async ({
  page,
  open,
}) => {
  await open("tab=lab&sweep=6&bits=0111&step=3");
  await button(page, "Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#tab=lab&sweep=6$/);
  await expect(page.getByRole("textbox", { name: "Frame" })).not.toHaveValue(/bits=|step=/);
  await page.keyboard.press("Escape");

  await openTab(page, "Files");
  await link(page).toBe("#tab=files");
  await page.reload();
  await openTab(page, "Walk");
  await link(page).toBe("#bits=0111&step=3");
  await field(page).fill("0100");
  await link(page).toContain("bits=0100");
  await page.goBack();
  await link(page).toBe("#tab=files");
  await page.reload();
  await openTab(page, "Lab");
  await link(page).toBe("#tab=lab&sweep=6");
  await openTab(page, "Walk");
  await expect(field(page)).toHaveValue("0100");
});

test("links to other tabs, and within Learn, leave the input alone", async ({ page, open }) => {
  await open("bits=0111&mark=A2");
  await page.getByRole("link", { name: "Learn it from the start" }).click();
  await link(page).toBe("#tab=learn");
  const section = page.getByRole("navigation", { name: "Sections" }).getByRole("link").nth(2);
  // The second click leads to the address that is already open.
  for (const _ of [1, 2]) await section.click();
  await link(page).toMatch(/^#tab=learn&section=\w+$/);
  await page.reload();
  await page.getByRole("link", { name: "Practice", exact: true }).click();
  await link(page).toBe("#tab=practice&ask=2.number");
  await openTab(page, "Walk");
  await expect(field(page)).toHaveValue("0111");
  await link(page).toBe("#bits=0111&mark=A2");
});

test("a mark, a codeword and a notice go with their input, and Back brings the first two back", async ({
  page,
  open,
}) => {
  // Dropping the order that does not fit is not a change of input.
  await open("bits=0110&order=a,b&mark=A2&codeword=1111&k=2");
  await expect(page.getByRole("alert")).toContainText("Part of this link was ignored");
  await link(page).toBe("#bits=0110&mark=A2&codeword=1111&k=2");
  await button(page, "Examples").click();
  await page.getByRole("button", { name: /^Padding/ }).click();
  await link(page).toBe("#bits=01101");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.goBack();
  await expect(field(page)).toHaveValue("0110");
  await settled(page);
  await link(page).toBe("#bits=0110&mark=A2&codeword=1111&k=2");
});

test("a notice goes with its tab, and Play stops for a new input", async ({ page, open }) => {
  await open("colour=red");
  await expect(page.getByRole("alert")).toContainText("means nothing here");
  await openTab(page, "Files");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await openTab(page, "Walk");
  await button(page, "Play").click();
  await expect(button(page, "Pause")).toBeVisible();
  await field(page).fill("0111");
  await expect(button(page, "Pause")).toHaveCount(0);
});

test("a new input keeps the step by name, also after a reload", async ({ page, open }) => {
  await open("step=decode.terminal");
  await expectStep(page, "decode.terminal");
  await page.keyboard.press("ArrowRight");
  await expectStep(page, "decode.expand");
  await page.reload();
  await paste(page, "0111");
  await link(page).toMatch(/^#bits=0111&step=\d+$/);
  await settled(page);
  await expectStep(page, "decode.expand");
  await expect(page.getByRole("alert")).toHaveCount(0);

  // Padding puts one more step before this one.
  await open("bits=0111&step=2");
  await expectStep(page, "build.tree");
  await field(page).fill("01101");
  await link(page).toBe("#bits=01101&step=3");
  await expectStep(page, "build.tree");
});

test("a paste replaces an example, but not a part of it or the user's own text", async ({
  page,
  open,
}) => {
  await open();
  await paste(page, "0110");
  await expect(field(page)).toHaveValue("0110");
  // It is the user's now, though an example has the same bits.
  await paste(page, "11");
  await expect(field(page)).toHaveValue("110110");

  await button(page, "Examples").click();
  await page.getByRole("button", { name: /^Hex from kitty/ }).click();
  await paste(page, "a & b");
  await link(page).toBe("#auto=a & b");

  await open("bits=01101");
  await paste(page, "111", 1);
  await expect(field(page)).toHaveValue("1111101");
});
