// The cells of the last exercise's grids, and how each is judged.
import { attemptAt } from "../model/attempts";
import type { Field, Phrase, Quiz, Verdict } from "../model/codec";
import type { Task } from "../model/worker/job";

export type Direction = "encode" | "decode";

export interface Cell {
  level: number;
  kind: Field | "sequence" | "string";
}

export function attemptIn(
  { scene }: Quiz,
  direction: Direction,
  { level, kind }: Cell,
): ReturnType<typeof attemptAt> {
  return attemptAt(scene, { name: `${direction}.${level}.${kind}` });
}

export async function judge(
  { ask }: Task,
  { scene, questions }: Quiz,
  direction: Direction,
  { level, kind }: Cell,
  typed: string,
): Promise<Verdict> {
  const check = (question: string) => ask("check", { bits: scene.bits ?? "", question, typed });
  const given = typed.replace(/\s/g, "");
  if (kind === "sequence") {
    const canDecode = questions.some(({ name }) => name === `${level}.decode`);
    return check(`${level}.${direction === "decode" && canDecode ? "decode" : "write"}`);
  }
  if (kind === "string") {
    const place = [...`${scene.bits} `].findIndex((bit, at) => bit !== `${given} `[at]) + 1;
    return place === 0 ? { is: "right" } : remark("grid.string", { place });
  }

  const { bits = scene.codeword.slice(-1), whyEmpty } =
    scene.levels[level - 1]?.fields.find(({ name }) => name === kind) ?? {};
  const isDash = /^[-–—]$/.test(given);
  if (isDash) return bits ? remark("grid.notEmpty") : { is: "right" };
  if (!bits) return remark("grid.empty", { why: { key: `empty.${whyEmpty}`, values: {} } });
  if (direction === "encode") return check(kind === "terminal" ? kind : `${level}.${kind}`);
  // The codec's diagnosis speaks of the sequence, which the receiver has yet to find.
  if (given === bits) return { is: "right" };
  const [short, long] = [bits.startsWith(given), given.startsWith(bits)];
  return remark("grid.cut", {
    short,
    long,
    other: !short && !long,
    rule: { key: `read.${kind}`, values: {} },
  });
}

/** A verdict that points at no one entry or bit. */
function remark(key: string, values: Phrase["values"] = {}): Verdict {
  return { is: "unfit", reason: { key, values } };
}
