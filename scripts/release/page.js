// Opens a release's page in Chromium.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../lib/browser.js";

/** @typedef {import("@playwright/test").Page} Page */

const READY = [
  ".walk[aria-busy=false] .picture",
  ".learn-section",
  ".practice[data-exercise]",
  ".lab-run",
  "main[aria-label=Files]",
].join();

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
    const viewport = { width: 1280, height: 720 };
    const page = await browser.newPage({ viewport, reducedMotion: "reduce" });
    const found = [];
    for (const hash of hashes) {
      await page.goto("about:blank");
      await page.goto(`${pathToFileURL(join(folder, "index.html"))}#${hash}`);
      await page.locator(READY).first().waitFor();
      await page.locator(".own-waiting").waitFor({ state: "detached" });
      // Another worker reads the link's own codeword, and may be the slower.
      if (/codeword=.*&k=.*&step=decode/.test(hash)) {
        await page.getByText("Restore the original").waitFor({ state: "attached" });
      }
      found.push(await read(page));
    }
    return found;
  } finally {
    await browser.close();
  }
}
