// The arguments that api.json calls each export with. `revive` in outcome.js reads the `$` keys.
import { ADDER, chain, FORMATS, PAPER, PICTURE, SAMPLES, SIX_FIELDS } from "./common.js";

/** @param {number} length */
const random = (length) => ({ $random: { seed: 1, length } });
/** @param {string} $hex */
const hex = ($hex) => ({ $hex });
/** @param {string} name */
const golden = (name) => ({ $file: `tests/golden/${name}` });
/** @param {string} name */
const sample = (name) => ({ $file: `tests/samples/${name}` });

const onProgress = { $progress: true };
const WASM = { $file: "pkg/bddzip_bg.wasm" };
const NOISE = { $packed: random(4096) };
const TABLE = { $packed: { $repeat: PAPER, times: 48 } };
const STRIPES = { $packed: { $repeat: "00001111", times: 1000 } };
/** `STRIPES` in the paper's code: the example in docs/format.md. */
const FILE = "bd5a10867d0303f27cfc8ec69a";

const DYADIC = ["01", "0001", "0110", "00010010", "01010010", SIX_FIELDS, PAPER, random(4096)];
const STRINGS = [...DYADIC, "", "1", "0000", "011", "01100110", "0110100110"];
const OF_A_STRING = [...STRINGS, "01x1", 5].map((bits) => [bits]);

const XOR = "11111101011111111100010";
const CODEWORDS = [
  [XOR, 2],
  ["11110110110110", 2],
  ["111100100111110", 3],
  ...[1, 3, 0, 27, 1.5, "2"].map((k) => [XOR, k]),
  // Each flip of one bit, for the refusals and their places.
  ...Array.from(XOR, (bit, at) => [`${XOR.slice(0, at)}${1 - +bit}${XOR.slice(at + 1)}`, 2]),
  ...["", "1111", `${XOR}0`, "11x1", null].map((codeword) => [codeword, 2]),
];

const LABELS = ["name", "variable", "block", "no such labels"];
const DRAWINGS = [
  ...["0001", "00010010", SIX_FIELDS, PAPER, random(256)].flatMap((bits) => [
    [bits],
    [bits, { classic: true }],
  ]),
  ...["", "1111", "011", "01x1", random(2 ** 16)].map((bits) => [bits]),
  ["0110", null],
  ["00010111", { variables: ["a", "b", "c"], classic: false }],
  ["00010111", { variables: ["a"] }],
  ["01100110", { variables: ["a", "b", "c"] }],
  ["00010111", { variables: ["carry_in", 'α & "β"', "中"] }],
  ["0110", { variables: "ab" }],
  ...LABELS.flatMap((labels) => [
    ["00010111", { labels }],
    ["00010111", { labels, variables: ["a", "b", "c"], classic: true }],
  ]),
];

const DAMAGED = [
  "",
  "1f8b0800",
  FILE.replace("5a10", "5af0"),
  FILE.replace("5a10", "5a1f"),
  FILE.slice(0, -2),
  FILE.replace("867d", "a67d"),
  FILE.replace("03f2", "1ff2"),
  FILE.replace("f27c", "f07c"),
  FILE.replace("c69a", "c69b"),
  `${FILE}0102`,
];
const FILES = [
  ...[FILE, FILE + FILE, ...DAMAGED].map((file) => [hex(file)]),
  [FILE],
  ...["v2/paper.bdz", "v2/tuned.bdz", "packed-v1/adder.tuned.bdp"].map((name) => [golden(name)]),
];

/**
 * @param {string} kind
 * @param {string[]} texts
 */
const ofKind = (kind, texts) => texts.map((text) => [text, { kind }]);

