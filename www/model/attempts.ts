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

/** Short strings recur from one exercise to another, so a question may name its `exercise`. */
export function attemptAt(
  { bits }: Scene,
  { name, exercise }: { name: string; exercise?: string },
): Signal<Attempt> {
  const shared = `bddzip ${bits} ${name}`;
  const key = exercise ? `${shared} ${exercise}` : shared;
  let attempt = attempts.get(key);
  if (!attempt) {
    attempts.set(key, (attempt = signal(recall(key, shared))));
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

/** Released versions stored every answer under its `shared` key. */
function recall(key: string, shared: string): Attempt {
  try {
    const stored = localStorage.getItem(key) ?? localStorage.getItem(shared);
    const { typed = "", solved, hinted, revealed } = JSON.parse(stored ?? "{}");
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

/** Whether the right answer may be shown, since it has been found or asked for. */
export function isKnown({ verdict, revealed }: Attempt): boolean {
  return verdict?.is === "right" || !!revealed;
}
