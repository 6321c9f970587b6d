// The string along the top of the stage, cut into the blocks of one level.
import type { Level, Scene } from "../../model/codec";
import { pathTo } from "../../model/path";
import { classes } from "../../ui/classes";
import { count as counted } from "../../ui/format";
import { columnsOf, leastCell, type Span } from "../columns";
import type { Pen } from "../frame";
import { type Context, type Layer, pageOf, range, tints } from "../layer";
import type { Room } from "../layout";
import { LETTER } from "../metrics";
import type { Show } from "../show";
import { TITLE } from "./legend";

/** The most bits on a page. A page is a power of two, so that it holds whole blocks. */
const MAX_PAGE = 64;
const [MIN_PITCH, MAX_PITCH] = [10, 64];
/** The heights of the bits, of the blocks' names and of the pager. */
const [BITS, NAMES, PAGER] = [11, 35, 57];

/** Where the string's bits lie, and how many of them there are room for. */
export function stringSpan(show: Show, room: Room): Span & { count: number } {
  // The columns of Build, whose tree stands beneath these bits.
  const { diagram } = columnsOf({ ...show, step: { chapter: "build" } }, room.width);
  const fitting = 2 ** Math.floor(Math.log2(diagram.width / MIN_PITCH));
  const count = Math.max(1, Math.min(show.string?.bits.length ?? 0, fitting, MAX_PAGE));
  const width = Math.min(diagram.width, count * MAX_PITCH);
  return { left: diagram.left + (diagram.width - width) / 2, width, count };
}

export function stringTapeHeight(show: Show, room: Room): number {
  if (!show.string) return 0;
  return show.string.bits.length > stringSpan(show, room).count ? PAGER + 10 : NAMES + 15;
}

export const stringTape: Layer = (context) => {
  const { frame, show, room, camera } = context;
  const { string, scene, step } = show;
  if (!string) return;
  const { left, width, count } = stringSpan(show, room);
  const pitch = width / count;
  const page = pageOf(camera, "bits", string.bits.length, count, string.follow);
  const pen = frame.pen("string", "bits", show.title ? TITLE : 0);
  const name = { type: "text", text: "x", size: LETTER, term: "string" } as const;
  pen({ ...name, key: "x", x: left - 16, y: BITS - 1, class: "quiet italic" });

  if (scene) blocks(context, scene, pen, page, { left, width });

  const isFolded = step.part !== "pad" && step.chapter !== "overview";
  const kept = scene && isFolded ? 2 ** scene.k : Infinity;
  for (const position of range(page.start, page.end)) {
    const bits = string.bits[position] ?? "";
    const [isPadding, isFlipped] = [position >= string.given, string.flipped?.includes(position)];
    pen({
      type: "bits",
      key: `bit ${position}`,
      x: left + (position - page.start + 0.5) * pitch,
      y: BITS,
      bits,
      size: pitch > 24 ? 19 : 16,
      width: pitch,
      class: classes("bit", { padding: isPadding, folded: position >= kept, flipped: isFlipped }),
      mark: `bit.${position}`,
      label: `bit ${position}: ${bits}${isPadding ? ", padding" : isFlipped ? ", flipped" : ""}`,
      action: isPadding ? undefined : { type: "flip", position },
    });
  }
  page.drawPager(pen, left + width, PAGER);
};

/** A tile behind each block, with its name if it has one yet and there is room for it. */
function blocks(
  { show }: Context,
  scene: Scene,
  pen: Pen,
  page: { start: number; end: number },
  span: Span,
) {
  const { cut, isNamed, isAsking, step } = show;
  const level = scene.levels[cut - 1] as Level;
  const [size, count] = [level.facts.blockBits, page.end - page.start];
  const cells = Math.min(size, count);
  const width = (span.width * cells) / count;
  // The names of a level's blocks would give away its sequence.
  const isHidden = isAsking && step.part === "write";
  const hasNames =
    isNamed && show.labels === "name" && !isHidden && width >= leastCell(level, scene.k) - 2;
  const tint = tints(show, cut);
  for (const index of range(0, count / cells)) {
    const position = page.start + index * cells;
    const symbol = position < 2 ** scene.k && pathTo(scene, position, cut)[cut - 1]?.symbol;
    if (!symbol) continue;
    const [x, twig] = [span.left + index * width, `${cut - 1} ${Math.floor(position / size)}`];
    const linked = { mark: symbol, twig, tint: isHidden ? undefined : tint(symbol) };
    const gap = Math.min(1.5, width / 12);
    pen({
      type: "box",
      key: `block ${cut} ${position}`,
      ...{
        x: x + gap,
        y: 0,
        width: width - 2 * gap,
        height: hasNames ? 48 : 27,
        radius: 4,
        class: "block",
      },
      ...linked,
      label: `${counted(size, "bit")} from bit ${position - (position % size)}${isNamed ? `: ${symbol}` : ""}`,
    });
    if (!hasNames) continue;
    const at = { x: x + width / 2, y: NAMES, width: Math.min(width, 40) };
    pen({
      type: "symbol",
      key: `block name ${cut} ${position}`,
      ...at,
      symbol,
      class: "block-name",
    });
  }
}
