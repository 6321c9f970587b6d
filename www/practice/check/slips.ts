// The bits that the usual misunderstandings give. None of this decides what is right.
import type { Field } from "../../../pkg/bddzip.js";
import { count } from "../../ui/format";
import { bitsOf, type Level, type Place, spell, symbolsOf } from "../level";
import { arrangement, RANKED } from "../working";

export type Slip = [bits: string, reason: string];

export function slips(level: Level, field: Field): Slip[] {
  const right = bitsOf(level, field);
  return possible(level, field, right).filter(([bits]) => bits && bits !== right);
}

function possible(level: Level, field: Field, right: string): Slip[] {
  const { i, record, alphabet, fresh, places, hat, typeTwo } = level;
  const isFirst = (place: Place) =>
    place.kind === "typeTwo" && places.find(({ symbol }) => symbol === place.symbol) === place;
  const flags = (among: Place[], test: (place: Place) => boolean) =>
    among.map((place) => Number(test(place))).join("");
  const counts = (symbols: typeof alphabet) => symbols.map(({ count }) => count);
  const powers = (symbols: typeof alphabet) => symbols.map(({ power }) => power);
  const order =
    "Symbol order puts the carried symbols first, as they stand in U, and then the new ones.";

  switch (field) {
    case "frequencies":
      return [
        [
          unary(counts(spell(record, record.row))),
          `Your counts follow the order of appearance in S${i}, which a decoder does not know yet. ${order}`,
        ],
        [
          unary(counts(alphabet.toSorted((a, b) => a.vertex - b.vertex))),
          `Your counts go by vertex number. ${order}`,
        ],
        [
          unary(alphabet.map((x) => hat.filter(({ symbol }) => symbol === x).length)),
          `You counted only Ŝ${i}. The carried entries count too.`,
        ],
        ...misspelt(counts(alphabet)),
      ];
    case "types":
      return [
        [inverted(right), "The bits are the wrong way round: 0 is Type I and 1 is Type II."],
        [
          flags(places, ({ kind }) => kind === "typeTwo"),
          `Carried entries take no bit. Only those of Ŝ${i}, beneath the bare symbols, do.`,
        ],
        [
          flags(hat, isFirst),
          "A new symbol is Type II every time that it occurs on this level, not only the first.",
        ],
      ];
    case "powers":
      return [
        [
          unary(powers(symbolsOf(typeTwo))),
          "Each new symbol’s power is sent once, however often it occurs.",
        ],
        [
          unary(powers(alphabet)),
          "A decoder knows the carried symbols’ powers. Send only the new ones’.",
        ],
        [
          unary(powers(fresh).filter((q) => q > 1)),
          "A bare new symbol has power 1, which is sent too.",
        ],
        ...misspelt(powers(fresh)),
      ];
    case "firstAppearances":
      return [
        [inverted(right), "The bits are the wrong way round: 1 marks a first appearance."],
        [flags(hat, isFirst), "Type I entries take no bit here. Only those of π² do."],
        [flags(places, isFirst), "Carried entries take no bit here. Only those of π² do."],
      ];
    case "typeOne":
    case "typeTwo": {
      if (!right) return [];
      const rank = Number(arrangement(level, field).rank);
      const fromOne = "You counted from 1. The first arrangement has rank 0.";
      return [
        [(rank + 1).toString(2).padStart(right.length, "0"), fromOne],
        [
          rank.toString(2),
          `The rank is right, but the field has ⌈H(${RANKED[field]})⌉ = ${count(right.length, "bit")}. Put zeros in front.`,
        ],
      ];
    }
    case "terminal":
      return [];
  }
}

function misspelt(numbers: number[]): Slip[] {
  const rule = "In unary, n is n − 1 zeros and then a one";
  return [
    [unary(numbers.map((n) => n + 1)), `Each number has one zero too many. ${rule}.`],
    [inverted(unary(numbers)), `Zeros and ones are swapped. ${rule}.`],
    [numbers.map((n) => n.toString(2)).join(""), `These numbers are in binary. ${rule}.`],
  ];
}

function unary(numbers: number[]): string {
  return numbers.map((n) => (n > 0 ? "1".padStart(n, "0") : "")).join("");
}

function inverted(bits: string): string {
  return bits.replace(/./g, (bit) => (bit === "0" ? "1" : "0"));
}
