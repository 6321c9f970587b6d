// What went wrong in a field's bits, or in a whole codeword.
import type { Encoding, Field } from "../../../pkg/bddzip.js";
import { FIELDS } from "../../ui/fields";
import { count } from "../../ui/format";
import { symbolText } from "../../ui/math";
import { firstDifference, type Level, levelsOf, listed, spell } from "../level";
import { WHY_EMPTY } from "../rules";
import { arrangement, RANKED, type RankedField, unaryRuns } from "../working";
import type { Mistake } from ".";
import { slips } from "./slips";

const TERMINAL =
  "The last bit is the value of the terminal with the lower number, and ends the codeword.";

export function fieldMistake(level: Level, field: Field, given: string, right: string): Mistake {
  const at = firstDifference(given, right);
  const slip = slips(level, field).find(([bits]) => bits === given);
  return { at, reason: slip?.[1] ?? reasonAt(level, field, given, right, at) };
}

function reasonAt(level: Level, field: Field, given: string, right: string, at: number): string {
  const { i, alphabet, fresh, hat, typeTwo } = level;
  if (field === "terminal") return TERMINAL;
  if (field === "typeOne" || field === "typeTwo") return rankReason(level, field, given, right);

  const subjects = {
    frequencies: `each entry of S${i}`,
    types: `each entry of Ŝ${i}`,
    powers: "each unit of the new symbols’ powers",
    firstAppearances: "each entry of π²",
  };
  if (at === given.length || at === right.length) {
    return `The field has one bit for ${subjects[field]}: ${right.length}, not ${given.length}.`;
  }

  if (field === "frequencies" || field === "powers") {
    const run = right.slice(0, at).replaceAll("0", "").length;
    const name = listed((field === "powers" ? fresh : alphabet).slice(run, run + 1));
    const theirs = unaryRuns(given)[run] ?? "";
    if (!theirs.endsWith("1"))
      return `The number for ${name} has no end. A unary number closes with a one.`;
    const what = field === "powers" ? "its power" : `how often it occurs in S${i}`;
    return `These bits are for ${name}. Your ${theirs} means ${theirs.length}, which is not ${what}.`;
  }
  const place = (field === "types" ? hat : typeTwo)[at];
  const subject =
    place && `This bit is for ${symbolText(place.symbol)}, beneath ${symbolText(place.parent)}.`;
  const facts =
    field === "types"
      ? [
          "It equals a carried symbol, so it is Type I.",
          "It is not among the carried symbols, so it is Type II.",
        ]
      : ["It has appeared in π² already.", "It has not appeared in π² before."];
  return `${subject} ${facts[Number(right[at])]}`;
}

function rankReason(level: Level, field: RankedField, given: string, right: string): string {
  const { all, rank } = arrangement(level, field);
  const theirs = Number.parseInt(given, 2);
  if (given.length !== right.length) {
    const start = theirs === Number(rank) ? "The rank is right, but the" : "The";
    return `${start} field has ⌈H(${RANKED[field]})⌉ = ${count(right.length, "bit")}, not ${given.length}.`;
  }
  const named = all[theirs];
  if (!named)
    return `Your bits say rank ${theirs}, but there are only ${all.length} arrangements, from rank 0.`;
  return `Your bits say rank ${theirs}, which is ${listed(spell(level.record, named))}. That is not ${RANKED[field]}.`;
}

export function codewordMistake(encoding: Encoding, given: string): Mistake {
  const { codeword } = encoding;
  const at = firstDifference(given, codeword);
  const fields = levelsOf(encoding).flatMap((level) =>
    level.record.fields.map((field) => ({ level, ...field })),
  );

  // A field too many or too few shifts all that follows, and may show only some bits later.
  const needless = fields.filter(
    ({ level, name, bits }) => name === "firstAppearances" && !bits && level.fresh.length > 0,
  );
  for (const extra of [needless, ...needless.map((field) => [field])]) {
    const sent = fields.map((field) =>
      extra.includes(field) ? forcedFirsts(field.level) : field.bits,
    );
    if (given !== sent.join("") + codeword.slice(-1)) continue;
    const why = WHY_EMPTY.firstAppearances;
    return { at, reason: `Level ${extra[0]?.level.i} sends no first appearances: ${why}.` };
  }
  for (const { level, name, start, bits } of fields.filter(({ bits }) => bits)) {
    const [before, after] = [codeword.slice(0, start), codeword.slice(start + bits.length)];
    if (!given.startsWith(before) || !given.slice(start).endsWith(after)) continue;
    const theirs = given.slice(start, given.length - after.length);
    const place = `Level ${level.i}, ${FIELDS[name].label}`;
    const slip = slips(level, name).find(([slipped]) => slipped === theirs);
    if (!theirs && bits.length > 1) return { at, reason: `${place}: the field is left out.` };
    if (slip) return { at, reason: `${place}: ${slip[1]}` };
  }
  const field = fields.find(({ start, bits }) => at < start + bits.length);
  if (!field) return { at, reason: TERMINAL };
  const { level, name, start, bits } = field;
  // A unary number that is too large runs on past the field's end.
  const isUnary = name === "frequencies" || name === "powers";
  const end = Math.max(start + bits.length, isUnary ? given.indexOf("1", at) + 1 : 0);
  const { reason } = fieldMistake(level, name, given.slice(start, end), bits);
  return {
    at,
    reason: `Level ${level.i}, ${FIELDS[name].label}, from bit ${start + 1}: ${reason}`,
  };
}

/** The first-appearance bits of a level that leaves them out. */
function forcedFirsts({ fresh, typeTwo }: Level): string {
  return "1".repeat(fresh.length).padEnd(typeTwo.length, "0");
}