const INPUTS = [
  ...["0110 1001", "0b0110_1001", "8'b1101001", "[False, True]", "TFFT", "", "011"].map((text) => [
    text,
  ]),
  ...ofKind("hex", ["69", "0x0F 0xA0", "0f:a0", "\\x69", "8'h69"]),
  ...ofKind("text", ["abab", "é\n"]),
  ...ofKind("formula", [
    "a & b | !c",
    "AB + C'",
    "a xor b",
    "p \\land q \\to r",
    "=OR(A1;NOT(B1))",
    "x10 & !x2",
    "f(c, b, a) = a & !b",
    "rain -> wet",
    "a -> b -> c",
    "a <-> b | c",
    "a | b ^ c & d",
    "s ? a : b",
    "maj(a, b, c)",
    "¬a ∧ (b ∨ c)",
    "s = a ^ b; c = a & b",
  ]),
  ...ofKind("minterms", ["f(a,b,c) = Σm(1, 4–6)", "1 2 4 7", "m1 + m2", "ΠM(0, 3)"]),
  ...ofKind("maxterms", ["f(a,b,c) = ΠM(0, 3)", "1 2 4 7"]),
  ...ofKind("table", [
    ADDER,
    "| p | q | out |\n|---|---|---|\n| T | - | T |\n| F | T | F |\n| F | F | T |",
  ]),
  ...ofKind("picture", [PICTURE, "10\n11", "P1\n2 2\n1 0\n1 1\n"]),
  ["0110", null],
  ["00010011", { onesFirst: true }],
  ["e8", { kind: "hex", onesFirst: true }],
  ["00010011", { order: ["x3", "x1", "x2"] }],
  ["AB + C'", { kind: "formula", order: ["C", "A", "B"] }],
  ["AB + C'", { kind: "formula", order: ["C", "A", "B"], flips: [1, 6] }],
  [ADDER, { kind: "table", output: "Sum" }],
  [PICTURE, { kind: "picture", zOrder: true }],
  ...[undefined, false, true].map((dontCare) => ["m(1) + d(2)", { kind: "minterms", dontCare }]),
  ["0110\n01?1"],
  ["a & b"],
  ...ofKind("hex", ["6g"]),
  ...ofKind("formula", ["", "a &", "(a | b", "a | b)", "a & b == c", "ite(a, b)"]),
  ...ofKind("minterms", ["f(a,b) = m(1, 9)"]),
  ...ofKind("table", ["a,b,out\n0,0,0\n0,1,1\n1,0,1", "a,out\n0,0\n1,1\n1,0"]),
  ["a & b", { kind: "formula", order: ["a", "c"] }],
  [ADDER, { kind: "table", output: "Difference" }],
  ["0110", { flips: [4] }],
  ["0110", { kind: "no such kind" }],
  [Array.from({ length: 27 }, (_, at) => `x${at}`).join("&"), { kind: "formula" }],
  [5],
  ...ofKind("auto", ["0110", "0x69", "ab + c", "m(1, 2)", ADDER, PICTURE, "0120"]),
  ["a&d | b&e | c&f", { kind: "formula", findOrder: true }],
  [hex("fffe3000310031003000")],
  ...SAMPLES.flatMap(({ kind, name }) => [
    [sample(name), { kind }],
    [sample(name), { kind: "auto", fileName: name }],
  ]),
  [sample("two.pla"), { kind: "pla", output: "mux", order: ["b", "a", "s"] }],
  ...ofKind("pla", [".i 2\n.o 1\n1 1\n", ".i 1\n.o 1\n.type esop\n1 1\n"]),
];

/** What `encodeFunction` and `pack` read. */
const FUNCTIONS = [
  ...[PAPER, "1111", "01100110", "ab + cd", chain("^", 64), "a &", 5].map((text) => [text, {}]),
  ...SAMPLES.map(({ name }) => [sample(name), { fileName: name }]),
  ["0110", null],
  ["e8", { kind: "hex", onesFirst: true }],
  ["AB + C'", { order: ["C", "A", "B"] }],
  ["a&d | b&e | c&f", { findOrder: true }],
  [ADDER, { output: "Sum" }],
  [ADDER, { output: "Difference" }],
  [PICTURE, { zOrder: true }],
  ["0110", { flips: [1] }],
  ...[undefined, true].map((dontCare) => ["m(1) + d(2)", { dontCare }]),
];

const PACKED = golden("packed-v1/adder.tuned.bdp");
/** The codeword of a conjunction of 27 variables, which is one more than a string can have. */
const WIDE =
  "111100000000000000000000000000110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110110";

const SOURCES = [
  { coin: 0.1 },
  { coin: 0.5 },
  { coin: 0 },
  { markov: [0.02, 0.98] },
  {
    table: [
      { p: 0.5, next: [2, 3] },
      { p: 0.1, next: [2, 2] },
      { p: 0.7, next: [3, 3] },
    ],
  },
];
const BAD_SOURCES = [
  { coin: 1.5 },
  { coin: 1e-20 },
  { table: [] },
  { table: [{ p: 0.5, next: [1, 2] }] },
  "coin",
];

