// Stretches of the string x, each drawn at its own place along it: with its bits where there is
// room, as a bar where there is not, and merged into one outline where there are too many.
import type { Why } from "../../model/codec";
import { type Entrance, type Pen, rounded } from "../frame";
import { bitWidth, LETTER, SMALL, textWidth } from "../metrics";
import { type Board, write } from "./board";

export type Drawn = NonNullable<Why["drawn"]>;
export type Piece = Drawn["pieces"][number];

export interface Stretch {
  start: number;
  length: number;
  /** A first appearance is plain. */
  kind: "first" | "bit" | "half" | "repeat";
  level?: number;
  mark?: string | undefined;
  label?: string | undefined;
  entrance?: Entrance | undefined;
}

/** Where x lies across the board. */
export interface Ruler {
  bits: string;
  left: number;
  pitch: number;
  /** The height of a stretch. */
  height: number;
  /** Whether there are too many pieces to draw one by one. */
  isDense: boolean;
}

/** The room on the left for the name of a line. */
const NAMES = 50;
const MAX_SEPARATE = 160;

export function rulerOf({ bits, pieces }: Drawn, width: number, height = 26): Ruler {
  const pitch = Math.min((width - NAMES - 8) / bits.length, 44);
  const left = NAMES + (width - NAMES - 8 - pitch * bits.length) / 2;
  return { bits, left, pitch, height, isDense: pieces.length > MAX_SEPARATE };
}

export function middleOf(
  { left, pitch }: Ruler,
  { start, length }: Pick<Stretch, "start" | "length">,
): number {
  return left + (start + length / 2) * pitch;
}

/** The colour of a level's repeats, counted from the terminals. */
export function tintOf(bits: string, level: number): number {
  return Math.log2(bits.length) + 1 - level;
}

/** Draws stretches on one line. Each has the key `name` and its start. */
export function strip(pen: Pen, name: string, ruler: Ruler, stretches: Stretch[], y = 0): void {
  const { bits, left, pitch, height } = ruler;
  const tint = ({ kind, level = 0 }: Stretch) =>
    kind === "repeat" ? tintOf(bits, level) : undefined;
  if (ruler.isDense) {
    const paths = new Map<string, [Stretch, string]>();
    for (const stretch of stretches) {
      const key = `${name} ${stretch.kind} ${tint(stretch) ?? ""}`;
      const width = stretch.length * pitch;
      // A wide stretch leaves a gap before the next, so that the two can be told apart.
      const path = `M${(left + stretch.start * pitch).toFixed(2)} ${-height / 2}h${(width > 4 ? width - 1 : width).toFixed(3)}v${rounded(height)}h${(width > 4 ? 1 - width : -width).toFixed(3)}z`;
      paths.set(key, [stretch, (paths.get(key)?.[1] ?? "") + path]);
    }
    for (const [key, [last, path]] of paths) {
      const { kind, entrance } = last;
      const from =
        typeof entrance?.from === "object" ? { x: 0, y: entrance.from.y - y } : undefined;
      pen({
        type: "area",
        key,
        x: 0,
        y: 0,
        path,
        class: `dense ${kind}`,
        tint: tint(last),
        entrance: entrance && { ...entrance, from },
      });
    }
    return;
  }
  const size = Math.min(LETTER, Math.floor(pitch / 0.66));
  for (const stretch of stretches) {
    const { start, length, kind, mark, label, entrance } = stretch;
    pen({
      type: "bits",
      key: `${name} ${start}`,
      ...{
        x: middleOf(ruler, stretch),
        y,
        width: Math.max(length * pitch - Math.min(3.5, pitch / 4), 0.8),
        height,
      },
      bits:
        pitch >= bitWidth(SMALL) + 0.8 && height >= size + 2
          ? bits.slice(start, start + length)
          : "",
      ...{ size, pitch, mark, label, entrance, tint: tint(stretch), class: `stretch ${kind}` },
    });
  }
}

/** A piece that lights up with what it copies. */
export function pointable(piece: Piece): Stretch {
  const { start, length, kind, level, from } = piece;
  const copies = from === undefined ? "" : `, a copy of those from bit ${from}`;
  const name = { repeat: "repeat", half: "equal half", bit: "single bit" }[kind];
  return {
    start,
    length,
    kind,
    level,
    mark: `piece.${start}`,
    label: `${name} on level ${level}: ${length} from bit ${start}${copies}`,
  };
}

export function lineName(pen: Pen, key: string, ruler: Ruler, text: string, sub?: string): void {
  const x = ruler.left - 14 - textWidth(text + (sub ?? ""), LETTER - 3);
  write(pen, key, Math.max(2, x), -1, text, {
    size: text.length > 1 ? LETTER - 3 : LETTER,
    class: text.length > 1 ? "quiet" : "quiet italic",
    sub,
  });
}

/** The string as its pieces, at this height. It keeps its keys, and so glides from step to step. */
export function piecesOfX(
  board: Pick<Board, "pen">,
  ruler: Ruler,
  drawn: Drawn,
  y: number,
  entrance?: (piece: Piece) => Entrance,
): Pen {
  const pen = board.pen("x", y);
  lineName(pen, "name of x", ruler, "x");
  strip(
    pen,
    "piece of x",
    ruler,
    drawn.pieces.map((piece) => ({ ...pointable(piece), entrance: entrance?.(piece) })),
  );
  return pen;
}
