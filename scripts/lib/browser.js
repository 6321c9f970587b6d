// Finds the system's browsers, for tests and benchmarks.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * @param {string} setting An environment variable that may hold the program's path.
 * @param {string[]} names What it may be called on PATH.
 */
function find(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[setting] ?? candidates.find((path) => existsSync(path));
}

/** Playwright's launch options for Chromium. */
export const chromiumOptions = {
  executablePath: find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  args: ["--disable-gpu", "--disable-quic"],
};

export const firefoxPath = find("FIREFOX", ["firefox-esr", "firefox"]);
