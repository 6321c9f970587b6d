// All that the essay quotes, from the codec.
import type { Field, Quiz, Scene } from "../model/codec";
import { parity } from "../model/formulas";
import { SIX_FIELDS, TRIANGLE } from "../model/kinds";
import type { Task } from "../model/worker/job";
import { type Growth, growth } from "./Growth";

/** A field that has bits, and the strings that are possible before and after it. */
export interface Sent {
  field: Field;
  level: number;
  start: number;
  bits: string;
  before: number;
  count: number;
  examples: string[];
}

export interface Lesson {
  quiz: Quiz;
  /** A string whose terminals are carried down with the higher number first. */
  other: Quiz;
  /** One that needs the rules that ours does not. */
  second: Scene;
  sent: Sent[];
  /** For each field, where the essay meets it, and a string that parts from ours there. */
  met: (Sent & { rival: Scene })[];
  triangle: number;
  growth: Growth;
  /** The parity of 64 variables. */
  unwritten: Scene;
}

/** The fields in the order in which the essay meets them, each with its level. */
const MET: [Field, number][] = [
  ["frequencies", 4],
  ["types", 4],
  ["powers", 4],
  ["firstAppearances", 4],
  ["typeTwo", 4],
  ["typeOne", 5],
  ["terminal", 5],
];

export async function prepare(task: Task): Promise<Lesson> {
  const quiz = await task.ask("quiz", { bits: SIX_FIELDS });
  const sent = await narrow(quiz.scene, task);
  const met = [];
  for (const [field, level] of MET) {
    const own = sent.find((each) => each.field === field && each.level === level) as Sent;
    const rival = await task.ask("rival", {
      bits: SIX_FIELDS,
      start: own.start,
      end: own.start + own.bits.length,
    });
    met.push({ ...own, rival });
  }
  const triangle = await priceOf(TRIANGLE, task);
  const other = await task.ask("quiz", { bits: "0001101111110101" });
  const second = (await task.ask("quiz", { bits: "1101101011101110" })).scene;
  const unwritten = (await task.ask("read", { kind: "formula" }, parity(64))).walk?.scene as Scene;
  return { quiz, other, second, sent, met, triangle, unwritten, growth: await growth(task) };
}

export async function priceOf(picture: string, { call }: Task): Promise<number> {
  const { bits } = await call("parseInput", picture, { kind: "picture", zOrder: true });
  return (await call("summary", bits)).codewordLength;
}

export async function narrow({ k, levels, codeword }: Scene, { call }: Task): Promise<Sent[]> {
  const terminal = {
    name: "terminal",
    start: codeword.length - 1,
    bits: codeword.slice(-1),
  } as const;
  const sent: Sent[] = [];
  let before = (await call("stillPossible", "", k)).count;
  for (const { facts, fields } of levels) {
    for (const { name, start, bits } of facts.i > k ? [...fields, terminal] : fields) {
      if (!bits) continue;
      const left = await call("stillPossible", codeword.slice(0, start + bits.length), k);
      sent.push({ field: name, level: facts.i, start, bits, before, ...left });
      before = left.count;
    }
  }
  return sent;
}
