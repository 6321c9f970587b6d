import assert from "node:assert/strict";
import { test } from "node:test";
import { crc32 } from "node:zlib";
import { measureSample, sampleSource, sourceInfo } from "../../pkg/index.js";

const table = [
  { p: 0.2, next: [2, 3] },
  { p: 0.9, next: [1, 3] },
  { p: 0.5, next: [3, 1] },
];

test("a seed gives the bits that it gives natively", () => {
  assert.equal(crc32(sampleSource({ table }, 7, 16)), 0x5e031e2c);
});

test("a Markov chain is a table of two states", () => {
  const { states, entropyRate } = sourceInfo({ markov: [0.5, 0] });
  assert.deepEqual(states, [
    { p: 0.5, next: [1, 2] },
    { p: 0, next: [1, 2] },
  ]);
  assert.ok(Math.abs(entropyRate - 2 / 3) < 1e-12);
});

test("any string of 2^k bits can be measured", () => {
  const paper = Buffer.from("005533770f5f3f7f", "hex");
  const { codewordLength, log2Mu } = measureSample({ coin: 0.5 }, paper);
  assert.deepEqual([codewordLength, log2Mu], [106, -64]);
  assert.equal(measureSample({ coin: 0 }, paper).log2Mu, -Infinity);
});

test("bad arguments are refused by name", () => {
  assert.throws(() => sourceInfo({ markov: [0.5, 2] }), { code: "not-a-probability", position: 2 });
  assert.throws(() => sourceInfo({ table: table.slice(0, 2) }), { code: "no-such-state" });
  assert.throws(() => sourceInfo({ table: [] }), { code: "state-count" });
  const wrong = [
    null,
    "coin",
    { die: 6 },
    { coin: "0.5" },
    { coin: 0.5, table },
    { markov: [0.1, 0.2, 0.3] },
  ];
  for (const source of [
    ...wrong,
    { table: [{ p: 0.5, next: [1, 1, 1] }] },
    { table: [{ p: 0.5, next: [1, -1] }] },
  ]) {
    assert.throws(() => sourceInfo(source), { code: "bad-argument" }, JSON.stringify(source));
  }
  assert.throws(() => sampleSource({ table }, -1, 8), /seed must be/);
  assert.throws(() => sampleSource({ table }, 1, 27), /k must be/);
  assert.throws(() => measureSample({ table }, new Uint8Array(3)), { code: "not-a-power-of-two" });
});
