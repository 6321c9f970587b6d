// command.json: each subcommand's flags, and runs of `encode`, `decode` and `explain`.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ADDER, PAPER, PICTURE, SIX_FIELDS } from "./common.js";

/** The folder that the command runs in. */
const FILES = { "adder.csv": ADDER, "bits.txt": "0110 1001\n", "codeword.txt": "11110110110110\n" };

/** Command lines, split at spaces. What follows ` < ` is standard input. */
const LINES = [
  ...["01", "0001", "0110", "00010010", SIX_FIELDS, PAPER].map((bits) => `encode ${bits}`),
  "encode < 0110\n",
  "encode - < 0110\n",
  "encode -i bits.txt",
  "encode --input bits.txt",
  "encode -q 0001",
  "encode --quiet 0001",
  "encode -v 0001",
  "encode --verbose 0001",
  "encode --kind bits 0b0001_0011",
  "encode --kind hex 69",
  "encode --kind text ab",
  "encode --kind formula AB+C'",
  "encode --kind formula --order C,A,B AB+C'",
  "encode --kind minterms 1,2,4",
  "encode --kind maxterms 1,2,4",
  "encode --kind minterms --dont-care 0 m(1)+d(2)",
  "encode --kind minterms --dont-care 1 m(1)+d(2)",
  "encode --kind table -i adder.csv",
  "encode --kind table --pick Sum -i adder.csv",
  `encode --kind picture ${PICTURE}`,
  `encode --kind picture --z-order ${PICTURE}`,
  "encode --ones-first 00010011",
  ...["011", "0000", "0101", "01?1", "-i missing.txt"].map((rest) => `encode ${rest}`),
  "encode --kind minterms m(1)+d(2)",
  "encode --kind formula --order a,c a&b",
  "encode --kind table --pick Difference -i adder.csv",
  "encode --kind no-such-kind 0110",
  "encode --dont-care 2 0110",
  "encode --no-such-flag 0110",

  "decode -k 2 11110110110110",
  "decode 11111101011111111100010 -k2",
  "decode -k 3 111100100111110",
  "decode -k 2 < 11110110110110\n",
  "decode -k 2 - < 11110110110110\n",
  "decode -q -k 2 -i codeword.txt",
  "decode -k 2 --input codeword.txt",
  "decode -k 2 1111",
  "decode -k 2 111101101101100",
  "decode -k 2 11111101011111111110010",
  "decode -k 27 11110110110110",
  "decode -k two 11110110110110",
  "decode 11110110110110",

  ...[PAPER, SIX_FIELDS, "011", "01100110", "1111"].flatMap((bits) =>
    ["", " --format json", " --format dot"].map((format) => `explain${format} ${bits}`),
  ),
  "explain --format text 00010010",
  `explain --format dot --classic ${PAPER}`,
  "explain < ",
  "explain - < 0110\n",
  "explain -q -i bits.txt",
  "explain --kind hex --ones-first e8",
  "explain --kind formula --order C,A,B AB+C'",
  "explain --kind formula --order C,A,B --format json AB+C'",
  "explain --kind formula --format dot ab+cd",
  "explain --kind minterms --dont-care 1 m(1)+d(2)",
  "explain --kind table --pick Sum --input adder.csv",
  `explain --kind picture --z-order ${PICTURE}`,
  "explain 01?1",
  "explain --kind formula a&",
  "explain --format no-such-format 0110",
];

/** @param {string} folder */
export function recordCommand(folder) {
  const command = build(folder);
  const help = (/** @type {string[]} */ ...words) =>
    execFileSync(command, [...words, "--help"], { encoding: "utf8" });
  const [, listing = ""] = /^Commands:\n(.*?)\n\n/ms.exec(help()) ?? [];
  const names = (listing.match(/(?<=^ {2})\w+/gm) ?? []).filter((name) => name !== "help");
  const flags = Object.fromEntries([
    ["", flagsIn(help())],
    ...names.map((name) => [name, flagsIn(help(name))]),
  ]);

  const cwd = mkdtempSync(join(tmpdir(), "bddzip-release-"));
  try {
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
    return { flags, files: FILES, runs: LINES.map((line) => runLine(command, line, cwd)) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/**
 * @param {string} folder
 * @returns {string} The path of its command.
 */
function build(folder) {
  const args = ["build", "--locked", "--bin=bddzip", "--message-format=json-render-diagnostics"];
  const messages = execFileSync("cargo", args, { cwd: folder, encoding: "utf8" });
  const lines = messages.trim().split("\n");
  return lines.map((line) => JSON.parse(line).executable).findLast(Boolean);
}

/** @param {string} help */
function flagsIn(help) {
  return (help.match(/(?<=^ {2,6})-[\w-]+(, --[\w-]+)?/gm) ?? []).flatMap((row) => row.split(", "));
}

/**
 * @param {string} command
 * @param {string} line
 * @param {string} cwd
 */
function runLine(command, line, cwd) {
  const [args = "", stdin] = line.split(" < ");
  const run = spawnSync(command, args.split(" "), { cwd, input: stdin ?? "", encoding: "utf8" });
  if (run.error) throw run.error;
  // JSON may gain keys, so it is kept as a value.
  const printed = args.includes("--format json")
    ? { json: JSON.parse(run.stdout) }
    : { stdout: run.stdout };
  return { args, stdin, status: run.status, ...printed };
}
