import { FULL_ADDER, PAPER, TRIANGLE } from "./kinds";
import type { Source } from "./source";

export interface Example extends Source {
  name: string;
  shows: string;
}

const PAIRS = "x1x2 + x3x4 + x5x6";

export const EXAMPLES: Record<string, Example[]> = {
  "The paper": [
    {
      name: "The paper’s string",
      shows: "Examples 2 to 6: 64 bits in, 106 bits out.",
      kind: "bits",
      text: PAPER,
    },
    {
      name: "As a formula",
      shows: `${PAIRS} with its pairs apart: the same 16 vertices.`,
      kind: "formula",
      text: PAIRS,
      order: ["x1", "x3", "x5", "x2", "x4", "x6"],
    },
    {
      name: "In a better order",
      shows: "The same formula with its pairs together: 8 vertices.",
      kind: "formula",
      text: PAIRS,
    },
  ],
  "Corrections to the paper": [
    {
      name: "First appearances",
      shows: "As printed, 00010010 and 00011000 get the same codeword.",
      kind: "bits",
      text: "00010010",
    },
    {
      name: "k is never sent",
      shows: "The codeword of 0110 starts with that of 01.",
      kind: "bits",
      text: "0110",
    },
    {
      name: "Two numberings",
      shows: "Breadth-first order and order of first appearance disagree.",
      kind: "bits",
      text: "01010010",
    },
  ],
  "Any string": [
    {
      name: "Padding",
      shows: "Five bits become eight, by copying halves.",
      kind: "bits",
      text: "01101",
    },
    {
      name: "Folding",
      shows: "Equal halves are sent once: 16 bits fold to 4.",
      kind: "bits",
      text: "0001 0001 0001 0001",
    },
    {
      name: "A constant",
      shows: "One terminal, no levels and an empty codeword.",
      kind: "bits",
      text: "11111111",
    },
    {
      name: "Parity",
      shows: "Two vertices to a level: here the codeword is shorter than the string.",
      kind: "formula",
      text: "a ⊕ b ⊕ c ⊕ d ⊕ e ⊕ f ⊕ g ⊕ h",
    },
    {
      name: "Noise",
      shows: "256 bits of π. Little repeats, so the codeword is far longer.",
      kind: "hex",
      text: "243F6A88 85A308D3 13198A2E 03707344 A4093822 299F31D0 082EFA98 EC4E6C89",
    },
  ],
  "Other kinds": [
    {
      name: "Text",
      shows: "Repeated letters are shared vertices.",
      kind: "text",
      text: "abababcd",
    },
    {
      name: "Hex from kitty",
      shows: "The majority of three, written with the all-ones row first.",
      kind: "hex",
      text: "e8",
      onesFirst: true,
    },
    {
      name: "Logic",
      shows: "An implication whose long edges skip levels.",
      kind: "formula",
      text: "(p → q) ∧ (q → r) → s",
    },
    {
      name: "Minterms",
      shows: "The prime decimal digits, with 10 to 15 as don’t-cares.",
      kind: "minterms",
      text: "f(a,b,c,d) = Σm(2, 3, 5, 7) + d(10–15)",
      dontCare: false,
    },
    {
      name: "Maxterms",
      shows: "A function given by the rows in which it is 0.",
      kind: "maxterms",
      text: "f(a,b,c) = ΠM(0, 3, 5, 6)",
    },
    {
      name: "Truth table",
      shows: "A full adder, with two outputs to choose from.",
      kind: "table",
      text: FULL_ADDER,
    },
    {
      name: "Picture",
      shows: "Sierpiński’s triangle in Z-order: each vertex is a repeated tile.",
      kind: "picture",
      text: TRIANGLE,
      zOrder: true,
    },
  ],
};
