// Whatever is passed, the answer is a result or an error with a code, and the module goes on working.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as bddzip from "../../pkg/index.js";

const { compress, decode, decompress, encode, exportDot, parseInput, sampleSource } = bddzip;
const BAD = { code: "bad-argument" };
const XOR = "11111101011111111100010";
const bytes = new Uint8Array([1, 2, 3, 4]);
const coin = { coin: 0.5 };

const INPUT = ["kind", "order", "output", "onesFirst", "zOrder", "dontCare", "flips"];
const EXPORT = ["variables", "classic", "labels"];
const EXPORTS = [exportDot, bddzip.exportSvg, bddzip.exportTikz, bddzip.exportTable];
const WITH_OPTIONS = [
  [compress, bytes, ["code", "blockBytes", "onProgress"]],
  [decompress, compress(bytes), ["maxBytes", "onProgress"]],
  [parseInput, "0110", INPUT],
  [bddzip.findOrder, "0110", INPUT],
  ...EXPORTS.map((call) => [call, "0110", EXPORT]),
];
const OF_A_FILE = [compress, decompress, bddzip.fileInfo];
const OF_A_BLOCK = [bddzip.blockSummary, bddzip.fileText, (x) => bddzip.measureSample(coin, x)];

function fail() {
  throw new Error("mine");
}

test("an option that is undefined or null is left out", () => {
  for (const nothing of [undefined, null]) {
    for (const [call, first, names] of WITH_OPTIONS) {
      for (const name of names) assert.deepEqual(call(first, { [name]: nothing }), call(first));
    }
    assert.deepEqual(bddzip.sourceInfo({ ...coin, markov: nothing }), bddzip.sourceInfo(coin));
  }
});

test("options may be inherited, hold themselves, and list with any iterable", () => {
  const options = Object.create({ variables: new Set(["a", "b"]) });
  options.self = options;
  assert.equal(exportDot("0110", options), exportDot("0110", { variables: ["a", "b"] }));
});

test("a number of the wrong type is a bad argument", () => {
  for (const wrong of [2n, Symbol(), null, true, "", "two", [2], {}, { valueOf: fail }]) {
    for (const call of [decode, bddzip.decoding, bddzip.stillPossible]) {
      assert.throws(() => call(XOR, wrong), BAD);
    }
    assert.throws(() => sampleSource(coin, wrong, 3), BAD);
    assert.throws(() => sampleSource(coin, 1, wrong), BAD);
    assert.throws(() => decompress(bytes, { maxBytes: wrong ?? "1" }), BAD);
  }
});

test("no exception passes through the module", () => {
  const detached = new Uint8Array(8);
  structuredClone(detached, { transfer: [detached.buffer] });
  const hostile = new Proxy({}, { get: fail, ownKeys: fail });
  const { proxy: revoked, revoke } = Proxy.revocable([], {});
  revoke();
  const lists = [hostile, revoked, { [Symbol.iterator]: () => ({ next: () => hostile }) }];

  const calls = [
    ...[detached, hostile, revoked].flatMap((wrong) =>
      [...OF_A_FILE, ...OF_A_BLOCK].map((call) => () => call(wrong)),
    ),
    ...WITH_OPTIONS.map((them) => () => them[0](them[1], hostile)),
    ...lists.map((order) => () => parseInput("0110", { order })),
    ...lists.map((source) => () => bddzip.sourceInfo(source)),
  ];
  for (const call of calls) for (let i = 0; i < 1100; i++) assert.throws(call, BAD);
  assert.equal(encode("0110"), XOR);
  assert.throws(() => exportDot("0110", hostile), { cause: new Error("mine") });

  const odd = Object.defineProperty(bytes.slice(), "length", { get: fail });
  assert.deepEqual(compress(odd), compress(bytes));
});

test("what memory cannot hold is refused with a code", () => {
  for (const length of [2 ** 31, 2 ** 32 - 1]) {
    const huge = new Uint8Array(length);
    for (const call of OF_A_FILE) assert.throws(() => call(huge), { code: "io" });
  }
  for (const length of [2 ** 28 + 1, 2 ** 29, 2 ** 31 - 1, 2 ** 31]) {
    const huge = new Uint8Array(length);
    for (const call of OF_A_BLOCK) assert.throws(() => call(huge), { code: "too-long" });
  }
  const long = "€".repeat(2 ** 28 + 1);
  for (const call of [encode, parseInput]) assert.throws(() => call(long), { code: "too-long" });
  assert.throws(() => exportDot("0110", { variables: [long, "b"] }), BAD);
  assert.throws(() => bddzip.sourceInfo(long), BAD);

  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: "x".repeat(9999) }) }) };
  assert.throws(() => parseInput("0110", { order: endless }), BAD);
  assert.equal(encode("0110"), XOR);
});
