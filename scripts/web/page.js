// The page's files: index.html, and the scripts and styles that it names.
import { readFileSync } from "node:fs";

const SCRIPT = /<script\b[^>]*\bsrc="(?:\.\/)?([^":]+)"[^>]*><\/script>/g;
const STYLE = /<link\b[^>]*\bhref="(?:\.\/)?([^":]+\.css)"[^>]*>/g;

/** @typedef {Map<string, string>} Page The text of each file, by its path from the root. */

/**
 * @param {URL} root
 * @returns {Page}
 */
export function readPage(root) {
  /** @param {string} path */
  const read = (path) => readFileSync(new URL(path, root), "utf8");
  const html = read("index.html");
  const named = [...html.matchAll(SCRIPT), ...html.matchAll(STYLE)].map(([, path = ""]) => path);
  return new Map(["index.html", ...named].map((path) => [path, read(path)]));
}

/**
 * @param {Page} page
 * @returns {string}
 */
export function asOneFile(page) {
  /** @param {string} path */
  const text = (path) => page.get(path) ?? "";
  const html = text("index.html");
  // An HTML parser would act on these even inside a JavaScript string.
  /** @param {string} path */
  const script = (path) => text(path).replace(/<(?=\/script|!--)/gi, "\\x3C");
  return html
    .replace(/(?<=(script|style)-src )'self'/g, "'unsafe-inline'")
    .replace(STYLE, (_, path) => `<style>${text(path)}</style>`)
    .replace(SCRIPT, (_, path) => `<script>${script(path)}</script>`);
}
