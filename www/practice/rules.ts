// What each kind of question asks, and the rule that answers it.
import type { Kind, LevelField, Question } from "./questions";

const RANK =
  "Sort all its arrangements like words in a dictionary, with the symbols in symbol order, and count from 0. Write its rank in binary, in ⌈H⌉ bits. H adds log₂(length / count) for each entry.";

export const RULES: Record<Kind, string[]> = {
  write: [
    "Strike the repeats out of the previous sequence to get U. Beneath each A_m^q of U, carry it down: write it once with its power one lower. Beneath each bare A_m (one with no power shown) write its two children, the dashed 0-edge first, each with the number of levels that its edge drops as its power.",
    "With no diagram: a bare symbol’s children are the halves of its block, and equal blocks are one symbol. A new block takes the next number. Its power is 1, plus 1 for each time that it folds into equal halves: 0110 has power 1, 0101 has 2, and 0000 has 3.",
  ],
  frequencies: [
    "Put the distinct symbols in symbol order: the carried ones as they stand in U, then the new ones as they first appear. Write each one’s count in unary: 1 is 1, 2 is 01, 3 is 001.",
  ],
  types: [
    "The entries beneath bare symbols (no power shown) make up Ŝ_i. Write a bit for each: 0 for Type I, which equals a carried symbol, and 1 for Type II, which names a vertex that is new on this level.",
  ],
  powers: ["Write each new symbol’s power once, in unary, in order of first appearance."],
  typeOne: [`π¹ is the Type I entries. ${RANK}`],
  firstAppearances: [
    "π² is the Type II entries. Write a bit for each: 1 if its symbol appears for the first time, and 0 if not. The field is left out unless a new symbol other than the last occurs twice or more.",
  ],
  typeTwo: [`π̃² is the Type II entries without each symbol’s first appearance. ${RANK}`],
  terminal: [
    "The codeword ends with the value of the terminal that has the lower number. The first entry of the last sequence stands for the string’s first bit.",
  ],
  decode: [
    "Strike the repeats to get U. Carry down each symbol with a power, and leave two blanks beneath each bare one. The frequencies count the carried symbols and then the new ones, which take the next numbers and get their powers from the powers field.",
    "The types say which blanks hold a carried symbol (0) and which a new one (1). The Type I order is the rank of the former. Among the latter, a first-appearance bit of 1 brings in the next new symbol, and the Type II order is the rank of the rest. An empty field means that there is only one way; with no first appearances, the new symbols come in order.",
  ],
  codeword: [
    "Start from S1 = A1, whose block is the whole string, and work out each next sequence from the halves of the blocks. For each, write frequencies, types, powers, Type I order, first appearances and Type II order, leaving out those that are empty. End with the terminal bit.",
  ],
};

export const WHY_EMPTY: Record<LevelField, string> = {
  frequencies: "there is nothing to count",
  types: "no symbol of U is bare",
  powers: "no symbol is new",
  typeOne: "π¹ has at most one distinct symbol, so H = 0",
  firstAppearances: "no new symbol before the last occurs twice, so π² has only one order",
  typeTwo: "π̃² has at most one distinct symbol, so H = 0",
};

export function task({ kind, label, level: { i } }: Question): string {
  if (kind === "write") return `Write S${i}`;
  if (kind === "decode") return `Decode S${i}`;
  if (kind === "codeword") return "Encode this string from start to finish";
  if (kind === "terminal") return "Give the terminal bit";
  return `Level ${i}: give the bits of the ${label}`;
}
