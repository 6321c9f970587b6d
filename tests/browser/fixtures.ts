// What every browser test shares. Any console error, or request to another site, fails the test.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";

export { expect };

const root = new URL("../../", import.meta.url);
export const FILE_URL = new URL("index.html", root).href;
export const PHONE = { width: 375, height: 700 };

const SUB_PATH = "/course/week-3/";
const SERVED = {
  "index.html": "text/html",
  "pkg/page.js": "text/javascript",
  "pkg/page.css": "text/css",
};

export const test = base.extend<
  { open: (hash?: string, url?: string) => Promise<void> },
  { httpUrl: string }
>({
  page: async ({ page }, use) => {
    const problems: string[] = [];
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("request", (request) => {
      const local = /^(file:|blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url());
      if (!local) problems.push(`request to ${request.url()}`);
    });
    await use(page);
    expect(problems).toEqual([]);
  },

  /** Loads the page afresh, from disk unless given `httpUrl`. */
  open: async ({ page }, use) => {
    await use(async (hash = "", url = FILE_URL) => {
      if (page.url() !== "about:blank") await page.goto("about:blank");
      await page.goto(hash ? `${url}#${hash}` : url);
      await expect(page.getByRole("main")).toBeVisible();
    });
  },

  /** The page on a static host, under a sub-path. */
  httpUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here.
    async ({}, use) => {
      const server = createServer(async ({ url }, response) => {
        const found = Object.entries(SERVED).find(([file]) => url === SUB_PATH + file);
        if (!found) return response.writeHead(404).end();
        const [file, type] = found;
        response.writeHead(200, { "content-type": type }).end(await readFile(new URL(file, root)));
      });
      await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
      await use(`http://127.0.0.1:${server.address().port}${SUB_PATH}index.html`);
      server.closeAllConnections();
      server.close();
    },
    { scope: "worker" },
  ],
});

/** axe-core finds nothing, light or dark. Only colours differ, so dark checks only those. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ["violations"], preload: false });
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
    expect(found, colorScheme).toEqual([]);
  }
}

/** The page never scrolls sideways, and scrolls down only on a phone. */
export async function expectNoScroll(page: Page) {
  const { width, x, y } = await page.evaluate(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    return { width: clientWidth, x: scrollWidth - clientWidth, y: scrollHeight - clientHeight };
  });
  expect({ x, y: width > PHONE.width ? y : 0 }).toEqual({ x: 0, y: 0 });
}
