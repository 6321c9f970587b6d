// One level of the codec's record, with its indices turned into symbols.
import type { Encoding, Entry, Field, LevelRecord, VertexSymbol } from "../../pkg/bddzip.js";
import { symbolText } from "../ui/math";

export interface Counted extends VertexSymbol {
  /** How often it occurs in its Sᵢ. */
  count: number;
}

/** An entry of Sᵢ. */
export interface Place extends Pick<Entry, "kind" | "knownAfter"> {
  symbol: Counted;
  /** The symbol of U that it is written beneath. */
  parent: Counted;
  /** 1 for the second entry beneath a vertex, otherwise 0. */
  side: number;
}

export interface Level {
  i: number;
  record: LevelRecord;
  /** Sᵢ₋₁, and the same with its repeats struck out. */
  previous: Counted[];
  u: Counted[];
  /** The highest vertex number in S₁ to Sᵢ₋₁. */
  highest: number;
  places: Place[];
  /** The places of Ŝᵢ, and those of π². */
  hat: Place[];
  typeTwo: Place[];
  /** The distinct symbols in symbol order, which is `carried` and then `fresh`. */
  alphabet: Counted[];
  carried: Counted[];
  fresh: Counted[];
}

export function levelOf({ levels }: Encoding, i: number): Level {
  const [above, record] = levels.slice(i - 2, i) as [LevelRecord, LevelRecord];
  const u = spell(above, above.row);
  const alphabet = record.alphabet as Counted[];
  const places = record.entries.map((entry, at) => ({
    ...entry,
    symbol: alphabet[entry.letter ?? 0] as Counted,
    parent: u[entry.parent] as Counted,
    side: Number(record.entries[at - 1]?.parent === entry.parent),
  }));
  const earlier = levels.slice(0, i - 1).flatMap((level) => level.alphabet);
  return {
    i,
    record,
    previous: spell(
      above,
      above.entries.map(({ letter = 0 }) => letter),
    ),
    u,
    highest: Math.max(...earlier.map(({ vertex }) => vertex)),
    places,
    hat: places.filter(({ kind }) => kind !== "carried"),
    typeTwo: places.filter(({ kind }) => kind === "typeTwo"),
    alphabet,
    carried: alphabet.slice(0, record.carried),
    fresh: alphabet.slice(record.carried),
  };
}

/** Levels 2 to k + 1. */
export function levelsOf(encoding: Encoding): Level[] {
  return encoding.levels.slice(1).map(({ level }) => levelOf(encoding, level));
}

/** The symbols for indices into a record's alphabet. A finished record knows all about them. */
export function spell({ alphabet }: LevelRecord, letters: number[]): Counted[] {
  return letters.map((letter) => alphabet[letter] as Counted);
}

export function symbolsOf(places: Place[]): Counted[] {
  return places.map(({ symbol }) => symbol);
}

export function bitsOf({ record }: Level, field: Field): string {
  return record.fields.find(({ name }) => name === field)?.bits ?? "";
}

/** `A2 A3^2`. */
export function listed(symbols: VertexSymbol[], between = " "): string {
  return symbols.map(symbolText).join(between);
}

/** The first place at which two sequences differ; the shorter one's length if there is none. */
export function firstDifference(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}
