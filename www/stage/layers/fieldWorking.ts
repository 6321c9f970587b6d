// What a field makes of the open level's sequence, with each bit beneath its entry.
import type { Field, FieldView, LevelEntry } from "../../model/codec";
import { fieldName } from "../../text/notation";
import { phrase } from "../../text/passages";
import { count, whole } from "../../ui/format";
import { type Entrance, inTurn, type ShapeOf } from "../frame";
import { type Context, lineLabel, range, tints } from "../layer";
import { BODY, bitWidth, fitted, SMALL } from "../metrics";
import { isSent } from "../show";
import { arrangement } from "./arrangement";
import { tapeOf } from "./codeword";
import { WORKING_BITS } from "./sequences";
import type { Sheet } from "./working";

/** The heights of the lines beneath Sᵢ. */
const [FIRST, SECOND] = [29, 52];
/** How far the deepest working reaches. */
const DEEPEST = 104;

/** Whether a field's bits say anything of an entry. */
export function speaksOf(field: Field, { kind, repeat }: LevelEntry): boolean {
  switch (field) {
    case "types":
      return kind !== "carried";
    case "typeOne":
      return kind === "typeOne";
    case "powers":
    case "firstAppearances":
      return kind === "typeTwo";
    case "typeTwo":
      return kind === "typeTwo" && repeat;
    default:
      return true;
  }
}

/** The key of a piece of a field in the working, by its offset within the field. */
export function pieceKey(level: number, field: Field, offset: number): string {
  return `piece ${level} ${field} ${offset}`;
}

/** Draws the working of the step's field, and gives how far below Sᵢ it reaches. */
export function fieldWorking(context: Context, sheet: Sheet): number {
  if (context.show.step.part === "sum") return summary(context, sheet);
  const field = sheet.level.fields.find(({ name }) => name === context.show.step.part);
  if (!field) return 0;
  const draw = field.order
    ? arrangement
    : field.name === "frequencies"
      ? frequencies
      : field.name === "powers"
        ? powers
        : flags;
  const depth = draw(context, sheet, field);
  underline(context, sheet, field);
  // A decoder keeps its counts in view, for as long as no list of arrangements needs the room.
  const { show } = context;
  if (
    show.step.chapter !== "decode" ||
    field.order ||
    !isSent(show, "frequencies", sheet.level.facts.i)
  )
    return depth;
  sorted(context, sheet, 85);
  return DEEPEST;
}

/** Draws a piece of a field. An encoder's appears in place, and a decoder's comes from the tape. */
export function piece(
  context: Context,
  { level, pen }: Sheet,
  field: FieldView,
  at: {
    x: number;
    y: number;
    offset: number;
    bits: string;
    beat: number;
    mark?: string | undefined;
  },
): void {
  const { step, isAsking } = context.show;
  const { x, y, offset, mark } = at;
  const bits = isAsking ? "?" : at.bits;
  const isRead = step.chapter === "decode" && !isAsking;
  const from = isRead ? tapeOf(context).find(field.start + offset, bits.length) : undefined;
  const entrance: Entrance = isRead ? { beat: at.beat % 1, from } : { beat: at.beat, beats: 0.4 };
  const key = isAsking ? `asked ${offset}` : pieceKey(level.facts.i, field.name, offset);
  const look = { size: WORKING_BITS, anchor: "middle", class: "piece mono" } as const;
  pen({ type: "text", key, x, y, text: bits, mark, entrance, ...look });
}

/** Underlines the line of the field's pieces, from the first to the last, in the field's colour. */
function underline({ frame }: Context, { level, pen }: Sheet, { name }: FieldView): void {
  const shapes = frame.groups.get(`working ${level.facts.i}`)?.shapes ?? [];
  const pieces = shapes.filter(
    (shape) => shape.type === "text" && shape.class === "piece mono",
  ) as ShapeOf<"text">[];
  const ends = pieces.flatMap(({ x, text }) =>
    [-1, 1].map((side) => x + (side * text.length * bitWidth(WORKING_BITS)) / 2),
  );
  const [first] = pieces;
  if (!first) return;
  const x = Math.min(...ends) - 2;
  const box = { x, y: first.y + 9, width: Math.max(...ends) + 2 - x, height: 3, radius: 0 };
  const entrance = { beat: first.entrance?.from ? 0.8 : (first.entrance?.beat ?? 0), beats: 0.4 };
  pen({
    type: "box",
    key: `rule ${level.facts.i} ${name}`,
    ...box,
    field: name,
    class: "rule",
    entrance,
  });
}

