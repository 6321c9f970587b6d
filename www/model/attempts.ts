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
const examiner = new Job();

export function attemptAt({ bits }: Scene, { name }: Question): Signal<Attempt> {
  const key = `bddzip ${bits} ${name}`;
  let attempt = attempts.get(key);
  if (!attempt) {
    attempts.set(key, (attempt = signal(recall(key))));
    attempt.subscribe((now) => keep(key, now));
  }
  return attempt;
}

/** Storage may be forbidden or full. The work then lasts until the page is closed. */
function keep(key: string, { typed, verdict, hinted, revealed }: Attempt): void {
  try {
    const kept = JSON.stringify({ typed, solved: verdict?.is === "right", hinted, revealed });
    if (typed || hinted || revealed) localStorage.setItem(key, kept);
    else localStorage.removeItem(key);
  } catch {}
}

function recall(key: string): Attempt {
  try {
    const { typed = "", solved, hinted, revealed } = JSON.parse(localStorage.getItem(key) ?? "{}");
    return {
      typed: String(typed),
      verdict: solved ? { is: "right" } : undefined,
      hinted,
      revealed,
    };
  } catch {
    return { typed: "" };
  }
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
