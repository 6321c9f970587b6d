// Plots, and bars by level.
import { amount } from "../../ui/format";
import { type Entrance, type Pen, type Point, rounded } from "../frame";
import { BODY, SMALL } from "../metrics";
import { type Area, type Board, rowsIn, write } from "./board";

export interface Plot {
  pen: Pen;
  /** Take a value to its place. One above the plot's top is held just there. */
  x: (value: number) => number;
  y: (value: number) => number;
  /** Draws the part of a curve that lies within the plot. */
  curve: (key: string, points: Point[], look: string, entrance?: Entrance) => void;
}

interface Axes {
  /** The range across, and the greatest value upwards from 0. */
  across: [number, number];
  most: number;
  ticks: [value: number, label: string][];
  /** What is measured across, and upwards. */
  names: [string, string];
}

export function plot(
  board: Board,
  name: string,
  area: Area,
  { across: [from, to], most, ticks, names }: Axes,
): Plot {
  const pen = board.pen(name, area.top);
  const [left, width, top, bottom] = [area.left + 62, area.width - 74, 26, area.height - 42];
  const x = (value: number) => left + (width * (value - from)) / (to - from);
  const y = (value: number) => bottom - (bottom - top) * Math.min(value / most, 1);
  const small = { size: BODY - 1, class: "quiet" };
  const line = (key: string, points: Point[], look: string, entrance?: Entrance) => {
    const spelt = points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(" ");
    pen({ type: "line", key: `${name} ${key}`, x: 0, y: 0, points: spelt, class: look, entrance });
  };
  const power = 10 ** Math.floor(Math.log10(most / 2.5));
  const step = power * ([5, 2].find((times) => times * power <= most / 2.5) ?? 1);
  for (let value = 0, at = 0; value <= most && step > 0; value = step * ++at) {
    line(
      `grid ${at}`,
      [left, left + width].map((x) => ({ x, y: y(value) })),
      at ? "gridline" : "axis",
    );
    const text = amount(value).replace(/\.?0* × /, "·");
    write(pen, `${name} value ${at}`, left - 6, y(value), text, {
      ...small,
      size: SMALL,
      anchor: "end",
    });
  }
  for (const [value, label] of ticks)
    write(pen, `${name} tick ${value}`, x(value), bottom + 12, label, {
      ...small,
      anchor: "middle",
    });
  write(pen, `${name} across`, left + width / 2, bottom + 32, names[0], {
    ...small,
    anchor: "middle",
  });
  write(pen, `${name} up`, area.left + 6, 8, names[1], small);

  const curve: Plot["curve"] = (key, points, look, entrance) => {
    // Where the curve passes the top, it ends at that point.
    const within = points.flatMap((point, at) => {
      if (point.y <= most) return [point];
      return [points[at - 1], points[at + 1]].flatMap((near) =>
        near && near.y <= most
          ? { x: near.x + ((point.x - near.x) * (most - near.y)) / (point.y - near.y), y: most }
          : [],
      );
    });
    line(
      key,
      within.map((point) => ({ x: x(point.x), y: y(point.y) })),
      `curve ${look}`,
      entrance,
    );
  };
  return { pen, x, y, curve };
}

/** One part of each level's bar. */
export interface Series {
  name: string;
  look: string;
  tint?: number;
  values: number[];
}

/** A bar for each level from `first`, made of the series end to end. `most` is a full bar's value. */
export function levelBars(
  board: Board,
  key: string,
  area: Area,
  first: number,
  series: Series[],
  most: number,
): void {
  const count = series[0]?.values.length ?? 0;
  const rows = rowsIn(0, area.height, count, 40);
  const pen = board.pen(key, area.top);
  const [left, unit] = [area.left + 44, (area.width - 140) / Math.max(most, 1)];
  const ends = Array<number>(count).fill(0);
  const thick = rows.pitch > 6 ? Math.min(rows.pitch - 3, 20) : rows.pitch;
  for (const { name, look, tint, values } of series) {
    const bars = values.map((value, at) => {
      const start = ends[at] ?? 0;
      ends[at] = start + value;
      const [x, y] = [left + start * unit, rows.y(at) - thick / 2];
      return value
        ? `M${rounded(x)} ${y.toFixed(2)}h${rounded(Math.max(value * unit, 0.6))}v${thick.toFixed(2)}H${rounded(x)}z`
        : "";
    });
    pen({
      type: "area",
      key: `${key} ${name}`,
      x: 0,
      y: 0,
      path: bars.join(""),
      class: look,
      tint,
    });
  }
  ends.forEach((value, at) => {
    if (!rows.isLabelled(at)) return;
    const small = { size: BODY - 1, class: "quiet" };
    write(pen, `${key} level ${at}`, left - 8, rows.y(at), String(first + at), {
      ...small,
      anchor: "end",
    });
    write(pen, `${key} value ${at}`, left + value * unit + 6, rows.y(at), amount(value), small);
  });
}
