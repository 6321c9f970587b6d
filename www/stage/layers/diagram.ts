// The diagram's nodes and edges, stretched from the drawing that Rust laid out.
import type { DrawnNode, DrawnRow, Edge, Face, Level, Scene } from "../../model/codec";
import { classes } from "../../ui/classes";
import { type Entrance, inTurn, type Point, rounded, type Shape } from "../frame";
import { type Context, type Layer, tints } from "../layer";
import { rowOf } from "../layout";
import { BODY, bitWidth } from "../metrics";

/** The beat at which equal blocks slide together. Until then they only share a colour. */
export const MERGE_BEAT = 2.4;
/** When the tests that decide nothing shrink, as the rows above glide to their places. */
const DROP = { beat: 0.5 };
/** How far the two edges of a test that decides nothing are bent apart, so that both show. */
export const BOW = 13;

export const diagram: Layer = (context) => {
  const { frame, show, layout } = context;
  if (show.step.part === "merge" && !show.isAsking) frame.glideBeat = MERGE_BEAT;
  if (show.step.part === "drop" && !show.isAsking) frame.glideBeat = DROP.beat;
  for (const row of layout.view.drawing?.rows ?? []) {
    if (row.level < (show.mergedFrom ?? 1) || row.level > show.rowsKnown) continue;
    if (row.level > layout.nodeRows.last) break;
    edges(context, row);
    if (row.level >= layout.nodeRows.first) nodes(context, row);
  }
};

/** A node is known by its block, so that one that outlasts an edit glides to its new place. */
export function nodeKey(scene: Scene, level: number, place: number): string {
  const { row, facts } = scene.levels[level - 1] as Level;
  const bits = row[place]?.bits;
  return `node ${level} ${bits?.length === facts.blockBits ? bits : `#${place}`}`;
}

/** The levels below the open one are not sent yet, and are drawn faintly. */
function isFaint({ show: { step, band } }: Context, level: number): boolean {
  if (step.chapter !== "encode" || !band) return false;
  return level > (step.part === "strike" ? band[0] : band[1]);
}

function nodes(context: Context, row: DrawnRow): void {
  const { frame, show, layout } = context;
  const { level } = row;
  const look = classes({ faint: isFaint(context, level) });
  const pen = frame.pen("nodes", level, layout.nodeRows.y(level), look);
  const tint = tints(show, level);
  const { left, width } = layout.diagram;
  for (const node of row.nodes) {
    const x = layout.view.x(node.x);
    if (layout.view.isCropped && (x < left - 40 || x > left + width + 40)) continue;
    pen({
      ...nodeShape(context, level, node, row.pitch * layout.view.stretch),
      key: nodeKey(show.scene as Scene, level, node.place),
      x,
      tint: tint(node.symbol),
      entrance: nodeEntrance(context, row, node),
    });
    // The sequences speak of names, so a vertex that shows something else has its name beside it.
    const hasRoom = row.pitch * layout.view.stretch > 72 && x + 48 < left + width;
    if (
      !show.isNamed ||
      !show.layers.sequences ||
      show.labels !== "variable" ||
      node.role === "waypoint" ||
      !hasRoom
    )
      continue;
    const name = { text: "A", sub: node.symbol.slice(1), size: BODY, class: "quiet italic haloed" };
    pen({ type: "text", key: `name of ${node.symbol}`, x: x + 21, y: -9, ...name });
  }
}

/** A node as it looks at this step, in a row whose nodes are `pitch` apart. */
export function nodeShape(context: Context, level: number, node: DrawnNode, pitch: number) {
  const { step, labels, mergedFrom, valuesKnown } = context.show;
  // Until its test is dropped, a waypoint is a vertex like the others of its row.
  const isTest = node.role === "waypoint" && mergedFrom !== undefined;
  const role = isTest ? "vertex" : node.role;
  const isMerging = step.part === "merge" && step.level === level;
  const isSlim = role === "terminal" && pitch < 33;
  const wears = isMerging || isSlim ? "block" : isTest && labels === "variable" ? "test" : labels;
  const value = role === "terminal" && valuesKnown ? node.faces.block.texts[0]?.text : undefined;
  const face = fit(context, node.faces[role === "terminal" && !isSlim ? labels : wears], pitch);
  return {
    type: "node",
    y: 0,
    ...face,
    hidesValue: role === "terminal" && !valuesKnown,
    class: classes("node", role, { solid: face.texts.length === 0 && value === "1" }),
    mark: node.symbol,
    label: `${node.symbol}, ${role}${value ? ` ${value}` : ""} on level ${level}`,
  } satisfies Partial<Shape>;
}

const NO_TEXTS: Face["texts"] = [];

/** A crowded node first tightens its outline, then shrinks, and at last becomes a dot. */
function fit({ room, layout }: Context, face: Face, pitch: number): Face & { scale: number } {
  const { scale } = layout.view;
  if (pitch >= (face.width + 2) * scale) return { ...face, scale };
  const width = pitch / scale - 1.5;
  if (width >= inkWidth(face) + 3) {
    const isRound = face.width === face.height && 2 * face.radius === face.width;
    return { ...face, scale, width, ...(isRound && { height: width, radius: width / 2 }) };
  }
  if (pitch >= (face.width + 2) * room.leastScale)
    return { ...face, scale: pitch / (face.width + 2) };
  const size = Math.max(2, Math.min(0.75 * pitch, 12));
  return {
    width: size,
    height: size,
    radius: face.radius > 2 ? size / 2 : 0,
    texts: NO_TEXTS,
    scale: 1,
  };
}

