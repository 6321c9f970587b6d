// The decoder's last step: φ turns the diagram into the string.
import type { JSX } from "preact";
import type { Vertex } from "../../../pkg/bddzip.js";
import { setBits } from "../../input";
import { remember } from "../../shell/link";
import { count, whole } from "../../ui/format";
import { Sym, Var } from "../../ui/math";
import { Chip } from "../parts/Chip";
import { Roving } from "../parts/Roving";
import { abridged, useWindow } from "../parts/window";
import { ownDecoding, type Walked } from "../record";
import { blockBits } from "../rows";
import type { Source } from "../scene";
import { Lesson } from "./Lesson";

export function Expand({ source, walked }: { source: Source; walked: Walked }): JSX.Element {
  const bits = source.bits ?? "";
  const upwards = source.vertices
    .filter(({ edges }) => edges.length > 0)
    .sort((a, b) => b.level - a.level);
  const { start, end, pager } = useWindow(upwards.length, "vertices");
  return (
    <Lesson
      title={
        <>
          <Var of="φ" /> expands the diagram to {count(bits.length, "bit")}
        </>
      }
      lead={
        <>
          Work up from the terminals. A vertex stands for its 0-child's bits and then its 1-child's,
          each doubled for every level that the edge skips. <Outcome bits={bits} walked={walked} />
        </>
      }
    >
      {ownDecoding.value && (
        <p class="cluster">
          <span class="bits specimen">{abridged(bits, 256)}</span>
          <button
            type="button"
            onClick={() => {
              remember();
              setBits(bits);
            }}
          >
            Walk through this string
          </button>
        </p>
      )}
      <Roving label="Each vertex's bits" class="expansions">
        {upwards.slice(start, end).map((vertex) => (
          <Expansion key={vertex.index} vertex={vertex} source={source} />
        ))}
      </Roving>
      {pager}
    </Lesson>
  );
}

function Outcome({ bits, walked: { walk } }: { bits: string; walked: Walked }): JSX.Element {
  const sent = walk.encoding?.bits;
  if (bits === sent) {
    const whole = walk.summary.length === bits.length;
    return (
      <b class="good">
        {whole
          ? "The root gives the string back ✓"
          : `Repeated or cut to ${count(walk.summary.length, "bit")}, the root gives the string back ✓`}
      </b>
    );
  }
  const differences =
    sent?.length === bits.length && [...bits].filter((bit, at) => bit !== sent[at]).length;
  return (
    <b class="bad">
      This is the codeword of another string
      {differences ? `, which differs from yours in ${whole(differences)} of its bits.` : "."}
    </b>
  );
}

function Expansion({
  vertex: { index, level, edges },
  source,
}: {
  vertex: Vertex;
  source: Source;
}): JSX.Element {
  return (
    <div>
      <span>
        <Var of="φ" />(<Chip letter={{ vertex: index, power: 1 }} />)
      </span>
      <span>
        ={" "}
        {edges.map((child) => {
          const copies = 2 ** ((source.vertices[child - 1]?.level ?? 0) - level - 1);
          return (
            <span key={child}>
              <Var of="φ" />(<Sym vertex={child} power={1} />)
              {copies > 1 && <sup>{whole(copies)}</sup>}{" "}
            </span>
          );
        })}
      </span>
      <span>
        ={" "}
        <span class="bits">
          {abridged(blockBits(source.levels, source.bits ?? "", level, index), 16)}
        </span>
      </span>
    </div>
  );
}
