// What every browser test shares. Any console error, or request to another site, fails the test.
import { createServer } from "node:http";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { asOneFile, readPage } from "../../scripts/web/page.js";

export { expect };

const root = new URL("../../", import.meta.url);
export const FILE_URL = new URL("index.html", root).href;
export const LAPTOP = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 700 };

const SUB_PATH = "/course/week-3/";
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css" };

export const test = base.extend<
  { problems: string[]; open: (hash?: string, url?: string) => Promise<void> },
  { httpUrl: string }
>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here.
  problems: ({}, use) => use([]),

  page: async ({ page, problems }, use) => {
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("request", (request) => {
      const local = /^(file:|blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url());
      if (!local) problems.push(`request to ${request.url()}`);
    });
    await use(page);
    // Tests share a context, and Playwright does not clear the storage of file://.
    if (page.url().startsWith("file:"))
      await page.evaluate(() => [localStorage.clear(), sessionStorage.clear()]);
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

  /**
   * The page on a static host, under a sub-path, beside `saved.html` and an empty `course.html`.
   * `?policy=` sets a Content-Security-Policy.
   */
  httpUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here.
    async ({}, use) => {
      const files = readPage(root);
      files.set("saved.html", asOneFile(files));
      files.set("course.html", '<link rel="icon" href="data:,">');
      const server = createServer(({ url }, response) => {
        const { pathname, searchParams } = new URL(url, "http://127.0.0.1");
        const body = pathname.startsWith(SUB_PATH) && files.get(pathname.slice(SUB_PATH.length));
        if (!body) return response.writeHead(404).end();
        const policy = searchParams.get("policy");
        if (policy) response.setHeader("content-security-policy", policy);
        response.writeHead(200, { "content-type": TYPES[pathname.split(".").pop()] }).end(body);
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
    // Loading axe takes as long as running it, so a document gets it once.
    const axeSource = (await page.evaluate(() => "axe" in window)) ? ";" : undefined;
    const axe = new AxeBuilder({ page, axeSource })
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
