// What a field makes of the open level's sequence, with each bit beneath its entry.
import type { Field, FieldView, LevelEntry } from "../../model/codec";
import { fieldName } from "../../text/notation";
import { phrase } from "../../text/passages";
import { count, whole } from "../../ui/format";
import { type Entrance, inTurn, type ShapeOf } from "../frame";
import { type Context, lineLabel, range, tints } from "../layer";
import { BODY, bitWidth, fitted, SMALL } from "../metrics";
import { arrangement } from "./arrangement";
import { tapeOf } from "./codeword";
import { WORKING_BITS } from "./sequences";
import type { Sheet } from "./working";

/** The heights of the lines beneath Sᵢ. */
const [FIRST, SECOND] = [29, 52];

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
  return depth;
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

/** The entries sort themselves into symbol order. Each gets a bit, and the last of a symbol a 1. */
function frequencies(context: Context, sheet: Sheet, field: FieldView): number {
  const { show, layout } = context;
  const { level, pen, page, cell, x } = sheet;
  const { i, carried } = level.facts;
  const isReading = show.step.chapter === "decode";
  const [sorted, bits, counts] = isReading ? [84, FIRST + 2, SECOND + 3] : [35, 87, 63];
  const tint = tints(show, i);
  const label = (y: number, text: string) =>
    lineLabel(pen, `${field.name} ${text}`, layout.working.left, y, text);
  label(bits, "bits");
  if (show.isAsking) {
    piece(context, sheet, field, { x: x(page.start), y: bits, offset: 0, bits: "", beat: 0 });
    return 102;
  }
  label(sorted, isReading ? "symbol" : "sorted");
  label(counts, "count");
  let start = 0;
  field.runs.forEach(({ bits: run, symbol }, letter) => {
    const shown = range(Math.max(start, page.start), Math.min(start + run.length, page.end));
    const sources =
      shown.length && !isReading
        ? range(0, level.entries.length).filter((index) => level.entries[index]?.symbol === symbol)
        : [];
    // The decoder has yet to read the power of a new symbol.
    const known = isReading && letter >= carried ? symbol?.replace(/(\^.*)?$/, "^?") : symbol;
    for (const offset of shown) {
      const turn = inTurn(offset - page.start, page.end - page.start, 0.4);
      const from = isReading ? undefined : `entry ${i} ${sources[offset - start]}`;
      const entrance = { beat: (isReading ? 1.4 : 0) + turn, from };
      const named = { symbol: known, mark: symbol, tint: tint(symbol), class: "sorted", entrance };
      pen({
        type: "symbol",
        key: `sorted ${i} ${offset}`,
        x: x(offset),
        y: sorted,
        width: cell - 2,
        ...named,
      });
      const bit = run[offset - start] ?? "";
      piece(context, sheet, field, {
        x: x(offset),
        y: bits,
        offset,
        bits: bit,
        beat: 1 + turn,
        mark: symbol,
      });
    }
    start += run.length;
    if (shown.length === 0) return;
    const [middle, half] = [
      (x(shown[0] ?? 0) + x(shown.at(-1) ?? 0)) / 2,
      (shown.length * cell) / 2 - 3,
    ];
    const points = `${-half},-4 ${-half},0 ${half},0 ${half},-4`;
    const entrance = { beat: 1, beats: 0.4 };
    pen({
      type: "line",
      key: `count ${i} ${letter}`,
      x: middle,
      y: counts - 9,
      points,
      class: "bracket",
      entrance,
    });
    gloss(
      context,
      sheet,
      `times ${i} ${letter}`,
      middle,
      counts + 1,
      whole(run.length),
      isReading ? 0 : 1,
    );
  });
  return 102;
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
    const says = isTypes ? (bits === "1" ? "II" : "I") : bits === "1" ? "first" : "";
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

/** Each new symbol's power in unary: beneath its first appearance, or for a decoder in a list. */
function powers(context: Context, sheet: Sheet, field: FieldView): number {
  const { show, layout } = context;
  const { level, pen, page, cell, x } = sheet;
  const { i } = level.facts;
  const isReading = show.step.chapter === "decode";
  const label = (y: number, text: string) =>
    lineLabel(pen, `powers ${text}`, layout.working.left, y, text);
  label(FIRST, "bits");
  if (!show.isAsking) label(SECOND, "power");
  if (isReading && !show.isAsking) label(79, "new");
  const firsts = new Map(
    level.entries.map(({ symbol }, index) => [symbol, index] as const).reverse(),
  );
  // Beneath a narrow cell a long run is cut short. Its power stands below it.
  const room = Math.max(3, Math.floor(cell / bitWidth(WORKING_BITS)));
  const tint = tints(show, i);
  let offset = 0;
  field.runs.forEach(({ bits: run, symbol }, at) => {
    const index = isReading ? page.start + at : (firsts.get(symbol) ?? -1);
    const start = offset;
    offset += run.length;
    if (index < page.start || index >= page.end) return;
    const beat = inTurn(index - page.start, page.end - page.start);
    const bits = run.length > room ? "0…1" : run;
    piece(context, sheet, field, {
      x: x(index),
      y: FIRST,
      offset: start,
      bits,
      beat,
      mark: symbol,
    });
    gloss(context, sheet, `power ${i} ${at}`, x(index), SECOND, whole(run.length), beat);
    if (!isReading || show.isAsking) return;
    const named = {
      symbol,
      mark: symbol,
      tint: tint(symbol),
      entrance: { beat: 1.3 + beat, beats: 0.4 },
    };
    pen({ type: "symbol", key: `new ${i} ${at}`, x: x(index), y: 79, width: cell - 2, ...named });
  });
  return isReading ? 98 : SECOND + 16;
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
  return 102;
}
