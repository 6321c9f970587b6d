// The string, cut into the blocks of the level in hand.
import { signal, useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { Letter } from "../../pkg/bddzip.js";
import { flipBit, stale } from "../input";
import { classes } from "../ui/classes";
import { count } from "../ui/format";
import { Sym, symbolText, Var } from "../ui/math";
import { markAt, markedBits, meaningOf, pinned } from "./marks";
import { Roving } from "./parts/Roving";
import { Switch } from "./parts/Switch";
import { useWindow } from "./parts/window";
import { step } from "./position";
import { walked } from "./record";
import { blocks, placeOf } from "./rows";
import { bitsKnown, blockLevel, decoding, source, tier } from "./scene";
import { NICKNAMES } from "./tree";

const flips = signal(true);

interface Range {
  start: number;
  end: number;
}

function shownBits(): string {
  if (decoding.value) return source.value.bits ?? "";
  return walked.value?.walk.encoding?.padded ?? walked.value?.bits ?? "";
}

/** Where the pinned thing first occurs in the string. */
function pinnedPosition(): number | undefined {
  const marked = meaningOf(pinned.value);
  if (marked?.kind !== "symbol") return marked?.kind === "bit" ? marked.index : undefined;
  const { levels, k } = source.value;
  return blocks(levels, marked.level).indexOf(marked.symbols[0]) << (k + 1 - marked.level);
}

export function Strip(): JSX.Element {
  const length = decoding.value ? 2 ** source.value.k : shownBits().length;
  const follow = useComputed(pinnedPosition).value;
  const { start, end, pager } = useWindow(length, "bits", {
    size: tier.value === "everything" ? 512 : 64,
    follow,
  });
  return (
    <section class="panel bar strip" aria-label="The string">
      <div class="bar-side">
        <h2>{decoding.value ? "Output" : "String"}</h2>
        {!decoding.value && tier.value !== "sizes" && (
          <Switch flips={flips} other="Trace" of="string" />
        )}
      </div>
      <Roving label="Bits and blocks" class="bar-body">
        <div
          class={classes("tape", { dense: end - start > 64 })}
          style={{ "--cells": end - start }}
        >
          <Highlights start={start} end={end} />
          <Bits start={start} end={end} />
          <Blocks start={start} end={end} />
        </div>
      </Roving>
      {pager}
    </section>
  );
}

function Bits({ start, end }: Range): JSX.Element {
  const bits = shownBits();
  const given = decoding.value ? Infinity : (walked.value?.bits.length ?? 0);
  const kept = 2 ** source.value.k;
  const onClick = (event: MouseEvent) => {
    const mark = markAt(event);
    const at = Number(mark?.slice("bit.".length));
    if (decoding.value || stale.value || !flips.value || event.shiftKey || !(at < given)) return;
    event.stopPropagation();
    flipBit(at);
  };
  return (
    <div class="tape-bits bits">
      {Array.from({ length: end - start }, (_, offset) => {
        const at = start + offset;
        const bit = bitsKnown.value ? bits[at] : undefined;
        return (
          <button
            key={at}
            type="button"
            tabIndex={-1}
            class={classes({ padding: at >= given, folded: at >= kept, unknown: !bit })}
            data-mark={`bit.${at}`}
            aria-label={`bit ${at}: ${bit ?? "unknown"}${at >= given ? ", padding" : ""}`}
            onClick={onClick}
          >
            {bit ?? "·"}
          </button>
        );
      })}
    </div>
  );
}

function Blocks({ start, end }: Range): JSX.Element {
  const { levels, k } = source.value;
  const size = 2 ** (k + 1 - blockLevel.value);
  const naming = useComputed(() => {
    const { chapter, part } = step.value;
    if (chapter !== "build" || part === "number") return "symbol";
    return part === "merge" ? "nickname" : undefined;
  }).value;
  const record = levels[blockLevel.value - 1];
  const name = (letter: Letter) => {
    if (naming === "symbol") return <Sym {...letter} />;
    if (!naming || !record || record.row.length > NICKNAMES.length) return undefined;
    return <Var of={NICKNAMES[placeOf(record, letter.vertex) ?? 0] ?? ""} />;
  };
  const first = Math.floor(start / size);
  const shown = blocks(levels, blockLevel.value).slice(first, Math.ceil(end / size));
  const cells = Math.min(size, end - start);
  return (
    <div
      class={classes("tape-blocks", {
        narrow: (end - start) / cells > 32 && cells < 4,
        "long-names": cells < 4 && (shown[0]?.vertex ?? 0) > 99,
      })}
      style={{ "--block": cells }}
    >
      {shown.map((letter, at) => (
        <button
          key={first + at}
          type="button"
          tabIndex={-1}
          data-mark={symbolText(letter)}
          aria-label={`${count(size, "bit")} from bit ${(first + at) * size}: ${symbolText(letter)}`}
        >
          {(cells > 1 || end - start <= 64) && name(letter)}
        </button>
      ))}
    </div>
  );
}

function Highlights({ start, end }: Range): JSX.Element {
  const marked = markedBits.value;
  const runs: Range[] = [];
  for (let at = start; marked && at < end; at++) {
    if (!marked(at)) continue;
    const last = runs.at(-1);
    if (last?.end === at) last.end++;
    else runs.push({ start: at, end: at + 1 });
  }
  return (
    <div class="tape-marks">
      {runs.map((run) => (
        <span
          key={run.start}
          style={{ "--from": run.start - start, "--run": run.end - run.start }}
        />
      ))}
    </div>
  );
}
