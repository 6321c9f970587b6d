// The steps of a walk, and their names. Links rely on both the names and the order.
import type { Decoding, Field, LevelRecord, Walk } from "../../pkg/bddzip.js";
import { LEVEL_FIELDS } from "../ui/fields";

export const CHAPTERS = ["overview", "build", "encode", "decode"] as const;
export type Chapter = (typeof CHAPTERS)[number];

/** The parts of each chapter in order: those that every level repeats, then those that close it. */
const PARTS = {
  overview: { level: [], rest: [] },
  build: { level: [], rest: ["pad", "fold", "tree", "merge", "drop", "number"] },
  encode: { level: ["strike", "write", ...LEVEL_FIELDS, "sum"], rest: ["terminal", "total"] },
  decode: { level: ["blanks", ...LEVEL_FIELDS, "done", "refusal"], rest: ["terminal", "expand"] },
} as const;

type Part = (typeof PARTS)[Chapter]["level" | "rest"][number];

export interface Step {
  chapter: Chapter;
  level?: number | undefined;
  part?: Part | undefined;
}

export function stepsOf({ summary, encoding }: Walk, decoding: Decoding | undefined): Step[] {
  const steps: Step[] = [];
  const add = (chapter: Chapter, part?: Part, level?: number) =>
    steps.push({ chapter, part, level });
  const addFields = (chapter: Chapter, { level, fields }: LevelRecord) => {
    for (const { name, bits } of fields) if (bits) add(chapter, name, level);
  };

  if (encoding) {
    add("overview");
    if (summary.paddedLength > summary.length) add("build", "pad");
    if (summary.paddedLength > 2 ** summary.k) add("build", "fold");
  }
  if (encoding && summary.k > 0) {
    add("build", "tree");
    for (const { level, width } of summary.levels.toReversed()) {
      if (width < 2 ** (level - 1)) add("build", "merge", level);
    }
    add("build", "drop");
    add("build", "number");
    add("encode", "write", 1);
    for (const record of encoding.levels.slice(1)) {
      add("encode", "strike", record.level);
      add("encode", "write", record.level);
      addFields("encode", record);
      add("encode", "sum", record.level);
    }
    add("encode", "terminal");
  }
  add("encode", "total");

  if (!decoding) return steps;
  add("decode", "done", 1);
  for (const record of decoding.levels.slice(1)) {
    add("decode", "blanks", record.level);
    addFields("decode", record);
    if (record.row.length > 0) add("decode", "done", record.level);
  }
  if (decoding.refusal) add("decode", "refusal", decoding.levels.length);
  else for (const part of PARTS.decode.rest) add("decode", part);
  return steps;
}

/** `encode.5.types`, `build.merge.4`, `decode`. */
export function stepName({ chapter, level, part }: Step): string {
  const words = chapter === "build" ? [chapter, part, level] : [chapter, level, part];
  return words.filter((word) => word !== undefined).join(".");
}

/** The step that a name means, whether or not this walk has it. */
export function namedStep(name: string): Step | undefined {
  const [first, ...words] = name.split(".");
  const chapter = CHAPTERS.find((chapter) => chapter === first);
  if (!chapter) return undefined;
  const digits = words.find((word) => /^\d\d?$/.test(word));
  const level = digits ? Number(digits) : undefined;
  const parts: readonly Part[] = PARTS[chapter][level && chapter !== "build" ? "level" : "rest"];
  const step = { chapter, level, part: parts.find((part) => words.includes(part)) };
  return stepName(step) === name ? step : undefined;
}

/** Orders any two steps. One without a part comes before the parts of its level or chapter. */
export function order({ chapter, level, part }: Step): number {
  const among = (parts: readonly Part[]) => (part ? parts.indexOf(part) + 1 : 0);
  const { level: repeated, rest } = PARTS[chapter];
  const start = CHAPTERS.indexOf(chapter) * 100_000;
  // Merging works upwards.
  if (chapter === "build") return start + among(rest) * 100 + (level ? 100 - level : 0);
  if (level) return start + level * 100 + among(repeated);
  return start + (part ? 10_000 + among(rest) : 0);
}

/** The index of `wanted`, or else of the step that comes next in its chapter, or ends it. */
export function nearest(steps: Step[], wanted: Step): number {
  const next = steps.findIndex((step) => order(step) >= order(wanted));
  if (next < 0) return steps.length - 1;
  const overshoots =
    steps[next]?.chapter !== wanted.chapter && steps[next - 1]?.chapter === wanted.chapter;
  return overshoots ? next - 1 : next;
}

export function fieldOf({ part }: Step): Field | undefined {
  return part === "terminal" ? part : LEVEL_FIELDS.find((field) => field === part);
}
