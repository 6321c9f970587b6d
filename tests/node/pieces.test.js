import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { graphDump, lz78, partition } from "bddzip";

const vectors = JSON.parse(readFileSync(new URL("../vectors/pieces.json", import.meta.url)));

test("the pieces and the phrases are those of the vectors", () => {
  for (const { bits, pieces, lz78: parsed } of vectors) {
    assert.deepEqual(lz78(bits), parsed);
    if (pieces) assert.deepEqual(partition(bits), { k: Math.log2(bits.length), pieces });
  }
});

test("partition pads and folds as graphDump does, and lz78 does neither", () => {
  assert.deepEqual(partition("011"), partition("0111"));
  assert.deepEqual(partition("01100110"), partition("0110"));
  for (const bits of ["", "1", "0101", "01101"]) assert.equal(partition(bits).k, graphDump(bits).k);
  assert.deepEqual(lz78("00000"), { phrases: [1, 2, 2], length: 5 });
  assert.deepEqual(lz78(""), { phrases: [], length: 0 });
});

test("both refuse what is not bits, and say where their limit is", () => {
  const long = "0".repeat(2 ** 26 + 1);
  for (const call of [partition, lz78]) {
    assert.throws(() => call("012"), { code: "not-a-bit", position: 3 });
    assert.throws(() => call(1), { code: "bad-argument" });
    assert.throws(() => call(long), { code: "too-long", message: /67108864/ });
  }
});
