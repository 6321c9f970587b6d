// node benches/truth-tables.js [FOLDER]: the tuned code beside the best of four compressors, on
// generated functions and on the folder's files. docs/tuned.md explains the method.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run } from "../scripts/lib/shell.js";
import { generatedTables } from "./lib/generated-tables.js";
import { bytes, geometricMean, milliseconds, table } from "./lib/tables.js";
import { linesOf, pack, SPELLINGS } from "./lib/truth-files.js";

/** @typedef {[name: string, content: Uint8Array]} Input */

const BDDZIP = join(root, "target/release/bddzip");
const XZ = ["xz", "-9e"];
const PEERS = [["gzip", "-9"], XZ, ["brotli", "-q", "11"], ["zstd", "-19"]];

/** Smaller files are mostly header, in every format. */
const LEAST_BYTES = 4096 / 8;

/** Timed commands take turns this often, and each keeps its least time. */
const ROUNDS = 5;

/**
 * Feeds a command on standard input, so that it stores no file name.
 * @param {string[]} command
 * @param {Uint8Array} input
 */
function filter([program = "", ...args], input) {
  const start = performance.now();
  const { status, stdout } = spawnSync(program, [...args, "-c"], { input, maxBuffer: 2 ** 30 });
  if (status !== 0) fail(`${program} ${args.join(" ")} failed`);
  return { output: stdout, time: performance.now() - start };
}

/** @param {Input} input */
function measure([name, content]) {
  const compress = (/** @type {string} */ code) => [BDDZIP, "compress", "--code", code];
  const time = { encode: Infinity, decode: Infinity, xz: Infinity };
  let tuned = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const packed = filter(compress("tuned"), content);
    const restored = filter([BDDZIP, "decompress"], packed.output);
    if (!restored.output.equals(content)) fail(`${name} came back changed`);
    tuned = packed.output.length;
    time.encode = Math.min(time.encode, packed.time);
    time.decode = Math.min(time.decode, restored.time);
    time.xz = Math.min(time.xz, filter(XZ, content).time);
  }
  const peers = PEERS.map((peer) => filter(peer, content).output.length);
  const paper = filter(compress("paper"), content).output.length;
  return { name, original: content.length, peers, best: Math.min(...peers), paper, tuned, time };
}

/**
 * @param {string} title
 * @param {Input[]} inputs
 */
function report(title, inputs) {
  const rows = inputs.map(measure);
  table(
    `${title}: size in bytes`,
    ["File", "Original", ...PEERS.map((peer) => peer.join(" ")), "paper", "tuned", "tuned / best"],
    rows.map(({ name, original, peers, best, paper, tuned }) => [
      name,
      ...[original, ...peers, paper, tuned].map(bytes),
      (tuned / best).toFixed(2),
    ]),
  );
  const mean = (/** @type {"paper" | "tuned"} */ code) =>
    geometricMean(rows.map((row) => row[code] / row.best)).toFixed(3);
  const total = (/** @type {"encode" | "decode" | "xz"} */ job) =>
    milliseconds(rows.reduce((sum, { time }) => sum + time[job], 0));
  table(
    `${title}: in all`,
    ["Figure", "Value"],
    [
      ["paper / best, geometric mean", mean("paper")],
      ["tuned / best, geometric mean", mean("tuned")],
      [
        "tuned is smallest",
        `${rows.filter((row) => row.tuned < row.best).length} of ${rows.length}`,
      ],
      ["tuned, compress, ms", total("encode")],
      ["tuned, decompress, ms", total("decode")],
      ["xz -9e, compress, ms", total("xz")],
    ],
  );
}

/**
 * What each way of writing the tables costs beyond the file of their packed bits.
 * @param {string[][]} tables
 */
function reportSpellings(tables) {
  /** @param {string} code @param {Uint8Array} content */
  function size(code, content) {
    const { output } = filter([BDDZIP, "compress", "--code", code], content);
    if (!filter([BDDZIP, "decompress"], output).output.equals(content)) fail("a text changed");
    return output.length;
  }
  const rows = Object.entries(SPELLINGS).map(([name, spell]) => [
    name,
    ...["tuned", "paper"].flatMap((code) => {
      const extra = tables.map(
        (lines) => size(code, Buffer.from(spell(lines))) - size(code, pack(lines)),
      );
      const mean = extra.reduce((sum, more) => sum + more) / extra.length;
      return [mean.toFixed(1), bytes(Math.max(...extra))];
    }),
  ]);
  table(
    `All ${tables.length} tables as text: bytes more than packed`,
    ["Text", "tuned, mean", "tuned, most", "paper, mean", "paper, most"],
    rows,
  );
}

/** @param {Input} input */
const isLarge = ([, content]) => content.length >= LEAST_BYTES;

/** @param {string} folder */
function reportFolder(folder) {
  const names = readdirSync(folder).sort();
  /** @type {(name: string) => Input} */
  const read = (name) => [name, readFileSync(join(folder, name))];
  const texts = names.filter((name) => name.endsWith(".truth")).map(read);
  if (texts.length === 0) return report(folder, names.map(read).filter(isLarge));

  const large = texts.filter(([name, text]) => isLarge([name, pack(linesOf(text))]));
  report(`${folder}, as distributed`, large);
  report(
    `${folder}, packed`,
    large.map(([name, text]) => [name, pack(linesOf(text))]),
  );
  reportSpellings(texts.map(([, text]) => linesOf(text)));
}

const folder = process.argv[2];
run("cargo", ["build", "--release"]);
report("Generated functions", generatedTables().filter(isLarge));
if (folder) reportFolder(folder);
