// The diagram's rows, each of which can be faint or not there yet.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { EdgeShape, edgeId, NodeShape } from "../../diagram/Figure";
import type { Layout, Node, Row } from "../../diagram/layout";
import { classes } from "../../ui/classes";

interface Props {
  layout: Layout;
  /** The last level that is drawn at all, and the last that is drawn in full. */
  known: number;
  reached: number;
  hidesValues: boolean;
}

export function Rows({ layout, known, reached, hidesValues }: Props): JSX.Element {
  const rows = layout.rows.filter(({ level }) => level <= known);
  return (
    <>
      {rows.map((row) => (
        <g key={`edges ${row.level}`} class={classes("row", { faint: row.level >= reached })}>
          {row.level < known && <Edges row={row} known={known} />}
        </g>
      ))}
      {rows.map((row) => (
        <g key={row.level} class={classes("row", { faint: row.level > reached })}>
          <Nodes row={row} hidesValues={hidesValues} />
        </g>
      ))}
    </>
  );
}

function Edges({ row, known }: { row: Row; known: number }): JSX.Element {
  // A classic edge stops at the last row that the decoder knows.
  const reach = Math.min(
    known - row.level,
    Math.max(...row.edges.map(({ via }) => via.length + 1)),
  );
  return useMemo(
    () => (
      <g class="arriving">
        {row.edges.map((edge) => (
          <EdgeShape
            key={edgeId(edge)}
            edge={edge}
            points={[edge.from, ...edge.via, edge.to].slice(0, reach + 1)}
          />
        ))}
      </g>
    ),
    [row, reach],
  );
}

function Nodes({ row, hidesValues }: { row: Row; hidesValues: boolean }): JSX.Element {
  return useMemo(
    () => (
      <g class="arriving">
        {row.nodes.map((node) => (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
          <g
            key={node.id}
            class="node"
            role="button"
            tabindex={-1}
            data-mark={node.id}
            aria-label={`${node.id}, ${role(node, hidesValues)} on level ${row.level}`}
            transform={`translate(${node.x} ${node.y})`}
          >
            <NodeShape node={node} hidesValue={hidesValues} />
          </g>
        ))}
      </g>
    ),
    [row, hidesValues],
  );
}

function role({ power, value }: Node, hidesValue: boolean): string {
  if (value !== undefined) return hidesValue ? "terminal" : `terminal ${value}`;
  return power > 1 ? "waypoint" : "vertex";
}
