// The declarations in src/wasm are kept by hand. Here real values are written out as typed
// literals, in which tsc refuses a field that is missing and a field that is not declared.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { inspect } from "node:util";
import * as api from "../../pkg/index.js";
import { root } from "../../scripts/lib/shell.js";

/** They are put in one scope, so their imports are dropped. */
const DECLARATIONS = ["src/wasm/api.d.ts", "src/wasm/page.d.ts"];

const bytes = Buffer.from("005533770f5f3f7f", "hex");
const bits = api.parseInput(bytes.toString("hex"), { kind: "hex" }).bits;
const file = api.compress(bytes);

/** A type, and a value that must have it. Between them the values fill every optional field. */
const CASES = [
  ["GraphDump", api.graphDump(bits)],
  ["Partition", api.partition(bits)],
  ["Lz78", api.lz78(bits)],
  ["Summary", api.summary(bits)],
  ["Summary", api.blockSummary(bytes)],
  ["Encoding", api.encoding(bits)],
  ["Decoding", api.decoding(api.encode(bits), 6)],
  ["Decoding", api.decoding(api.encode(bits).slice(0, 30), 6)],
  ["Walk", api.walk("0001".repeat(64))],
  ["Walk", api.walk("1")],
  ["FileInfo", api.fileInfo(file)],
  ["FileInfo", api.fileInfo(api.compress(bytes, { code: "paper" }))],
  ["ParsedInput", api.parseInput("01")],
  ["ParsedInput", api.parseInput("f = a & b; g = a | b", { kind: "formula" })],
  ["FoundOrder", api.findOrder("ac + bd", { kind: "formula" })],
  ["EncodedFunction", api.encodeFunction("ac + bd")],
  ["_Contents", api._contents(api.pack(bits))],
  ["_PackedBoth", api._packBoth(Buffer.from(bits), {})],
  ["DecodedText", api.fileText(bytes)],
  ["SourceInfo", api.sourceInfo({ markov: [0.1, 0.9] })],
  ["Measurement", api.measureSample({ coin: 0.5 }, bytes)],
  ["Measurement", api.measureSample({ coin: 1 }, new Uint8Array(8))],
  ["Omit<BddzipError, keyof Error>", thrownBy(() => api.decode("1110", 1))],
  ["Omit<InputError, keyof Error>", thrownBy(() => api.parseInput("01\n02"))],
  ["Record<keyof CompressOptions, true>", keysReadBy((it) => api.compress(bytes, it))],
  ["Record<keyof DecompressOptions, true>", keysReadBy((it) => api.decompress(file, it))],
  ["Record<keyof InputOptions, true>", keysReadBy((it) => api.parseInput(bits, it))],
  ["Record<keyof PackOptions, true>", keysReadBy((it) => api.pack(bits, it))],
  ["Record<keyof UnpackOptions, true>", keysReadBy((it) => api.unpack(api.pack(bits), it))],
  ["Record<keyof ExportOptions, true>", keysReadBy((it) => api.exportDot(bits, it))],
  [
    "Record<keyof FunctionExportOptions, true>",
    keysReadBy((it) => thrownBy(() => api.exportFunction(bits, it))),
  ],
  ...asked("walk", { bits: "01010010", variables: ["a", "b", "carry"] }),
  ...asked("walk", { bits: "0001".repeat(64), variables: [] }),
  ...asked("walk", { bits: "01".repeat(1 << 16), variables: [] }),
  ...asked("walk", { bits: "01101", variables: [] }),
  ...asked("walk", {
    bits: "001",
    variables: [],
    given: { bits: "100", levels: [], reversed: true },
  }),
  ...asked("read", { kind: "formula" }, "a & b"),
  ...asked("read", { kind: "formula", order: ["b", "a"] }, "a & b"),
  ...asked("read", { kind: "formula" }, Array.from({ length: 40 }, (_, i) => `x${i}`).join("&")),
  ...asked("read", { kind: "formula" }, Array.from({ length: 501 }, (_, i) => `x${i}`).join("&")),
  ...asked("outputs", { kind: "formula" }, "f = a; g = b"),
  ...asked("export", { options: {}, format: "blif", looks: {} }, bits),
  ...asked("table", {}, bits),
  ...asked("dump", {}, bits),
  ...asked("why", { options: {}, source: { markov: [0.1, 0.9] } }, bits),
  ...asked("why", { options: {}, source: { coin: 0 } }, "1"),
  ...asked("measure", { source: { coin: 0.5 }, tuned: false }, bytes),
  ...asked("lz78", {}, bytes),
  ...asked("decode", { codeword: api.encode(bits), k: 6 }),
  ...asked("decode", { codeword: api.encode(bits).slice(0, 30), k: 6 }),
  ...asked("around", { codeword: api.encode(bits), k: 6, variables: [], level: 5, place: 2 }),
  ...asked("exercise", { k: 4, seed: 1 }),
  ...asked("quiz", { bits: "0110" }),
  ...["11", "01", "?"].flatMap((typed) => asked("check", { bits, question: "2.types", typed })),
];

/** A case for the arguments of one of the page's requests, and one for its result. */
function asked(name, args, source) {
  const result = JSON.parse(api._page({ [name]: args }, source));
  return [args, result].map((value, at) => [`Requests["${name}"][${at}]`, value]);
}

/** The properties that the error has beyond those of every `Error`. */
function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return { ...error };
  }
  assert.fail("nothing was thrown");
}

/** The options that Rust looks for. */
function keysReadBy(call) {
  const keys = {};
  call(new Proxy({}, { get: (_, key) => void (keys[key] = true) }));
  return keys;
}

/** Unlike JSON, this keeps `undefined`, infinities and typed arrays. */
function literal(value) {
  if (ArrayBuffer.isView(value)) return `new ${value.constructor.name}()`;
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (value?.constructor !== Object) return inspect(value, { maxStringLength: null });
  return `{${Object.entries(value).map(([key, field]) => `${literal(key)}: ${literal(field)}`)}}`;
}

/** What tsc has against the cases. */
function complaints(t, cases) {
  const folder = mkdtempSync(join(tmpdir(), "bddzip-types-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const program = [
    ...DECLARATIONS.map((path) =>
      readFileSync(join(root, path), "utf8").replace(/^import [^;]*;/m, ""),
    ),
    ...cases.map(([type, value], index) => `const case${index}: ${type} = ${literal(value)};`),
  ];
  writeFileSync(join(folder, "cases.ts"), program.join("\n"));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const args = [tsc, "--noEmit", "--strict", "--lib", "es2023", "cases.ts"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return stdout + stderr;
}

test("results, errors and options are as declared", (t) => {
  assert.equal(complaints(t, CASES), "");
});

test("a missing field and an undeclared one are both caught, however deep", (t) => {
  const [missing, excess] = [api.graphDump("01"), api.graphDump("01")];
  delete missing.levels[1].symbols[0].power;
  excess.levels[1].symbols[0].colour = "red";
  assert.match(complaints(t, [["GraphDump", missing]]), /'power' is missing/);
  assert.match(complaints(t, [["GraphDump", excess]]), /colour.* does not exist/);
});
