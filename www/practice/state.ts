// The exercise that the link names.
import { batch, computed, effect, signal } from "@preact/signals";
import { attemptAt } from "../model/attempts";
import { type Exercise, LEVEL_FIELDS, type Question, type Scene } from "../model/codec";
import { tab } from "../model/frame";
import { flag, integer, linkKey, oneOf, remember } from "../model/link";
import { Job } from "../model/worker/job";

export const SIZES = ["8", "16", "32", "64"] as const;
export const MAX_SEED = 999_999;
const QUESTION = new RegExp(
  `^([2-7]\\.(merge|number|write|decode|${LEVEL_FIELDS.join("|")})|terminal|codeword)$`,
);

export const size = linkKey("size", "16", oneOf(SIZES), "practice");
export const seed = linkKey("seed", 1, integer(1, MAX_SEED), "practice");
const USUAL = "2.write";
export const asked = linkKey(
  "ask",
  USUAL,
  {
    parse: (name) => (QUESTION.test(name) ? name : undefined),
    format: String,
  },
  "practice",
);
export const withoutDiagram = linkKey("no-diagram", false, flag, "practice");
export const withWaypoints = linkKey("waypoints", false, flag, "practice");
export const worksheet = linkKey("worksheet", false, flag, "practice");

/** A question with its string, and the part of the exercise that it belongs to. */
export interface Posed extends Question {
  scene: Scene;
  part: string;
}

const PARTS: Partial<Record<Question["kind"], string>> = {
  merge: "Build",
  number: "Build",
  decode: "Decode",
  codeword: "On your own",
};

/** The exercise on screen. It lags behind the link while the worker runs. */
export const exercise = signal<(Exercise & { size: string; seed: number }) | undefined>(undefined);
export const questions = computed((): Posed[] => {
  const quizzes = exercise.value
    ? [exercise.value.guided, exercise.value.received, exercise.value.alone]
    : [];
  return quizzes.flatMap(({ scene, questions }) =>
    questions.map((question) => ({
      ...question,
      scene,
      part: PARTS[question.kind] ?? `Level ${question.level}`,
    })),
  );
});
const called = (wanted: string) => questions.value.find(({ name }) => name === wanted);
export const question = computed(() => called(asked.value) ?? called(USUAL));

export const job = new Job();
effect(() => {
  if (tab.value !== "practice") return;
  const named = { size: size.value, seed: seed.value };
  job.run(async ({ ask }) => {
    exercise.value = {
      ...(await ask("exercise", { k: Math.log2(+named.size), seed: named.seed })),
      ...named,
    };
  });
});

export function openExercise(newSize: (typeof SIZES)[number], newSeed: number): void {
  remember();
  batch(() => {
    size.value = newSize;
    seed.value = newSeed;
    asked.value = "2.number";
  });
}

export function isSolved(question: Posed): boolean {
  return attemptAt(question.scene, question).value.verdict?.is === "right";
}
