// What the records share.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const PAPER = "0000000001010101001100110111011100001111010111110011111101111111";
/** Sixteen bits whose codeword has all six fields. */
export const SIX_FIELDS = "0000000001111101";
export const ADDER = [
  "A,B,Cin,Sum,Carry",
  "0,0,0,0,0",
  "0,0,1,1,0",
  "0,1,0,1,0",
  "0,1,1,0,1",
  "1,0,0,1,0",
  "1,0,1,0,1",
  "1,1,0,0,1",
  "1,1,1,1,1",
].join("\n");
export const PICTURE = "#.../##../#.#./####";
export const FORMATS = ["dddmp", "blif", "csv", "table", "pla", "sop", "dot", "svg", "tikz"];
/** A file of `tests/samples` for each format of the logic tools. */
export const SAMPLES = [
  { kind: "pla", name: "two.pla" },
  { kind: "blif", name: "two.blif" },
  { kind: "aiger", name: "two.aag" },
  { kind: "aiger", name: "two.aig" },
  { kind: "cnf", name: "one.cnf" },
  { kind: "eqn", name: "two.eqn" },
  { kind: "dddmp", name: "two.dddmp" },
  { kind: "dddmp", name: "binary.dddmp" },
  { kind: "truth", name: "two.truth" },
  { kind: "logisim", name: "logisim.txt" },
  { kind: "digital", name: "digital.csv" },
  { kind: "rom", name: "two.hex" },
  { kind: "pbm", name: "two.pbm" },
];

/**
 * The formula that joins x1 to xk with one operator.
 * @param {string} operator
 * @param {number} k
 */
export function chain(operator, k) {
  return Array.from({ length: k }, (_, at) => `x${at + 1}`).join(operator);
}

/**
 * The first 16 hex digits of the SHA-256.
 * @param {string} text
 */
export function digest(text) {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/**
 * The highest bit of each output of the Lehmer generator MINSTD.
 * @param {{ seed: number, length: number }} random
 */
export function randomBits({ seed, length }) {
  let state = seed;
  return Array.from({ length }, () => (state = (state * 48271) % 0x7fffffff) >> 30).join("");
}

/**
 * @param {string} folder A checkout.
 * @returns {Promise<Record<string, any>>}
 */
export function importPackage(folder) {
  return import(pathToFileURL(join(folder, "pkg/index.js")).href);
}
