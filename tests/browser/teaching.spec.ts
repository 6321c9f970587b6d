// The lesson in docs/teaching.md, and the page's own help.
import { readFileSync } from "node:fs";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import { button, expectStep, lesson, visit } from "./walking";

const doc = readFileSync(new URL("../../docs/teaching.md", import.meta.url), "utf8");

test("every link of the lesson shows what the lesson says", async ({ page, open }) => {
  const rows = [...doc.matchAll(/\]\(\.\.\/index\.html#(\S+)\) +\| “(.+?)” +\|/g)];
  expect(rows).toHaveLength(doc.split("](../index.html").length - 1);
  await open();
  for (const [, hash, shown] of rows) {
    await visit(page, hash);
    await expect(page.getByRole("main"), hash).toContainText(shown);
    const step = /step=([\w.]+)/.exec(hash);
    if (step) await expectStep(page, step[1]);
    await expect(page.locator(".notice"), hash).toHaveCount(0);
  }
});

test("help opens on ?, and each topic is accessible and fits a phone", async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  await open("tab=files");
  await expect(async () => {
    await page.keyboard.press("?");
    await expect(page.getByRole("dialog")).toBeVisible({ timeout: 500 });
  }).toPass();
  const topics = {
    Glossary: ["symbol order", "step (a.5)"],
    Keys: ["PageDown"],
    Paper: ["arXiv:1111.1432", "00011000"],
  };
  for (const [topic, texts] of Object.entries(topics)) {
    await button(page, topic).click();
    for (const text of texts) await expect(page.getByRole("dialog")).toContainText(text);
    expect(await page.getByRole("dialog").evaluate((x) => x.scrollWidth - x.clientWidth)).toBe(0);
    await expectNoScroll(page);
    await expectAccessible(page);
  }
});

test("the help's links close it, and land on their steps", async ({ page, open }) => {
  await open();
  await expect(lesson(page)).toBeVisible();
  for (let at = 0; at < 3; at++) {
    await button(page, "Help").click();
    await button(page, "Paper").click();
    const link = page.locator("dialog a[href*='step=']").nth(at);
    const step = (await link.getAttribute("href")).split("step=")[1];
    await link.click();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(lesson(page)).toHaveAttribute("data-step", RegExp(`^${step}`));
    await expect(page.locator(".notice")).toHaveCount(0);
  }
});
