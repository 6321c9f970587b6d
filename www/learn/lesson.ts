// All that the essay quotes, from the codec. The build works it out, so that Learn opens at once.
import type { Field, Quiz, Scene } from "../model/codec";
import { parity } from "../model/formulas";
import { SIX_FIELDS, TRIANGLE } from "../model/kinds";
import type { Step } from "../model/steps";
import type { Task } from "../model/worker/job";
import { type Growth, growth } from "./lengths";

/** A place at which the essay stops the decoder. */
export interface Stop {
  /** Its passage is `receiving.` and this. */
  name: string;
  step: Step;
  /** The strings that fit the bits so far. */
  count: number;
  /** The field that has just been read, and a string that parts from ours there. */
  read?: { field: Field; bits: string; rival: Sample };
}

/** A string, and its sequence on some level. */
export interface Sample {
  bits: string;
  symbols: string[];
}

export interface Lesson {
  quiz: Quiz;
  /** A string whose terminals are carried down with the higher number first. */
  other: Quiz;
  /** One that needs the rules that ours does not. */
  second: Scene;
  stops: Stop[];
  /** The string that the figure of orders opens with. */
  ordered: Scene;
  triangle: number;
  growth: Growth;
  parityLength: number;
}

export const UNWRITTEN = parity(64);

/** For the counts that a string of 16 bits can have: one that has them in a Type II order. */
export const ORDERS = {
  "1, 1": "0000000110111001",
  "2, 1": "0000000101101001",
  "3, 1": "0001001000110100",
  "2, 2": "0001001001000111",
  "1, 1, 1": "0000011001111110",
  "2, 1, 1": "0001001000111001",
  "1, 1, 1, 1": "0001001001111110",
};

/** Each stop's name and step, and then the last field that has been read by then. */
const STOPS: [string, level: number | undefined, Step["part"], [number, Field]?][] = [
  ["start", 2, "blanks"],
  ["top", 3, "done", [3, "typeTwo"]],
  ["blanks", 4, "blanks", [3, "typeTwo"]],
  ["frequencies", 4, "frequencies", [4, "frequencies"]],
  ["types", 4, "types", [4, "types"]],
  ["powers", 4, "powers", [4, "powers"]],
  ["noTypeOne", 4, "powers", [4, "powers"]],
  ["firstAppearances", 4, "firstAppearances", [4, "firstAppearances"]],
  ["typeTwo", 4, "typeTwo", [4, "typeTwo"]],
  ["last", 5, "types", [5, "types"]],
  ["typeOne", 5, "typeOne", [5, "typeOne"]],
  ["terminal", undefined, "terminal", [5, "terminal"]],
  ["expand", undefined, "expand", [5, "terminal"]],
];

export async function prepare(task: Task): Promise<Lesson> {
  const quizOf = async (bits: string, ...names: string[]): Promise<Quiz> => {
    const { scene, questions } = await task.ask("quiz", { bits });
    return { scene, questions: questions.filter(({ name }) => names.includes(name)) };
  };
  const quiz = await quizOf(SIX_FIELDS, "4.number", "4.write");
  return {
    quiz,
    other: await quizOf("0001101111110101", "5.typeOne"),
    second: (await quizOf("1101101011101110")).scene,
    stops: await stopsIn(quiz.scene, task),
    ordered: (await quizOf(ORDERS["2, 1"])).scene,
    triangle: await priceOf(TRIANGLE, task),
    growth: await growth(task),
    parityLength: (await unwritten(task)).codeword.length,
  };
}

export async function unwritten({ ask }: Task): Promise<Scene> {
  return (await ask("read", { kind: "formula" }, UNWRITTEN)).walk?.scene as Scene;
}

export async function priceOf(picture: string, { call }: Task): Promise<number> {
  const { bits } = await call("parseInput", picture, { kind: "picture", zOrder: true });
  return (await call("summary", bits)).codewordLength;
}

export function sampleOf({ bits = "", levels }: Scene, level: number): Sample {
  return { bits, symbols: levels[level - 1]?.entries.map(({ symbol = "" }) => symbol) ?? [] };
}

async function stopsIn({ k, levels, codeword }: Scene, { call, ask }: Task): Promise<Stop[]> {
  const terminal = { start: codeword.length - 1, bits: codeword.slice(-1) };
  const stops: Stop[] = [];
  for (const [name, level, part, [i = 1, field] = []] of STOPS) {
    const own = levels[i - 1]?.fields.find((each) => each.name === field);
    const { start = 0, bits = "" } = (field === "terminal" ? terminal : own) ?? {};
    const end = start + bits.length;
    const { count } = await call("stillPossible", codeword.slice(0, end), k);
    const stop: Stop = { name, step: { chapter: "decode", level, part }, count };
    if (field === name) {
      const rival = await ask("rival", { bits: SIX_FIELDS, start, end });
      stop.read = { field, bits, rival: sampleOf(rival, i) };
    }
    stops.push(stop);
  }
  return stops;
}
