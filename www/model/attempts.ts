// A student's work on each question.
import { type Signal, signal } from "@preact/signals";
import type { Question, Scene, Verdict } from "./codec";
import { Job } from "./worker/job";

export interface Attempt {
  typed: string;
  verdict?: Verdict | undefined;
  hinted?: boolean;
  revealed?: boolean;
}

const attempts = new Map<string, Signal<Attempt>>();
export const examiner = new Job();

export function attemptAt({ bits }: Scene, { name }: Question): Signal<Attempt> {
  const key = `${bits} ${name}`;
  const attempt = attempts.get(key) ?? signal<Attempt>({ typed: "" });
  attempts.set(key, attempt);
  return attempt;
}

/** Has the codec judge what is typed. */
export function submit(scene: Scene, question: Question): void {
  const attempt = attemptAt(scene, question);
  const { typed } = attempt.value;
  examiner.run(async ({ ask }) => {
    const verdict = await ask("check", { bits: scene.bits ?? "", question: question.name, typed });
    if (attempt.value.typed === typed) attempt.value = { ...attempt.value, verdict };
  });
}
