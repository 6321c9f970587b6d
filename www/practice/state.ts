// The exercise that the link names.
import { batch, computed, effect, signal } from "@preact/signals";
import { attemptAt } from "../model/attempts";
import { type Exercise, LEVEL_FIELDS, type Question, type Scene } from "../model/codec";
import { tab } from "../model/frame";
import { flag, integer, linkKey, oneOf, remember, text } from "../model/link";
import { Job, type Task } from "../model/worker/job";

export const SIZES = ["8", "16", "32", "64"] as const;
export type Size = (typeof SIZES)[number];
export const MAX_SEED = 999_999;
const QUESTION = new RegExp(
  `^([2-7]\\.(merge|number|write|decode|${LEVEL_FIELDS.join("|")})|terminal|codeword|pieces|find)$`,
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
/** The work that a student has handed in. While it is empty, the lecturer pastes a class's. */
export const handedIn = linkKey<string | undefined>("hand-in", undefined, text, "practice");

export interface Numbered extends Exercise {
  size: Size;
  seed: number;
}

/** A question with its string, and the exercise and the part that it belongs to. */
export interface Posed extends Question {
  scene: Scene;
  part: string;
  exercise: string;
}

const PARTS: Partial<Record<string, string>> = {
  merge: "Build",
  number: "Build",
  decode: "Decode",
  codeword: "On your own",
  pieces: "Puzzles",
  find: "Puzzles",
};

/** The exercise on screen. It lags behind the link while the worker runs. */
export const exercise = signal<Numbered | undefined>(undefined);
export const questions = computed(() => (exercise.value ? questionsOf(exercise.value) : []));
const called = (wanted: string) => questions.value.find(({ name }) => name === wanted);
export const question = computed(() => called(asked.value) ?? called(USUAL));

export const job = new Job();
effect(() => {
  if (tab.value !== "practice") return;
  const named = [size.value, seed.value] as const;
  job.run(async (task) => (exercise.value = await makeExercise(task, ...named)));
});

export async function makeExercise({ ask }: Task, size: Size, seed: number): Promise<Numbered> {
  return { ...(await ask("exercise", { k: Math.log2(+size), seed })), size, seed };
}

export function questionsOf({ guided, received, alone, puzzles, size, seed }: Numbered): Posed[] {
  return [guided, received, alone, puzzles].flatMap(({ scene, questions }) =>
    questions.map((question) => ({
      ...question,
      scene,
      exercise: `${size}.${seed}`,
      part: PARTS[question.name.replace(/^\d\./, "")] ?? `Level ${question.level}`,
    })),
  );
}

export function seedAfter(seed: number): number {
  return (seed % MAX_SEED) + 1;
}

export function openExercise(newSize: Size, newSeed: number): void {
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

/** The first unsolved question after this one. Past the last, it looks again from the first. */
export function unsolvedAfter(question: Posed): Posed | undefined {
  const all = questions.value;
  const at = all.indexOf(question);
  return [...all.slice(at + 1), ...all.slice(0, at)].find((other) => !isSolved(other));
}
