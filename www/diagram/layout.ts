// Where everything in the diagram goes. Row i holds the distinct symbols of Sᵢ in order of first
// appearance, so only their distances are chosen here.
import type { LevelRecord, Vertex } from "../../pkg/bddzip.js";
import { symbolText } from "../ui/math";
import { spread } from "./spread";

/** The most symbols that are worth drawing. */
export const MOST_DRAWN = 500;
export const RADIUS = 18;
/** The least distance between neighbours in a row. */
const PITCH = 46;
const MARGIN = { top: RADIUS + 4, side: RADIUS + 6, bottom: RADIUS + 22 };

export interface Point {
  x: number;
  y: number;
}

/** A vertex, or with a power above 1, a waypoint on the way down to it. */
export interface Node extends Point {
  /** The symbol as text: `A8^3`. */
  id: string;
  vertex: number;
  power: number;
  /** A terminal's value. */
  value?: number | undefined;
}

export type EdgeKind = "zero" | "one" | "carried";

export interface Edge {
  kind: EdgeKind;
  from: Node;
  to: Node;
  /** In a classic diagram, where it passes the rows between its ends. */
  via: Point[];
}

export interface Row {
  level: number;
  y: number;
  /** What its vertices test. The terminals' row has none. */
  variable?: string | undefined;
  nodes: Node[];
  /** The edges that leave this row. */
  edges: Edge[];
}

export interface Layout {
  width: number;
  height: number;
  rows: Row[];
}

interface Options {
  /** Leaves the waypoints out, and draws each edge as one line. */
  classic?: boolean | undefined;
  /** The input's variables, root first. Folding drops the first ones. */
  variables?: string[] | undefined;
  /** Keeps room for all k + 1 rows, where `levels` stops short. */
  k?: number | undefined;
}

/** Lays out the levels that are complete. A constant has none, and is one terminal. */
export function layOut(levels: LevelRecord[], vertices: Vertex[], options: Options = {}): Layout {
  const k = options.k ?? (vertices.length > 0 ? Math.max(levels.length - 1, 0) : levels.length);
  const names = variableNames(k, options.variables);
  const complete = levels.filter((record) => record.row.length > 0);
  const rows: Row[] = [];
  for (const record of complete) {
    const nodes = record.alphabet.map(({ vertex, power = 1 }) => node(vertex, power, vertices));
    const above = rows.at(-1);
    record.entries.forEach(({ parent, letter = -1, kind }, at) => {
      const [from, to] = [above?.nodes[parent], nodes[letter]];
      const side = record.entries[at - 1]?.parent === parent ? "one" : "zero";
      if (from && to)
        above?.edges.push({ kind: kind === "carried" ? kind : side, from, to, via: [] });
    });
    const inOrder = record.row.flatMap((letter) => nodes[letter] ?? []);
    rows.push({
      level: record.level,
      y: 0,
      variable: names[rows.length],
      nodes: inOrder,
      edges: [],
    });
  }
  if (rows.length === 0) rows.push({ level: 1, y: 0, nodes: [node(1, 1, vertices)], edges: [] });
  // A refused codeword leaves the rows below it empty.
  for (let level = rows.length + 1; level <= (options.k ?? 0) + 1; level++) {
    rows.push({ level, y: 0, variable: names[level - 1], nodes: [], edges: [] });
  }
  const layout = arrange(rows);
  return options.classic ? withoutWaypoints(layout) : layout;
}

/** The names of the k variables that are left after folding. */
export function variableNames(k: number, given: string[] = []): string[] {
  return Array.from({ length: k }, (_, i) => given[given.length - k + i] ?? `x${i + 1}`);
}

export function node(vertex: number, power: number, vertices: Vertex[]): Node {
  const value = power === 1 ? vertices[vertex - 1]?.value : undefined;
  return { id: symbolText({ vertex, power }), vertex, power, value, x: 0, y: 0 };
}

