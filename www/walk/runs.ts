import type { Field, Letter, LevelRecord } from "../../pkg/bddzip.js";
import { expanded, letterOf } from "./rows";

/** A run of a field's bits, and the symbol that it speaks of, if it speaks of one. */
export interface Run {
  bits: string;
  letter?: Letter | undefined;
}

/** Cuts bits from the start of a field into runs. */
export function runsOf(record: LevelRecord, field: Field, bits: string): Run[] {
  const pair = (pieces: string[], letters: (Letter | undefined)[]) =>
    pieces.map((bits, at) => ({ bits, letter: letters[at] }));
  const unary = () => bits.match(/0*1|0+/g) ?? [];
  const entries = () =>
    expanded(record).filter(({ kind }) => field === "types" || kind === "typeTwo");
  switch (field) {
    case "frequencies":
      return pair(unary(), record.alphabet);
    case "powers":
      return pair(unary(), record.alphabet.slice(record.carried));
    case "types":
    case "firstAppearances":
      return pair(
        [...bits],
        entries().map((entry) => letterOf(record, entry)),
      );
    default:
      return [{ bits }];
  }
}

export function fieldBits(record: LevelRecord, field: Field): string {
  return record.fields.find(({ name }) => name === field)?.bits ?? "";
}

/** Mᵢ, as it really is. */
export function levelLength(record: LevelRecord): number {
  return record.fields.reduce((sum, { bits }) => sum + bits.length, 0);
}
