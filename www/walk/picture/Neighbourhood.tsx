// The part of a large diagram around the pinned symbol.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Letter } from "../../../pkg/bddzip.js";
import { PEN } from "../../diagram/Figure";
import { arrange, type Layout, node, type Row } from "../../diagram/layout";
import { count } from "../../ui/format";
import { Sym } from "../../ui/math";
import { meaningOf, pinned } from "../marks";
import { Roving } from "../parts/Roving";
import { children, letterOf, row } from "../rows";
import { blockLevel, rowsKnown, type Source, source, terminalsKnown } from "../scene";
import { Rows } from "./Rows";

const MOST_PARENTS = 4;

export function Neighbourhood(): JSX.Element | null {
  const marked = meaningOf(pinned.value);
  const level = marked?.kind === "symbol" ? marked.level : blockLevel.value;
  const record = source.value.levels[level - 1];
  const letter =
    marked?.kind === "bit"
      ? marked.symbols[level - 1]
      : marked?.kind === "symbol"
        ? marked.symbols[0]
        : record && row(record)[0];
  return letter ? <Around level={level} letter={letter} /> : null;
}

function Around({ level, letter }: { level: number; letter: Letter }): JSX.Element {
  const known = rowsKnown.value;
  const { layout, parents } = useMemo(
    () => cutOut(source.value, level, letter, known),
    [letter, known],
  );
  return (
    <div class="neighbourhood">
      <Roving label="Neighbouring symbols">
        {/* biome-ignore lint/a11y/noSvgWithoutTitle: the group around it has the name. */}
        <svg
          viewBox={`0 0 ${layout.width} ${layout.height}`}
          style={{ maxWidth: `${layout.width / 14}rem` }}
          {...PEN}
        >
          <Rows layout={layout} known={known} reached={known} hidesValues={!terminalsKnown.value} />
        </svg>
      </Roving>
      <small>
        Around <Sym {...letter} /> on level {level}
        {parents > MOST_PARENTS && `, with ${MOST_PARENTS} of its ${count(parents, "parent")}`}.
        Click any symbol to go there.
      </small>
    </div>
  );
}

/** The symbol's parents, itself, and two generations below it. */
function cutOut(
  { levels, vertices }: Source,
  level: number,
  letter: Letter,
  known: number,
): { layout: Layout; parents: number } {
  const [above, record] = [levels[level - 2], levels[level - 1]];
  const places = record?.entries
    .filter((entry) => letterOf(record, entry) === letter)
    .map(({ parent }) => parent);
  const parents = above ? [...new Set(places)].flatMap((place) => row(above)[place] ?? []) : [];

  const generations = [parents.slice(0, MOST_PARENTS), [letter]];
  for (let i = level; i < Math.min(level + 2, known); i++) {
    generations.push([
      ...new Set(generations.at(-1)?.flatMap(({ vertex }) => children(levels, i, vertex))),
    ]);
  }
  const rows = generations.map((letters, at): Row => {
    const nodes = letters.map(({ vertex, power = 1 }) => node(vertex, power, vertices));
    return { level: level - 1 + at, y: 0, nodes, edges: [] };
  });
  rows.forEach(({ level, nodes, edges }, at) => {
    for (const from of nodes) {
      children(levels, level, from.vertex).forEach(({ vertex }, side) => {
        const to = rows[at + 1]?.nodes.find((node) => node.vertex === vertex);
        if (to)
          edges.push({
            kind: from.power > 1 ? "carried" : side ? "one" : "zero",
            from,
            to,
            via: [],
          });
      });
    }
  });
  return {
    layout: arrange(
      rows.filter(({ nodes }) => nodes.length > 0),
      56,
    ),
    parents: parents.length,
  };
}
