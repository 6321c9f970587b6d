// Which part of a drawing is in view, and how much detail there is room for.
// Positions are stretched to fill the stage. Nodes are not: they keep a size that can be read.
import { type Signal, useSignal } from "@preact/signals";
import type { ZoomBehavior } from "d3-zoom";
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Drawing } from "../model/codec";

/** In pixels. */
export interface Stage {
  width: number;
  height: number;
  /** The scale of a node at the page's size of type, and the least at which it can be read. */
  full: number;
  least: number;
}

/** Takes a drawing's point (u, v) to (x + u·sx, y + v·sy). */
export interface Camera {
  x: number;
  y: number;
  sx: number;
  sy: number;
}

/** What is to be shown. Lengths are the drawing's. */
export interface Subject {
  drawing: Drawing;
  /** The width to fit, centred on the drawing, and what the nodes add on each side. */
  width: number;
  margin: number;
  /** For each row, the width of its nodes over the distance between them. */
  crowding: number[];
  /** The first row that is not a row of the tree. */
  firstMerged: number;
  /** The height that a row of nodes needs. */
  rowHeight: number;
}

/** The size of a face's smallest text. */
const SMALLEST_TEXT = 13;
/** The room above the first row, and below the last for the terminals' names. */
const [ABOVE, BELOW] = [22, 42];
export const HEADROOM = ABOVE + BELOW;
const WIDEST = 1.6;

/** The whole drawing if the rows of `band` can be read that way, and otherwise just those. */
export function aim(subject: Subject, stage: Stage, band?: [number, number]): Camera {
  const { drawing, width, margin, crowding, rowHeight } = subject;
  const merged = crowding.slice(subject.firstMerged);
  const { full, least } = stage;
  const top = drawing.rows[0]?.level ?? 1;
  const rows = band ? drawing.rows.slice(band[0] - top, band[1] - top + 1) : [];
  // Zooming in for the least readable size would be a poor bargain.
  const zoomed = (fit: number, need: number) =>
    fit >= least * need ? fit : Math.max(least * 1.01, 0.85 * full) * need;
  const fit = (room: number, length: number) => Math.min(Math.max(room, 1) / length, WIDEST * full);
  const across = Math.max(0, ...rows.map(({ level }) => crowding[level - top] ?? 0));
  const whole = fit(stage.width - 2 * margin * full, width);
  // One zoom for all the crowded rows keeps the nodes in their places from step to step.
  const sx = whole >= least * across ? whole : zoomed(whole, Math.max(across, ...merged));
  const spare = stage.width - width * sx;
  const fits = spare >= 2 * margin * full - 1;
  const left = fits ? spare / 2 : margin * full - (rows[0]?.nodes[0]?.x ?? 0) * sx;

  const down = Math.max(0, ...rows.map(({ level }) => rowHeight / gapAround(drawing, level - top)));
  // Between rows that are wider than the stage, edges need height, or they would lie flat.
  const span = (rows.at(-1)?.y ?? 0) - (rows[0]?.y ?? 0);
  const steep = fits || span === 0 ? 0 : (0.5 * stage.height) / span;
  const sy = Math.max(zoomed(fit(stage.height - HEADROOM * full, drawing.height), down), steep);
  const [highest, lowest] = [ABOVE * full, stage.height - BELOW * full - drawing.height * sy];
  const middle = (((rows[0]?.y ?? 0) + (rows.at(-1)?.y ?? 0)) / 2) * sy;
  const y =
    lowest >= highest - 1
      ? (highest + lowest) / 2
      : Math.max(lowest, Math.min(stage.height / 2 - middle, highest));
  return { x: left + ((width - drawing.width) / 2) * sx, y, sx, sy };
}

/** For each row, the scale of its nodes; or 0 if there is room only for dots. */
export function scales(
  { drawing, crowding, rowHeight }: Subject,
  { full, least }: Stage,
  { sx, sy }: Camera,
): number[] {
  const rooms = crowding.map((crowd, at) =>
    Math.min(sx / crowd, (sy * gapAround(drawing, at)) / rowHeight),
  );
  const scale = Math.min(1.1 * full, ...rooms.filter((room) => room >= least));
  return rooms.map((room) => (room >= least ? scale : 0));
}

/** The distance from a row to the nearer of its neighbours. */
function gapAround({ rows }: Drawing, at: number): number {
  const y = rows[at]?.y ?? 0;
  return Math.min(y - (rows[at - 1]?.y ?? -Infinity), (rows[at + 1]?.y ?? Infinity) - y);
}

/** The stage's own font size, which CSS sets, is the least that its text may have. */
export function useStage(element: RefObject<Element | null>): Stage | undefined {
  const stage = useSignal<Stage | undefined>(undefined);
  useLayoutEffect(() => {
    const target = element.current as Element;
    const size = (of: Element) => Number.parseFloat(getComputedStyle(of).fontSize);
    const measure = () => {
      const { width, height } = target.getBoundingClientRect();
      const least = size(target) / SMALLEST_TEXT;
      const next = {
        width,
        height,
        least,
        full: Math.max(least, size(document.documentElement) / 16),
      };
      if (width > 0 && JSON.stringify(next) !== JSON.stringify(stage.peek())) stage.value = next;
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    return () => observer.disconnect();
  }, []);
  return stage.value;
}

export interface Zoom {
  /** The user's pan and zoom, which apply on top of the camera's aim. */
  moved: Signal<{ x: number; y: number; k: number }>;
  zoomBy: (factor: number) => void;
  panBy: (x: number, y: number) => void;
  reset: () => void;
}

const STILL = { k: 1, x: 0, y: 0 };

/** Lets the wheel, a drag and two fingers move `element`'s picture, if it is `enabled`. */
export function useZoom(element: RefObject<Element | null>, enabled: boolean): Zoom {
  const moved = useSignal(STILL);
  const actions = useRef<Omit<Zoom, "moved">>(undefined);
  useEffect(() => {
    if (!enabled) return;
    // The first picture does not wait for these.
    Promise.all([import("d3-selection"), import("d3-zoom")]).then(([{ select }, d3]) => {
      const surface = select(element.current as Element);
      const zoom: ZoomBehavior<Element, unknown> = d3
        .zoom()
        .scaleExtent([0.1, 40])
        .clickDistance(4);
      // One finger scrolls the page, unless there is more of the diagram to see.
      zoom.filter((event) =>
        event.touches
          ? event.touches.length > 1 || !!element.current?.querySelector(".cropped")
          : !event.button,
      );
      zoom.on("zoom", ({ transform }) => (moved.value = transform));
      surface.call(zoom).on("dblclick.zoom", null);
      actions.current = {
        zoomBy: (factor) => zoom.scaleBy(surface, factor),
        panBy: (x, y) => zoom.translateBy(surface, x / moved.value.k, y / moved.value.k),
        reset: () => zoom.transform(surface, d3.zoomIdentity),
      };
    });
  }, []);
  return {
    moved,
    zoomBy: (factor) => actions.current?.zoomBy(factor),
    panBy: (x, y) => actions.current?.panBy(x, y),
    reset: () => {
      const { k, x, y } = moved.peek();
      // d3 would measure the stage even to stay put.
      if (k !== 1 || x || y) actions.current?.reset();
    },
  };
}
