// npm run bench [FOLDER]: the paper's code beside gzip, zstd and xz, as Markdown tables.
// docs/performance.md explains each one.
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { installNodePackages, installTools } from "../scripts/lib/install.js";
import { fail, output, root, run } from "../scripts/lib/shell.js";
import { compare, printComparisons, scale } from "./lib/compressors.js";
import { bytes, geometricMean, milliseconds, table, times } from "./lib/tables.js";
import { timeInChromium } from "./lib/wasm.js";

/**
 * @typedef {{ name: string, path: string, noisy: boolean }} Input
 * @typedef {{ bytes: number, encode: number, decode: number }} Coder
 * @typedef {{ compress: number, decompress: number }} Calls
 * @typedef {import("./lib/compressors.js").Comparison} Comparison
 * @typedef {Input & { tools: Comparison, coder: Coder, native: Calls, wasm: Calls }} Row
 * @typedef {{ name: string, vertices: number, bddzip: number, oxidd: number, biodivine: number }} Built
 */

const BLOCK_BYTES = 2 ** 23;
const CALLS = /** @type {const} */ (["compress", "decompress"]);

/** @param {string[]} args */
function inProcess(...args) {
  const report = output(join(root, "benches/target/release/bddzip-bench"), args);
  return JSON.parse(report ?? fail(`bddzip-bench ${args.join(" ")} failed`));
}

/**
 * How many times faster than a peer the command is, and the coder alone.
 * @param {Row[]} rows
 * @param {keyof Comparison} peer
 * @param {"encode" | "decode"} way
 */
function lead(rows, peer, way) {
  const over = (/** @type {(row: Row) => number} */ ours) =>
    times(geometricMean(rows.map((row) => row.tools[peer][way].time / ours(row))));
  return `${over((row) => row.tools.paper[way].time)}; coder alone ${over((row) => row.coder[way])}`;
}

/** @param {number[]} ratios */
const spread = (ratios) =>
  `${times(geometricMean(ratios))} (${times(Math.min(...ratios))} to ${times(Math.max(...ratios))})`;

/** @param {Built} row */
const overFasterPeer = (row) => Math.min(row.oxidd, row.biodivine) / row.bddzip;

/** @param {string} folder */
function realFiles(folder) {
  const files = readdirSync(folder).map((name) => ({ name, path: join(folder, name) }));
  return files.filter(({ path }) => statSync(path).isFile());
}

// npm moves to the project's root before it runs a script.
const extra = process.argv[2] && realFiles(resolve(process.env.INIT_CWD ?? ".", process.argv[2]));
const scratch = mkdtempSync(join(tmpdir(), "bddzip-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

installNodePackages();
installTools(["zstd", "xz", "time", "chromium"]);
run("cargo", ["build", "--quiet", "--release"]);
run("cargo", ["build", "--quiet", "--release", "--manifest-path", "benches/Cargo.toml"]);
console.log(`${cpus().length} cores of ${cpus()[0]?.model}; ${output("rustc", ["--version"])}`);

/** @type {Row[]} */
const rows = [];
for (const input of /** @type {Input[]} */ (inProcess("inputs", scratch))) {
  rows.push({
    ...input,
    tools: compare(input.path, scratch),
    coder: inProcess("coder", input.path),
    native: inProcess("library", input.path),
    wasm: await timeInChromium(input.path),
  });
}
printComparisons("Commands", rows);
table(
  "The paper's code in one process, ms",
  ["Input", "σ in bytes", "encode", "decode", ...CALLS.map((call) => `${call}, native / wasm`)],
  rows.map(({ name, coder, native, wasm }) => [
    name,
    bytes(coder.bytes),
    ...[coder.encode, coder.decode].map(milliseconds),
    ...CALLS.map((call) => `${milliseconds(native[call])} / ${milliseconds(wasm[call])}`),
  ]),
);

/** @type {Built[]} */
const diagrams = inProcess("diagrams");
table(
  "Truth table → ROBDD, 2^20 bits, ms",
  ["Input", "Vertices", "bddzip", "OxiDD", "biodivine", "Lead"],
  diagrams.map((row) => [
    row.name,
    bytes(row.vertices),
    ...[row.bddzip, row.oxidd, row.biodivine].map(milliseconds),
    times(overFasterPeer(row)),
  ]),
);

const paths = rows.map((row) => row.path);
const { small, large, parallel, identical } = scale(paths, scratch);
const structured = rows.filter((row) => !row.noisy);
const noisy = rows.filter((row) => row.noisy);
const slowdowns = rows.flatMap((row) => CALLS.map((call) => row.wasm[call] / row.native[call]));
const peak = Math.max(...noisy.map((row) => row.tools.paper.encode.peak));
table(
  "Ratios",
  ["What", "Measured"],
  [
    ["Encode, structured, against gzip -6", lead(structured, "gzip -6", "encode")],
    ["Encode, structured, against zstd -3", lead(structured, "zstd -3", "encode")],
    ...noisy.map((row) => [`Encode, ${row.name}, against xz -6`, lead([row], "xz -6", "encode")]),
    ["Decode, structured, against gzip -d", lead(structured, "gzip -6", "decode")],
    ...noisy.map(({ name, coder }) => [
      `Decode time over encode time, ${name}, coder alone`,
      times(coder.decode / coder.encode),
    ]),
    ["Truth table → ROBDD, against the faster peer", spread(diagrams.map(overFasterPeer))],
    ["wasm time over native time", spread(slowdowns)],
    [
      "Two threads against one, 800 MiB",
      `${times(large.time / parallel.time)}, ${identical ? "identical" : "DIFFERENT"} bytes`,
    ],
    ["Peak memory over the block, worse coin", times(peak / BLOCK_BYTES)],
    [
      "800 MiB against 80 MiB",
      `${times(large.time / small.time)} the time, ${times(large.peak / small.peak)} the memory`,
    ],
  ],
);

if (extra) {
  const compared = extra.map(({ name, path }) => ({ name, tools: compare(path, scratch) }));
  printComparisons("Real files", compared);
}
