// The decision tree on its way to the diagram. Every vertex of the tree keeps its element, and a
// merge sends it to its symbol's place, so CSS transitions do the animation.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { LevelRecord } from "../../../pkg/bddzip.js";
import { Subscripted } from "../../diagram/Figure";
import { curve, type Layout, type Node, type Point, RADIUS } from "../../diagram/layout";
import { classes } from "../../ui/classes";
import { blocks, placeOf } from "../rows";

/** The most variables for which the tree is drawn: it has 2^(k+1) − 1 vertices. */
export const LARGEST_TREE = 8;

interface Props {
  layout: Layout;
  levels: LevelRecord[];
  /** The width that the tree spreads over. */
  frame: number;
  /** This level and those below it have been merged. */
  merged: number;
  dropped: boolean;
}

/** A vertex of the tree. */
interface Twig extends Point {
  node: Node;
  scale: number;
  /** It has been merged into one further left. */
  absorbed: boolean;
}

type RowProps = Omit<Props, "merged"> & { level: number; merged: boolean };

export function Collapse({ merged, ...props }: Props): JSX.Element {
  const { rows } = props.layout;
  return (
    <g class="collapse">
      {rows.slice(0, -1).map(({ level }) => (
        <Branches
          key={`edges ${level}`}
          {...props}
          level={level}
          merged={level >= merged}
          mergedBelow={level + 1 >= merged}
        />
      ))}
      {rows.map(({ level }) => (
        <Twigs key={level} {...props} level={level} merged={level >= merged} />
      ))}
    </g>
  );
}

function twigs({ layout, levels, frame, level, merged }: RowProps): Twig[] {
  const [record, row] = [levels[level - 1], layout.rows[level - 1]];
  if (!record || !row) return [];
  const pitch = frame / 2 ** (level - 1);
  const seen = new Set<Node>();
  return blocks(levels, level).map(({ vertex }, at) => {
    const node = row.nodes[placeOf(record, vertex) ?? 0] as Node;
    const absorbed = merged && seen.has(node);
    seen.add(node);
    if (merged) return { node, x: node.x, y: row.y, scale: 1, absorbed };
    const x = (layout.width - frame) / 2 + (at + 0.5) * pitch;
    return { node, x, y: row.y, scale: Math.min(1, pitch / (2.2 * RADIUS)), absorbed };
  });
}

function Twigs(props: RowProps): JSX.Element {
  const { layout, level, merged, dropped } = props;
  const variable = layout.rows[level - 1]?.variable;
  return useMemo(
    () => (
      <g>
        {twigs(props).map(({ node, x, y, scale, absorbed }, at) => {
          const gone = dropped && node.power > 1;
          const style = { transform: `translate(${x}px, ${y}px) scale(${gone ? 0.4 : scale})` };
          return (
            <g
              key={at}
              class={classes("twig", { absorbed, solid: node.value === 1 && scale < 0.5 })}
              data-mark={node.id}
              style={style}
            >
              {variable ? (
                <circle class={gone ? "waypoint" : "vertex"} r={RADIUS} />
              ) : (
                <rect class="vertex" x={-15} y={-15} width={30} height={30} rx={2} />
              )}
              {scale >= 0.5 &&
                !gone &&
                (variable ? (
                  <Subscripted name={variable} y={4} />
                ) : (
                  <text y={6.5} font-size={20} font-weight="bold">
                    {node.value}
                  </text>
                ))}
            </g>
          );
        })}
      </g>
    ),
    [layout, merged, dropped],
  );
}

function Branches(props: RowProps & { mergedBelow: boolean }): JSX.Element {
  const { layout, level, merged, mergedBelow, dropped } = props;
  return useMemo(() => {
    const parents = twigs(props);
    const paths = twigs({ ...props, level: level + 1, merged: mergedBelow }).map((to, at) => {
      const from = parents[at >> 1] as Twig;
      const idle = from.node.power > 1;
      const kind = dropped && idle ? "carried" : at % 2 ? "one" : "zero";
      // Two edges with the same ends bow apart, or the solid one would hide the dashed.
      const bow = idle && mergedBelow && !dropped ? (at % 2 ? 14 : -14) * from.scale : 0;
      return (
        <path
          key={at}
          class={classes("edge", kind, { absorbed: from.absorbed })}
          data-edge={`${from.node.id}:${kind}`}
          d={curve([from, to], bow)}
        />
      );
    });
    return <g class={classes({ fine: (parents[0]?.scale ?? 1) < 0.5 })}>{paths}</g>;
  }, [layout, merged, mergedBelow, dropped]);
}
