// A frame is one still picture of the stage: a list of keyed shapes, in groups. Layers add to it,
// `paint` draws it, and `motion` moves each shape from its place in the frame before.
import type { Edge, Face, Field } from "../model/codec";

export interface Point {
  x: number;
  y: number;
}

/** How a shape arrives when the walk moves one step forward. Time is counted in beats. */
export interface Entrance {
  beat: number;
  /** How many beats it takes, if not one. */
  beats?: number;
  /** Where it comes from: the key of another shape, or a point. Without one it appears in place. */
  from?: string | Point | undefined;
  /** The points that it passes on the way. */
  via?: Point[];
  /** Whether it fades in as its old look fades out, even while it glides. An edge is not drawn out. */
  crossfades?: boolean;
  /** Whether it is seen only while it moves, as a copy that merges into another shape is. */
  transient?: boolean;
}

/** What a click on a shape asks for. */
export type Action =
  | { type: "flip"; position: number }
  | { type: "flipCodeword"; position: number }
  | { type: "visit"; level: number | undefined; field: Field }
  /** The shape is a slider, and the pointer is at this part of its width. */
  | { type: "drag"; part: number }
  | { type: "page"; list: string; page: number };

interface Common extends Point {
  /** A shape that has the same key in the next frame is the same thing, and glides there. */
  key: string;
  class?: string | undefined;
  /** What lights up with it. See figures/marks.tsx. */
  mark?: string | undefined;
  /** Its depth and place in the decision tree, so that a path can light it alone. */
  twig?: string | undefined;
  /** The place of its symbol in the open level's row, which gives its colour. */
  tint?: number | undefined;
  field?: Field | undefined;
  /** The glossary's entry that explains it. */
  term?: string | undefined;
  /** Its name for screen readers. A shape that has one can be reached by the arrow keys. */
  label?: string | undefined;
  action?: Action | undefined;
  entrance?: Entrance | undefined;
}

export type Anchor = "start" | "middle" | "end";

export type Shape = Common &
  (
    | {
        type: "text";
        text: string;
        size: number;
        anchor?: Anchor;
        sub?: string;
        sup?: string;
        length?: number;
      }
    /** A symbol such as `A8^3` on a tile of this width, or else a blank, which may hold a hint. */
    | { type: "symbol"; symbol: string | undefined; width: number; hint?: string | undefined }
    /** Bits, centred on x. Those of a field are underlined, and each of its runs can be marked. */
    | ({ type: "bits"; bits: string; size: number; runs?: Run[] | undefined } & Spacing)
    | ({ type: "node"; scale: number; hidesValue?: boolean } & Face)
    | ({ type: "edge"; path: string } & Pick<Edge, "kind" | "from" | "to">)
    | { type: "box"; width: number; height: number; radius: number }
    | { type: "line"; points: string }
    /** Any outline, as an SVG path from the group's origin. */
    | { type: "area"; path: string }
  );

export type ShapeOf<Type> = Extract<Shape, { type: Type }>;

interface Spacing {
  /** The distance from one bit to the next, if it is more than the font's own. */
  pitch?: number;
  /** The size of the tile behind the bits, if it is not theirs. */
  width?: number;
  height?: number;
}

export interface Run {
  bits: string;
  symbol?: string;
}

/** The planes from back to front. Each is one stop for the Tab key, if it holds anything to choose. */
export const PLANES = [
  ...(["bands", "string", "edges", "nodes", "sequences", "fields"] as const),
  ...(["sheet", "codeword", "working", "legend"] as const),
];
export type Plane = (typeof PLANES)[number];

/** Shapes that move together, such as one row. Their y is measured from the group's. */
export interface Group {
  key: string;
  plane: Plane;
  y: number;
  class: string | undefined;
  shapes: Shape[];
}

/** Adds a shape to one group. */
export type Pen = (shape: Shape) => void;

export class Frame {
  readonly groups: Map<string, Group>;
  readonly shapes: Map<string, { shape: Shape; group: Group }>;
  /** The beat at which rows glide to their new heights, if they are not to go first. */
  glideBeat: number | undefined;

  /** Starts with the groups of `backdrop`, which are shared and so must not be added to. */
  constructor(backdrop?: Frame) {
    this.groups = new Map(backdrop?.groups);
    this.shapes = new Map(backdrop?.shapes);
    this.glideBeat = backdrop?.glideBeat;
  }

  /** The pen of a group, which is made when it is first asked for. */
  pen(plane: Plane, name: string | number, y: number, className?: string): Pen {
    const key = `${plane} ${name}`;
    const group = this.groups.get(key) ?? { key, plane, y, class: className, shapes: [] };
    this.groups.set(key, group);
    return (shape) => {
      group.shapes.push(shape);
      this.shapes.set(shape.key, { shape, group });
    };
  }

  /** Where the shape with this key stands on the stage. */
  find(key: string): Point | undefined {
    const found = this.shapes.get(key);
    return found && { x: found.shape.x, y: found.group.y + found.shape.y };
  }
}

/** The beat of the shape at `index`, when `count` shapes set out one after another within `span`. */
export function inTurn(index: number, count: number, span = 0.7): number {
  return index * Math.min(0.15, span / Math.max(1, count - 1));
}

/** A length to a tenth of a unit, which keeps the markup short. */
export function rounded(length: number): number {
  return Math.round(length * 10) / 10;
}
