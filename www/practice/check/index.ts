// Compares an answer with the codec's record, and explains its first mistake.
import { symbolText } from "../../ui/math";
import { listed } from "../level";
import type { Kind, Question } from "../questions";
import { readBits, readSymbols, readTypes } from "../reading";
import { codewordMistake, fieldMistake } from "./bits";
import { sequenceMistake } from "./sequence";

export interface Mistake {
  /** The entry or bit, from 0. It is the answer's length if the answer stops short. */
  at: number;
  reason: string;
}

export type Verdict =
  | { is: "right" }
  | { is: "unreadable"; problem: string }
  | ({ is: "wrong"; given: string[]; unit: "entry" | "bit" } & Mistake);

const UNARY = "Numbers go in unary: 1 is 1, 2 is 01, 3 is 001.";
const BINARY = "The rank goes in binary.";
const ADVICE: Partial<Record<Kind, string>> = {
  frequencies: UNARY,
  powers: UNARY,
  typeOne: BINARY,
  typeTwo: BINARY,
};

export function check(question: Question, typed: string): Verdict {
  const { kind, level, encoding, answer } = question;
  if (kind === "write" || kind === "decode") {
    const read = readSymbols(typed);
    if ("problem" in read) return { is: "unreadable", ...read };
    if (listed(read.value) === answer) return { is: "right" };
    const mistake = sequenceMistake(level, read.value, kind === "decode");
    return { is: "wrong", given: read.value.map(symbolText), unit: "entry", ...mistake };
  }

  const read = kind === "types" ? readTypes(typed) : readBits(typed);
  if ("problem" in read) {
    return { is: "unreadable", problem: `${read.problem} ${ADVICE[kind] ?? ""}`.trim() };
  }
  if (read.value === answer) return { is: "right" };
  const mistake =
    kind === "codeword"
      ? codewordMistake(encoding, read.value)
      : fieldMistake(level, kind, read.value, answer);
  return { is: "wrong", given: [...read.value], unit: "bit", ...mistake };
}

/** The verdict in words. */
export function say(verdict: Verdict): string {
  if (verdict.is === "right") return "Right.";
  if (verdict.is === "unreadable") return verdict.problem;
  const { at, given, unit, reason } = verdict;
  const place =
    at < given.length ? `is at ${unit} ${at + 1}` : `is that ${unit} ${at + 1} is missing`;
  return `The first mistake ${place}. ${reason}`;
}