/** Writes what a piece of a field says, such as a count or a type. */
function gloss(
  { show }: Context,
  { pen }: Sheet,
  key: string,
  x: number,
  y: number,
  text: string,
  turn: number,
) {
  if (show.isAsking) return;
  const entrance = { beat: (show.step.chapter === "decode" ? 1 : 0) + turn, beats: 0.4 };
  pen({ type: "text", key, x, y, text, size: BODY, anchor: "middle", class: "gloss", entrance });
}

/** Each symbol of the level in symbol order, with the places that its entries take when sorted. */
function sortedRuns({
  level,
  page,
}: Sheet): { symbol: string | undefined; start: number; count: number; shown: number[] }[] {
  let end = 0;
  return (level.fields[0]?.runs ?? []).map(({ bits: { length: count }, symbol }) => {
    const start = (end += count) - count;
    return {
      symbol,
      start,
      count,
      shown: range(Math.max(start, page.start), Math.min(end, page.end)),
    };
  });
}

/** The entries in symbol order. An encoder sorts them, and a decoder keeps them as what its counts say. */
function sorted({ show, layout }: Context, sheet: Sheet, y: number): void {
  const { level, pen, page, cell, x } = sheet;
  const { i, carried } = level.facts;
  const isReading = show.step.chapter === "decode";
  const tint = tints(show, i);
  lineLabel(pen, `sorted ${i}`, layout.working.left, y, "sorted");
  sortedRuns(sheet).forEach(({ symbol, start, shown }, letter) => {
    const isSource = (index: number) => level.entries[index]?.symbol === symbol;
    const sources =
      shown.length && !isReading ? range(0, level.entries.length).filter(isSource) : [];
    const lacksPower = isReading && letter >= carried && !isSent(show, "powers", i);
    const known = lacksPower ? symbol?.replace(/(\^.*)?$/, "^?") : symbol;
    for (const place of shown) {
      const turn = inTurn(place - page.start, page.end - page.start, 0.4);
      const entrance = isReading
        ? { beat: 1.4 + turn }
        : { beat: turn, from: `entry ${i} ${sources[place - start]}` };
      const named = { symbol: known, mark: symbol, tint: tint(symbol), class: "sorted", entrance };
      pen({
        type: "symbol",
        key: `sorted ${i} ${place}`,
        x: x(place),
        y,
        width: cell - 2,
        ...named,
      });
    }
  });
}

/** Each of the sorted entries gets a bit, and the last of a symbol a 1. */
function frequencies(context: Context, sheet: Sheet, field: FieldView): number {
  const { show, layout } = context;
  const { level, pen, page, cell, x } = sheet;
  const { i } = level.facts;
  const isReading = show.step.chapter === "decode";
  const [bits, counts] = isReading ? [FIRST, SECOND + 4] : [87, 64];
  lineLabel(pen, "frequencies bits", layout.working.left, bits, "bits");
  if (show.isAsking) {
    piece(context, sheet, field, { x: x(page.start), y: bits, offset: 0, bits: "", beat: 0 });
    return DEEPEST;
  }
  lineLabel(pen, "frequencies count", layout.working.left, counts, "count");
  if (!isReading) sorted(context, sheet, 35);
  sortedRuns(sheet).forEach(({ symbol: mark, count, shown }, letter) => {
    if (shown.length === 0) return;
    for (const offset of shown) {
      const beat = 1 + inTurn(offset - page.start, page.end - page.start, 0.4);
      piece(context, sheet, field, {
        x: x(offset),
        y: bits,
        offset,
        bits: field.bits[offset] ?? "",
        beat,
        mark,
      });
    }
    const middle = (x(shown[0] ?? 0) + x(shown.at(-1) ?? 0)) / 2;
    const half = (shown.length * cell) / 2 - 3;
    const bracket = {
      points: `${-half},-4 ${-half},0 ${half},0 ${half},-4`,
      class: "bracket",
      entrance: { beat: 1, beats: 0.4 },
    };
    pen({ type: "line", key: `count ${i} ${letter}`, x: middle, y: counts - 9, ...bracket });
    gloss(
      context,
      sheet,
      `times ${i} ${letter}`,
      middle,
      counts + 1,
      whole(count),
      isReading ? 0 : 1,
    );
  });
  return DEEPEST;
}

