#!/usr/bin/env node
// Serves the page, or saves it as one file. It needs nothing but Node.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { asOneFile, readPage } from "./web/page.js";
import { serve } from "./web/server.js";

const HELP = `Usage: bddzip-web [--port N]
       bddzip-web --save FILE [--force]

Serves the bddzip page to this computer only, or saves it as one file that works offline.

  -p, --port N     the port to try first (default 8080; 0 is any free one)
  -s, --save FILE  write the whole page to FILE, such as lesson.html
  -f, --force      let --save overwrite FILE
  -h, --help       show this text
  -V, --version    show the version`;

const root = new URL("..", import.meta.url);

/**
 * @param {number} status
 * @param {string} message
 * @returns {never}
 */
function exit(status, message) {
  console.error(`bddzip-web: ${message}`);
  process.exit(status);
}

function readOptions() {
  try {
    const { values } = parseArgs({
      options: {
        port: { type: "string", short: "p", default: "8080" },
        save: { type: "string", short: "s" },
        force: { type: "boolean", short: "f", default: false },
        help: { type: "boolean", short: "h" },
        version: { type: "boolean", short: "V" },
      },
    });
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
      throw new Error(`--port takes a number from 0 to 65535, not "${values.port}"`);
    }
    return { ...values, port: Number(values.port) };
  } catch (error) {
    exit(2, `${/** @type {Error} */ (error).message}\n\n${HELP}`);
  }
}

const { port, save, force, help, version } = readOptions();
try {
  if (help) {
    console.log(HELP);
  } else if (version) {
    console.log(JSON.parse(readFileSync(new URL("package.json", root), "utf8")).version);
  } else if (save !== undefined) {
    writeFileSync(save, asOneFile(readPage(root)), { flag: force ? "w" : "wx" });
    console.log(`Saved ${save}. It opens by double-click, with no network.`);
  } else {
    const used = await serve(() => readPage(root), port);
    if (port !== 0 && used !== port) console.log(`Port ${port} is not free.`);
    console.log(`bddzip is at http://127.0.0.1:${used}/ (Ctrl-C stops it)`);
  }
} catch (error) {
  const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
  exit(1, code === "EEXIST" ? `${save} exists; add --force to overwrite it` : message);
}
