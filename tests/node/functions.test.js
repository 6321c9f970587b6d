// Diagrams without their strings, and packed files.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as api from "../../pkg/index.js";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url));
const text = (bytes) => Buffer.from(bytes).toString();
const equality = (n) => Array.from({ length: n }, (_, i) => `(a${i} <-> b${i})`).join(" & ");

test("the vectors' formulas encode, and decode to circuits with the same codeword", () => {
  const vectors = JSON.parse(read("vectors/diagrams.json")).filter((vector) => vector.formula);
  assert.equal(vectors.length, 3);
  for (const { formula, ...expected } of vectors) {
    const { k, vertices, codeword, variables } = api.encodeFunction(formula);
    assert.deepEqual({ k, vertices, codeword }, expected);
    const circuit = api.decodeFunction(codeword, k, { format: "blif", variables });
    assert.equal(api.encodeFunction(circuit).codeword, codeword);
  }
  const cut = { code: "truncated-codeword", level: 3, field: "frequencies" };
  assert.throws(() => api.decodeFunction("111111", 64, { format: "blif" }), cut);
});

test("wasm writes and reads the golden packed files", () => {
  for (const name of ["cudd", "full"]) {
    const dump = read(`golden/packed-v1/${name}.dddmp`);
    for (const code of ["paper", "tuned"]) {
      const file = read(`golden/packed-v1/${name}.${code}.bdp`);
      assert.deepEqual(Buffer.from(api.pack(dump, { code })), file);
      assert.equal(text(api.unpack(file)), text(dump));
      assert.throws(() => api.decompress(file), { code: "packed-file", position: 0 });
      assert.throws(() => api.unpack(file.subarray(0, 9)), { code: "truncated-file", position: 9 });
    }
  }
});

test("pack tells what it assumed, and unpack takes a format and an output", () => {
  const notes = [];
  const file = api.pack("s = a <> b; c = a & b", { onNote: (note) => notes.push(note) });
  assert.match(notes.join(), /XOR/);
  assert.equal(text(api.unpack(file, { format: "sop", output: "c" })), "c(a, b) = a & b\n");
  assert.throws(() => api.unpack(file, { format: "zip" }), { code: "bad-argument" });
  assert.throws(() => api.unpack("text"), { code: "bad-argument" });
});

test("a bad order is refused, and a good one is found", () => {
  assert.throws(() => api.encodeFunction(equality(32)), { code: "too-many-vertices" });
  const { order, vertices, exact } = api.findOrder(equality(32), { kind: "formula" });
  assert.deepEqual([vertices, exact], [98, false]);
  assert.equal(api.encodeFunction(equality(32), { order }).vertices, 98);
  assert.equal(api.encodeFunction(equality(32), { findOrder: true }).vertices, 98);
});
