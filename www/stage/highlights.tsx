// What the marked thing lights up beyond the shapes that share its mark: its edges, and its bits.
import type { JSX } from "preact";
import { useMarks } from "../figures/marks";
import { blockAt, turnAt } from "../model/path";
import { rounded } from "./frame";
import type { Context } from "./layer";

/** The edges of the marked vertex, or the path to the marked bit. The other edges give way. */
export function MarkedEdges({ frame, show }: Context): JSX.Element | null {
  const [marked, { scene }] = [useMarks().meaning.value, show];
  if (!marked || marked.field || !scene) return null;
  const { symbols, position } = marked;
  const paths = [...frame.shapes.values()].flatMap(({ shape, group }) => {
    if (shape.type !== "edge" || shape.entrance?.transient) return [];
    const { from, to, kind, twig, path, key } = shape;
    const level = symbols.indexOf(from) + 1;
    const isMarked =
      position === undefined
        ? symbols[0] === from || symbols[0] === to
        : level > 0 &&
          (twig
            ? twig === `${level} ${blockAt(scene, position, level)}`
            : kind !== (turnAt(scene, position, level) ? "zero" : "one"));
    const transform = `translate(0 ${rounded(group.y)})`;
    return isMarked
      ? [<path key={key} class={`edge ${kind}`} d={path} transform={transform} />]
      : [];
  });
  return <g class="forward">{paths}</g>;
}

/** Underlines the bits of the string that lie in the marked block. */
export function MarkedBits({ frame }: Context): JSX.Element | null {
  const marks = useMarks();
  const group = frame.groups.get("string bits");
  if (!marks.meaning.value || !group) return null;
  return (
    <g class="lit">
      {group.shapes.map((shape) => {
        const [name, position] = shape.mark?.split(".") ?? [];
        if (shape.type !== "bits" || name !== "bit" || !marks.covers(Number(position))) return null;
        const { key, x, y, width = 0 } = shape;
        return (
          <rect key={key} x={x - width / 2} y={group.y + y + 8} width={width + 0.3} height={3} />
        );
      })}
    </g>
  );
}
