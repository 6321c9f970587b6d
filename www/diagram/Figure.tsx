// Draws a layout. Colours and fonts are plain attributes, so that the SVG can stand alone; in the
// page, diagram.css overrides them with the theme's.
import type { JSX } from "preact";
import { curve, type Edge, type Layout, type Node, type Point, RADIUS, type Row } from "./layout";
import "./diagram.css";

const INK = "#1c2430";
const GREY = "#586170";
const FONT = "'STIX Two Text', Cambria, 'Times New Roman', 'Liberation Serif', serif";
/** The width of the labels to the left of the rows. */
export const GUTTER = 92;

/** The attributes that every shape below relies on inheriting. */
export const PEN = {
  class: "drawing",
  "font-family": FONT,
  "font-size": 17,
  "text-anchor": "middle",
  fill: INK,
} as const;

/** The whole diagram with its row labels, as a picture. */
export function Figure({ layout, label }: { layout: Layout; label: string }): JSX.Element {
  const [width, height] = [layout.width + GUTTER, layout.height];
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      role="img"
      aria-label={label}
      {...PEN}
    >
      {layout.rows.map((row) => (
        <RowLabel key={row.level} row={row} y={row.y} />
      ))}
      <g transform={`translate(${GUTTER})`}>
        {layout.rows.map((row) =>
          row.edges.map((edge) => <EdgeShape key={edgeId(edge)} edge={edge} />),
        )}
        {layout.rows.map((row) =>
          row.nodes.map((node) => (
            <g key={node.id} transform={`translate(${node.x} ${node.y})`}>
              <NodeShape node={node} />
            </g>
          )),
        )}
      </g>
    </svg>
  );
}

export function edgeId({ from, kind }: Edge): string {
  return `${from.id}:${kind}`;
}

export function EdgeShape({ edge, points }: { edge: Edge; points?: Point[] }): JSX.Element {
  const carried = edge.kind === "carried";
  return (
    <path
      class={`edge ${edge.kind}`}
      data-edge={edgeId(edge)}
      d={curve(points ?? [edge.from, ...edge.via, edge.to])}
      fill="none"
      stroke={carried ? "#b9bec7" : INK}
      stroke-width={carried ? 4 : 1.4}
      stroke-dasharray={edge.kind === "zero" ? "5 4" : undefined}
    />
  );
}

/** A node around the origin. `hidesValue` draws a terminal whose value is not known yet. */
export function NodeShape({ node, hidesValue }: { node: Node; hidesValue?: boolean }): JSX.Element {
  if (node.power > 1) {
    return (
      <>
        <rect class="waypoint" x={-17} y={-12} width={34} height={24} rx={12} fill="#efeee9" />
        <Name node={node} size={node.vertex < 1000 ? 15 : 12} y={4} />
      </>
    );
  }
  const outline = { class: "vertex", fill: "#ffffff", stroke: INK, "stroke-width": 1.5 };
  if (node.value === undefined) {
    return (
      <>
        <circle r={RADIUS} {...outline} />
        <Name node={node} size={[18, 18, 15][String(node.vertex).length - 1] ?? 13} y={4} />
      </>
    );
  }
  return (
    <>
      <rect x={-15} y={-15} width={30} height={30} rx={2} {...outline} />
      <text y={6.5} font-size={20} font-weight="bold">
        {hidesValue ? "?" : node.value}
      </text>
      <Name node={node} size={17} y={31} />
    </>
  );
}

function Name({ node, size, y }: { node: Node; size: number; y: number }): JSX.Element {
  const small = Math.round(size * 0.72);
  // Digits are half an em wide in all the fonts named, so the scripts can be stacked unmeasured.
  const digits = Math.max(
    String(node.vertex).length,
    node.power > 1 ? String(node.power).length : 0,
  );
  const x = Math.round((size * 0.6 - digits * small * 0.5) / 2);
  return (
    <>
      <text x={x} y={y} font-size={size} font-style="italic" text-anchor="end">
        A
      </text>
      <g font-size={small} text-anchor="start">
        <text x={x} y={y + 4}>
          {node.vertex}
        </text>
        {node.power > 1 && (
          <text x={x} y={y - 5}>
            {node.power}
          </text>
        )}
      </g>
    </>
  );
}

/** A row's level, its variable and its Sᵢ. */
export function RowLabel({ row, y }: { row: Row; y: number }): JSX.Element {
  return (
    <g class="row-label" transform={`translate(0 ${y + 5})`} fill={GREY}>
      <text x={14} font-size={13}>
        {row.level}
      </text>
      {row.variable && <Subscripted x={44} name={row.variable} />}
      <Subscripted x={77} name={`S${row.level}`} />
    </g>
  );
}

/** A name, with the digits after a single letter lowered. A long one is cut short. */
export function Subscripted({
  name,
  x = 0,
  y = 0,
}: {
  name: string;
  x?: number;
  y?: number;
}): JSX.Element {
  const [, letter, digits] = /^(\p{L})_?(\d{1,3})$/u.exec(name) ?? [];
  const characters = [...name];
  return (
    <text x={x} y={y} font-size={letter || characters.length < 4 ? undefined : 12}>
      <tspan font-style="italic">
        {letter ?? (characters.length > 7 ? `${characters.slice(0, 6).join("")}…` : name)}
      </tspan>
      {digits && (
        <tspan dy={4} font-size={12}>
          {digits}
        </tspan>
      )}
    </text>
  );
}
