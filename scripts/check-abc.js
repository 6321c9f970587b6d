// `node scripts/check-abc.js FOLDER` reads every PLA, BLIF and AIGER file below FOLDER with the
// command, and has ABC prove each output equal to its own: as a string where that fits, and after
// `pack` and `unpack` in each code.
// BDDZIP names a command to use as it is.
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fail, root, run } from "./lib/shell.js";

const MAX_INPUTS = 26;

const folder = process.argv[2] ?? fail("Usage: node scripts/check-abc.js FOLDER");
if (!process.env.BDDZIP) run("cargo", ["build", "--release"]);
const bddzip = process.env.BDDZIP ?? join(root, "target/release/bddzip");
const scratch = mkdtempSync(join(tmpdir(), "bddzip-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/**
 * @param {string} command
 * @param {string[]} args
 */
const call = (command, args) =>
  execFileSync(command, args, { cwd: scratch, encoding: "utf8", maxBuffer: 1 << 30 });

/** @param {string} commands */
const abc = (commands) => call("berkeley-abc", ["-q", commands]);

/**
 * The names of a circuit's inputs and outputs, as ABC reads them. None if it cannot.
 * @param {string} file
 */
function ports(file) {
  writeFileSync(join(scratch, "ports.blif"), "");
  abc(`read ${file}; strash; write_blif ports.blif`);
  const text = readFileSync(join(scratch, "ports.blif"), "utf8").replaceAll("\\\n", "");
  /** @param {string} keyword */
  const names = (keyword) => text.match(`\\n\\.${keyword} (.*)`)?.[1]?.trim().split(/ +/) ?? [];
  return { inputs: names("inputs"), outputs: names("outputs") };
}

/**
 * Whether ABC proves one output of a file equal to the function that the command reads there.
 * @param {string} file
 * @param {string} output
 * @param {number} index
 */
function agrees(file, output, index) {
  // ABC leaves a PLA's don't-cares at 0.
  const reading = ["-q", "-i", file, `--pick=${output}`, "--dont-care", "0"];
  writeFileSync(
    join(scratch, "ours.pla"),
    call(bddzip, ["explain", ...reading, "--format", "pla"]),
  );
  const theirs = `read ${file}; strash; cone -a -O ${index}; write_aiger theirs.aig`;
  return abc(`${theirs}; cec -n theirs.aig ours.pla`).includes("Networks are equivalent");
}

/**
 * Whether ABC proves a file equal to the circuit that comes of packing and unpacking it.
 * @param {string} file
 * @param {string} code
 */
function survives(file, code) {
  call(bddzip, [
    "pack",
    "-qf",
    file,
    "-o=packed",
    `--code=${code}`,
    "--find-order",
    "--dont-care=0",
  ]);
  call(bddzip, ["unpack", "-f", "packed", "-o=ours.blif"]);
  const theirs = `read ${file}; strash; write_aiger theirs.aig`;
  return abc(`${theirs}; cec -n -T 600 theirs.aig ours.blif`).includes("Networks are equivalent");
}

const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
for (const name of files.filter((name) => /\.(pla|blif|aig)$/.test(name)).sort()) {
  // ABC's command line cannot quote every path.
  const file = `input${extname(name)}`;
  copyFileSync(join(folder, name), join(scratch, file));
  const { inputs, outputs } = ports(file);
  if (outputs.length === 0) {
    console.log(`${name}: skipped, as ABC cannot read it`);
    continue;
  }
  const strings = inputs.length > MAX_INPUTS ? [] : outputs;
  const wrong = [
    ...strings.filter((output, index) => !agrees(file, output, index)),
    ...["paper", "tuned"].filter((code) => !survives(file, code)),
  ];
  const verdict = wrong.length > 0 ? `not proved for ${wrong.join(", ")}` : "proved";
  console.log(`${name}: ${outputs.length} outputs, ${strings.length} as strings too: ${verdict}`);
  if (wrong.length > 0) process.exitCode = 1;
}
