// Runs the `bddzip` command beside gzip, zstd and xz.
import { appendFileSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/shell.js";
import { mapValues, race, sha256 } from "./commands.js";
import { bytes, mebibytes, milliseconds, table } from "./tables.js";

const BDDZIP = join(root, "target/release/bddzip");

/** Each reads standard input on one thread, and takes `-d` to go back. */
const PEERS = {
  "gzip -6": ["gzip", "-6"],
  "zstd -3": ["zstd", "-3", "--single-thread"],
  "xz -6": ["xz", "-6", "-T1"],
};

const TOOLS = {
  ...mapValues({ paper: "paper", tuned: "tuned" }, (code) => ({
    forth: [BDDZIP, "compress", "--code", code, "-T1"],
    back: [BDDZIP, "decompress", "-T1"],
  })),
  ...mapValues(PEERS, (command) => ({ forth: command, back: [...command, "-d"] })),
};

/** @typedef {keyof typeof TOOLS} Tool */
/** @typedef {ReturnType<typeof compare>} Comparison */

/**
 * Compresses and restores one file with every tool.
 * @param {string} path
 * @param {string} scratch A folder for the outputs.
 */
export function compare(path, scratch) {
  const packed = (/** @type {Tool} */ tool) => join(scratch, `packed by ${tool}`);
  const restored = (/** @type {Tool} */ tool) => join(scratch, `restored by ${tool}`);
  const encode = race(
    mapValues(TOOLS, ({ forth }, tool) => ({ command: forth, from: path, to: packed(tool) })),
  );
  const decode = race(
    mapValues(TOOLS, ({ back }, tool) => ({
      command: back,
      from: packed(tool),
      to: restored(tool),
    })),
  );
  return mapValues(TOOLS, (_, tool) => {
    if (sha256(restored(tool)) !== sha256(path)) throw new Error(`${tool} changed ${path}`);
    return { size: statSync(packed(tool)).size, encode: encode[tool], decode: decode[tool] };
  });
}

/**
 * @param {string} title
 * @param {{ name: string, tools: Comparison }[]} rows
 */
export function printComparisons(title, rows) {
  /** @type {Record<string, (tool: Comparison[Tool]) => string>} */
  const views = {
    "size in bytes": ({ size }) => bytes(size),
    "compress / decompress, ms": ({ encode, decode }) =>
      `${milliseconds(encode.time)} / ${milliseconds(decode.time)}`,
    "compress / decompress, peak MiB": ({ encode, decode }) =>
      `${mebibytes(encode.peak)} / ${mebibytes(decode.peak)}`,
  };
  for (const [what, cell] of Object.entries(views)) {
    const cells = rows.map((row) => [row.name, ...Object.values(row.tools).map(cell)]);
    table(`${title}: ${what}`, ["Input", ...Object.keys(TOOLS)], cells);
  }
}

/**
 * The paper's code on some blocks twice over, and on ten times as much.
 * @param {string[]} blocks Files of one block each.
 * @param {string} scratch
 */
export function scale(blocks, scratch) {
  const [short, long] = [join(scratch, "short"), join(scratch, "long")];
  for (const block of [...blocks, ...blocks]) appendFileSync(short, readFileSync(block));
  for (let copy = 0; copy < 10; copy++) appendFileSync(long, readFileSync(short));
  const job = (/** @type {string} */ from, /** @type {number} */ threads) => ({
    command: [BDDZIP, "compress", "--code", "paper", `-T${threads}`],
    from,
    to: `${from}-${threads}.bdz`,
  });
  const jobs = { small: job(short, 1), large: job(long, 1), parallel: job(long, 2) };
  return { ...race(jobs), identical: sha256(jobs.large.to) === sha256(jobs.parallel.to) };
}
