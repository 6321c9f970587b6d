// node benches/lz78.js: LZ78 beside the paper's code on samples of 2^24 bits, in the wasm of pkg/.
// It fails if `lz78` takes more than twice as long as `encode`. docs/performance.md has the table.
import * as bddzip from "../pkg/index.js";
import { fail } from "../scripts/lib/shell.js";
import { milliseconds, table, times } from "./lib/tables.js";

/** @typedef {{ _page: (request: object, sample: Uint8Array) => string }} Undeclared */
const { _page, compress, encode, lz78, sampleSource } = /** @type {typeof bddzip & Undeclared} */ (
  bddzip
);

const K = 24;
const TURNS = 9;
const MAX_RATIO = 2;

/** @type {Record<string, import("../pkg/bddzip.js").Source>} */
const SOURCES = {
  "coin 0.5": { coin: 0.5 },
  "coin 0.1": { coin: 0.1 },
  "long runs": { markov: [0.02, 0.98] },
  "period three": {
    table: [
      { p: 0, next: [2, 2] },
      { p: 0, next: [3, 3] },
      { p: 1, next: [1, 1] },
    ],
  },
};

/** @param {() => unknown} work */
function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The least time of each. They take turns, so that a busy moment slows both.
 * @param {() => unknown} yardstick
 * @param {() => unknown} paper
 */
function race(yardstick, paper) {
  const turns = Array.from({ length: TURNS }, () => ({ lz: time(yardstick), bdd: time(paper) }));
  const lz = Math.min(...turns.map((turn) => turn.lz));
  const bdd = Math.min(...turns.map((turn) => turn.bdd));
  return {
    ratio: lz / bdd,
    cells: [`${milliseconds(lz)} / ${milliseconds(bdd)}`, times(lz / bdd)],
  };
}

const rows = Object.entries(SOURCES).map(([name, source]) => {
  const bytes = sampleSource(source, 1, K);
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");
  const ofText = race(
    () => lz78(bits),
    () => encode(bits),
  );
  // Reading 2^24 characters takes both a while, so they also race on bytes, as in the Lab.
  const ofBytes = race(
    () => _page({ lz78: {} }, bytes),
    () => compress(bytes, { code: "paper" }),
  );
  return { name, ofText, ofBytes };
});

table(
  `LZ78 / the paper's code on 2^${K} bits, ms`,
  ["Sample", "From text", "Ratio", "From bytes", "Ratio"],
  rows.map(({ name, ofText, ofBytes }) => [name, ...ofText.cells, ...ofBytes.cells]),
);
const slow = rows.find(({ ofText }) => ofText.ratio > MAX_RATIO);
if (slow) fail(`On ${slow.name}, lz78 takes more than ${MAX_RATIO} times as long as encode.`);
