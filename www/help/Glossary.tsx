import type { JSX } from "preact";
import { RULES } from "../practice/rules";
import { FIELDS } from "../ui/fields";
import { type Term, Terms } from "./Terms";

const DIAGRAM: Term[] = [
  ["k", "The number of variables. The string has 2ᵏ bits, and the diagram has k + 1 levels."],
  ["Block", "A piece of the string. Level 1 has one, and each level halves those above it."],
  [
    "ROBDD, G",
    "Reduced ordered binary decision diagram: the decision tree with equal blocks merged and needless tests dropped. Each string has exactly one.",
  ],
  ["Quasi-reduced, G′", "The diagram after merging, with its needless tests still in place."],
  [
    "Vertex, A_m",
    "A block whose halves differ. Its dashed 0-edge leads to the left half, and its solid 1-edge to the right.",
  ],
  ["Terminal", "A vertex for a single bit, 0 or 1, drawn as a box."],
  [
    "Waypoint, A_m^q",
    "A block whose halves are equal. It repeats the block of A_m, which lies q − 1 levels further down. q is its power, and a bare symbol has power 1.",
  ],
  ["φ", "The block that a vertex stands for. φ of the root is the string."],
  [
    "Pad, fold",
    "How any string is made to fit: lengthened to a power of two, then halved for as long as its halves are equal.",
  ],
];

const SEQUENCES: Term[] = [
  ["S_i", "The sequence of level i. Its distinct symbols are row i of the diagram."],
  ["U", "The previous sequence with its repeats struck out."],
  ["Carried", "Written beneath a waypoint of U: the same vertex, one power lower."],
  ["Ŝ_i", "The entries that are not carried: two children for each bare symbol of U."],
  ["Type I, π¹", "The entries of Ŝ_i that equal a carried symbol."],
  [
    "Type II, π², π̃²",
    "The entries of Ŝ_i that name a new vertex. π̃² leaves out each one’s first appearance.",
  ],
  [
    "Symbol order",
    "The carried symbols as they stand in U, then the new ones as they first appear.",
  ],
  ["Unary", "n as n − 1 zeros and a one."],
  [
    "H",
    "A sequence’s empirical entropy, in bits for the whole of it. ⌈H⌉ bits can tell apart all sequences with the same counts.",
  ],
  [
    "Rank",
    "How many arrangements of the same symbols come before this one in dictionary order. Past 64 bits, a range coder takes its place.",
  ],
  ["σ, M_i", "The codeword, and the number of its bits that level i takes."],
];

const MEASURES: Term[] = [
  [
    "Source, s",
    "A machine with s states that emits random bits. Its state sets the odds of the next bit.",
  ],
  ["Per sample", "For each bit of the string."],
  ["Entropy rate", "The fewest bits per sample that any code can average on a source."],
  [
    "Redundancy",
    "How much longer a codeword is than −log₂ of the string’s probability under a source.",
  ],
  [
    "Tuned code",
    "A second code on the same diagram, built for small files and not for a proof. It is not in the paper.",
  ],
];

const FIELD_RULES = Object.entries(FIELDS).map(
  ([name, { label, paper }]): Term => [
    `${label} (${paper})`,
    RULES[name as keyof typeof FIELDS].join(" "),
  ],
);

export function Glossary(): JSX.Element {
  return (
    <>
      <h3>The diagram</h3>
      <Terms terms={DIAGRAM} />
      <h3>The sequences</h3>
      <Terms terms={SEQUENCES} />
      <h3>The fields, with the paper’s step for each</h3>
      <Terms terms={FIELD_RULES} />
      <h3>The Lab and Files</h3>
      <Terms terms={MEASURES} />
    </>
  );
}
