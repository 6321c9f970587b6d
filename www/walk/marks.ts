// Linked views. Whatever has `data-mark` can be pointed at, and lights up with all that it means.
// A mark is a symbol (`A8^3`), a position of the string (`bit.21`) or a field (`typeOne.5`).
import { computed, effect, signal } from "@preact/signals";
import type { Letter } from "../../pkg/bddzip.js";
import { linkKey } from "../shell/link";
import { symbolText } from "../ui/math";
import { blocks, letters, placeOf, row } from "./rows";
import { blockLevel, rowsKnown, source } from "./scene";

export const pinned = linkKey<string | undefined>("mark", undefined, {
  parse: (text) => (/^(A\d+(\^\d+)?|(bit|typeOne|typeTwo)\.\d+)$/.test(text) ? text : undefined),
  format: String,
});
/** What the pointer is over, or has the focus. */
export const pointed = signal<string | undefined>(undefined);

export type Meaning =
  | { kind: "symbol"; level: number; symbols: [Letter] }
  | { kind: "field"; level: number; symbols: Letter[]; field: "typeOne" | "typeTwo" }
  /** Its symbols are the path, one on each level. */
  | { kind: "bit"; index: number; symbols: Letter[] };

/** Undefined if this diagram has no such thing, or the decoder has yet to learn of it. */
export function meaningOf(mark: string | undefined): Meaning | undefined {
  const { levels, k } = source.value;
  const [name, digits] = mark?.split(".") ?? [];
  if (!name || levels.length === 0) return undefined;
  if (name === "bit") {
    const index = Number(digits);
    const symbols = levels
      .slice(0, rowsKnown.value)
      .flatMap(({ level }) => blocks(levels, level)[(index % 2 ** k) >> (k + 1 - level)] ?? []);
    return { kind: "bit", index, symbols };
  }
  if (name === "typeOne" || name === "typeTwo") {
    const record = levels.slice(0, rowsKnown.value + 1)[Number(digits) - 1];
    const sent = [...new Set(record?.[name]?.sequence)];
    return (
      record && { kind: "field", field: name, level: record.level, symbols: letters(record, sent) }
    );
  }
  const vertex = Number.parseInt(name.slice(1), 10);
  for (const record of levels.slice(0, rowsKnown.value)) {
    const letter = row(record)[placeOf(record, vertex) ?? -1];
    if (letter && symbolText(letter) === name)
      return { kind: "symbol", level: record.level, symbols: [letter] };
  }
  return undefined;
}

export const mark = computed(() => pointed.value ?? pinned.value);
export const meaning = computed(() => meaningOf(mark.value));

/** Whether a position of the input lies in a marked block. Undefined while nothing is marked. */
export const markedBits = computed<((index: number) => boolean) | undefined>(() => {
  const marked = meaning.value;
  if (!marked) return undefined;
  if (marked.kind === "bit") return (index) => index === marked.index;
  const { levels, k } = source.value;
  const [list, symbols] = [
    blocks(levels, marked.level),
    new Set<Letter | undefined>(marked.symbols),
  ];
  return (index) => symbols.has(list[(index % 2 ** k) >> (k + 1 - marked.level)]);
});

/** Marks the block that holds this position of the input, or clears the mark. */
export function pointAtBit(index: number | undefined): void {
  const path = index === undefined ? undefined : meaningOf(`bit.${index}`);
  const letter = path?.symbols[blockLevel.value - 1];
  pointed.value = letter && symbolText(letter);
}

/** The bit that variable `level` has at a position of the string. */
export function turnAt(index: number, level: number): number {
  const { k } = source.value;
  return ((index % 2 ** k) >> (k - level)) & 1;
}

/** More than any window shows at once. */
const MOST_MARKED = 512;

function selectors(): string[] {
  const marked = meaning.value;
  const ids = marked?.symbols.slice(0, MOST_MARKED).map(symbolText) ?? [];
  const edges = ids.flatMap((id, at) => {
    if (marked?.kind === "field") return [];
    if (marked?.kind !== "bit") return `[data-edge^="${id}:"]`;
    const side = turnAt(marked.index, at + 1) ? "one" : "zero";
    return [`[data-edge="${id}:${side}"]`, `[data-edge="${id}:carried"]`];
  });
  return [
    ...[mark.value, ...ids].map((id) => `.walk [data-mark="${id}"]`),
    ...edges.map((edge) => `.walk ${edge}`),
  ];
}

// One style rule does the marking, so that pointing at something redraws no view.
const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
const rule = computed(() =>
  mark.value
    ? `${selectors().join()} { --marked-fill: var(--mark); --marked-line: var(--mark-line); --marked-width: 3px }`
    : "",
);
effect(() => sheet.replaceSync(rule.value));

export function markAt({ target }: Event): string | undefined {
  const element = target instanceof Element ? target.closest("[data-mark]") : null;
  return element?.getAttribute("data-mark") ?? undefined;
}
