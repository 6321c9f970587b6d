// Each sequence Sᵢ on its own row. The open level and the one above it are left to `working`.
import type { Level, Scene } from "../../model/codec";
import { whole } from "../../ui/format";
import { leastCell } from "../columns";
import { type Context, type Layer, levelsOf, sequenceLabel } from "../layer";
import { BODY, bitWidth, TILE, textWidth } from "../metrics";
import { nodeKey } from "./diagram";

/** The size of the bits that stand beneath entries. */
export const WORKING_BITS = 16;

export const sequences: Layer = (context) => {
  const { frame, show, layout } = context;
  const { step, open } = show;
  const scene = show.scene as Scene;
  const { left, width } = layout.sequence;
  for (const i of levelsOf(layout.textRows)) {
    const level = scene.levels[i - 1];
    if (!level || i > (step.level ?? Infinity) || (open && i >= open - 1)) continue;
    const pen = frame.pen("sequences", i, layout.textRows.y(i), open ? "finished" : undefined);
    sequenceLabel(pen, `S ${i}`, left, 0, i);
    const cell = cellOf(context, level, width);
    const perLine = Math.floor(width / cell + 0.01);
    const { length } = level.entries;
    const lines =
      length > perLine && length <= 2 * perLine && !open && rowHeight(context, i) >= 2 * TILE - 4
        ? 2
        : 1;
    const more = (count: number) => `+ ${whole(count)} more`;
    const spared = Math.ceil(textWidth(more(length), BODY - 1) / cell);
    const shown = length > lines * perLine ? lines * perLine - spared : length;
    const place = (index: number) => ({
      x: left + (index % perLine) * cell,
      y: (Math.floor(index / perLine) - (lines - 1) / 2) * (TILE - 2),
    });
    const isRoot = step.level === 1 && step.chapter === "encode";
    const entrance = isRoot ? { beat: 0, from: nodeKey(scene, 1, 0) } : undefined;
    level.entries.slice(0, shown).forEach(({ symbol }, index) => {
      const { x, y } = place(index);
      const named = { symbol, mark: symbol, label: symbol, class: "entry", entrance };
      pen({
        type: "symbol",
        key: `entry ${i} ${index}`,
        x: x + cell / 2,
        y,
        width: cell - 2,
        ...named,
      });
    });
    if (shown === length) continue;
    const { x, y } = place(shown);
    const text = more(length - shown);
    pen({ type: "text", key: `more ${i}`, x: x + 3, y, text, size: BODY - 1, class: "quiet" });
  }
};

/** The width of each entry of a level. Where there is room, its longest power fits beneath it. */
export function cellOf({ show, layout }: Context, level: Level, width: number): number {
  const least = leastCell(level, show.scene?.k ?? 0);
  const powers = level.fields.find(({ name }) => name === "powers")?.runs ?? [];
  const longest = powers.reduce((most, { bits }) => Math.max(most, Math.min(bits.length, 6)), 0);
  const wanted = Math.max(least + layout.slack, longest * bitWidth(WORKING_BITS) + 5);
  return Math.max(least, Math.min(wanted, width / level.entries.length));
}

/** The height that a level's text may take without touching that of its neighbours. */
export function rowHeight({ layout: { textRows, isStacked } }: Context, level: number): number {
  if (isStacked) return 0;
  const { first, last, y } = textRows;
  const above = level > first ? y(level) - y(level - 1) : Infinity;
  return Math.min(above, level < last ? y(level + 1) - y(level) : Infinity);
}
