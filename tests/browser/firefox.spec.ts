// Playwright drives only its own builds of Firefox, so Puppeteer drives the system's.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/lib/browser.js";
import { FILE_URL } from "./fixtures";
import { spelt } from "./reading";
import { entries, everyStep, fields, PAPER, S5, S5_FIELDS } from "./walking";

test("the main path works in Firefox, from disk", async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 720 });
    const problems = [];
    page.on("pageerror", (error) => problems.push(error));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    const texts = (selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent));
    const shows = (selector, text) =>
      expect.poll(async () => (await texts(selector))[0]).toContain(text);

    await page.goto(`${FILE_URL}#bits=0110`);
    await shows(".verdict", "4 → 23 bits");
    await page.click('[aria-label="Input"]', { count: 3 });
    await page.keyboard.type(PAPER);
    await shows(".verdict", "64 → 106 bits · decodes ✓");

    await page.click('[aria-label="Next step"]');
    await expect
      .poll(() => page.evaluate(() => document.getAnimations().length))
      .toBeGreaterThan(0);
    await everyStep(page, undefined, { until: "decode.expand" });
    await shows(".lesson", "gives your string back");
    await everyStep(page);
    await page.keyboard.press("Home");
    for (let level = 0; level < 11; level++) await page.keyboard.press("PageDown");
    await page.keyboard.press("ArrowLeft");
    await shows(".lesson h3", "Level 5: 31 bits in all");
    await expect.poll(() => texts(".transient")).toEqual([]);
    expect(await page.evaluate(spelt, entries(5))).toEqual(S5);
    expect(await texts(fields(5))).toEqual(S5_FIELDS);

    await page.click('.node[data-mark="A15"]');
    await shows(".marked", "It stands for 01111111");
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
    expect(problems).toEqual([]);
  } finally {
    await browser.close();
  }
});
