// What every layer is given, and the small things that several of them draw.
import type { Level } from "../model/codec";
import { whole } from "../ui/format";
import type { Frame, Pen } from "./frame";
import type { Camera, Layout, Room, Rows } from "./layout";
import { BODY, LETTER, SMALL, textWidth } from "./metrics";
import type { Show } from "./show";

export interface Context {
  frame: Frame;
  show: Show;
  room: Room;
  camera: Camera;
  layout: Layout;
}

/** A layer adds one kind of thing to the frame, such as the diagram or the fields. */
export type Layer = (context: Context) => void;

/** The numbers from `start` up to, but not including, `end`. */
export function range(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, at) => start + at);
}

/** The levels that a column shows. */
export function levelsOf({ first, last }: Rows): number[] {
  return range(first, last + 1);
}

/** Gives a symbol's colour, which only the symbols of one level have. */
export function tints(
  { scene, tinted }: Show,
  level: number,
): (symbol?: string) => number | undefined {
  if (!scene || level !== tinted) return () => undefined;
  const { row, fields } = scene.levels[level - 1] as Level;
  // A level that the decoder refused has counts, but no row.
  const symbols: { symbol?: string }[] = row.length > 0 ? row : (fields[0]?.runs ?? []);
  const places = new Map(symbols.map(({ symbol }, place) => [symbol, place]));
  return (symbol) => (symbol ? places.get(symbol) : undefined);
}

/** Writes the label of a line of the working, to the left of its first entry. */
export function lineLabel(pen: Pen, key: string, x: number, y: number, text: string): void {
  pen({ type: "text", key, x: x - 5, y, text, size: SMALL, anchor: "end", class: "quiet" });
}

/** Writes the name of a sequence, such as S₅ or U, to the left of its first entry. */
export function sequenceLabel(pen: Pen, key: string, x: number, y: number, level?: number): void {
  const name = level
    ? { text: "S", sub: String(level), term: "sequence" }
    : { text: "U", term: "u" };
  const left = x - 27 - 6 * (String(level ?? "").length - 1);
  pen({
    type: "text",
    key,
    x: Math.min(left, x - 27),
    y,
    size: LETTER,
    class: "quiet italic",
    ...name,
  });
}

/** The part of a list that is on the stage. */
export interface Page {
  start: number;
  end: number;
  /** Says which part that is, with buttons to turn it, ending at x. It draws nothing for a whole list. */
  drawPager: (pen: Pen, x: number, y: number, text?: string) => void;
}

/**
 * A page of `size` from a list of `length` things, which `list` names in the plural. Until the user
 * turns it, it is the page that holds the item `follow`.
 */
export function pageOf(
  camera: Camera,
  list: string,
  length: number,
  size: number,
  follow = 0,
): Page {
  const last = Math.max(0, Math.ceil(length / size) - 1);
  const page = Math.max(0, Math.min(camera.pages?.[list] ?? Math.floor(follow / size), last));
  const [start, end] = [page * size, Math.min(length, (page + 1) * size)];
  const drawPager = (
    pen: Pen,
    right: number,
    y: number,
    text = `${whole(start + 1)}–${whole(end)} of ${whole(length)}`,
  ) => {
    if (last === 0) return;
    let x = right;
    const button = (text: string, name: string, to: number) => {
      const label = `${name} ${list}`;
      const action = { type: "page", list, page: to } as const;
      const look = to === page ? "turner spent" : "turner";
      pen({
        type: "bits",
        key: label,
        x: x - 11,
        y,
        bits: text,
        size: 20,
        width: 22,
        label,
        action,
        class: look,
      });
      x -= 22;
    };
    if (last > 9) button("»", "Last", last);
    button("›", "Later", Math.min(page + 1, last));
    pen({
      type: "text",
      key: `page of ${list}`,
      x,
      y,
      text,
      size: BODY - 1,
      anchor: "end",
      class: "quiet",
    });
    x -= textWidth(text, BODY - 1);
    button("‹", "Earlier", Math.max(page - 1, 0));
    if (last > 9) button("«", "First", 0);
  };
  return { start, end, drawPager };
}
