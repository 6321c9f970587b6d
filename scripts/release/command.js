// command.json: each subcommand's flags, and runs of each subcommand.
import { isUtf8 } from "node:buffer";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ADDER, chain, FORMATS, PAPER, PICTURE, SAMPLES, SIX_FIELDS } from "./common.js";

/** The folder that the command runs in. */
const FILES = { "adder.csv": ADDER, "bits.txt": "0110 1001\n", "codeword.txt": "11110110110110\n" };

/** Files of the repository that are copied into that folder, by their names there. */
const COPIES = {
  ...Object.fromEntries(SAMPLES.map(({ name }) => [name, `tests/samples/${name}`])),
  "v1.bdz": "tests/golden/v1/tuned.bdz",
  "v2.bdz": "tests/golden/v2/paper.bdz",
  "golden.bdp": "tests/golden/packed-v1/adder.tuned.bdp",
};

/**
 * Command lines, split at spaces. What follows ` < ` is standard input. They run in order, and may
 * read what earlier ones wrote. The tuned encoders are free to do better, so none of these prints
 * what they write.
 */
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

  ...["ab+c", "0x69", "--kind auto m(1,2)", chain("^", 64)].map((rest) => `encode ${rest}`),
  "encode --find-order a&d|b&e|c&f",
  ...SAMPLES.flatMap(({ kind, name }) => [`encode -i ${name}`, `encode --kind ${kind} -i ${name}`]),
  ...[...FORMATS, "gv", "tex"].flatMap((format) => [
    `explain --format ${format} ab+c`,
    `decode --format ${format} -k 2 11110110110110`,
    `unpack -c --format ${format} --pick s1 golden.bdp`,
  ]),
  ...["name", "variable", "block", "none"].map(
    (labels) => `explain --format dot --labels ${labels} ab+c`,
  ),
  "explain --format svg --classic --labels block 0001",
  "explain --format json --find-order a&c|b&d",
  `explain --format sop ${chain("&", 27)}`,
  `explain --format csv ${chain("&", 27)}`,

  "compress adder.csv",
  "compress adder.csv",
  "compress -f -k -v --code tuned adder.csv",
  "compress --force --keep --output joined.bdz --block-size 16 --threads 2 adder.csv",
  "compress -o small.bdz -B 1K -T 0 bits.txt",
  "compress -c --code paper bits.txt codeword.txt",
  `compress --stdout --code paper < ${PAPER.repeat(4)}`,
  "compress -o - --code paper -B 16 adder.csv",
  "compress -o both.bdz bits.txt codeword.txt",
  "compress -B 9M bits.txt",
  "compress missing.txt",
  "decompress adder.csv.bdz",
  "decompress -f adder.csv.bdz",
  "decompress -c -T 1 adder.csv.bdz joined.bdz small.bdz",
  "decompress -o copy.csv --max-bytes 1K joined.bdz",
  "decompress -c --max-bytes 4 small.bdz",
  "decompress -c bits.txt",
  "test v1.bdz v2.bdz",
  "test --max-bytes 1K v1.bdz",
  "test bits.txt",
  "info v1.bdz v2.bdz",
  "info -v v2.bdz",
  "info bits.txt",

  "pack two.blif two.aig",
  "pack two.blif",
  "pack -f -k --code tuned two.blif",
  "pack --output ordered.bdp --order b,a,s two.pla",
  "pack -o found.bdp --find-order < a&d|b&e|c&f",
  "pack -c --code paper --pick mux two.eqn",
  "pack --stdout --code paper --kind hex --ones-first < e8",
  `pack --code paper --z-order < ${PICTURE}`,
  "pack --code paper --dont-care 1 < m(1)+d(2)",
  "pack -c two.pla two.eqn",
  "unpack two.aig.bdp",
  "unpack --format pla two.blif.bdp",
  "unpack -c two.blif.bdp",
  "unpack --stdout --format blif ordered.bdp",
  "unpack -c --format sop found.bdp",
  "unpack -o muxes.blif golden.bdp",
  "unpack -o muxes.blif golden.bdp",
  "unpack --force --keep --output muxes.blif golden.bdp",
  "encode --kind blif -i muxes.blif",
  "unpack -c --pick none golden.bdp",
  "unpack -c v1.bdz",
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
    for (const [name, path] of Object.entries(COPIES))
      copyFileSync(join(folder, path), join(cwd, name));
    const runs = LINES.map((line) => runLine(command, line, cwd));
    return { flags, files: FILES, copies: COPIES, runs };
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
  const before = readdirSync(cwd);
  const run = spawnSync(command, args.split(" "), { cwd, input: stdin ?? "" });
  if (run.error) throw run.error;
  const created = readdirSync(cwd)
    .filter((name) => !before.includes(name))
    .sort();
  return {
    args,
    stdin,
    status: run.status,
    ...(created.length > 0 && { created }),
    ...printed(args, run.stdout),
  };
}

/**
 * As much of a run's standard output as later versions must keep.
 * @param {string} args
 * @param {Buffer} bytes
 */
function printed(args, bytes) {
  if (!isUtf8(bytes)) return { hex: bytes.toString("hex") };
  const stdout = String(bytes);
  // JSON may gain keys, so it is kept as a value.
  if (args.includes("--format json")) return { json: JSON.parse(stdout) };
  // The table of `info` may be worded anew, and keeps its codes and numbers.
  if (args.startsWith("info"))
    return { mentions: [...new Set(stdout.match(/paper|tuned|\b\d[\d,]*\b/g))] };
  // A picture may be laid out anew. api.json holds the library's pictures to what they mean.
  const picture = /<svg|\\begin\{tikzpicture\}/.exec(stdout);
  return picture ? { mentions: [picture[0]] } : { stdout };
}
