// The questions of an exercise. Links hold their names.
import type { Encoding, Field } from "../../pkg/bddzip.js";
import { FIELDS } from "../ui/fields";
import type { Exercise } from "./exercise";
import { bitsOf, type Level, levelOf, levelsOf, listed, symbolsOf } from "./level";

export type LevelField = Exclude<Field, "terminal">;
export type Kind = "write" | Field | "decode" | "codeword";

export interface Question {
  /** `3.write`, `3.types`, `terminal`, `3.decode`, `codeword`. */
  name: string;
  kind: Kind;
  /** The part of the exercise that it belongs to, and its label there. */
  part: string;
  label: string;
  encoding: Encoding;
  /** The last level, for a question about the whole string. */
  level: Level;
  /** Bits, or symbols as `listed` writes them. */
  answer: string;
}

export function questionsOf({ guided, received, alone }: Exercise): Question[] {
  const ask = (encoding: Encoding, level: Level, kind: Kind, part: string): Question => {
    const common = { name: `${level.i}.${kind}`, kind, part, encoding, level };
    const { codeword } = encoding;
    switch (kind) {
      case "write":
      case "decode":
        return { ...common, label: `S${level.i}`, answer: listed(symbolsOf(level.places)) };
      case "codeword":
        return { ...common, name: kind, label: "a whole codeword", answer: codeword };
      case "terminal":
        return { ...common, name: kind, label: FIELDS[kind].label, answer: codeword.slice(-1) };
      default:
        return { ...common, label: FIELDS[kind].label, answer: bitsOf(level, kind) };
    }
  };
  const last = (encoding: Encoding) => levelOf(encoding, encoding.levels.length);
  const encode = (level: Level) => {
    const sent = level.record.fields.filter(({ bits }) => bits).map(({ name }) => name);
    const kinds: Kind[] = ["write", ...sent];
    if (level.i === guided.levels.length) kinds.push("terminal");
    return kinds.map((kind) => ask(guided, level, kind, `Level ${level.i}`));
  };
  return [
    ...levelsOf(guided).flatMap(encode),
    ...levelsOf(received).map((level) => ask(received, level, "decode", "Decode")),
    ask(alone, last(alone), "codeword", "On your own"),
  ];
}

export function wantsSymbols({ kind }: Question): boolean {
  return kind === "write" || kind === "decode";
}
