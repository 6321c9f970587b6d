// Reads tests/released/, which has a folder for each release, named after its commit.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../lib/shell.js";

export const RELEASED = join(root, "tests/released");

/**
 * Every release's record of one name.
 * @param {string} name
 * @returns {{ release: string, record: any }[]}
 */
export function records(name) {
  return readdirSync(RELEASED).map((release) => ({
    release,
    record: JSON.parse(readFileSync(join(RELEASED, release, `${name}.json`), "utf8")),
  }));
}

/**
 * The cases without repeats. Releases share most of theirs, and each need be tried only once.
 * @template T
 * @param {T[]} cases
 */
export function distinct(cases) {
  return [...new Map(cases.map((one) => [JSON.stringify(one), one])).values()];
}
