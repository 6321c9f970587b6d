// node benches/dumps.js [FOLDER]: `pack` beside xz, brotli and CUDD's binary mode on the dumps, PLAs
// and circuits below FOLDER, and its speed on large dumps. docs/diagrams.md explains the method.
// PYTHON names a Python that has `dd`. Without one, CUDD's column is empty.
import { execFileSync, spawnSync } from "node:child_process";
import {
  appendFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { installTools } from "../scripts/lib/install.js";
import { fail, root, run } from "../scripts/lib/shell.js";
import { race, sha256 } from "./lib/commands.js";
import { weightedSum } from "./lib/generated-dumps.js";
import { bytes, geometricMean, mebibytes, milliseconds, table } from "./lib/tables.js";

/** They give about 100,000, a million and ten million vertices. */
const WIDTHS = [2_311, 27_011, 321_007];

/** A smaller diagram is mostly header, in every format. */
const LEAST_VERTICES = 100;

installTools(["xz", "brotli", "time"]);
if (!process.env.BDDZIP) run("cargo", ["build", "--release"]);
const BDDZIP = process.env.BDDZIP ?? join(root, "target/release/bddzip");
const scratch = mkdtempSync(join(tmpdir(), "bddzip-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** @type {(command: string[], input?: Uint8Array) => Buffer} */
const filter = ([program = "", ...args], input) =>
  execFileSync(program, args, { input, maxBuffer: 2 ** 30 });

/** @param {Buffer} dump */
const verticesOf = (dump) => Number(/\.nnodes (\d+)/.exec(dump.toString("latin1", 0, 999))?.[1]);

/** @param {Buffer} dump */
function binarySize(dump) {
  const [text, binary] = [join(scratch, "text"), join(scratch, "binary")];
  writeFileSync(text, dump);
  const args = [join(root, "scripts/cudd.py"), "binary", text, binary];
  return spawnSync(process.env.PYTHON ?? "python3", args).status === 0 ? statSync(binary).size : 0;
}

/**
 * A PLA or a circuit becomes a dump of all its outputs, in the order that is found for them.
 * @param {string} path
 */
function dumpOf(path) {
  if (path.endsWith(".dddmp")) return readFileSync(path);
  const packed = filter([BDDZIP, "pack", "-qc", "--find-order", "--dont-care=0", path]);
  return filter([BDDZIP, "unpack"], packed);
}

/** @type {(title: string, paths: string[]) => void} */
function sizes(title, paths) {
  const dumps = paths.map((path) => ({ name: basename(path), dump: dumpOf(path) }));
  const rows = dumps
    .filter(({ dump }) => verticesOf(dump) >= LEAST_VERTICES)
    .map(({ name, dump }) => {
      const size = (/** @type {string[]} */ ...command) => filter(command, dump).length;
      return {
        ...{ name, vertices: verticesOf(dump), binary: binarySize(dump) },
        best: Math.min(size("xz", "-9e"), size("brotli", "-q", "11")),
        paper: size(BDDZIP, "pack", "--code=paper"),
        tuned: size(BDDZIP, "pack"),
      };
    });
  if (rows.length === 0) return;
  const columns = /** @type {const} */ (["binary", "best", "paper", "tuned"]);
  /** @type {(label: string, by: "best" | "vertices", scale: number, digits: number) => string[]} */
  const mean = (label, by, scale, digits) => [
    ...[label, ""],
    ...columns.map((c) =>
      geometricMean(rows.map((row) => (scale * row[c]) / row[by])).toFixed(digits),
    ),
  ];
  table(
    `${title}, ${rows.length} files: bytes (bits per vertex)`,
    ["File", "Vertices", "CUDD's binary", "Better of xz and brotli", "paper", "tuned"],
    [
      ...rows.map((row) => [
        ...[row.name, bytes(row.vertices)],
        ...columns.map((c) => `${bytes(row[c])} (${((8 * row[c]) / row.vertices).toFixed(1)})`),
      ]),
      mean("Bits per vertex, geometric mean", "vertices", 8, 1),
      mean("Over the better, geometric mean", "best", 1, 3),
    ],
  );
}

/** @param {number} width */
function speed(width) {
  const file = (/** @type {string} */ name) => join(scratch, `${name}-${width}`);
  for (const piece of weightedSum(width)) appendFileSync(file("raw"), piece);
  const dump = filter([BDDZIP, "unpack"], filter([BDDZIP, "pack", "-c", file("raw")]));
  writeFileSync(file("dump"), dump);
  /** @type {(from: string, to: string, ...command: string[]) => import("./lib/commands.js").Job} */
  const job = (from, to, ...command) => ({ command, from: file(from), to: file(to) });
  /** @type {Record<string, ReturnType<typeof job>>} */
  const jobs = {
    tuned: job("dump", "tuned", BDDZIP, "pack"),
    fromTuned: job("tuned", "from-tuned", BDDZIP, "unpack"),
    paper: job("dump", "paper", BDDZIP, "pack", "--code=paper"),
    fromPaper: job("paper", "from-paper", BDDZIP, "unpack"),
  };
  // On the largest dump it would take minutes.
  if (width !== WIDTHS.at(-1)) jobs.xz = job("dump", "xz", "xz", "-6", "-T1");
  const costs = race(jobs);
  for (const name of ["from-tuned", "from-paper"]) {
    if (sha256(file(name)) !== sha256(file("dump"))) fail(`${name} is not the dump`);
  }
  const cells = Object.values(costs).map(
    ({ time, peak }) => `${milliseconds(time)} / ${mebibytes(peak)}`,
  );
  return [bytes(verticesOf(dump)), mebibytes(dump.length), ...cells];
}

const folder = process.argv[2];
if (folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => join(folder, name));
  sizes(
    "Dumps",
    paths.filter((path) => path.endsWith(".dddmp")),
  );
  sizes(
    "PLAs and circuits",
    paths.filter((path) => /\.(pla|aig)$/.test(path)),
  );
}
table(
  "Milliseconds / peak MiB",
  ["Vertices", "MiB", "pack", "unpack", "pack, paper", "unpack, paper", "xz -6"],
  WIDTHS.map(speed),
);
