// What went wrong in a sequence Sᵢ, written or decoded.
import type { VertexSymbol } from "../../../pkg/bddzip.js";
import { count } from "../../ui/format";
import { symbolText } from "../../ui/math";
import { firstDifference, type Level, listed, type Place, spell, symbolsOf } from "../level";
import { arrangement, RANKED } from "../working";
import type { Mistake } from ".";

export function sequenceMistake(level: Level, given: VertexSymbol[], decoding: boolean): Mistake {
  const { i, places, previous } = level;
  const right = symbolsOf(places);
  const agreement = (other: VertexSymbol[]) =>
    firstDifference(given.map(symbolText), other.map(symbolText));
  const at = agreement(right);
  const [place, entry] = [places[at], given[at]];
  const because = (reason: string) => ({ at, reason });

  if (listed(given) === listed([...new Set(right)])) {
    return because(`The repeats stay in S${i}. They are struck only to make the next level’s U.`);
  }
  if (listed(given) === listed(symbolsOf(level.hat))) {
    return because(`This is only Ŝ${i}. S${i} also holds the symbols that are carried down.`);
  }
  const unstruck = previous.flatMap((above) => places.filter(({ parent }) => parent === above));
  const repeat = unstruck[at]?.parent;
  // One entry might agree by chance, but then the answer would not be too long as well.
  if (repeat && given.length > right.length && agreement(symbolsOf(unstruck)) > at) {
    return because(
      `${symbolText(repeat)} is repeated in S${i - 1}, and you wrote beneath it again. Strike the repeats first, to get U.`,
    );
  }

  const last = places[at - 1];
  if (last?.kind === "carried" && given.length > right.length && same(entry, last.symbol)) {
    return because(`${symbolText(last.parent)} has a power, so it gets one entry and not two.`);
  }
  if (!place) return because(`U is used up after ${count(at, "entry", "entries")}.`);
  const parent = symbolText(place.parent);
  if (!entry)
    return because(
      `${parent} in U still needs ${place.side ? "its second entry" : "writing beneath"}.`,
    );
  if (place.kind === "carried") return because(carrying(place, entry));
  if (decoding) return because(reading(level, place, entry, given));
  const swapped = !place.side && same(entry, right[at + 1]);
  return because(
    swapped
      ? `The children of ${parent} are swapped. The dashed 0-edge, the left half of its block, comes first.`
      : following(level, place, entry),
  );
}

function same(a: VertexSymbol | undefined, b: VertexSymbol | undefined): boolean {
  return a?.vertex === b?.vertex && a?.power === b?.power;
}

function carrying({ parent }: Place, entry: VertexSymbol): string {
  const name = symbolText(parent);
  if (same(entry, parent))
    return `The power of ${name} was not lowered. It drops by one on each level.`;
  if (entry.vertex === parent.vertex) return `The power of ${name} drops by exactly one.`;
  return `Next in U is ${name}. It has a power, so the same vertex is carried down.`;
}

function following({ i }: Level, { parent, side, symbol }: Place, entry: VertexSymbol): string {
  const edge = `${side ? "solid 1-edge" : "dashed 0-edge"} of ${symbolText(parent)}`;
  if (entry.vertex !== symbol.vertex) {
    return `The ${edge}, the ${side ? "right" : "left"} half of its block, does not lead to A${entry.vertex}.`;
  }
  return `The vertex is right, but not its power. That is how many levels the ${edge} drops, from level ${i - 1} to the level of A${entry.vertex}.`;
}

function reading(level: Level, place: Place, entry: VertexSymbol, given: VertexSymbol[]): string {
  const { i, highest, hat, places } = level;
  const isCarried = level.carried.some(({ vertex }) => vertex === entry.vertex);
  if (isCarried !== (place.kind === "typeOne")) {
    const meaning = isCarried
      ? "1, so this entry is a new symbol"
      : "0, so this entry equals a carried symbol";
    return `Bit ${hat.indexOf(place) + 1} of the types is ${meaning}. Carried entries take no type bit.`;
  }
  if (entry.vertex === place.symbol.vertex) {
    return isCarried
      ? "A Type I entry equals the carried symbol, with its lowered power."
      : `The vertex is right, but not its power. That is unary number ${entry.vertex - highest} of the powers.`;
  }
  if (!level.alphabet.some(({ vertex }) => vertex === entry.vertex)) {
    return `A${entry.vertex} is not in S${i}. New vertices are numbered from A${highest + 1}, and the frequencies tell of ${level.fresh.length}.`;
  }

  const isFirst = places.find(({ symbol }) => symbol === place.symbol) === place;
  const seen = symbolsOf(places.slice(0, places.indexOf(place))).some(
    (x) => x.vertex === entry.vertex,
  );
  if (!isCarried && isFirst)
    return "This entry is a first appearance, so it takes the next number.";
  if (!isCarried && !seen)
    return "This entry is not a first appearance, so it repeats a new symbol.";

  const field = isCarried ? "typeOne" : "typeTwo";
  const { all, rank } = arrangement(level, field);
  if (all.length < 2) return `The frequencies leave no room for another ${symbolText(entry)}.`;
  const theirs = given.filter((_, at) => places[at]?.knownAfter === field);
  const theirRank = all.findIndex((x) => listed(spell(level.record, x)) === listed(theirs));
  if (theirRank < 0)
    return `Your ${RANKED[field]} does not have the counts that the frequencies give.`;
  const fromOne = theirRank === Number(rank) - 1 ? " Ranks count from 0, not from 1." : "";
  return `Your ${RANKED[field]} has rank ${theirRank}, but the field says ${rank}.${fromOne}`;
}