/** @type {Record<string, unknown[][]>} */
export const CALLS = {
  default: [[{ module_or_path: WASM }]],
  initSync: [[{ module: WASM }]],

  compress: [
    ...[hex(""), hex("00"), STRIPES, TABLE, NOISE, { $file: "tests/golden/v1/paper.bdz" }].flatMap(
      (bytes) => [[bytes], [bytes, { code: "paper" }]],
    ),
    [{ $packed: { $repeat: `${PAPER}${SIX_FIELDS}`, times: 1000 } }, { code: "paper" }],
    [golden("v2/original"), { blockBytes: 2048 }],
    [golden("v2/original"), { code: "paper", blockBytes: 2048 }],
    [STRIPES, null],
    [STRIPES, { code: "tuned", blockBytes: 400, onProgress }],
    [STRIPES, { code: "paper", blockBytes: 400, onProgress }],
    [STRIPES, { code: "no such code" }],
    [STRIPES, { blockBytes: -1 }],
    ["text"],
  ],
  decompress: [
    ...FILES,
    [hex(FILE), null],
    [hex(FILE), { maxBytes: 1000, onProgress }],
    [hex(FILE), { maxBytes: 999 }],
    [hex(FILE), { maxBytes: -1 }],
  ],
  fileInfo: [
    ...FILES,
    ...["paper", "paper-odd", "tuned", "tuned-odd"].map((name) => [golden(`v1/${name}.bdz`)]),
  ],

  encode: OF_A_STRING,
  decode: CODEWORDS,
  graphDump: OF_A_STRING,
  summary: [...OF_A_STRING, [random(70_000)], [{ $repeat: "0", times: 2 ** 26 + 1 }]],
  blockSummary: [hex(""), hex("69"), STRIPES, TABLE, NOISE, "69"].map((bytes) => [bytes]),
  encoding: OF_A_STRING,
  decoding: CODEWORDS,
  walk: [...OF_A_STRING, [random(70_000)], [{ $repeat: PAPER, times: 48 }]],
  stillPossible: [
    ...["", "1111", "111111", XOR, `${XOR}0`, "000", "1x"].map((prefix) => [prefix, 2]),
    ...[0, 1, 3, 4, 5, "2"].map((k) => ["11", k]),
  ],

  encodeFunction: FUNCTIONS,
  decodeFunction: [
    ...FORMATS.map((format) => [XOR, 2, { format, variables: ["a", "b"] }]),
    ...["dddmp", "sop", "csv"].map((format) => [WIDE, 27, { format }]),
    ...[0, 3, 65_536].map((k) => [XOR, k, { format: "blif" }]),
    [XOR, 2, { format: "no such format" }],
    [XOR, 2],
  ],
  pack: [
    ...FUNCTIONS,
    ...FUNCTIONS.map(([source, options]) => [source, { ...Object(options), code: "paper" }]),
    ["AB + C'", { code: "tuned", onNote: { $onNote: true } }],
    ["0110", { code: "no such code" }],
  ],
  unpack: [
    ...["adder", "cudd", "full"].flatMap((name) =>
      ["paper", "tuned"].map((code) => [golden(`packed-v1/${name}.${code}.bdp`)]),
    ),
    ...FORMATS.flatMap((format) => [
      [PACKED, { format }],
      [PACKED, { format, output: "s1" }],
    ]),
    [PACKED, null],
    [PACKED, { output: "no such output" }],
    [PACKED, { format: "no such format" }],
    ...[hex(""), hex(FILE), FILE].map((file) => [file]),
  ],

  parseInput: INPUTS,
  // Beyond 12 variables a later version may find a better order.
  findOrder: [
    [PAPER],
    ["0110", null],
    ...ofKind("formula", ["a&d | b&e | c&f", "s ? a : b", "a &"]),
    ["a&c | b&d", { kind: "formula", order: ["d", "c", "b", "a"] }],
    [ADDER, { kind: "table", output: "Sum" }],
    [PICTURE, { kind: "picture", zOrder: true }],
    [sample("two.blif"), { kind: "auto", output: "mux" }],
  ],
  fileText: [
    ...[
      "",
      "61c3a9",
      "efbbbf61",
      "fffe6100e900",
      "feff006100e9",
      "300031003100",
      "fffe000061000000",
      "61e980",
    ].map((bytes) => [hex(bytes)]),
    ["text"],
  ],
  exportDot: DRAWINGS,
  exportSvg: DRAWINGS,
  exportTikz: DRAWINGS,
  exportTable: DRAWINGS,
  exportFunction: [
    ...FORMATS.flatMap((format) => [
      [PAPER, { format }],
      ["1111", { format }],
      ["00010111", { format, variables: ["a", "b", "c"] }],
    ]),
    [random(2 ** 17), { format: "csv" }],
    ["01x1", { format: "pla" }],
    ["0110", { format: "no such format" }],
    ["0110"],
  ],

  sourceInfo: [...SOURCES, ...BAD_SOURCES].map((source) => [source]),
  sampleSource: [
    ...SOURCES.flatMap((source) => [
      [source, 1, 6],
      [source, 2 ** 32 - 1, 16],
    ]),
    [{ coin: 0.5 }, 0, 3],
    [{ coin: 0.5 }, 1, 2],
    [{ coin: 0.5 }, 1, 27],
    [{ coin: 0.5 }, -1, 6],
    [{ coin: 1.5 }, 1, 6],
  ],
  measureSample: [
    ...SOURCES.map((source) => [source, { $packed: PAPER }]),
    ...[NOISE, hex("6969"), hex("0000"), hex("010203"), "69"].map((bytes) => [
      { coin: 0.1 },
      bytes,
    ]),
    [{ coin: 1.5 }, hex("69")],
  ],
};
