// The kinds of input, as the page offers them.
import type { InputOptions } from "./codec";
import paper from "./paper.json";

/** The string of the paper's examples. The build reads it too. */
export const PAPER = paper.text;

/** Sierpiński's triangle on 16 × 16 cells: three copies of itself at every scale. */
export const TRIANGLE = Array.from({ length: 16 }, (_, y) =>
  Array.from({ length: 16 }, (_, x) => (x & ~y ? 0 : 1)).join(""),
).join("\n");

export const FULL_ADDER = [
  "A B Cin | Sum Carry",
  "0 0 0   | 0   0",
  "0 0 1   | 1   0",
  "0 1 0   | 1   0",
  "0 1 1   | 0   1",
  "1 0 0   | 1   0",
  "1 0 1   | 0   1",
  "1 1 0   | 0   1",
  "1 1 1   | 1   1",
].join("\n");

export type Kind = NonNullable<InputOptions["kind"]>;

interface About {
  label: string;
  /** Shown in the empty field. */
  hint?: string;
  /** What the field holds when the kind is chosen and there is no text of the user's to keep. */
  sample?: string;
}

export const KINDS: Record<Kind, About> = {
  auto: { label: "Automatic", hint: "Bits, a formula or a table" },
  bits: { label: "Bits", hint: "0110 1001", sample: PAPER },
  hex: { label: "Hex", hint: "69 96", sample: "0055 3377 0F5F 3F7F" },
  text: { label: "Text", hint: "Any text, read as UTF-8", sample: "abababcd" },
  formula: { label: "Formula", hint: "a & b | !c, or AB + C'", sample: "AB + C'" },
  minterms: { label: "Minterms", hint: "f(a,b,c) = m(1, 2)", sample: "f(a,b,c) = Σm(1, 2, 4, 7)" },
  maxterms: { label: "Maxterms", hint: "f(a,b,c) = M(0, 3)", sample: "f(a,b,c) = ΠM(0, 1, 2, 4)" },
  table: { label: "Table", hint: "Paste a truth table, or drop its file", sample: FULL_ADDER },
  picture: { label: "Picture", hint: "Lines of 0 and 1, or drop an image", sample: TRIANGLE },
  pla: { label: "PLA" },
  blif: { label: "BLIF" },
  aiger: { label: "AIGER" },
  cnf: { label: "DIMACS CNF" },
  eqn: { label: "EQN" },
  dddmp: { label: "DDDMP" },
  truth: { label: "ABC’s .truth" },
  logisim: { label: "Logisim table" },
  digital: { label: "Digital table" },
  rom: { label: "ROM image" },
  pbm: { label: "PBM" },
};

export const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** Learn's string, in which each of the six fields rules something out. */
export const SIX_FIELDS = "0000000110111001";
