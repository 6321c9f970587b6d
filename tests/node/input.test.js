// The input's exports, as JavaScript sees them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileText, findOrder, parseInput } from "../../pkg/index.js";

test("the vectors, with options that are left undefined", () => {
  const cases = JSON.parse(readFileSync(new URL("../vectors/inputs.json", import.meta.url)));
  for (const { text, kind, order, bits } of cases) {
    if (bits === undefined) assert.throws(() => parseInput(text, { kind, order }), Error);
    else assert.equal(parseInput(text, { kind, order }).bits, bits);
  }
  assert.equal(parseInput("0 1", { kind: undefined }).bits, "01");
});

test("an error has its code, its place in characters and the likely kind", () => {
  const expected = { code: "not-a-bit", position: 6, line: 2, likelyKind: "hex" };
  assert.throws(() => parseInput("01\r\n02"), expected);
  assert.throws(() => parseInput("𝑎 & @", { kind: "formula" }), { position: 5 });
  assert.throws(() => parseInput("(".repeat(1000), { kind: "formula" }), { code: "too-deep" });
  assert.throws(() => parseInput("01", { kind: "octal" }), { code: "bad-argument" });
});

test("a file is decoded, and an order is found", () => {
  const { text, encoding } = fileText(Buffer.from("ac + bd", "utf16le"));
  assert.equal(encoding, "UTF-16");
  const found = findOrder(text, { kind: "formula" });
  assert.deepEqual(found, { order: ["a", "c", "b", "d"], vertices: 6, exact: true });
});

test("bytes are read as whatever they turn out to be", () => {
  const file = Buffer.from("1000\n", "utf16le");
  const { kind, bits } = parseInput(file, { kind: "auto", fileName: "and.truth" });
  assert.deepEqual([kind, bits], ["truth", "0001"]);
  assert.equal(findOrder(Buffer.from("ac + bd"), { kind: "auto" }).vertices, 6);
});
