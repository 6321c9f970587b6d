// The exercise that the link names, and the student's work on it.
import { batch, computed, effect, type Signal, signal } from "@preact/signals";
import { flag, integer, linkKey, oneOf, remember } from "../shell/link";
import { notice } from "../shell/notice";
import { tab } from "../shell/view";
import { LEVEL_FIELDS } from "../ui/fields";
import { sentence } from "../ui/format";
import { Cancelled, Job } from "../worker/job";
import type { Verdict } from "./check";
import { type Exercise, makeExercise, SIZES, type Size } from "./exercise";
import { type Question, questionsOf } from "./questions";

export const MAX_SEED = 999_999;
const QUESTION = new RegExp(
  `^([2-7]\\.(write|decode|${LEVEL_FIELDS.join("|")})|terminal|codeword)$`,
);

export const size = linkKey("size", "16", oneOf(SIZES));
export const seed = linkKey("seed", 1, integer(1, MAX_SEED));
export const asked = linkKey("ask", "2.write", {
  parse: (name) => (QUESTION.test(name) ? name : undefined),
  format: String,
});
export const withoutDiagram = linkKey("no-diagram", false, flag);
export const worksheet = linkKey("worksheet", false, flag);

/** The exercise on screen. It lags behind the link while the worker runs. */
export const exercise = signal<(Exercise & { size: Size; seed: number }) | undefined>(undefined);
export const questions = computed(() => (exercise.value ? questionsOf(exercise.value) : []));
export const question = computed(
  () => questions.value.find(({ name }) => name === asked.value) ?? questions.value[0],
);

const job = new Job();
effect(() => {
  if (tab.value !== "practice") return;
  const named = { size: size.value, seed: seed.value };
  makeExercise(named.size, named.seed, (bits) => job.call("encoding", bits)).then(
    (made) => (exercise.value = { ...made, ...named }),
    (error: Error) => {
      if (!(error instanceof Cancelled)) notice.value = sentence(error.message);
    },
  );
});

export function openExercise(newSize: Size, newSeed: number): void {
  remember();
  batch(() => {
    size.value = newSize;
    seed.value = newSeed;
    asked.value = "2.write";
  });
}

export interface Attempt {
  typed: string;
  verdict?: Verdict | undefined;
  hinted?: boolean;
  revealed?: boolean;
}

const attempts = new Map<string, Signal<Attempt>>();

/** The work on a question. It outlasts a change of tab or exercise, but not a reload. */
export function attemptAt({ encoding, name }: Question): Signal<Attempt> {
  const key = `${encoding.bits} ${name}`;
  const attempt = attempts.get(key) ?? signal({ typed: "" });
  attempts.set(key, attempt);
  return attempt;
}
