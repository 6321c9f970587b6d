// The working of a field that sends an order: the arrangement in its list, and its rank in binary.
import type { FieldView, LevelEntry, Order } from "../../model/codec";
import { abridged, whole } from "../../ui/format";
import { leastCell } from "../columns";
import { inTurn } from "../frame";
import { type Context, lineLabel, pageOf, range, tints } from "../layer";
import { BODY, bitWidth, SMALL, TILE, textWidth } from "../metrics";
import { piece, speaksOf } from "./fieldWorking";
import { WORKING_BITS } from "./sequences";
import type { Sheet } from "./working";

/** The height of the list's first line, and the distance to the next. */
const [LIST, LIST_LINE] = [38, 28];
/** The room for an arrangement's number in the list. */
const NUMBER = 24;

/** Draws the working of a Type I or Type II order, and gives how far below Sᵢ it reaches. */
export function arrangement(context: Context, sheet: Sheet, field: FieldView): number {
  const { show, layout, room } = context;
  const { level, pen } = sheet;
  const { ranking } = field.order as Order;
  const indices = range(0, level.entries.length).filter((index) =>
    speaksOf(field.name, level.entries[index] as LevelEntry),
  );
  const left = layout.working.left - (layout.isStacked ? 40 : 36);
  const width = room.width - left - 6;
  const listEnd = ranking?.all.length
    ? list(context, sheet, field, indices, left, width)
    : undefined;
  const hasSkips = !listEnd && !show.isAsking && skips(context, sheet, field, indices);
  const y = listEnd ?? (hasSkips ? 56 : 33);

  const rank = show.isAsking ? "?" : whole(ranking?.rank ?? "");
  const long = ranking ? `rank ${rank} of ${whole(ranking.total)}, in binary` : "range coded";
  const text =
    ranking && textWidth(long, BODY) > 0.55 * width ? `rank ${abridged(rank, 15)}` : long;
  const entrance = { beat: 1, beats: 0.4 };
  pen({
    type: "text",
    key: `rank ${level.facts.i} ${field.name}`,
    x: left,
    y,
    text,
    size: BODY,
    entrance,
  });
  const start = left + textWidth(text, BODY) + 6;
  const most = Math.floor((left + width - start) / bitWidth(WORKING_BITS)) - 1;
  const bits = abridged(field.bits, most);
  const x = start + ((show.isAsking ? 1 : bits.length) * bitWidth(WORKING_BITS)) / 2;
  piece(context, sheet, field, { x, y, offset: 0, bits, beat: 1 });
  return y + 16;
}

/** A page of all the arrangements in dictionary order. Gives the height of the line beneath it, if one fits. */
function list(
  context: Context,
  sheet: Sheet,
  field: FieldView,
  indices: number[],
  left: number,
  width: number,
): number | undefined {
  const { show, camera } = context;
  const { level, pen } = sheet;
  const { sequence, ranking } = field.order as Required<Order>;
  const { i } = level.facts;
  const cell = leastCell(level, show.scene?.k ?? 0) + 1;
  const each = NUMBER + sequence.length * cell + (width > 480 ? 34 : 10);
  const perLine = Math.floor((width + 6) / each);
  if (perLine === 0) return undefined;
  // One line is calmer than two, unless two hold them all.
  const lines =
    ranking.all.length <= perLine || (perLine > 3 && ranking.all.length > 2 * perLine) ? 1 : 2;
  const end = LIST + lines * LIST_LINE + 5 * (2 - lines);
  const rank = Number(ranking.rank);
  const page = pageOf(camera, "arrangements", ranking.all.length, lines * perLine, rank);
  const isReading = show.step.chapter === "decode";
  const tint = tints(show, i);
  for (const number of range(page.start, page.end)) {
    const at = number - page.start;
    const [x, y] = [left + (at % perLine) * each, LIST + Math.floor(at / perLine) * LIST_LINE];
    const key = `arrangement ${i} ${field.name} ${number}`;
    const isChosen = number === rank && !show.isAsking;
    const entrance = { beat: 0, beats: 0.5 };
    if (isChosen) {
      const box = {
        x: x - 3,
        y: y - TILE / 2 - 2,
        width: NUMBER + sequence.length * cell + 8,
        height: TILE + 4,
        radius: 5,
      };
      pen({
        type: "box",
        key: `${key} chosen`,
        ...box,
        field: field.name,
        class: "chosen",
        entrance: { beat: 1, beats: 0.4 },
      });
    }
    const numeral = {
      text: String(number),
      size: BODY,
      class: isChosen ? "strong" : "quiet",
      entrance,
    };
    pen({ type: "text", key, x: x + NUMBER - 6, y, anchor: "end", ...numeral });
    ranking.all[number]?.forEach((symbol, place) => {
      const from = `entry ${i} ${indices[place]}`;
      const flight = { beat: inTurn(place, sequence.length, 0.3), from };
      pen({
        type: "symbol",
        key: `${key} ${place}`,
        ...{ x: x + NUMBER + (place + 0.5) * cell, y, width: cell - 1, symbol, mark: symbol },
        tint: tint(symbol),
        class: isChosen ? "arranged current" : "arranged",
        entrance: isChosen && !isReading ? flight : entrance,
      });
    });
  }
  if (width > 480) page.drawPager(pen, left + width, end, `ranks ${page.start}–${page.end - 1}`);
  return end;
}

/** Beneath each entry, how many arrangements it skips. False if the numbers do not fit there. */
function skips({ layout }: Context, sheet: Sheet, field: FieldView, indices: number[]): boolean {
  const { level, pen, page, cell, x } = sheet;
  const numbers = field.order?.ranking?.skipped ?? [];
  if (numbers.length === 0 || numbers.some((digits) => textWidth(digits, SMALL) > cell))
    return false;
  lineLabel(pen, "skips", layout.working.left, 29, "skips");
  indices.forEach((index, at) => {
    if (index < page.start || index >= page.end) return;
    const entrance = { beat: inTurn(at, indices.length), beats: 0.4 };
    const number = { text: numbers[at] ?? "", size: SMALL, anchor: "middle", entrance } as const;
    pen({ type: "text", key: `skip ${level.facts.i} ${index}`, x: x(index), y: 29, ...number });
  });
  return true;
}
