// The steps of a walk, and their names. Links rely on both the names and the order.
import { type Field, LEVEL_FIELDS, type Level, type Scene } from "./codec";
import type { Walked } from "./walk";

export const CHAPTERS = ["overview", "build", "encode", "decode", "why"] as const;
export type Chapter = (typeof CHAPTERS)[number];

/** The parts of each chapter in order: those that every level repeats, then those that close it. */
const PARTS = {
  overview: { level: [], rest: [] },
  build: { level: [], rest: ["pad", "fold", "tree", "merge", "drop", "number"] },
  encode: { level: ["strike", "write", ...LEVEL_FIELDS, "sum"], rest: ["terminal", "total"] },
  decode: { level: ["blanks", ...LEVEL_FIELDS, "done", "refusal"], rest: ["terminal", "expand"] },
  why: {
    level: [],
    rest: ["goal", "blocks", "pieces", "price", "states", "few", "total", "relatives"],
  },
} as const;

type Part = (typeof PARTS)[Chapter]["level" | "rest"][number];

export interface Step {
  chapter: Chapter;
  level?: number | undefined;
  part?: Part | undefined;
}

/** `own` is what the decoder made of another codeword, if it was given one. */
export function stepsOf(walk: Walked, own: Scene | undefined): Step[] {
  // The theorem says nothing about a constant, and one step says so.
  const parts = PARTS.why.rest.slice(0, walk.summary.k ? undefined : 1);
  return [...codingSteps(walk, own), ...parts.map((part): Step => ({ chapter: "why", part }))];
}

function codingSteps({ summary, scene, variables }: Walked, own: Scene | undefined): Step[] {
  const steps: Step[] = [];
  const add = (chapter: Chapter, part?: Part, level?: number) =>
    steps.push({ chapter, part, level });
  const addFields = (chapter: Chapter, { facts, fields }: Level) => {
    for (const { name, bits } of fields) if (bits) add(chapter, name, facts.i);
  };

  if (scene) {
    add("overview");
    if (summary.paddedLength > summary.length) add("build", "pad");
    if (variables.length > summary.k) add("build", "fold");
  }
  if (scene?.k) {
    add("build", "tree");
    for (const { facts } of scene.levels.toReversed()) {
      if (facts.distinct < facts.blocks) add("build", "merge", facts.i);
    }
    add("build", "drop");
    add("build", "number");
    add("encode", "write", 1);
    for (const level of scene.levels.slice(1)) {
      add("encode", "strike", level.facts.i);
      add("encode", "write", level.facts.i);
      addFields("encode", level);
      add("encode", "sum", level.facts.i);
    }
    add("encode", "terminal");
  }
  add("encode", "total");

  const decoded = own ?? scene;
  if (!decoded?.k) return steps;
  add("decode", "done", 1);
  for (const level of decoded.levels.slice(1)) {
    add("decode", "blanks", level.facts.i);
    addFields("decode", level);
    if (level.row.length > 0) add("decode", "done", level.facts.i);
  }
  if (decoded.refusal) add("decode", "refusal", decoded.levels.length);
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
  const digits = words.find((word) => /^\d{1,3}$/.test(word));
  const level = digits ? Number(digits) : undefined;
  const parts: readonly Part[] = PARTS[chapter][level && chapter !== "build" ? "level" : "rest"];
  const step = { chapter, level, part: parts.find((part) => words.includes(part)) };
  return stepName(step) === name ? step : undefined;
}

/** Orders any two steps. One without a part comes before the parts of its level or chapter. */
export function order({ chapter, level, part }: Step): number {
  const among = (parts: readonly Part[]) => (part ? parts.indexOf(part) + 1 : 0);
  const { level: repeated, rest } = PARTS[chapter];
  const start = CHAPTERS.indexOf(chapter) * 1e6;
  // Merging works upwards.
  if (chapter === "build") return start + among(rest) * 1000 + (level ? 1000 - level : 0);
  if (level) return start + level * 100 + among(repeated);
  return start + (part ? 100_000 + among(rest) : 0);
}

/** The index of `wanted`, or else of the step that comes next in its chapter, or ends it. */
export function nearest(steps: Step[], wanted: Step): number {
  if (steps.includes(wanted)) return steps.indexOf(wanted);
  const next = steps.findIndex((step) => order(step) >= order(wanted));
  if (next < 0) return steps.length - 1;
  const { chapter } = steps[next] as Step;
  // A step of the coding never leads on into Why.
  const overshoots =
    chapter !== wanted.chapter &&
    (steps[next - 1]?.chapter === wanted.chapter || chapter === "why");
  return overshoots ? next - 1 : next;
}

export function fieldOf({ part }: Step): Field | undefined {
  return part === "terminal" ? part : LEVEL_FIELDS.find((field) => field === part);
}
