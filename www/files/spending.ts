// Adds up the codec's summaries of a file's blocks.
import type { BlockInfo, Field, Summary } from "../../pkg/bddzip.js";

export interface Spending {
  /** The blocks whose codewords are in the file. */
  coded: Group;
  /** The blocks that the file holds as they are. Their codewords were made, but not used. */
  stored: Group;
  /** The size of the whole file. */
  fileBits: number;
}

export interface Group {
  blocks: number;
  originalBits: number;
  /** The sum of |σ|. */
  codewordBits: number;
  /** Whether the blocks differ in k, so that their levels are lined up at the terminals. */
  uneven: boolean;
  /** From level 2 down. */
  levels: Level[];
}

export interface Level {
  level: number;
  /** The length of the string that each of its symbols stands for. */
  pieceBits: number;
  fields: Partial<Record<Field, number>>;
  bits: number;
}

export function sumUp(blocks: (BlockInfo & { summary: Summary })[], fileBytes: number): Spending {
  const of = (stored: boolean) =>
    group(blocks.filter((block) => block.stored === stored).map((block) => block.summary));
  return { coded: of(false), stored: of(true), fileBits: fileBytes * 8 };
}

function group(summaries: Summary[]): Group {
  const k = Math.max(0, ...summaries.map((summary) => summary.k));
  const levels = Array.from({ length: k }, (_, index): Level => {
    return { level: index + 2, pieceBits: 2 ** (k - index - 1), fields: {}, bits: 0 };
  });
  for (const summary of summaries) {
    for (const { level, fields } of summary.levels) {
      const row = levels[level - 2 + k - summary.k];
      if (!row) continue;
      for (const { name, length } of fields) {
        row.fields[name] = (row.fields[name] ?? 0) + length;
        row.bits += length;
      }
    }
  }
  return {
    blocks: summaries.length,
    originalBits: sum(summaries.map((summary) => summary.length)),
    codewordBits: sum(summaries.map((summary) => summary.codewordLength)),
    uneven: summaries.some((summary) => summary.k !== 0 && summary.k !== k),
    levels,
  };
}

export function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}
