// The pieces of a picture that is read in Z-order, where every block of the string is a rectangle.
import { type Pen, rounded } from "../frame";
import { type Drawn, tintOf } from "./strip";

/** Every other binary digit of a position, from the lowest. Z-order takes column and row in turn. */
function everyOther(position: number): number {
  return position === 0 ? 0 : (position & 1) + 2 * everyOther(position >> 2);
}

/** Draws the picture in a square from `left`, and over it its pieces if they are `shown`. */
export function tiles(
  pen: Pen,
  { bits, pieces }: Drawn,
  left: number,
  side: number,
  shown: boolean,
): void {
  // Folding may have left only the top half, or less.
  const cell = side / (everyOther(bits.length - 1) + 1);
  const outline = (start: number, length: number) => {
    const [width, height] = [length - 1, (length - 1) >> 1].map((last) =>
      ((everyOther(last) + 1) * cell).toFixed(2),
    );
    const [x, y] = [left + everyOther(start) * cell, everyOther(start >> 1) * cell];
    return `M${x.toFixed(2)} ${y.toFixed(2)}h${width}v${height}h-${width}z`;
  };
  const area = { type: "area", x: 0, y: 0 } as const;
  pen({ ...area, key: "paper", path: outline(0, bits.length), class: "paper" });
  const ink = [...bits].map((bit, position) => (bit === "1" ? outline(position, 1) : ""));
  pen({ ...area, key: "ink", path: ink.join(""), class: "ink" });
  if (!shown) return;
  const paths = new Map<string, { tint: number | undefined; mark?: string; path: string }>();
  for (const { start, length, kind, level } of pieces) {
    if (kind === "bit") continue;
    // Few tiles can be pointed at one by one. Many are drawn together, by colour.
    const tint = kind === "repeat" ? tintOf(bits, level) : undefined;
    const mark = pieces.length <= 160 ? `piece.${start}` : undefined;
    const key = `tile ${mark ?? tint}`;
    paths.set(key, { tint, mark, path: (paths.get(key)?.path ?? "") + outline(start, length) });
  }
  const look = rounded(cell) >= 4 ? "picture-tile ruled" : "picture-tile";
  for (const [key, tile] of paths)
    pen({ ...area, key, ...tile, class: look, entrance: { beat: 1, beats: 1 } });
}
