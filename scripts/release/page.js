// Opens a release's page in Chromium.
// The selectors here, in steps.js and in links.js are those of 1.0.0. The records hold none.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../lib/browser.js";

/** @typedef {import("@playwright/test").Page} Page */

const READY = ".walk[aria-busy=false], .practice[data-exercise], .lab-rate, main[aria-label=Files]";

/**
 * Loads each link afresh, and gives what `read` finds there.
 * @template T
 * @param {string} folder
 * @param {string[]} hashes
 * @param {(page: Page) => Promise<T>} read
 */
export async function readEach(folder, hashes, read) {
  const browser = await chromium.launch(chromiumOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const found = [];
    for (const hash of hashes) {
      await page.goto("about:blank");
      await page.goto(`${pathToFileURL(join(folder, "index.html"))}#${hash}`);
      await page.locator(READY).waitFor();
      // Another worker reads the link's own codeword, and may be the slower.
      if (/codeword=.*&k=.*&step=decode/.test(hash)) {
        await page.locator(".verdict", { hasText: "Your codeword" }).waitFor();
      }
      found.push(await read(page));
    }
    return found;
  } finally {
    await browser.close();
  }
}
