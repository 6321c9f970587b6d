// The cells, to draw on by pointer or keyboard, with the tiles of the marked vertex shown.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { type Cells, line, sideOf } from "../model/cells";
import { pathTo } from "../model/path";
import { spoken } from "../text/Say";
import { announce } from "../ui/announce";
import { useMarks } from "./marks";
import "./grid.css";

const MOVES: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Past this side, lines between the cells would hide them. */
const MOST_RULED = 32;

interface Props {
  cells: Cells;
  /** The cell of each position of the string. */
  cellOf: (position: number) => number;
  /** Pointing at a cell marks its block on this level. */
  level: number;
  onDraw: (cells: Cells) => void;
}

export function Grid({ cells, cellOf, level, onDraw }: Props): JSX.Element {
  const marks = useMarks();
  const pointAtBit = (position: number | undefined) => {
    const scene = marks.scene.value;
    const path = scene && position !== undefined ? pathTo(scene, position, level) : [];
    marks.pointed.value = path[level - 1]?.symbol;
  };
  const side = sideOf(cells);
  const cursor = useSignal(0);
  const [x, y] = [cursor.value % side, Math.floor(cursor.value / side) % side];
  /** A stroke has cells of its own, since the given ones lag behind it. */
  const stroke = useRef<{ cells: Cells; ink: number; last: number } | undefined>(undefined);
  const indices = useMemo(() => positions(cells.length, cellOf), [cells, cellOf]);
  const ink = useMemo(() => outline(side, (cell) => cells[cell] === 1), [cells]);

  const cellAt = (event: PointerEvent & { currentTarget: Element }) => {
    const { left, top, width } = event.currentTarget.getBoundingClientRect();
    const along = (offset: number) =>
      Math.max(0, Math.min(Math.floor((offset / width) * side), side - 1));
    return along(event.clientY - top) * side + along(event.clientX - left);
  };
  const begin = (cell: number) => {
    stroke.current = { cells: cells.slice(), ink: cells[cell] ? 0 : 1, last: cell };
    paint(cell);
  };
  const paint = (to: number) => {
    if (!stroke.current) return;
    const { cells, ink, last } = stroke.current;
    for (const cell of line(last, to, side)) cells[cell] = ink;
    stroke.current.last = to;
    onDraw(cells.slice());
  };
  const press = (event: KeyboardEvent) => {
    const [across, down] = MOVES[event.key] ?? [0, 0];
    const toggles = event.key === " " || event.key === "Enter";
    if (!toggles && !across && !down) return;
    event.preventDefault();
    const [column, row] = [(x + across + side) % side, (y + down + side) % side];
    const cell = row * side + column;
    const isInk = Boolean(cells[cell]) !== toggles;
    if (toggles) begin(cell);
    stroke.current = undefined;
    cursor.value = cell;
    pointAtBit(indices[cell]);
    announce(spoken("input.cell", { row: row + 1, column: column + 1, isInk }));
  };

  return (
    <div
      class="drawing-grid"
      role="application"
      aria-label="Cells: arrow keys move, and Space draws or erases"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the grid is one control with keys of its own.
      tabIndex={0}
      onKeyDown={press}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        begin(cellAt(event));
      }}
      onPointerMove={(event) => {
        // `Linked` would find no mark here, and clear it.
        event.stopPropagation();
        if (stroke.current) paint(cellAt(event));
        else pointAtBit(indices[cellAt(event)]);
      }}
      onLostPointerCapture={() => (stroke.current = undefined)}
      onPointerLeave={() => pointAtBit(undefined)}
      onBlur={() => pointAtBit(undefined)}
    >
      <svg viewBox={`0 0 ${side} ${side}`} aria-hidden="true">
        <path class="ink" d={ink} />
        {side <= MOST_RULED && <path class="rules" d={rules(side)} />}
        <Tiles indices={indices} side={side} />
        <rect class="cursor" x={x} y={y} width={1} height={1} />
      </svg>
    </div>
  );
}

/** The cells of the marked symbol, with a border around each of its occurrences. */
function Tiles({ indices, side }: { indices: Uint32Array; side: number }): JSX.Element | null {
  const marks = useMarks();
  const marked = marks.meaning.value;
  if (!marked) return null;
  const levelsBelow = (marks.scene.value?.k ?? 0) + 1 - marked.level;
  const block = (cell: number) => (indices[cell] ?? -1) >> levelsBelow;
  const chosen = Array.from(indices, (position) => marks.covers(position));
  let borders = "";
  chosen.forEach((isChosen, cell) => {
    if (!isChosen) return;
    const [x, y] = [cell % side, Math.floor(cell / side)];
    const endsAt = (step: number) => block(cell + step) !== block(cell);
    if (endsAt(-side)) borders += `M${x} ${y}h1`;
    if (endsAt(side)) borders += `M${x} ${y + 1}h1`;
    if (endsAt(-1)) borders += `M${x} ${y}v1`;
    if (endsAt(1)) borders += `M${x + 1} ${y}v1`;
  });
  return (
    <>
      <path class="tiles" d={outline(side, (cell) => chosen[cell] === true)} />
      {side <= 2 * MOST_RULED && <path class="borders" d={borders} />}
    </>
  );
}

/** For each cell, the position of its bit in the string. */
function positions(length: number, cellOf: Props["cellOf"]): Uint32Array {
  const indices = new Uint32Array(length);
  for (let index = 0; index < indices.length; index++) indices[cellOf(index)] = index;
  return indices;
}

/** A path that covers the chosen cells, one rectangle to each run in a row. */
function outline(side: number, isChosen: (cell: number) => boolean): string {
  let path = "";
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const start = x;
      while (x < side && isChosen(y * side + x)) x++;
      if (x > start) path += `M${start} ${y}H${x}v1H${start}z`;
    }
  }
  return path;
}

function rules(side: number): string {
  return Array.from({ length: side }, (_, at) => `M${at} 0V${side}M0 ${at}H${side}`).join("");
}
