// Marks the links that a class has handed in, one to a line.
import type { Phrase, Verdict } from "../model/codec";
import type { Task } from "../model/worker/job";
import { readLine } from "./lines";
import { makeExercise, type Posed, questionsOf, type Size } from "./state";
import { readWork } from "./work";

export const OUTCOMES = ["right", "revealed", "wrong", "blank"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface MarkedWork {
  size: Size;
  seed: number;
  answers: { question: Posed; outcome: Outcome; verdict: Verdict | undefined }[];
}

export interface Line {
  /** It counts from 1. */
  number: number;
  /** Whatever stands beside the link. */
  name: string;
  marked?: MarkedWork;
  /** Why it could not be marked. */
  fault?: "noLink" | "manyLinks" | "damaged";
}

export interface Mistake {
  question: Posed;
  reason: Phrase;
  /** The first line on which it was made, and on how many in all. */
  line: Line;
  lines: number;
}

/** What the links of the last text came to, so that typing a name marks nothing again. */
let known = new Map<string, MarkedWork | undefined>();

export async function markLines(task: Task, text: string): Promise<Line[]> {
  const lines: Line[] = [];
  const found: typeof known = new Map();
  for (const [at, line] of text.split("\n").entries()) {
    if (!line.trim()) continue;
    const { name, works } = readLine(line);
    const [named, [spelt, another]] = [{ number: at + 1, name }, works];
    if (spelt === undefined || another !== undefined) {
      lines.push({ ...named, fault: spelt === undefined ? "noLink" : "manyLinks" });
      continue;
    }
    const marked = known.get(spelt) ?? (await mark(task, spelt));
    for (const each of [known, found]) each.set(spelt, marked);
    lines.push(marked ? { ...named, marked } : { ...named, fault: "damaged" });
  }
  known = found;
  return lines;
}

async function mark(task: Task, spelt: string): Promise<MarkedWork | undefined> {
  const work = await readWork(task, spelt);
  if (!work) return undefined;
  const { size, seed } = work;
  const given = new Map(work.answers.map(([name, ...answer]) => [name, answer]));
  const questions = questionsOf(await makeExercise(task, size, seed));
  // An answer to no question, or a second answer to one, must not be passed over in silence.
  const answered = questions.filter(({ name }) => given.has(name));
  if (answered.length < work.answers.length) return undefined;

  const answers: MarkedWork["answers"] = [];
  for (const question of questions) {
    const [typed = "", revealed] = given.get(question.name) ?? [];
    const request = { bits: question.scene.bits ?? "", question: question.name, typed };
    const verdict = typed.trim() ? await task.ask("check", request) : undefined;
    const judged = !verdict ? "blank" : verdict.is === "right" ? "right" : "wrong";
    answers.push({ question, verdict, outcome: revealed ? "revealed" : judged });
  }
  return { size, seed, answers };
}

/** The names of the questions that had this outcome. */
export function having(outcome: Outcome, { answers }: MarkedWork): string[] {
  return answers.flatMap((answer) => (answer.outcome === outcome ? answer.question.name : []));
}

/** The first mistake of each wrong answer, by kind of question and diagnosis, commonest first. */
export function commonMistakes(lines: Line[]): Mistake[] {
  const byKind = new Map<string, Mistake>();
  for (const line of lines) {
    const own = new Set<string>();
    for (const { question, verdict } of line.marked?.answers ?? []) {
      if (!verdict || verdict.is === "right") continue;
      const kind = `${question.kind} ${causeOf(verdict.reason)}`;
      if (own.has(kind)) continue;
      own.add(kind);
      const mistake = byKind.get(kind) ?? { question, reason: verdict.reason, line, lines: 0 };
      byKind.set(kind, { ...mistake, lines: mistake.lines + 1 });
    }
  }
  return [...byKind.values()].sort((a, b) => b.lines - a.lines);
}

/** The diagnosis of a whole codeword says where the mistake is, and holds another that says what. */
function causeOf({ key, values }: Phrase): string {
  const inner = values.reason;
  return typeof inner === "object" && "key" in inner ? causeOf(inner) : key;
}