/** Spaces the widest row evenly, then draws each other row towards its neighbour on that side. */
export function arrange(rows: Row[], widestPitch = 84): Layout {
  const most = Math.max(...rows.map((row) => row.nodes.length));
  const widest = rows.findIndex((row) => row.nodes.length === most);
  const pitch = Math.max(PITCH, Math.min(widestPitch, 300 / most));
  const span = pitch * (most - 1);

  const settle = ({ nodes }: Row, edges: Edge[], own: "from" | "to") => {
    const pulls = new Map(nodes.map((node) => [node, { sum: 0, weight: 0 }]));
    for (const edge of edges) {
      const pull = pulls.get(edge[own]);
      // A chain of waypoints reads best when it is straight.
      const weight = edge.kind === "carried" ? 3 : 1;
      if (!pull) continue;
      pull.sum += weight * edge[own === "from" ? "to" : "from"].x;
      pull.weight += weight;
    }
    const wishes = [...pulls.values()].map(({ sum, weight }) => (weight ? sum / weight : span / 2));
    // Rows with room to spare use some of it.
    const gap = Math.max(pitch, (0.7 * span) / Math.max(nodes.length, 3));
    spread(wishes, gap, span).forEach((x, at) => {
      (nodes[at] as Node).x = x;
    });
  };
  rows[widest]?.nodes.forEach((node, at) => {
    node.x = at * pitch;
  });
  for (const row of rows.slice(0, widest).reverse()) settle(row, row.edges, "from");
  rows.forEach((row, i) => {
    if (i > widest) settle(row, rows[i - 1]?.edges ?? [], "to");
  });

  const gaps = rowGaps(rows, span);
  let y = MARGIN.top;
  rows.forEach((row, i) => {
    row.y = y;
    for (const node of row.nodes) Object.assign(node, { x: Math.round(node.x) + MARGIN.side, y });
    y += gaps[i] ?? 0;
  });
  return { width: Math.round(span) + 2 * MARGIN.side, height: y + MARGIN.bottom, rows };
}

/** The room under each row but the last. Edges that run far sideways get more of it. */
function rowGaps(rows: Row[], span: number): number[] {
  const needs = rows
    .slice(0, -1)
    .map(({ edges }) => Math.max(1, ...edges.map(({ from, to }) => (from.x - to.x) ** 2)));
  const total = needs.reduce((sum, need) => sum + need, 0);
  // A wide diagram gets taller too, or its edges would lie almost flat.
  const height = Math.max(58 * needs.length, 1.05 * span);
  return needs.map((need) => Math.round(height * (0.84 / needs.length + (0.16 * need) / total)));
}

/** The vertices stay put. Edges that shared a waypoint run side by side where it was. */
function withoutWaypoints(layout: Layout): Layout {
  const passing = new Map<Node, Edge[]>();
  const arrive = (edge: Edge) => passing.set(edge.to, [...(passing.get(edge.to) ?? []), edge]);
  const lastX = (edge: Edge) => (edge.via.at(-1) ?? edge.from).x;
  const rows = layout.rows.map((row) => {
    const edges = row.edges.filter(({ kind }) => kind !== "carried");
    for (const { kind, from, to } of row.edges) {
      if (kind !== "carried") continue;
      const bundle = (passing.get(from) ?? []).sort((a, b) => lastX(a) - lastX(b));
      const gap = Math.min(9, (2 * RADIUS) / bundle.length);
      bundle.forEach((edge, at) => {
        edge.via.push({ x: from.x + gap * (at - (bundle.length - 1) / 2), y: from.y });
        edge.to = to;
        arrive(edge);
      });
    }
    edges.forEach(arrive);
    return { ...row, edges, nodes: row.nodes.filter(({ power }) => power === 1) };
  });
  return { ...layout, rows };
}

/** An SVG path that leaves and meets each point heading downwards, bent `bow` to the right. */
export function curve(points: Point[], bow = 0): string {
  const parts = points.map(({ x, y }, at) => {
    const last = points[at - 1];
    if (!last) return `M${tenths(x)} ${y}`;
    // A long edge dives first, to pass under its vertex's neighbours.
    const reach = (y - last.y) * (Math.abs(x - last.x) > 2 * PITCH ? 0.7 : 0.5);
    // An end is met at a slant, so that edges fan out around their vertex.
    const slant = Math.max(-RADIUS, Math.min((x - last.x) * 0.4, RADIUS));
    const out = bow + last.x + (at === 1 ? slant : 0);
    const into = bow + x - (at === points.length - 1 ? slant : 0);
    return `C${[out, last.y + reach, into, y - reach, x, y].map(tenths).join(" ")}`;
  });
  return parts.join("");
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}
