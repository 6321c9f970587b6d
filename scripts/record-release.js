// Records what a release does in tests/released/COMMIT/, to which the tests hold every later
// version. FOLDER is a checkout of the release with its pkg/. Naming records writes only those.
// These scripts read only the present page, so record a release before the page changes.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fail, root } from "./lib/shell.js";
import { recordApi } from "./release/api.js";
import { recordCommand } from "./release/command.js";
import { recordExercises } from "./release/exercises.js";
import { recordLinks } from "./release/links.js";
import { RELEASED } from "./release/records.js";
import { recordSteps } from "./release/steps.js";

/** @type {Record<string, (folder: string) => object | Promise<object>>} */
const RECORDS = {
  api: recordApi,
  command: recordCommand,
  steps: recordSteps,
  links: recordLinks,
  exercises: recordExercises,
};

/**
 * JSON with one case to a line, so that a diff names the cases that changed.
 * @param {unknown} value
 * @returns {string}
 */
function spell(value, isTop = true) {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[\n${value.map((item) => JSON.stringify(item)).join(",\n")}\n]`;
  const lines = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}: ${isTop ? spell(item, false) : JSON.stringify(item)}`,
  );
  return `{\n${lines.join(",\n")}\n}`;
}

const [folder, ...chosen] = process.argv.slice(2);
if (!folder || chosen.some((name) => !Object.hasOwn(RECORDS, name))) {
  fail(`Usage: node scripts/record-release.js FOLDER [${Object.keys(RECORDS).join("] [")}]`);
}
if (!existsSync(join(folder, "pkg/index.js"))) fail(`${folder} has no pkg/index.js.`);

const READER = "scripts/release/view.js";
const theirs = join(folder, READER);
const isSamePage =
  existsSync(theirs) && readFileSync(theirs).equals(readFileSync(join(root, READER)));
if (!isSamePage && (chosen.length === 0 || chosen.includes("steps") || chosen.includes("links"))) {
  fail(
    `${folder} has another page than this recorder reads. To record its steps and links, run the recorder of the commit that added its folder to tests/released/.`,
  );
}

const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: folder, encoding: "utf8" });
const destination = join(RELEASED, commit.slice(0, 7));
mkdirSync(destination, { recursive: true });
for (const [name, record] of Object.entries(RECORDS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const path = join(destination, `${name}.json`);
  writeFileSync(path, `${spell(await record(resolve(folder)))}\n`);
  console.log(path);
}
