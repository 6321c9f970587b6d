// How far the decision tree has collapsed at a step of the Build chapter.
import type { Summary } from "../../pkg/bddzip.js";
import type { Step } from "./steps";

/** Until the vertices are numbered, these tell a level's distinct blocks apart. */
export const NICKNAMES = "abcdefghijklmnopqrstuvwxyz";

/** The highest level that has been merged; k + 2 for the whole tree. Undefined once it is a diagram. */
export function mergedFrom({ chapter, part, level }: Step, k: number): number | undefined {
  if (chapter !== "build" || part === "number") return undefined;
  return part === "drop" ? 1 : (level ?? k + 2);
}

export function widthsAt({ levels, k }: Summary, step: Step): number[] {
  if (k === 0) return [1];
  const merged = mergedFrom(step, k) ?? 1;
  return levels.map(({ level, width, vertices }) => {
    if (step.part === "drop") return vertices;
    return level < merged ? 2 ** (level - 1) : width;
  });
}

export function vertexCount(summary: Summary, step: Step): number {
  if (step.part === "number") return summary.vertices;
  return widthsAt(summary, step).reduce((sum, width) => sum + width, 0);
}
