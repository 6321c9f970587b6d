// What the views draw from. In the Decode chapter that is the decoder's record, and only as much of
// it as the decoder has read.
import { computed } from "@preact/signals";
import type { LevelRecord, Refusal, Vertex } from "../../pkg/bddzip.js";
import { MOST_DRAWN } from "../diagram/layout";
import { step } from "./position";
import { ownDecoding, walked } from "./record";

export interface Source {
  k: number;
  codeword: string;
  /** Empty for a constant, and for a string that is too long to record. */
  levels: LevelRecord[];
  vertices: Vertex[];
  /** The 2^k bits that the diagram stands for. */
  bits?: string | undefined;
  refusal?: Refusal | undefined;
}

export const decoding = computed(() => step.value.chapter === "decode");

export const source = computed<Source>(() => {
  const walk = walked.value?.walk;
  const record = decoding.value ? (ownDecoding.value ?? walk?.decoding) : walk?.encoding;
  return { k: walk?.summary.k ?? 0, codeword: "", levels: [], vertices: [], ...record };
});

/** How much is shown: everything, a window on each long row, or sizes alone. */
export const tier = computed(() => {
  const { levels, vertices } = source.value;
  if (levels.length === 0 && vertices.length === 0) return "sizes";
  const symbols = levels.reduce((sum, record) => sum + record.row.length, 0);
  return symbols <= MOST_DRAWN ? "everything" : "windows";
});

/** How many rows of the diagram are known. */
export const rowsKnown = computed(() => {
  const { level, part } = step.value;
  if (!decoding.value || !level) return source.value.k + 1;
  return part === "done" || (source.value.levels[level - 1]?.row.length && part === "refusal")
    ? level
    : level - 1;
});

export const terminalsKnown = computed(() => !decoding.value || !step.value.level);
export const bitsKnown = computed(() => !decoding.value || step.value.part === "expand");

/** The level whose blocks the string is cut into. */
export const blockLevel = computed(() => {
  const { level, part } = step.value;
  const { k } = source.value;
  if (decoding.value && level) return rowsKnown.value;
  if (part === "terminal" || part === "tree") return k + 1;
  if (part === "pad" || part === "fold") return 1;
  if (level) return part === "strike" ? level - 1 : level;
  // Blocks of eight bits are easy to tell apart.
  return Math.max(k - 2, Math.min(k + 1, 2));
});

/** The input's names for the variables. A codeword of the user's own has none. */
export const variables = computed(() =>
  decoding.value && ownDecoding.value ? undefined : walked.value?.variables,
);
