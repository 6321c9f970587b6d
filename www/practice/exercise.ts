// The strings of an exercise. A link names them by size and seed, so every draw and every test
// here is fixed for good.
import type { Encoding, LevelRecord } from "../../pkg/bddzip.js";

export const SIZES = ["8", "16", "32", "64"] as const;
export type Size = (typeof SIZES)[number];

/** Three different strings, so that no part gives away another's answers. */
export interface Exercise {
  /** Encoded one question at a time. */
  guided: Encoding;
  /** Decoded one level at a time. */
  received: Encoding;
  /** Eight bits, encoded with no help. */
  alone: Encoding;
}

type Encode = (bits: string) => Encoding | Promise<Encoding>;
/** A whole number from 0 to `bound` − 1. */
type Draw = (bound: number) => number;

export async function makeExercise(size: Size, seed: number, encode: Encode): Promise<Exercise> {
  const draw = generator(seed);
  const taken = new Set<string>();
  const find = async (k: number, fields: number): Promise<Encoding> => {
    for (;;) {
      const record = await encode(candidate(k, draw));
      if (record.levels.length !== k + 1 || !isInstructive(record.levels, fields)) continue;
      // A string and its complement differ only in the terminal bit.
      const levels = record.codeword.slice(0, -1);
      if (taken.has(levels)) continue;
      taken.add(levels);
      return record;
    }
  };
  const k = Math.log2(Number(size));
  // Eight bits have no room for all six fields.
  const guided = await find(k, k > 3 ? 6 : 4);
  const received = await find(k, Math.min(k + 1, 6));
  return { guided, received, alone: await find(3, 4) };
}

/** A Weyl sequence through MurmurHash3's finaliser. */
function generator(seed: number): Draw {
  let state = seed;
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let z = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return ((z ^ (z >>> 16)) >>> 0) % bound;
  };
}

/** Pairs up a few blocks again and again. Coin flips would repeat too little to be worth coding. */
function candidate(k: number, draw: Draw): string {
  let blocks = ["0", "1"];
  for (let level = k; level >= 1; level--) {
    const below = blocks;
    const width = Math.min(2 ** (level - 1), below.length ** 2, 3 + draw(3));
    const pairs = new Set<string>();
    while (pairs.size < width)
      pairs.add(`${below[draw(below.length)]}${below[draw(below.length)]}`);
    blocks = [...pairs];
  }
  return blocks.join("");
}

/** Whether every rule matters somewhere, and every rank can be found by listing. */
function isInstructive(levels: LevelRecord[], leastFields: number): boolean {
  const rankings = levels.flatMap(({ typeOne, typeTwo }) => [typeOne?.ranking, typeTwo?.ranking]);
  const has = ({ entries }: LevelRecord, kind: string) => entries.some((e) => e.kind === kind);
  const sent = levels.flatMap(({ fields }) => fields.filter(({ bits }) => bits));
  return (
    new Set(sent.map(({ name }) => name)).size >= leastFields &&
    levels.slice(1).every(({ typeOne, typeTwo }) => isShort(typeOne) && isShort(typeTwo)) &&
    (levels.length === 4 || rankings.some((ranking) => ranking && ranking.rank !== "0")) &&
    levels.slice(0, -1).some(({ entries, row }) => entries.length > row.length) &&
    levels.some((record) => has(record, "typeOne") && has(record, "typeTwo"))
  );
}

function isShort(sent: LevelRecord["typeOne"]): boolean {
  return !sent || Number(sent.ranking?.total) <= 24;
}
