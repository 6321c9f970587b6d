// The rows of the decision tree that are not merged yet. Each vertex stands beneath its block of
// the string.
import type { DrawnNode, Scene } from "../../model/codec";
import { classes } from "../../ui/classes";
import type { Entrance } from "../frame";
import { type Context, type Layer, tints } from "../layer";
import { rowOf } from "../layout";
import { BOW, MERGE_BEAT, nodeKey, nodeShape, pathOf } from "./diagram";
import { stringSpan } from "./string";

/** The beats that the tree takes to grow one level. */
const GROWTH = 0.4;

export const tree: Layer = (context) => {
  const { scene, mergedFrom, step, isAsking } = context.show;
  if (!scene || mergedFrom === undefined || !context.layout.view.drawing) return;
  // For each block of a level, from the left, the place of its symbol in the diagram's row.
  let places = [0];
  for (const { facts, row } of scene.levels.slice(0, mergedFrom)) {
    const below = places.flatMap((place) => row[place]?.halves ?? []);
    const isMerging = step.part === "merge" && step.level === facts.i && !isAsking;
    if (facts.i < mergedFrom || isMerging) drawRow(context, facts.i, places, below);
    places = below;
  }
};

/** Of the row that is being merged, only the repeats are drawn here, on their way to the first. */
function drawRow(context: Context, level: number, places: number[], below: number[]): void {
  const { frame, show, layout } = context;
  const { step, mergedFrom = 1, isAsking } = show;
  const scene = show.scene as Scene;
  const { view, nodeRows: rows } = layout;
  const span = treeSpan(context, scene);
  const nodeAt = (level: number, place: number) =>
    rowOf(view.drawing, level)?.nodes[place] as DrawnNode;
  const xOf = (level: number, index: number, place: number) =>
    level >= mergedFrom
      ? view.x(nodeAt(level, place).x)
      : span.left + (span.width * (index + 0.5)) / 2 ** (level - 1);
  const keyOf = (level: number, index: number, place: number) =>
    scene.levels[level - 1]?.row[place]?.first === index
      ? nodeKey(scene, level, place)
      : `twig ${level} ${index}`;

  const [top, bottom] = [rows.y(level), rows.y(level + 1)];
  const pitch = span.width / places.length;
  const nodePen = frame.pen("nodes", level, top);
  const edgePen = frame.pen(
    "edges",
    level,
    top,
    classes({ fine: pitch < 24 || (level + 1 === mergedFrom && places.length > 8) }),
  );
  const tint = tints(show, level);
  const isMerged = level >= mergedFrom;
  const isGrowing = step.part === "tree";
  const follows = step.part === "merge" && !isAsking && level + 1 >= mergedFrom;
  const sliding: Entrance | undefined = follows
    ? { beat: MERGE_BEAT, transient: isMerged }
    : undefined;
  places.forEach((place, index) => {
    const [key, x, node] = [
      keyOf(level, index, place),
      xOf(level, index, place),
      nodeAt(level, place),
    ];
    if (isMerged && !key.startsWith("twig")) return;
    const parent = { x: span.left + pitch * (index - (index % 2) + 1), y: rows.y(level - 1) };
    const growing = {
      beat: GROWTH * (level - 1),
      beats: 0.6,
      from: level > 1 ? parent : undefined,
    };
    nodePen({
      ...nodeShape(context, level, node, pitch),
      key,
      x,
      twig: `${level - 1} ${index}`,
      tint: tint(node.symbol),
      entrance: isGrowing ? growing : isMerged ? sliding : undefined,
    });
    const halves = below.slice(2 * index, 2 * index + 2);
    halves.forEach((half, side) => {
      const end = xOf(level + 1, 2 * index + side, half);
      const [kind, to] = [side ? "one" : "zero", nodeAt(level + 1, half).symbol] as const;
      const bow = level + 1 >= mergedFrom && halves[0] === halves[1] ? (2 * side - 1) * BOW : 0;
      const lean = Math.max(-18, Math.min(0.3 * (end - x), 18));
      const dive = (bottom - top) * 0.6;
      const curve = [
        { x, y: top },
        { x: x + lean, y: top + dive },
        { x: end - lean, y: bottom - dive },
        { x: end, y: bottom },
      ];
      edgePen({
        type: "edge",
        key: `${key} ${kind}`,
        x: 0,
        y: 0,
        path: pathOf([curve], top, bow * Math.min(1, pitch / 60)),
        ...{ kind, from: node.symbol, to },
        class: `edge ${kind}`,
        twig: `${level} ${2 * index + side}`,
        entrance: isGrowing ? { beat: GROWTH * level, beats: 0.6 } : sliding,
      });
    });
  });
}

/** The tree lines up with the string, if the string on the stage is just its leaves. */
function treeSpan({ show, room, layout }: Context, { k }: Scene) {
  const string = show.layers.tape && stringSpan(show, room);
  if (string && string.count === 2 ** k && show.string?.bits.length === 2 ** k) return string;
  const width = Math.min(layout.diagram.width, 64 * 2 ** k);
  return { left: layout.diagram.left + (layout.diagram.width - width) / 2, width };
}
