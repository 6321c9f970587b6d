// How each answer arises from the record: a hint that stops short of it, and the working in full.
import type { Arrangement, Ranking } from "../../pkg/bddzip.js";
import { FIELDS } from "../ui/fields";
import { count, decimal } from "../ui/format";
import { symbolText } from "../ui/math";
import { bitsOf, type Level, levelsOf, listed, spell, symbolsOf } from "./level";
import type { LevelField, Question } from "./questions";

export const RANKED = { typeOne: "π¹", typeTwo: "π̃²" };
export type RankedField = keyof typeof RANKED;

/** Exercises are chosen so that each arrangement has a rank, and lists all its rivals. */
export function arrangement(level: Level, field: RankedField): Arrangement & Ranking {
  const sent = level.record[field] as Arrangement & { ranking: Ranking };
  return { ...sent, ...sent.ranking };
}

/** A field cut into the runs that spell one number each. */
export function unaryRuns(bits: string): string[] {
  return bits.match(/0*1|0+/g) ?? [];
}

export function hint({ kind, level, encoding }: Question): string {
  const { i, u, carried, fresh, hat, typeTwo, places } = level;
  switch (kind) {
    case "write":
      return `U is ${listed(u)}. One entry goes beneath each symbol with a power and two beneath each bare one, which makes ${places.length}.`;
    case "frequencies":
      return `The symbol order is ${listed(level.alphabet)}. Count each in all of S${i}.`;
    case "types":
      return `Ŝ${i} is ${listed(symbolsOf(hat))}. ${carried.length > 0 ? `Carried down: ${listed(carried)}.` : "Nothing is carried down."}`;
    case "powers":
      return `New on this level: ${listed(fresh)}. A bare symbol has power 1.`;
    case "firstAppearances":
      return `π² is ${listed(symbolsOf(typeTwo))}.`;
    case "typeOne":
    case "typeTwo": {
      const { total } = arrangement(level, kind);
      return `${sequence(level, kind)} ${width(level, kind)} List its ${total} arrangements in order.`;
    }
    case "terminal":
      return `The terminals are ${listed(level.alphabet, " and ")}. Which has the lower number?`;
    case "decode": {
      const known = places.map(({ kind, symbol }) =>
        kind === "carried" ? symbolText(symbol) : "?",
      );
      const names = [...carried.map(symbolText), ...fresh.map(({ vertex }) => `A${vertex}^?`)];
      return `Before any bit is read, S${i} is ${known.join(" ")}. The frequencies count ${names.join(" ")}, in that order.`;
    }
    case "codeword":
      return `The sequences are ${levelsOf(encoding).map(equation).join("; ")}.`;
  }
}

export function working({ kind, level, encoding, answer }: Question): string[] {
  switch (kind) {
    case "write":
      return level.u.map((above) => {
        const beneath = symbolsOf(level.places.filter(({ parent }) => parent === above));
        return `${symbolText(above)} → ${listed(beneath)}`;
      });
    case "terminal": {
      const lower = Math.min(...level.alphabet.map(({ vertex }) => vertex));
      return [`A${lower} has the lower number, and its value is ${answer}.`];
    }
    case "decode":
      return level.record.fields
        .filter(({ bits }) => bits)
        .map(({ name }) => `${FIELDS[name].label}: ${steps(level, name as LevelField).join(", ")}`);
    case "codeword": {
      const lines = levelsOf(encoding).map((each) => {
        const sent = each.record.fields.filter(({ bits }) => bits);
        const fields = sent.map(({ name, bits }) => `${FIELDS[name].label} ${bits}`);
        return `${equation(each)}: ${fields.join(", ")}`;
      });
      return [...lines, `terminal bit ${answer.slice(-1)}`];
    }
    case "typeOne":
    case "typeTwo": {
      const { all, rank } = arrangement(level, kind);
      const before = all.slice(0, Number(rank));
      const rivals = before.map(
        (letters, at) => `rank ${at}: ${listed(spell(level.record, letters))}`,
      );
      return [...rivals, ...steps(level, kind), width(level, kind)];
    }
    default:
      return steps(level, kind);
  }
}

/** Each thing that a field speaks of, beside its bits. */
function steps(level: Level, field: LevelField): string[] {
  const bits = bitsOf(level, field);
  const runs = unaryRuns(bits);
  switch (field) {
    case "frequencies":
      return level.alphabet.map((x, at) => `${symbolText(x)} × ${x.count} → ${runs[at]}`);
    case "powers":
      return level.fresh.map((x, at) => `${symbolText(x)} has power ${x.power} → ${runs[at]}`);
    case "types":
      return level.hat.map(
        ({ symbol }, at) =>
          `${symbolText(symbol)} is ${bits[at] === "1" ? "II" : "I"} → ${bits[at]}`,
      );
    case "firstAppearances":
      return level.typeTwo.map(
        ({ symbol }, at) =>
          `${symbolText(symbol)} ${bits[at] === "1" ? "first" : "again"} → ${bits[at]}`,
      );
    default: {
      const { rank, sequence } = arrangement(level, field);
      return [`rank ${rank}: ${listed(spell(level.record, sequence))} → ${bits}`];
    }
  }
}

function equation({ i, places }: Level): string {
  return `S${i} = ${listed(symbolsOf(places))}`;
}

function sequence(level: Level, field: RankedField): string {
  const letters = arrangement(level, field).sequence;
  const order = spell(
    level.record,
    [...new Set(letters)].sort((a, b) => a - b),
  );
  return `${RANKED[field]} is ${listed(spell(level.record, letters))}, and in symbol order ${listed(order, " comes before ")}.`;
}

function width(level: Level, field: RankedField): string {
  const { entropy, sequence } = arrangement(level, field);
  const terms = [...new Set(sequence)].map((letter) => {
    const times = sequence.filter((other) => other === letter).length;
    return `${times > 1 ? `${times} ` : ""}log₂(${sequence.length}/${times})`;
  });
  const value = `${Number.isInteger(entropy) ? "=" : "≈"} ${decimal(entropy)}`;
  return `H = ${terms.join(" + ")} ${value}, so the field has ${count(bitsOf(level, field).length, "bit")}.`;
}
