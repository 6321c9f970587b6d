import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { encode, stillPossible } from "bddzip";

const vectors = JSON.parse(
  readFileSync(new URL("../vectors/still-possible.json", import.meta.url)),
);

test("the counts are those of an independent enumeration", () => {
  for (const { bits, after } of vectors) {
    let prefix = "";
    for (const { sent, count } of after) {
      const found = stillPossible((prefix += sent), 4);
      assert.equal(found.count, count, prefix);
      assert.equal(new Set(found.examples).size, Math.min(count, 8));
      for (const example of found.examples) assert.ok(encode(example).startsWith(prefix));
    }
    assert.deepEqual(stillPossible(prefix, 4).examples, [bits]);
  }
});

test("every prefix of a short codeword is counted as encoding them all would", () => {
  for (const k of [1, 2, 3]) {
    const strings = Array.from({ length: 2 ** (2 ** k) }, (_, n) =>
      n.toString(2).padStart(2 ** k, "0"),
    );
    const codewords = strings.filter((x) => !/^(.+)\1$/.test(x)).map(encode);
    for (const codeword of codewords) {
      for (let end = 0; end <= codeword.length + 1; end++) {
        const prefix = `${codeword}0`.slice(0, end);
        assert.equal(
          stillPossible(prefix, k).count,
          codewords.filter((other) => other.startsWith(prefix)).length,
        );
      }
    }
  }
});

test("what no codeword starts with leaves nothing, and k is at most 4", () => {
  for (const prefix of ["0", "1".repeat(200)])
    assert.deepEqual(stillPossible(prefix, 4), { count: 0, examples: [] });
  for (const k of [0, 5]) assert.throws(() => stillPossible("", k), { code: "k-out-of-range" });
  assert.throws(() => stillPossible("2", 4), { code: "not-a-bit" });
});