function inkWidth({ texts }: Face): number {
  const reaches = texts.map(({ text, x, size, font, anchor }) => {
    const width = text.length * (font === "mono" ? bitWidth(size) : 0.55 * size);
    return anchor === "middle" ? width / 2 : Math.abs(x + (anchor === "end" ? -width : width));
  });
  return 2 * Math.max(0, ...reaches);
}

function nodeEntrance({ show }: Context, row: DrawnRow, node: DrawnNode): Entrance | undefined {
  const { scene, step, isAsking } = show;
  if (isAsking || !scene) return undefined;
  switch (step.part) {
    case "merge":
      return row.level === step.level ? { beat: MERGE_BEAT } : undefined;
    case "drop":
      return node.role === "waypoint" ? { ...DROP, crossfades: true } : undefined;
    case "number": {
      const count = scene.levels.at(-1)?.facts.highest ?? 1;
      return { beat: inTurn(Number.parseInt(node.symbol.slice(1), 10) - 1, count, 2.6) };
    }
    case "terminal":
      return step.chapter === "decode" && node.role === "terminal" ? { beat: 1 } : undefined;
    case "done": {
      const entries = scene.levels[row.level - 1]?.entries ?? [];
      const from = `entry ${row.level} ${entries.findIndex(({ symbol }) => symbol === node.symbol)}`;
      const beat = 0.7 + inTurn(node.place, row.nodes.length, 0.4);
      return row.level === step.level ? { beat, from } : undefined;
    }
    default:
      return undefined;
  }
}

function edges(context: Context, row: DrawnRow): void {
  const { frame, show, room, layout } = context;
  const { scene, step, mergedFrom } = show;
  const { level } = row;
  const top = layout.nodeRows.y(level);
  const below = rowOf(layout.view.drawing, level + 1);
  const isFine =
    Math.min(row.pitch, below?.pitch ?? 0) * layout.view.stretch < 38 * room.leastScale;
  const look = classes({ faint: isFaint(context, level + 1), fine: isFine });
  const pen = frame.pen("edges", level, top, look);
  const places = new Map(row.nodes.map(({ symbol, place }) => [symbol, place]));
  const isAnswering = (part: string, at = step.level) =>
    step.part === part && !show.isAsking && at === step.level;
  const entrance = isAnswering("merge", level)
    ? { beat: MERGE_BEAT }
    : isAnswering("done", level + 1)
      ? { beat: 2 }
      : undefined;
  for (const edge of row.edges) {
    const { kind, from, to } = edge;
    const curves = curvesOf(context, level, edge);
    if (curves.length === 0) continue;
    const source = nodeKey(scene as Scene, level, places.get(from) ?? 0);
    const run = Math.abs((curves[0]?.[0]?.x ?? 0) - (curves.at(-1)?.[3]?.x ?? 0));
    const isFar = layout.view.isCropped && run > 0.7 * layout.diagram.width;
    const draw = (kind: Edge["kind"], bow: number, entrance?: Entrance) => {
      const path = pathOf(curves, top, bow);
      const look = classes("edge", kind, { far: isFar });
      pen({
        type: "edge",
        key: `${source} ${kind}`,
        x: 0,
        y: 0,
        path,
        kind,
        from,
        to,
        class: look,
        entrance,
      });
    };
    if (kind !== "carried") draw(kind, 0, entrance);
    else if (mergedFrom !== undefined) {
      draw("zero", -BOW, entrance);
      draw("one", BOW, entrance);
    } else if (isAnswering("drop")) {
      // The test's two edges close into one.
      for (const half of ["zero", "one"] as const) draw(half, 0, { ...DROP, transient: true });
      draw(kind, 0, { beat: DROP.beat + 0.85, beats: 0.3, crossfades: true });
    } else draw(kind, 0, entrance);
  }
}

/** The cubic curves of an edge on the stage, one for each level that it is seen to descend. */
export function curvesOf({ show, layout }: Context, level: number, edge: Edge): Point[][] {
  const { view, nodeRows: rows } = layout;
  const last = Math.min(rows.last, show.rowsKnown);
  return edge.curves.flatMap((curve, descent) => {
    const at = level + descent;
    if (at < rows.first || at >= last) return [];
    const [start = 0, end = 1] = [curve[1], curve[7]];
    const rate = (rows.y(at + 1) - rows.y(at)) / (end - start);
    const point = (index: number) => ({
      x: view.x(curve[index] ?? 0),
      y: rows.y(at) + ((curve[index + 1] ?? 0) - start) * rate,
    });
    return [[0, 2, 4, 6].map(point)];
  });
}

/** An SVG path along the curves, with y measured from `top`, and bent `bow` to the right. */
export function pathOf(curves: Point[][], top: number, bow = 0): string {
  const spell = ({ x, y }: Point, at: number) =>
    `${rounded(x + (at % 3 ? bow : 0))} ${rounded(y - top)}`;
  const pieces = curves.map((curve) => curve.map(spell));
  return `M${pieces[0]?.[0]}${pieces.map((points) => `C${points.slice(1).join(" ")}`).join("")}`;
}
