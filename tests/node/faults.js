// What makes a drawn diagram hard to read, measured on curves and boxes. `ofSvg` and `ofGraphviz`
// each give a drawing's geometry, and `faults` counts what is wrong with it.
import { execFileSync } from "node:child_process";

const bezier = ([a, b, c, d]) =>
  Array.from({ length: 25 }, (_, i) => {
    const t = i / 24,
      s = 1 - t;
    return [0, 1].map(
      (axis) =>
        s ** 3 * a[axis] + 3 * s * s * t * b[axis] + 3 * s * t * t * c[axis] + t ** 3 * d[axis],
    );
  });

/** The edges and vertices of an exported SVG, as a browser lays them out. */
export async function ofSvg(page, svg) {
  await page.setContent(svg);
  return page.evaluate(() => {
    const onScreen = (element, { x, y }) => {
      const p = new DOMPoint(x, y).matrixTransform(element.getScreenCTM());
      return [p.x, p.y];
    };
    const edges = [...document.querySelectorAll("path")]
      .filter((path) => getComputedStyle(path).fill === "none")
      .map((path) => {
        const length = path.getTotalLength(),
          steps = Math.ceil(length / 4);
        return Array.from({ length: steps + 1 }, (_, i) =>
          onScreen(path, path.getPointAtLength((length * i) / steps)),
        );
      });
    const vertices = [...document.querySelectorAll(".node > :first-child")]
      .map((shape) => shape.getBoundingClientRect())
      .map(({ x, y, width, height }) => ({
        x: x + width / 2,
        y: y + height / 2,
        r: Math.min(width, height) / 2,
      }));
    return { edges, vertices };
  });
}

/** The same diagram as Graphviz draws it, with each level on a row and any order within one. */
export function ofGraphviz({ vertices, k }) {
  const levels = Array.from({ length: k + 1 }, (_, i) => i + 1);
  const source = `digraph { graph [nodesep=0.3, ranksep=0.35]; node [shape=circle, width=0.5, fixedsize=true, label=""]; edge [arrowhead=none];
    ${levels
      .map(
        (l) =>
          `{ rank=same; L${l} [style=invis]; ${vertices
            .filter((v) => v.level === l)
            .map((v) => `A${v.index}`)
            .join("; ")} }`,
      )
      .join("\n")}
    ${levels.map((l) => `L${l}`).join(" -> ")} [style=invis]
    ${vertices.flatMap((v) => v.edges.map((to) => `A${v.index} -> A${to}`)).join("\n")} }`;
  const drawn = JSON.parse(execFileSync("dot", ["-Tjson"], { input: source }));
  const point = (text) => text.split(",").map(Number);
  return {
    vertices: drawn.objects
      .filter(({ name }) => /^A/.test(name))
      .map(({ pos }) => ({ x: point(pos)[0], y: point(pos)[1], r: 18 })),
    edges: drawn.edges
      .filter(({ style }) => style !== "invis")
      .map(({ pos }) => {
        const points = pos.split(" ").map(point),
          line = [];
        for (let i = 0; i + 3 < points.length; i += 3) line.push(...bezier(points.slice(i, i + 4)));
        return line;
      }),
  };
}

function meeting([a, b], [c, d]) {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], d[0] - c[0], d[1] - c[1]],
    cross = ux * vy - uy * vx;
  const [s, t] = [
    ((c[0] - a[0]) * vy - (c[1] - a[1]) * vx) / cross,
    ((c[0] - a[0]) * uy - (c[1] - a[1]) * ux) / cross,
  ];
  return (
    s >= 0 &&
    s < 1 &&
    t >= 0 &&
    t < 1 && {
      at: [a[0] + s * ux, a[1] + s * uy],
      sine: Math.abs(cross) / Math.hypot(ux, uy) / Math.hypot(vx, vy),
    }
  );
}

/** Where the pieces of one edge cross those of another. */
function meetings(one, other) {
  const found = [];
  for (const p of one) {
    const [top, bottom] = [Math.min(p[0][1], p[1][1]), Math.max(p[0][1], p[1][1])];
    for (const q of other) {
      if (Math.max(q[0][1], q[1][1]) < top || Math.min(q[0][1], q[1][1]) > bottom) continue;
      const met = meeting(p, q);
      if (met) found.push(met);
    }
  }
  return found;
}

/**
 * Pairs of edges that cross, those that do so at under 20 degrees, and edges that touch a vertex
 * that is not theirs.
 */
export function faults({ edges, vertices }) {
  const away = ([x, y], v) => Math.hypot(x - v.x, y - v.y) / v.r;
  const pieces = edges.map((line) => line.slice(1).map((p, i) => [line[i], p]));
  let crossings = 0,
    shallow = 0,
    grazes = 0;
  pieces.forEach((one, i) => {
    for (const other of pieces.slice(0, i)) {
      const met = meetings(one, other).filter(({ at }) => vertices.every((v) => away(at, v) > 1.1));
      if (met.length) crossings++;
      if (met.some(({ sine }) => sine < Math.sin(Math.PI / 9))) shallow++;
    }
    const line = edges[i],
      others = vertices.filter((v) => away(line[0], v) > 1.3 && away(line.at(-1), v) > 1.3);
    grazes += others.filter((v) => line.some((p) => away(p, v) < 1.1)).length;
  });
  return { crossings, shallow, grazes };
}
