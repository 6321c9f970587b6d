// Gives each level its height on the stage, and fits the diagram's drawing to its column.
// Positions are stretched to fill the room. Nodes are not: they keep a size that can be read.
import type { Drawing, DrawnRow } from "../model/codec";
import { sum } from "../ui/format";
import { type Columns, leastCell, MARGIN, type Span } from "./columns";
import { depthOf, drawingOf, type Show } from "./show";

/** The room that the stage has, in stage units. */
export interface Room {
  width: number;
  /** Infinity for a figure that takes the height that it needs. */
  height: number;
  /** The least scale at which a node keeps its label. A smaller one is a dot. */
  leastScale: number;
}

/** What the user has done to the view since the step began. */
export interface Camera {
  scroll?: number;
  /** The diagram's horizontal scale, and how far it is moved to the left. */
  stretch?: number;
  pan?: number;
  /** The page that was chosen of each list that is too long. */
  pages?: Record<string, number>;
}

/** The levels that a column shows, and the height of each. */
export interface Rows {
  first: number;
  last: number;
  y: (level: number) => number;
}

export interface Layout extends Columns {
  /** The part of the stage in which the rows scroll. */
  top: number;
  bottom: number;
  scroll: number;
  /** How far the rows can scroll. */
  overflow: number;
  nodeRows: Rows;
  textRows: Rows;
  /** The entries of the open level. They take the fields' column too if their own is too narrow. */
  working: Span;
  /** The height of the open level's fields, below its sequence. */
  fieldsDrop: number;
  /** The same for the pager of its entries, or 0 if the working keeps to its column. */
  pagerDrop: number;
  view: View;
}

/** How the drawing lies in the diagram's column. */
export interface View {
  drawing: Drawing | undefined;
  /** Takes an x of the drawing to the stage. */
  x: (x: number) => number;
  stretch: number;
  /** The stretch at which the whole drawing just fits. */
  fit: number;
  pan: number;
  /** The scale of the nodes, in rows that have room for them. */
  scale: number;
  isCropped: boolean;
}

/** The room above the first row's centre, and below the last for the terminals' names. */
const [ABOVE, BELOW] = [24, 42];
/** The distance between two rows of nodes, and between two rows of bars. */
const [ROW, BAR_ROW] = [44, 24];
/** Past this distance, edges that run far sideways get no more room. */
const MAX_GAP = 120;
/** From Sᵢ₋₁ to Sᵢ on the open level, with U between them. */
const OPEN_GAP = 86;
/** From the row above to a row that is being merged. */
const MERGE_GAP = 104;
/** How far the open level's working reaches below its sequence. */
const WORKING = 108;
/** The height of a level where its fields stand beneath its sequence. */
const STACKED_ROW = 60;
/** The least distance between two nodes of a drawing's row. */
const PITCH = 42;

export function layoutOf(
  show: Show,
  room: Room,
  camera: Camera,
  columns: Columns,
  [top, bottom]: [number, number],
): Layout {
  const { open, layers, scene } = show;
  const depth = depthOf(show);
  const levels = open && scene ? scene.levels.slice(open - 2, open) : [];
  const fitsIn = ({ width }: Span) =>
    levels.every((level) => level.entries.length * leastCell(level, scene?.k ?? 0) <= width + 1);
  const across = columns.fields.left + columns.fields.width - columns.sequence.left;
  const isSpread = columns.isStacked || !fitsIn(columns.sequence);
  const working = { ...columns.sequence, ...(isSpread && !columns.isStacked && { width: across }) };
  const fieldsDrop = isSpread ? WORKING + 20 : 0;
  const pagerDrop = fieldsDrop && fieldsDrop + (fitsIn(working) ? 12 : 34);
  const reach = open && layers.sequences ? Math.max(WORKING, pagerDrop + 12) : 0;

  const height = bottom - top;
  const view = viewOf(show, room, camera, columns.diagram, height - ABOVE - BELOW);
  const isBeside = layers.sequences && !columns.isStacked;
  const gaps = Array.from({ length: depth - 1 }, (_, at) => {
    const least = leastGap(show, view, at + 1);
    // The edges into a row that is merged run far sideways.
    if (show.step.part === "merge" && !columns.isStacked && at + 2 === show.step.level)
      return Math.max(least, MERGE_GAP);
    return isBeside && at + 2 === open ? Math.max(least, OPEN_GAP) : least;
  });
  const common = { ...columns, top, bottom, working, fieldsDrop, pagerDrop, view };
  if (columns.isStacked && open && layers.sequences) {
    return { ...common, ...oneLevel(show, gaps, reach, [top, bottom], camera) };
  }

  // Spare height is shared evenly, as far as the open level's working still fits below.
  const above = (level: number) => ABOVE + sum(gaps.slice(0, level - 1));
  const hasList = columns.isStacked && !!layers.sequences && show.step.chapter !== "build";
  const spare = Math.min(
    (height - above(depth) - BELOW) / gaps.length,
    open ? (height - above(open) - reach) / (open - 1) : Infinity,
  );
  const most = !scene ? 10 : height === Infinity || hasList ? 10 : 56;
  const extra = Math.max(0, Math.min(spare, most));
  const ys = [ABOVE];
  for (const gap of gaps) ys.push((ys.at(-1) ?? 0) + gap + extra);
  const yOf = (level: number) => ys[level - 1] ?? 0;
  const listTop = columns.hasDiagram ? yOf(depth) + BELOW + 18 : ABOVE;
  const pitch = scene && show.step.part !== "expand" && !show.why ? STACKED_ROW : 2 * BAR_ROW;
  // The first level has no fields beneath it.
  const listed = (level: number) =>
    listTop + (level > 1 ? 2 * BAR_ROW - 10 + (level - 2) * pitch : 0);
  const end = hasList
    ? listed(depth + 1) - 14
    : Math.max(yOf(depth) + (scene ? BELOW : 14), open ? yOf(open) + reach : 0);

  const overflow = Math.max(0, Math.floor(end - height));
  const [first, last] = show.band ?? [show.looking ?? 1, show.looking ?? 1];
  const middle = (yOf(first) - ABOVE + yOf(last) + Math.max(reach, BELOW)) / 2;
  const aimed = Math.min(middle - height / 2, yOf(first) - ABOVE);
  const scroll = overflow && Math.max(0, Math.min(camera.scroll ?? Math.round(aimed), overflow));
  const visible = (y: (level: number) => number): Rows => {
    const onStage = (level: number) => top + y(level) - scroll;
    // One row beyond each end is kept, so that its edges can be drawn.
    let [first, last] = [1, depth];
    while (first < depth && onStage(first + 1) < top) first++;
    while (last > first && onStage(last - 1) > bottom) last--;
    return { first, last, y: onStage };
  };
  const nodeRows = visible(yOf);
  return {
    ...common,
    bottom: height === Infinity ? top + end : bottom,
    scroll,
    overflow,
    nodeRows,
    textRows: hasList ? visible(listed) : nodeRows,
  };
}

