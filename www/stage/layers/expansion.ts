// The decoder's last step: each block is joined from its halves, from the terminals up, and the
// root's is then turned back into the string that the user gave.
import type { Block, Level, Scene } from "../../model/codec";
import { phrase } from "../../text/passages";
import { classes } from "../../ui/classes";
import { abridged } from "../../ui/format";
import { LABEL, leastCell } from "../columns";
import { type Context, type Layer, levelsOf } from "../layer";
import { BODY, bitWidth, SMALL, textWidth } from "../metrics";
import type { Show } from "../show";
import { rowHeight } from "./sequences";

/** The height of each line above the root's. */
const LINE = 28;
/** The most beats that the joining takes, however many levels there are. */
const MAX_BEATS = 9;

export function restorationHeight({ step, restored }: Show): number {
  return step.part === "expand" ? LINE * (restored?.length ?? 0) : 0;
}

export const expansion: Layer = (context) => {
  const { frame, show, room, layout } = context;
  const scene = show.scene as Scene;
  const left = layout.sequence.left - LABEL + 4;
  const width = room.width - left - 8;
  const { textRows: rows } = layout;
  const pace = Math.min(1.4, MAX_BEATS / (rows.last - rows.first + 1));
  // A string that fits is set with each block beneath its first appearance.
  const longest = Math.max(2 ** scene.k, ...(show.restored ?? []).map(({ length }) => length));
  const pitch = Math.min(width / (longest * bitWidth(SMALL) <= width ? longest : 2 ** scene.k), 30);
  const isAligned = pitch >= bitWidth(SMALL);
  const size = isAligned ? Math.min(18, Math.floor(pitch / 0.62)) : SMALL;
  const step = isAligned ? pitch : bitWidth(size);

  for (const i of levelsOf(rows).reverse()) {
    const { row, facts } = scene.levels[i - 1] as Level;
    if (show.isAsking && i <= scene.k) break;
    // Where a row has the height, each block has its name above it.
    const hasNames = rowHeight(context, i) >= 50;
    const drop = hasNames ? 10 : 0;
    const pen = frame.pen("sequences", `blocks ${i}`, rows.y(i) + drop);
    const cell = leastCell(scene.levels[i - 1] as Level, scene.k);
    let named = -Infinity;
    const beat = (rows.last - i) * pace;
    const most = Math.max(4, Math.floor((width / row.length - 14) / step) - 1);
    let next = left;
    for (const [place, block] of row.entries()) {
      const all = i === 1 ? (scene.bits ?? block.bits) : block.bits;
      const whole = facts.blockBits <= 32 || i === 1 ? all : `${all}…`;
      const bits = isAligned
        ? spelt(scene, facts.blockBits, block)
        : abridged(whole, most, whole.length);
      const x = isAligned ? left + (block.first ?? 0) * facts.blockBits * pitch : next + 4;
      const length = bits.length * step;
      next = x + length + 10;
      if (x + length > left + width + 1) {
        pen({
          type: "text",
          key: `more blocks ${i}`,
          x: x - 6,
          y: 0,
          text: "…",
          size: SMALL,
          class: "quiet",
        });
        break;
      }
      const pad = isAligned ? -Math.min(1, pitch / 20) : 4;
      const entrance = { beat: beat + 0.7 * pace, beats: 0.3 };
      const box = { x: x - pad, y: -12, width: length + 2 * pad, height: 24, radius: 4, entrance };
      const label = `${block.symbol} is ${bits}`;
      pen({
        type: "box",
        key: `expanded ${i} ${place}`,
        ...box,
        class: classes("block joined", { own: i === 1 && show.restored?.length === 0 }),
        mark: block.symbol,
        label,
      });
      // The name of a narrow block moves aside for the one before it.
      named = Math.max(x + length / 2, named + cell - 2);
      const name = {
        x: named,
        y: -26,
        width: cell - 2,
        symbol: block.symbol,
        mark: block.symbol,
        entrance,
      };
      if (hasNames && named < x + length + cell && named < left + width)
        pen({ type: "symbol", key: `expanded name ${i} ${place}`, ...name });
      const isWhole = bits.length === facts.blockBits && !bits.endsWith("…");
      const halves = isWhole && block.halves ? block.halves : [undefined];
      halves.forEach((half, side) => {
        const count = bits.length / halves.length;
        const corner = frame.find(`expanded ${i + 1} ${half}`);
        const from = corner && { x: corner.x + (count * step) / 2, y: corner.y + 12 };
        pen({
          type: "bits",
          key: `half ${i} ${place} ${side}`,
          ...{ x: x + (side + 0.5) * count * step, y: 0, size, pitch: step },
          bits: bits.slice(side * count, (side + 1) * count),
          class: i === 1 ? "output" : "half",
          entrance: { beat, beats: 0.75 * pace, from },
        });
      });
    }
  }
  if (!show.isAsking)
    restoration(context, left, width, step, size, (rows.last - rows.first + 1) * pace);
};

/** All the bits of a block, read from the string at its first appearance. */
function spelt({ bits = "" }: Scene, length: number, { first = 0 }: Block): string {
  return bits.slice(first * length, (first + 1) * length);
}

/** Above the root, a line for each change that is undone: folding, padding and reordering. */
function restoration(
  context: Context,
  left: number,
  width: number,
  pitch: number,
  size: number,
  beat: number,
) {
  const { frame, show, layout } = context;
  const pen = frame.pen("string", "restored", layout.top);
  show.restored?.forEach(({ step, bits: all, length }, at, { length: steps }) => {
    const y = -LINE * at - LINE / 2 + 2;
    const text = phrase(`restored.${step}`);
    // On a narrow stage the label takes its room from the bits.
    const start = layout.isStacked ? left + textWidth(text, BODY) + 8 : left;
    const bits = abridged(
      all,
      Math.floor((left + width - start) / pitch + 0.01) -
        Number(length * pitch > left + width - start + 1),
      length,
    );
    const entrance = { beat: beat + at };
    const isLast = at === steps - 1;
    pen({
      type: "text",
      key: `undo ${step}`,
      x: start - 8,
      y,
      text,
      size: BODY,
      anchor: "end",
      class: "quiet",
      entrance,
    });
    const box = {
      x: start,
      y: y - 12,
      width: bits.length * pitch,
      height: 24,
      radius: 4,
      entrance,
    };
    pen({
      type: "box",
      key: `undone ${step}`,
      ...box,
      class: isLast ? "block joined own" : "block joined",
    });
    const x = start + (bits.length * pitch) / 2;
    const rising = { ...entrance, from: { x, y: layout.top + y + LINE } };
    pen({
      type: "bits",
      key: `restored ${step}`,
      x,
      y,
      bits,
      size,
      pitch,
      class: "restored",
      entrance: rising,
    });
  });
}
