// Sound inputs for each target to start from, made from the test vectors by the built package.
import { readdirSync, readFileSync } from "node:fs";
import { compress, fileInfo, graphDump, pack as packed } from "../pkg/index.js";

/** @param {string} name */
const vectors = (name) =>
  JSON.parse(readFileSync(new URL(`../tests/vectors/${name}.json`, import.meta.url), "utf8"));

/** @type {string[]} */
const strings = vectors("codewords").cases.map((/** @type {{ bits: string }} */ c) => c.bits);

/** @param {string} bits */
const pack = (bits) =>
  Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => Number.parseInt(byte.padEnd(8, "0"), 2));

/** Short strings are repeated, since a file would store them. */
const originals = strings.flatMap((bits) => [pack(bits), pack(bits.repeat(9).slice(0, 1 << 15))]);

/** Each string as a text: in binary lines, and in hex under a heading with mixed line ends. */
const tables = strings.flatMap((bits) => {
  const hex = Buffer.from(pack(bits)).toString("hex");
  return [`${bits}\n`.repeat(5), `# f\n${`0x${hex}\r\n${hex}\n`.repeat(32)}`].map((text) =>
    Buffer.from(text.slice(0, 1 << 14)),
  );
});

/** @param {Uint8Array} original */
const files = (original) =>
  /** @type {const} */ (["paper", "tuned"]).flatMap((code) => [
    compress(original, { code }),
    compress(original, { code, blockBytes: Math.ceil(original.length / 3) }),
  ]);

/** @param {string} bits */
function codeword(bits) {
  const { k, codeword } = graphDump(bits);
  return Uint8Array.of(k, -codeword.length & 7, ...pack(codeword));
}

/** @param {Uint8Array} original */
function tunedPayload(original) {
  const file = compress(original, { code: "tuned" });
  const size = fileInfo(file).blocks[0]?.bodyBytes ?? 0;
  const bits = original.length * 8;
  return Uint8Array.of(bits & 0xff, bits >> 8, ...file.subarray(-4 - size, -4));
}

/** The target's first byte picks the kind, and each text is worth trying as any of them. */
const texts = () =>
  vectors("inputs").flatMap((/** @type {{ text: string }} */ { text }) =>
    Array.from({ length: 8 }, (_, kind) => Uint8Array.of(kind, 0, ...Buffer.from(text))),
  );

function samples() {
  const folder = new URL("../tests/samples/", import.meta.url);
  return readdirSync(folder).map((name) => readFileSync(new URL(name, folder)));
}

/** The target adds the checksum. */
function packedFiles() {
  const golden = new URL("../tests/golden/packed-v1/", import.meta.url);
  const kept = readdirSync(golden).filter((name) => name.endsWith(".bdp"));
  const made = strings.flatMap((bits) => [packed(bits), packed(bits, { code: "paper" })]);
  const all = [...kept.map((name) => readFileSync(new URL(name, golden))), ...made];
  return all.map((file) => file.subarray(0, -4));
}

/** @type {Map<string, () => Uint8Array[]>} */
export const seeds = new Map([
  ["container", () => [...originals, ...tables].flatMap(files)],
  ["codeword", () => strings.map(codeword)],
  [
    "round-trip",
    () => [
      ...originals.map((bytes, index) => Uint8Array.of(0, index, ...bytes)),
      ...tables.map((text) => Uint8Array.of(0, 0, ...text)),
    ],
  ],
  ["tuned-decoder", () => originals.map(tunedPayload)],
  ["parsers", texts],
  ["formats", samples],
  ["packed", packedFiles],
  ["functions", samples],
]);