/** A narrow stage holds the open level's working, beneath as many rows of nodes as fit above it. */
function oneLevel(
  show: Show,
  gaps: number[],
  reach: number,
  [top, bottom]: [number, number],
  camera: Camera,
) {
  const open = show.open ?? 2;
  const below = open === depthOf(show) ? BELOW : ABOVE;
  const room = bottom - top - ABOVE - below - 16 - OPEN_GAP + 12 - reach;
  const span = (from: number, to: number) => sum(gaps.slice(from - 1, to - 1));
  let first = open - 1;
  while (first > 1 && room < Infinity && span(first - 1, open) <= room) first--;
  const extra = Math.max(0, Math.min((room - span(first, open)) / (open - first), 20));
  const y = (level: number) => top + ABOVE + span(first, level) + (level - first) * extra;
  const start = (show.layers.diagram ? y(open) + below : top) + 18;
  const textY = (level: number) => start + (level === open ? OPEN_GAP - 12 : 0);
  const overflow = Math.max(0, Math.floor(textY(open) + reach - bottom));
  const scroll = Math.max(0, Math.min(camera.scroll ?? 0, overflow));
  return {
    overflow,
    scroll,
    nodeRows: { first, last: open, y: (level: number) => y(level) - scroll },
    textRows: { first: open - 1, last: open, y: (level: number) => textY(level) - scroll },
  };
}

export function rowOf(drawing: Drawing | undefined, level: number): DrawnRow | undefined {
  return drawing?.rows[level - (drawing.rows[0]?.level ?? 1)];
}

/** The least distance from a level to the next at which no edge touches a node that is not its own. */
function leastGap({ scene }: Show, { drawing, scale, stretch }: View, level: number): number {
  if (!scene) return BAR_ROW;
  const gap = Math.min(rowOf(drawing, level)?.leastGap ?? 0, MAX_GAP);
  // A drawing that is squeezed to dots has shorter edges too.
  return Math.max(ROW * scale, gap * Math.min(scale, stretch));
}

function viewOf(show: Show, room: Room, camera: Camera, column: Span, height: number): View {
  const drawing = drawingOf(show);
  const width = Math.max(1, drawing?.width ?? 0);
  const inner = column.width - 2 * marginOf(show, drawing);
  const fit = Math.min(inner / width, show.step.chapter === "build" ? 2.1 : 1.7);
  const rows = (show.band ?? []).flatMap((level) => rowOf(drawing, level) ?? []);
  // The rows of the step must be read, even if that crops the drawing. A tree is never cropped.
  const isCrowded = rows.some(({ pitch }) => fit * pitch < room.leastScale * PITCH);
  const aimed = isCrowded && show.mergedFrom === undefined ? Math.max(room.leastScale, 0.9) : fit;
  const stretch = Math.max(fit, Math.min(camera.stretch ?? aimed, Math.max(fit, 1.5)));
  const excess = width * stretch - inner;
  const pinned = drawing?.rows
    .flatMap(({ nodes }) => nodes)
    .find(({ symbol }) => symbol === show.pinned);
  const leftmost = Math.min(...rows.map(({ nodes }) => nodes[0]?.x ?? Infinity), width);
  const start = pinned ? pinned.x * stretch - inner / 2 : leftmost * stretch;
  const pan = excess > 1 ? Math.max(0, Math.min(camera.pan ?? start, excess)) : excess / 2;
  const left = column.left + (column.width - inner) / 2 - pan;

  // A diagram that is a little too tall is better shown whole, with smaller nodes.
  const gaps = drawing?.rows.slice(0, -1).map((row) => Math.min(row.leastGap, MAX_GAP)) ?? [];
  const squeeze = show.open ? 1 : height / sum(gaps.map((gap) => Math.max(ROW, gap)));
  const scale = Math.min(
    1,
    Math.max(room.leastScale, stretch),
    squeeze < room.leastScale ? 1 : squeeze,
  );
  const x = (x: number) => left + x * stretch;
  return { drawing, x, stretch, fit, pan, scale, isCropped: excess > 1 };
}

/** The room beside the drawing, which must hold half of a wide label. */
function marginOf({ labels }: Show, drawing: Drawing | undefined): number {
  const overhangs = (drawing?.rows ?? []).flatMap(({ nodes }) =>
    nodes.map(({ x, faces }) => faces[labels].width / 2 - Math.min(x, (drawing?.width ?? 0) - x)),
  );
  return Math.max(MARGIN, ...overhangs.map((overhang) => overhang + 4));
}
