// Shares the stage's width among the rows' labels, the diagram, the sequences and the fields.
// The shares depend on the diagram and the chapter alone, so they hold still from step to step.
import type { Level, Scene } from "../model/codec";
import { sum, whole } from "../ui/format";
import { BODY, bitWidth, RADIUS, SMALL, symbolWidth, textWidth } from "./metrics";
import { depthOf, type Show } from "./show";

export interface Span {
  left: number;
  width: number;
}

export interface Columns {
  /** Whether the stage is too narrow for columns, so that the sequences stand beneath the diagram. */
  isStacked: boolean;
  /** Whether the diagram is drawn. A narrow stage leaves it out where the rows of text are the result. */
  hasDiagram: boolean;
  /** Where the name of a row's variable goes. It has no width if the names are left out. */
  variable: Span;
  diagram: Span;
  /** The entries. Their line's label stands just to the left. */
  sequence: Span;
  fields: Span;
  /** The size of the codeword's bits. */
  bitSize: number;
  /** What an entry's cell may take beyond the least that it needs. */
  slack: number;
}

/** The narrowest stage that has columns. */
const MIN_WIDE = 880;
/** The room for a line's label, such as S₅ or "count". */
export const LABEL = 40;
/** The gap between two fields. */
export const FIELD_GAP = 6;
/** The room on each side of the diagram's outermost centres. */
export const MARGIN = RADIUS + 4;
const GUTTER = 10;
const MAX_NAME = 96;
/** The width that the bars of a diagram ask for, when it is too large to draw. */
const UNDRAWN = 320;

export function columnsOf(show: Show, width: number): Columns {
  const { layers, scene, step } = show;
  const isStacked = width < MIN_WIDE || !layers.diagram;
  const isResult =
    !!scene && ((step.chapter === "encode" && step.part === "total") || step.part === "expand");
  const variable = variableSpan(show, isStacked);
  const left = variable.left + variable.width;
  const right = width - (layers.fields ? totalsWidth(show) : 0);
  if (isStacked || !layers.sequences || step.chapter === "build") {
    const line = { left: LABEL + 6, width: width - LABEL - 8 };
    return {
      isStacked,
      hasDiagram: !!layers.diagram && !(isStacked && isResult),
      variable,
      diagram: { left, width: (isStacked ? width : right) - left },
      sequence: line,
      fields: { left: line.left, width: right - line.left },
      bitSize: width < 420 ? SMALL : BODY,
      slack: width < 420 ? 0 : 8,
    };
  }

  const need = needs(scene);
  const room = right - left - LABEL - 2 * GUTTER;
  const spare = room - need.diagram - need.sequence - need.fields;
  // A level's fields may take two lines, so they give way first.
  const folded = Math.min(need.fields, need.fields / 2 + 36);
  const diagram =
    spare >= 0
      ? Math.min(need.diagram + 0.3 * spare, 0.45 * room + 0.1 * spare)
      : Math.min(need.diagram, Math.max(0.44 * room, room - need.sequence - folded));
  const rest = room - Math.max(diagram, spare >= 0 ? need.diagram : 0);
  const extra = rest - need.sequence - need.fields;
  const sequence =
    extra >= 0
      ? need.sequence + 0.55 * extra
      : rest - need.sequence >= folded - 0.5
        ? need.sequence
        : rest * Math.max(0.45, Math.min(0.6, need.sequence / (need.sequence + need.fields)));
  const start = left + room - rest + GUTTER + LABEL;
  return {
    isStacked,
    hasDiagram: true,
    variable,
    diagram: { left, width: room - rest },
    sequence: { left: start, width: sequence },
    fields: { left: start + sequence + GUTTER, width: rest - sequence },
    bitSize: Math.max(SMALL, Math.min(17, Math.floor((SMALL * (rest - sequence)) / need.fields))),
    slack: 10,
  };
}

/** The width at which nothing is folded or shortened. */
export function naturalWidth(show: Show): number {
  const [{ left, width }, need] = [variableSpan(show, false), needs(show.scene)];
  return left + width + LABEL + 2 * GUTTER + totalsWidth(show) + sum(Object.values(need));
}

/** The least width of the cell of one entry of a level. */
export function leastCell({ facts }: Level, k: number): number {
  const digits = String(Math.max(facts.highest, k + 2 - facts.i, 10)).length;
  return symbolWidth(digits) + 3;
}

function needs(scene: Scene | undefined): Record<"diagram" | "sequence" | "fields", number> {
  if (!scene) return { diagram: UNDRAWN + 140, sequence: 150, fields: 280 };
  const widest = (width: (level: Level) => number) => Math.max(120, ...scene.levels.map(width));
  return {
    diagram: (scene.drawing?.width ?? UNDRAWN) + 2 * MARGIN,
    sequence: widest((level) => level.entries.length * leastCell(level, scene.k)),
    fields: widest(({ fields, facts }) => {
      // The last level is followed by the terminal bit.
      const isLast = Number(facts.i > scene.k);
      const gaps = fields.filter(({ bits }) => bits).length - 1 + isLast;
      return (facts.length + isLast) * bitWidth(SMALL) + gaps * FIELD_GAP;
    }),
  };
}

function variableSpan(show: Show, isStacked: boolean): Span {
  const left = 10 + textWidth(String(depthOf(show)), BODY);
  if (!show.layers.variables || isStacked) return { left, width: 0 };
  const widths = show.scene?.variables.map((name) => textWidth(name, BODY + 1)) ?? [];
  return { left: left + 4, width: Math.min(MAX_NAME, Math.max(0, ...widths)) + 4 };
}

/** The width of the last column, which counts each level's bits. */
function totalsWidth({ summary }: Show): number {
  return Math.max(44, 10 + textWidth(whole(summary?.codewordLength ?? 0), BODY));
}
