// A student's work on one exercise, as it is spelt in a link.
//
// It is JSON in a .bdz file, which keeps the link short and has a checksum against damage.
import { attemptAt } from "../model/attempts";
import { linkTo } from "../model/link";
import type { Task } from "../model/worker/job";
import { fromBase64, toBase64 } from "../ui/base64";
import { MAX_SEED, type Numbered, questionsOf, SIZES, type Size } from "./state";

export interface Work {
  size: Size;
  seed: number;
  /** It holds no verdicts, since whoever reads it marks the answers again. */
  answers: [question: string, typed: string, revealed: boolean][];
}

/** More than the longest answers to the most questions can come to. */
const MAX_BYTES = 2 ** 19;

export function workOn(exercise: Numbered): Work {
  const answers = questionsOf(exercise).flatMap((question): Work["answers"] => {
    const { typed, revealed } = attemptAt(question.scene, question).value;
    return typed.trim() || revealed ? [[question.name, typed, !!revealed]] : [];
  });
  return { size: exercise.size, seed: exercise.seed, answers };
}

export async function linkToWork({ call }: Task, work: Work): Promise<string> {
  const file = await call("compress", new TextEncoder().encode(JSON.stringify(work)));
  const spelt = toBase64(file).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${linkTo().split("#")[0]}#tab=practice&hand-in=${spelt}`;
}

/** Gives undefined for a text that is damaged, or that holds something else. */
export async function readWork({ call, signal }: Task, spelt: string): Promise<Work | undefined> {
  try {
    const file = fromBase64(spelt.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = await call("decompress", file, { maxBytes: MAX_BYTES });
    const work: Work = JSON.parse(new TextDecoder().decode(bytes));
    return isWellFormed(work) ? work : undefined;
  } catch {
    signal.throwIfAborted();
    return undefined;
  }
}

function isWellFormed({ size, seed, answers }: Work): boolean {
  const isExercise =
    SIZES.includes(size) && Number.isInteger(seed) && seed >= 1 && seed <= MAX_SEED;
  const types = (answer: unknown[]) => answer.map((part) => typeof part).join();
  return isExercise && answers.every((answer) => types(answer) === "string,string,boolean");
}
