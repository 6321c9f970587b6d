// What stands in for things that are too large to draw: a bar for the width of each level, and bars
// for the lengths of its fields. Build also counts the vertices that are left on each row.
import type { Level } from "../../model/codec";
import { count, sum, whole } from "../../ui/format";
import { type Context, type Layer, levelsOf } from "../layer";
import { rowOf } from "../layout";
import { BODY, textWidth } from "../metrics";
import { depthOf } from "../show";

/** The vertices of a level at this step. Waypoints count until Build has dropped their tests. */
function widthOf({ show }: Context, level: number): number | undefined {
  const { scene, summary, mergedFrom = 1, rowsKnown, step } = show;
  if (!scene) return summary?.levels[level - 1]?.width;
  if (level > rowsKnown) return undefined;
  const { row, facts } = scene.levels[level - 1] as Level;
  if (level < mergedFrom) return facts.blocks;
  const isDropped = step.chapter === "build" && show.mergedFrom === undefined;
  return isDropped ? summary?.levels[level - 1]?.vertices : row.length;
}

/** A count that may be a power of two too long for its digits, as a row of the tree is. */
function spelt(width: number): { text: string; sup?: string } {
  return width >= 1e4 && Number.isInteger(Math.log2(width))
    ? { text: "2", sup: String(Math.log2(width)) }
    : { text: whole(width) };
}

export const widths: Layer = (context) => {
  const { frame, show, room, layout } = context;
  const { nodeRows: rows, view, diagram } = layout;
  const isBuilding = show.step.chapter === "build";
  const isDrawn = view.drawing && view.drawing !== show.part;
  if (isDrawn && (!isBuilding || layout.isStacked || !show.layers.fields)) return;
  // On a logarithmic scale, a tree is a triangle.
  const widest = Array.from(
    { length: depthOf(show) },
    (_, at) => widthOf(context, at + 1) ?? 1,
  ).reduce((a, b) => Math.max(a, b), 256);
  const reach = (width: number) =>
    ((diagram.width - 150) * (1 + Math.log2(width))) / (1 + Math.log2(widest));
  const middle = diagram.left + (diagram.width - 60) / 2;
  for (const level of levelsOf(rows)) {
    const width = widthOf(context, level);
    if (width === undefined) continue;
    const pen = frame.pen("bands", level, rows.y(level));
    const number = {
      type: "text",
      key: `width ${level}`,
      y: 0,
      size: BODY,
      ...spelt(width),
    } as const;
    if (isDrawn) {
      const look = level === show.step.level ? "count strong" : "count quiet";
      // The first row says what the column counts.
      const text = level === 1 ? count(width, "vertex", "vertices") : number.text;
      // A row's count changes only once its blocks have merged.
      const entrance = frame.glideBeat ? { beat: frame.glideBeat + 0.8, beats: 0.3 } : undefined;
      pen({
        ...number,
        key: `width ${level} ${width}`,
        text,
        x: room.width - 6,
        anchor: "end",
        class: look,
        entrance,
      });
    } else if (!rowOf(view.drawing, level)) {
      const length = reach(width);
      const bar = { x: middle - length / 2, y: -7, width: length, height: 14, radius: 3 };
      pen({ type: "box", key: `bar ${level}`, ...bar, class: "bar" });
      pen({ ...number, x: middle + length / 2 + 8, class: "count quiet" });
      const place = show.mergedFrom === undefined ? show.path?.[level - 1] : undefined;
      if (place === undefined) continue;
      const x = bar.x + (length * (place + 0.5)) / width - 3;
      pen({
        type: "box",
        key: `path ${level}`,
        x,
        y: -9,
        width: 6,
        height: 18,
        radius: 3,
        class: "passage",
      });
    }
  }
};

/** The sequences and fields of a diagram that is too large to step through, by their lengths. */
export const fieldSizes: Layer = ({ frame, show, room, layout }) => {
  const levels = show.summary?.levels ?? [];
  const totalOf = ({ fields }: (typeof levels)[number]) => sum(fields.map(({ length }) => length));
  const longest = levels.reduce((most, level) => Math.max(most, totalOf(level)), 1);
  const { sequence, fields, textRows: rows, isStacked } = layout;
  for (const i of levelsOf(rows)) {
    const level = levels[i - 1];
    if (!level) continue;
    const pen = frame.pen("sequences", i, rows.y(i));
    const name = { type: "text", y: 0, size: BODY } as const;
    const sub = String(i);
    pen({
      ...name,
      key: `S ${i}`,
      x: sequence.left - 16 - textWidth(sub, 13),
      text: "S",
      sub,
      class: "quiet italic",
    });
    pen({
      ...name,
      key: `entries ${i}`,
      x: sequence.left,
      text: count(level.length, "entry", "entries"),
    });
    if (i === 1) continue;
    const y = isStacked ? 20 : 0;
    let x = fields.left;
    for (const { name: field, length } of level.fields) {
      const width = (length * (fields.width - 8)) / longest;
      const bar = {
        x,
        y: y - 7,
        width,
        height: 14,
        radius: 0,
        field,
        term: field,
        class: "swatch",
      };
      if (length > 0) pen({ type: "box", key: `size ${i} ${field}`, ...bar });
      x += width;
    }
    pen({
      ...name,
      key: `sum ${i}`,
      x: room.width - 6,
      y,
      text: whole(totalOf(level)),
      anchor: "end",
      class: "sum",
    });
  }
};
