// A frame on the page, as SVG. Labels are part of the drawing, so it prints and scales whole.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { roving } from "../ui/Roving";
import type { Composed } from "./compose";
import { type Plane, rounded } from "./frame";
import { MarkedBits, MarkedEdges } from "./highlights";
import { play } from "./motion";
import { type Painted, paint } from "./paint";
import { moveTo, type Timing, type Turn } from "./timing";

/** The name of each plane that the keyboard can enter. */
const LABELS: Partial<Record<Plane, string>> = {
  string: "Bits and blocks",
  nodes: "Diagram",
  sequences: "Sequences",
  fields: "Fields",
  codeword: "Codeword",
  working: "Working",
};

/** Without `timing`, nothing moves. */
export function Picture({
  composed,
  timing,
}: {
  composed: Composed;
  timing?: Timing | undefined;
}): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const last = useRef<{ painted: Painted; turn: Turn }>(undefined);
  useLayoutEffect(() => {
    const [element, before] = [root.current as HTMLElement, last.current];
    const painted = paint(element, composed.frame, before?.painted);
    const { turn, move } = moveTo(composed.show, timing, before?.turn);
    last.current = { painted, turn };
    // The next frame finishes this move before it is painted.
    return before && move && play(before.painted, painted, element, move);
  }, [composed]);

  const { frame, backdrop, height } = composed;
  const chosen = [...frame.groups.values()].filter(({ shapes }) =>
    shapes.some(({ label }) => label),
  );
  const stops = Object.keys(LABELS).filter((name) => chosen.some(({ plane }) => plane === name));
  const sheets = useMemo(() => sheetsOf(backdrop, height, stops), [backdrop, height, stops.join()]);
  return (
    <div ref={root} class="picture">
      {sheets}
    </div>
  );
}

/**
 * The empty planes that `paint` fills. They lie on two sheets, so that a browser need not paint the
 * backdrop again for every field. `stops` are the planes that hold something to choose.
 */
function sheetsOf(backdrop: Composed["backdrop"], height: number, stops: string[]): JSX.Element[] {
  const { room, layout } = backdrop;
  const plane = (name: Plane) => {
    const stop = stops.includes(name) && { ...roving, "aria-label": LABELS[name], tabindex: 0 };
    return <g key={name} class={`${name}-plane`} {...stop} />;
  };
  /** A window on the rows, which cuts them off only if they can scroll or pan. */
  const pane = (children: ComponentChildren, column?: { left: number; width: number }) => {
    const [x, width] = column
      ? [rounded(column.left), rounded(column.width - 6)]
      : [0, rounded(room.width)];
    const [y, down] = [layout.top, Math.max(0, Math.min(layout.bottom, height) - layout.top)].map(
      rounded,
    );
    const overflow = column || layout.overflow > 0 ? "hidden" : "visible";
    return (
      <svg
        role="none"
        {...{ x, y, width, height: down, overflow }}
        viewBox={`${x} ${y} ${width} ${down}`}
      >
        {children}
      </svg>
    );
  };
  const viewBox = `0 0 ${rounded(room.width)} ${rounded(height)}`;
  const diagram = [<MarkedEdges key="marked" {...backdrop} />, plane("edges"), plane("nodes")];
  return [
    <svg key="backdrop" role="none" viewBox={viewBox}>
      {pane(plane("bands"))}
      {plane("string")}
      <MarkedBits {...backdrop} />
      {pane(diagram, layout.view.isCropped ? layout.diagram : undefined)}
      {pane([plane("sequences"), plane("fields")])}
    </svg>,
    <svg key="foreground" role="none" viewBox={viewBox}>
      {pane(plane("sheet"))}
      <g class="leaving" />
      {plane("codeword")}
      {pane(plane("working"))}
      {plane("legend")}
    </svg>,
  ];
}
