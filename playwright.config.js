import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/lib/browser.js";

export default defineConfig({
  testDir: "tests/browser",
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    // Opening a window takes longer than most tests do.
    reuseContext: true,
    reducedMotion: "reduce",
    launchOptions: chromiumOptions,
  },
});
