import { COMPARATOR, INTERLEAVED, parity, queens } from "./formulas";
import { FULL_ADDER, PAPER, TRIANGLE } from "./kinds";
import type { Input } from "./source";

/** text/examples.md says what each shows. */
export interface Example extends Input {
  name: string;
}

const PAIRS = "x1x2 + x3x4 + x5x6";

const PICTURE: Example = { name: "Picture", kind: "picture", text: TRIANGLE, zOrder: true };
const PARITY: Example = { name: "Parity of 64", kind: "formula", text: parity(64) };

/** The examples that the overview offers, since the paper's own string grows. */
export const SHRINKING = [PICTURE, PARITY];

export const EXAMPLES: Record<string, Example[]> = {
  "Strings that shrink": [
    PICTURE,
    { name: "Parity", kind: "formula", text: [..."abcdefghij"].join(" ⊕ ") },
    { name: "Five pairs", kind: "formula", text: "ab + cd + ef + gh + ij" },
  ],
  "Too long to write out": [
    PARITY,
    { name: "Comparator", kind: "formula", text: COMPARATOR, order: INTERLEAVED },
    { name: "In a bad order", kind: "formula", text: COMPARATOR },
    { name: "Eight queens", kind: "formula", text: queens() },
  ],
  "The paper": [
    { name: "The paper’s string", kind: "bits", text: PAPER },
    {
      name: "As a formula",
      kind: "formula",
      text: PAIRS,
      order: ["x1", "x3", "x5", "x2", "x4", "x6"],
    },
    { name: "In a better order", kind: "formula", text: PAIRS },
  ],
  "Corrections to the paper": [
    { name: "First appearances", kind: "bits", text: "00010010" },
    { name: "k is never sent", kind: "bits", text: "0110" },
    { name: "Two numberings", kind: "bits", text: "01010010" },
  ],
  "Any string": [
    { name: "Padding", kind: "bits", text: "01101" },
    { name: "Folding", kind: "bits", text: "0001 0001 0001 0001" },
    { name: "A constant", kind: "bits", text: "11111111" },
    {
      name: "Noise",
      kind: "hex",
      text: "243F6A88 85A308D3 13198A2E 03707344 A4093822 299F31D0 082EFA98 EC4E6C89",
    },
  ],
  "Other kinds": [
    { name: "Text", kind: "text", text: "abababcd" },
    { name: "Hex from kitty", kind: "hex", text: "e8", onesFirst: true },
    { name: "Logic", kind: "formula", text: "(p → q) ∧ (q → r) → s" },
    {
      name: "Minterms",
      kind: "minterms",
      text: "f(a,b,c,d) = Σm(2, 3, 5, 7) + d(10–15)",
      dontCare: false,
    },
    { name: "Maxterms", kind: "maxterms", text: "f(a,b,c) = ΠM(0, 3, 5, 6)" },
    { name: "Truth table", kind: "table", text: FULL_ADDER },
  ],
};
