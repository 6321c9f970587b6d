// S₁ … S_(k+1), all listed.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { LevelRecord } from "../../pkg/bddzip.js";
import { classes } from "../ui/classes";
import { whole } from "../ui/format";
import { Var } from "../ui/math";
import { Chip } from "./parts/Chip";
import { Roving } from "./parts/Roving";
import { revealCurrent } from "./parts/window";
import { step } from "./position";
import { letterOf } from "./rows";
import { blockLevel, rowsKnown, source, tier } from "./scene";

/** How many entries of a long Sᵢ are listed. The level's own steps page through the rest. */
const LISTED = 6;

export function Sequences(): JSX.Element {
  const { levels, k } = source.value;
  const { chapter, part } = step.value;
  const level = part === "strike" ? blockLevel.value : step.value.level;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => revealCurrent(box.current), [level, levels]);
  return (
    <section class="panel sequences" aria-labelledby="sequences-title">
      <h2 id="sequences-title">Sequences</h2>
      <Roving label="Entries of the sequences" element={box}>
        {Array.from({ length: k + 1 }, (_, at) => (
          <div
            key={at}
            class={classes("sequence", { current: at + 1 === level && chapter !== "build" })}
            data-level={at + 1}
          >
            <Sequence level={at + 1} record={at < rowsKnown.value ? levels[at] : undefined} />
          </div>
        ))}
      </Roving>
    </section>
  );
}

function Sequence({
  level,
  record,
}: {
  level: number;
  record: LevelRecord | undefined;
}): JSX.Element {
  const entries = record?.entries ?? [];
  const listed = tier.value === "everything" ? entries : entries.slice(0, LISTED);
  return (
    <>
      <span class="sequence-name">
        <Var of="S" sub={level} />
      </span>
      <span class="sequence-entries">
        {!record && <span class="muted">?</span>}
        {listed.map((entry, at) => {
          const letter = record && letterOf(record, entry);
          return letter && <Chip key={at} letter={letter} />;
        })}
        {entries.length > listed.length && (
          <small>and {whole(entries.length - listed.length)} more</small>
        )}
      </span>
    </>
  );
}
