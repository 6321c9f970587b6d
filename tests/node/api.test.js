// The wasm exports, and that they agree with the native command.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as bddzip from "../../pkg/index.js";

const path = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const native = (args, input) =>
  execFileSync(path("target/debug/bddzip"), args, { input, maxBuffer: Infinity });

/** Seeded coin flips, one to an element. */
function flips(count, p) {
  let state = 1;
  return Uint8Array.from({ length: count }, () => {
    state = (state * 48271) % 2147483647;
    return state < p * 2147483647;
  });
}

const packed = (bits) =>
  Uint8Array.from({ length: bits.length / 8 }, (_, byte) =>
    bits.subarray(8 * byte, 8 * byte + 8).reduce((sum, bit) => 2 * sum + bit),
  );

test("every vector comes out of graphDump, encode and decode", () => {
  for (const vector of JSON.parse(readFileSync(path("tests/vectors/codewords.json"))).cases) {
    const { k, codeword, vertices, levels } = bddzip.graphDump(vector.bits);
    const spell = ({ vertex, power }) => `A${vertex}${power > 1 ? `^${power}` : ""}`;
    assert.deepEqual(
      levels.map(({ symbols }) => symbols.map(spell).join(" ")),
      vector.S,
    );
    assert.deepEqual(
      vertices.map(({ canonical }) => canonical),
      vector.canonical,
    );
    assert.deepEqual(
      levels[1].fields.map(({ name, bits }) => [name, bits]),
      Object.entries(vector.fields[0]),
    );
    assert.match(codeword, new RegExp(`^${vector.codeword.replaceAll("?", ".")}$`));
    assert.equal(bddzip.encode(vector.bits), codeword);
    assert.equal(bddzip.decode(codeword, k), vector.bits);
  }
});

test("graphDump describes what is left after padding and folding", () => {
  assert.deepEqual(bddzip.graphDump("011"), bddzip.graphDump("0111"));
  assert.deepEqual(bddzip.graphDump("010101"), bddzip.graphDump("01"));
  const terminal = { index: 1, canonical: 1, level: 1, edges: [], value: 1 };
  assert.deepEqual(bddzip.graphDump("111"), {
    k: 0,
    codeword: "",
    vertices: [terminal],
    levels: [],
  });
});

test("native and wasm write the same codeword, wide fields included", () => {
  const bits = flips(2 ** 16, 0.5).join("");
  const fields = bddzip.summary(bits).levels.flatMap((level) => level.fields);
  assert.ok(fields.some(({ name, length }) => name === "typeTwo" && length > 10_000));
  assert.equal(String(native(["encode"], bits)).trim(), bddzip.encode(bits));
});

for (const code of ["paper", "tuned"]) {
  test(`the wasm opens the golden file in the ${code} code`, () => {
    const restored = bddzip.decompress(readFileSync(path(`tests/golden/v1/${code}.bdz`)));
    assert.ok(readFileSync(path("tests/golden/v1/original")).equals(restored));
  });

  test(`native and wasm write the same files in the ${code} code`, () => {
    const product = (x) => (((x >> 10) * (x % 1024)) >> 9) & 1;
    const samples = [
      packed(flips(2 ** 23, 0.1)),
      packed(flips(8 * 12_345, 0.02)),
      packed(Uint8Array.from({ length: 2 ** 20 }, (_, x) => product(x))),
      Buffer.from(readFileSync(path("LICENSE-MIT"), "utf8").repeat(400)),
    ];
    for (const sample of samples) {
      const file = bddzip.compress(sample, { code });
      assert.ok(file.length < sample.length, "a stored block would prove nothing");
      assert.ok(native(["compress", "--code", code], sample).equals(file));
      assert.ok(Buffer.from(sample).equals(bddzip.decompress(file)));
    }
  });
}

test("errors carry a code and a place, and the module goes on working", () => {
  const cases = [
    [() => bddzip.encode("01x1"), { code: "not-a-bit", position: 3 }],
    [() => bddzip.encode("0101"), { code: "equal-halves" }],
    [() => bddzip.decode("1110", 1), { code: "type-count", level: 2, field: "types", position: 2 }],
    [() => bddzip.decode("1111110", 2 ** 32 + 1), { code: "k-out-of-range" }],
    [() => bddzip.decode("1111110", 1.5), { code: "bad-argument" }],
    [() => bddzip.decode("1111110"), { code: "bad-argument" }],
    [() => bddzip.graphDump(110), { code: "bad-argument" }],
    [() => bddzip.compress("text"), { code: "bad-argument" }],
    [() => bddzip.compress(new Uint8Array(1), { code: "zip" }), { code: "bad-argument" }],
    [() => bddzip.decompress(new Uint8Array(9)), { code: "not-bdz", position: 0 }],
  ];
  for (const [call, expected] of cases) {
    assert.throws(call, { name: "Error", ...expected });
    assert.equal(bddzip.encode("01"), "1111110");
  }
});
