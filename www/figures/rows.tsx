// The nodes and edges of one row, of the diagram or of the tree that collapses into it.
import type { JSX } from "preact";
import type { Drawing, DrawnNode, DrawnRow, Edge, Face, Labels, Tree } from "../model/codec";
import { classes } from "../ui/classes";
import { pure } from "../ui/pure";

export interface RowProps {
  drawing: Drawing;
  /** From 0. */
  at: number;
  classic: boolean;
  /** Given while the tree is on show. */
  tree: Tree | undefined;
}

export interface EdgeProps extends RowProps {
  /** How many rows below this one are on show. */
  reach: number;
  /** How many of this row and the next are merged; 3 once the waypoints' tests are dropped too. */
  stage: number;
}

export function edgesOf({ drawing, at, classic, tree, reach, stage }: EdgeProps): Edge[] {
  const [row, below] = drawing.rows.slice(at) as [DrawnRow, DrawnRow?];
  if (reach < 1 || !below) return [];
  if (!tree) {
    return (classic ? row.longEdges : row.edges).map((edge) => ({
      ...edge,
      curves: edge.curves.slice(0, reach),
    }));
  }
  return (tree.rows[at + 1] ?? []).map((twig, index) => {
    const parent = row.nodes[tree.rows[at]?.[index >> 1]?.place ?? 0] as DrawnNode;
    const dropped =
      stage > 2 && row.edges.find(({ from, kind }) => from === parent.symbol && kind === "carried");
    const [kind, to] = [index % 2 ? "one" : "zero", below.nodes[twig.place]?.symbol ?? ""] as const;
    return (
      dropped || {
        kind,
        from: parent.symbol,
        to,
        run: 0,
        curves: [twig.curves[Math.min(stage, 2)] ?? ""],
      }
    );
  });
}

/** `far` is the run past which an edge leaves the stage, and is only hinted at. */
export const Edges = pure(({ far, ...props }: EdgeProps & { far: number }) => (
  <>
    {edgesOf(props).map(({ kind, run, curves }, index) => {
      const absorbed = props.stage > 1 && props.tree?.rows[props.at]?.[index >> 1]?.repeat;
      return (
        <path
          key={index}
          class={classes("edge", kind, { far: run > far, absorbed })}
          d={curves.join("")}
        />
      );
    })}
  </>
));

interface NodeProps extends RowProps {
  labels: Labels | "mark";
  merged: boolean;
  dropped: boolean;
  hidesValues: boolean;
  sx: number;
  /** The nodes' scale, or 0 for dots of radius `dot`. */
  scale: number;
  dot: number;
}

export const Nodes = pure((props: NodeProps) => {
  const { drawing, at, classic, tree, labels, merged, dropped, hidesValues, sx, scale, dot } =
    props;
  const { level, nodes } = drawing.rows[at] as DrawnRow;
  const twigs = tree?.rows[at] ?? nodes.map(({ x }, place) => ({ x, place, repeat: false }));
  return (
    <>
      {twigs.map(({ x, place, repeat }, index) => {
        const node = nodes[place] as DrawnNode;
        if (classic && !tree && node.role === "waypoint") return null;
        // Until its test is dropped, a waypoint is a vertex like the others of its row.
        const tests = node.role === "waypoint" && !dropped;
        const role = tests ? "vertex" : node.role;
        const face = node.faces[tests && labels === "variable" ? "test" : labels];
        const value = role === "terminal" && !hidesValues ? face.texts[0]?.text : undefined;
        const absorbed = merged && repeat;
        return (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
          <g
            key={index}
            class={classes("node", role, { absorbed, solid: !scale && value === "1" })}
            role="button"
            tabindex={absorbed ? undefined : -1}
            aria-hidden={absorbed || undefined}
            aria-label={`${node.symbol}, ${role}${value ? ` ${value}` : ""} on level ${level}`}
            data-mark={node.symbol}
            data-twig={merged ? undefined : `${at} ${index}`}
            data-tint={labels === "mark" && role !== "terminal" ? place % 8 : undefined}
            style={{
              transform: `translate(${(merged ? node.x : x) * sx}px) scale(${scale || 1})`,
            }}
          >
            {scale
              ? drawn(face, role === "terminal" && hidesValues)
              : drawn(dotted(role, dot), false)}
          </g>
        );
      })}
    </>
  );
});

function dotted(role: DrawnNode["role"], radius: number): Face {
  return {
    width: 2 * radius,
    height: 2 * radius,
    radius: role === "terminal" ? 0 : radius,
    texts: [],
  };
}

function drawn({ width, height, radius, texts }: Face, hidesValue: boolean): JSX.Element[] {
  return [
    <rect key="outline" x={-width / 2} y={-height / 2} width={width} height={height} rx={radius} />,
    ...texts.map(({ text, x, y, size, font, anchor }, at) => (
      <text key={at} class={font} x={x} y={y} font-size={size} text-anchor={anchor}>
        {hidesValue && at === 0 ? "?" : text}
      </text>
    )),
  ];
}
