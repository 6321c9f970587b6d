// Adds up the codec's summaries of a file's blocks.
import type { LevelLengths } from "../figures/sizes";
import { type BlockInfo, LEVEL_FIELDS, type Summary } from "../model/codec";
import { byteSize, count, sum } from "../ui/format";

export interface Spending {
  /** The blocks whose codewords are in the file. */
  coded: Group;
  /** The blocks that the file holds as they are. Their codewords were made, but not used. */
  stored: Group;
  /** Whether a block is a text of digits. It counts above as the bits that they spell. */
  text: boolean;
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
  levels: LevelLengths[];
}

export function sumUp(blocks: (BlockInfo & { summary: Summary })[], fileBytes: number): Spending {
  const of = (stored: boolean) =>
    group(blocks.filter((block) => block.stored === stored).map((block) => block.summary));
  const text = blocks.some((block) => block.text);
  return { coded: of(false), stored: of(true), text, fileBits: fileBytes * 8 };
}

function group(summaries: Summary[]): Group {
  const k = Math.max(0, ...summaries.map((summary) => summary.k));
  const levels = Array.from({ length: k }, (_, at) => {
    const bits = 2 ** (k - at - 1);
    const length = (column: number) =>
      sum(summaries.map(({ levels }) => levels.at(at - k)?.fields[column]?.length ?? 0));
    return {
      level: at + 2,
      piece: bits < 8 ? count(bits, "bit") : byteSize(bits / 8),
      fields: LEVEL_FIELDS.map((name, column) => ({ name, length: length(column) })),
    };
  });
  return {
    blocks: summaries.length,
    originalBits: sum(summaries.map((summary) => summary.length)),
    codewordBits: sum(summaries.map((summary) => summary.codewordLength)),
    uneven: summaries.some((summary) => summary.k !== 0 && summary.k !== k),
    levels,
  };
}
