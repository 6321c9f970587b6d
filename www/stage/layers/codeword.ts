// The codeword along the top of the stage, as the decoder receives it: with nothing between its
// fields. Each bit has a fixed place, so that none moves from under the pointer when one is flipped.
import type { Field, Scene } from "../../model/codec";
import { fieldName } from "../../text/notation";
import type { Point } from "../frame";
import { type Context, type Layer, pageOf, range } from "../layer";
import type { Room } from "../layout";
import { bitWidth, LETTER, SMALL } from "../metrics";
import { isCurrent, isSent, type Show } from "../show";
import { TITLE } from "./legend";

const LEFT = 28;
const LINE = 24;
const MAX_LINES = 2;
/** Past this many differences, a codeword is another one, and not a damaged copy. */
const MAX_FLIPS = 8;

/** A stretch of the codeword. One without a field has not been read. */
interface Stretch {
  start: number;
  end: number;
  field?: Field;
  level?: number | undefined;
}

function measure(show: Show, room: Room) {
  const length = show.scene?.codeword.length ?? 0;
  const width = room.width - LEFT - 4;
  const size = Math.max(SMALL, Math.min(19, Math.floor(width / bitWidth(length))));
  const perLine = Math.floor(width / bitWidth(size));
  const lines = length > (MAX_LINES + 1) * perLine ? MAX_LINES : Math.ceil(length / perLine);
  return { length, size, perLine, lines: Math.max(1, lines) };
}

export function codewordTapeHeight(show: Show, room: Room): number {
  const { length, perLine, lines } = measure(show, room);
  return Math.max(50, LINE * (lines + Number(length > lines * perLine)) + 2);
}

/** The tape's page, and the middle of the place on the stage of any stretch that starts on it. */
export function tapeOf({ show, room, camera }: Context) {
  const { length, size, perLine, lines } = measure(show, room);
  const flips = flipsOf(show);
  const reached = stretchesOf(show).findLast(({ field }) => field)?.start;
  // The outcome of a flip keeps the flipped bit in view.
  const isOutcome = show.step.part === "expand" || show.step.part === "refusal";
  const follow = (isOutcome ? (show.clicked ?? flips.at(-1)) : undefined) ?? reached;
  const page = pageOf(camera, "bits of the codeword", length, lines * perLine, follow);
  const top = show.title ? TITLE : 0;
  const find = (start: number, count: number): Point | undefined => {
    if (!show.layers.tape || start < page.start || start >= page.end) return undefined;
    const [line, column] = [
      Math.floor((start - page.start) / perLine),
      (start - page.start) % perLine,
    ];
    const middle = column + Math.min(count, perLine - column) / 2;
    return { x: LEFT + middle * bitWidth(size), y: top + 12 + line * LINE };
  };
  return { page, find, size, perLine, lines, top, flips };
}

export const codewordTape: Layer = (context) => {
  const { frame, show, room } = context;
  const { codeword, blamed } = show.scene as Scene;
  const { page, find, size, perLine, lines, top, flips } = tapeOf(context);
  const pen = frame.pen("codeword", "bits", 0);
  const name = { type: "text", text: "σ", size: LETTER, term: "codeword" } as const;
  pen({ ...name, key: "σ", x: 6, y: top + 10, class: "quiet italic" });
  /** Calls `draw` for the part of a stretch on each line of the page. */
  const eachPart = (
    { start, end }: Stretch,
    draw: (from: number, to: number, at: Point) => void,
  ) => {
    for (const line of range(0, lines)) {
      const from = Math.max(start, page.start + line * perLine);
      const to = Math.min(end, page.start + (line + 1) * perLine);
      const at = from < to && find(from, to - from);
      if (at) draw(from, to, at);
    }
  };
  const outline = (stretch: Stretch, look: string) =>
    eachPart(stretch, (from, to, { x, y }) => {
      const width = (to - from) * bitWidth(size) + 2;
      const key = look === "cursor" && from === stretch.start ? look : `${look} ${from}`;
      pen({
        type: "box",
        key,
        x: x - width / 2,
        y: y - 11,
        width,
        height: LINE,
        radius: 3,
        class: look,
      });
    });

  const stretches = stretchesOf(show);
  const current = stretches.find(({ field, level }) => field && isCurrent(show, field, level));
  if (current) outline(current, "cursor");
  if (blamed && show.step.part === "refusal") outline(blamed, "blamed");
  for (const position of flips) outline({ start: position, end: position + 1 }, "flip");
  for (const stretch of stretches) {
    const { field, level } = stretch;
    eachPart(stretch, (from, to, at) => {
      const common = { type: "bits", size, field, class: "tape-bits" } as const;
      if (!show.flipsCodeword) {
        const bits = codeword.slice(from, to);
        const label = field && `${level ? `level ${level}, ` : ""}${fieldName(field)}: ${bits}`;
        const action = field && ({ type: "visit", level, field } as const);
        return pen({ ...common, key: `tape ${from} ${to}`, ...at, bits, label, action });
      }
      for (const position of range(from, to)) {
        const bits = codeword[position] ?? "";
        const label = `codeword bit ${position}: ${bits}${flips.includes(position) ? ", flipped" : ""}`;
        const action = { type: "flipCodeword", position } as const;
        const place = { ...(find(position, 1) as Point), width: bitWidth(size) };
        pen({ ...common, key: `tape ${position}`, ...place, bits, label, action });
      }
    });
  }
  page.drawPager(pen, room.width - 4, top + 12 + lines * LINE);
};

/** The fields that have been read, in order, and then the rest. */
function stretchesOf(show: Show): Stretch[] {
  const { levels, codeword, refusal } = show.scene as Scene;
  const read: Stretch[] = levels.flatMap(({ facts: { i: level }, fields }) =>
    fields
      .filter(({ name, bits }) => bits && isSent(show, name, level))
      .map(({ name: field, start, bits }) => ({ start, end: start + bits.length, field, level })),
  );
  const start = read.at(-1)?.end ?? 0;
  const isEnd = !refusal && isSent(show, "terminal");
  return [...read, { start, end: codeword.length, ...(isEnd && { field: "terminal" as const }) }];
}

/** The positions at which the decoder's codeword differs from the one that was sent. */
function flipsOf(show: Show): number[] {
  const [scene, sent] = [show.scene, show.sent?.scene?.codeword];
  if (!scene || sent?.length !== scene.codeword.length) return [];
  const flips = range(0, sent.length).filter((at) => sent[at] !== scene.codeword[at]);
  return flips.length > MAX_FLIPS ? [] : flips;
}