/** The types and the first appearances: one bit beneath each entry that the field speaks of. */
function flags(context: Context, sheet: Sheet, field: FieldView): number {
  const { level, pen, page, x } = sheet;
  const isTypes = field.name === "types";
  const { left } = context.layout.working;
  lineLabel(pen, `${field.name} bits`, left, FIRST, "bits");
  // A decoder's blanks say their own types.
  const hasGloss = !isTypes || context.show.step.chapter !== "decode";
  if (isTypes && hasGloss && !context.show.isAsking)
    lineLabel(pen, "types type", left, SECOND, "type");
  const spoken = range(0, page.end).filter((index) =>
    speaksOf(field.name, level.entries[index] as LevelEntry),
  );
  spoken.forEach((index, offset) => {
    const bits = field.bits[offset];
    if (index < page.start || !bits) return;
    const beat = inTurn(index - page.start, page.end - page.start);
    piece(context, sheet, field, { x: x(index), y: FIRST, offset, bits, beat });
    const says = isTypes ? (bits === "1" ? "II" : "I") : bits === "1" ? "1st" : "";
    if (says && hasGloss)
      gloss(
        context,
        sheet,
        `${field.name} ${level.facts.i} ${index}`,
        x(index),
        SECOND,
        says,
        beat,
      );
  });
  return (hasGloss ? SECOND : FIRST) + 18;
}

/** Each new symbol's power in unary: beneath its first appearance, or for a decoder over its sorted entries. */
function powers(context: Context, sheet: Sheet, field: FieldView): number {
  const { show, layout } = context;
  const { level, pen, page, cell, x } = sheet;
  lineLabel(pen, "powers bits", layout.working.left, FIRST, "bits");
  if (!show.isAsking) lineLabel(pen, "powers power", layout.working.left, SECOND + 2, "power");
  const places = new Map(
    show.step.chapter === "decode"
      ? sortedRuns(sheet).map(({ symbol, start }) => [symbol, start] as const)
      : level.entries.map(({ symbol }, index) => [symbol, index] as const).reverse(),
  );
  // Beneath a narrow cell a long run is cut short. Its power stands below it.
  const room = Math.max(3, Math.floor(cell / bitWidth(WORKING_BITS)));
  let end = 0;
  field.runs.forEach(({ bits: run, symbol: mark }, at) => {
    const [index, offset] = [places.get(mark) ?? -1, (end += run.length) - run.length];
    if (index < page.start || index >= page.end) return;
    const beat = inTurn(index - page.start, page.end - page.start);
    const bits = run.length > room ? "0…1" : run;
    piece(context, sheet, field, { x: x(index), y: FIRST, offset, bits, beat, mark });
    gloss(
      context,
      sheet,
      `power ${level.facts.i} ${at}`,
      x(index),
      SECOND + 2,
      whole(run.length),
      beat,
    );
  });
  return SECOND + 18;
}

/** The six fields of the level, each with its length or the reason why it is empty. */
function summary({ layout, room, show }: Context, { level, pen }: Sheet): number {
  if (show.isAsking) return 0;
  const left = layout.working.left - (layout.isStacked ? 40 : 36);
  const width = Math.min(330, (room.width - left) / 2);
  level.fields.forEach(({ name, bits, whyEmpty }, at) => {
    const [x, y] = [left + Math.floor(at / 3) * width, 38 + (at % 3) * 23];
    const entrance = { beat: inTurn(at, 6), beats: 0.4 };
    const why = whyEmpty && width > 280 ? phrase(`empty.${whyEmpty}`) : "none";
    const size = width > 280 ? BODY : SMALL;
    const text = fitted(
      `${fieldName(name)}: ${bits ? count(bits.length, "bit") : why}`,
      size,
      width - 14,
    );
    const look = { field: name, class: bits ? "swatch" : "swatch empty", entrance };
    pen({
      type: "box",
      key: `swatch of ${name}`,
      x,
      y: y - 1,
      width: 12,
      height: 4,
      radius: 1,
      ...look,
    });
    const words = { text, size, term: name, class: bits ? undefined : "quiet", entrance };
    pen({ type: "text", key: `length of ${name}`, x: x + 17, y, ...words });
  });
  return DEEPEST;
}
