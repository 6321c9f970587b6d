// The string, cut into the blocks of one level.
import type { JSX } from "preact";
import type { Scene } from "../model/codec";
import { bare, pathTo } from "../model/path";
import { classes } from "../ui/classes";
import { count } from "../ui/format";
import { usePage } from "../ui/Pager";
import { pure } from "../ui/pure";
import { Roving } from "../ui/Roving";
import { sym } from "../ui/scripts";
import { useMarks } from "./marks";
import "./bars.css";

interface Props {
  scene: Scene | undefined;
  /** Dots stand in for whatever of `length` it lacks. */
  bits: string;
  length: number;
  /** How many of the bits are the user's own, and not padding. */
  given: number;
  level: number;
  /** What the blocks wear, if anything. */
  labels: "name" | "mark" | undefined;
  /** What a click on a bit does, in place of pinning its path. */
  flip: ((position: number) => void) | undefined;
}

/** The bits on a page, and on a line that is never broken. */
const [PAGE, LINE] = [64, 32];

export const Strip = pure((props: Props) => {
  const { scene, length } = props;
  const marks = useMarks();
  const { level = 1, place = -1, position } = marks.meaningOf(marks.pinned.value) ?? {};
  const pinned = scene?.levels[level - 1];
  const first = pinned?.row[place] && (pinned.row[place]?.first ?? 0) * pinned.facts.blockBits;
  const { start, end, pager } = usePage(
    length,
    PAGE,
    "bits",
    position === undefined ? first : Number(position),
  );
  const starts = Array.from(
    { length: Math.ceil((end - start) / LINE) },
    (_, at) => start + at * LINE,
  );
  return (
    <div class="strip">
      <Roving label="Bits and blocks" class="tape">
        {starts.map((from) => (
          <div key={from} class="tape-line" style={{ "--cells": Math.min(end - from, LINE) }}>
            <Bits
              {...{ bits: props.bits, given: props.given, flip: props.flip, from }}
              to={Math.min(from + LINE, end)}
              kept={2 ** (scene?.k ?? 99)}
            />
            {scene && (
              <Blocks
                {...props}
                scene={scene}
                from={from}
                to={Math.min(from + LINE, end)}
                start={start}
              />
            )}
          </div>
        ))}
      </Roving>
      {pager}
    </div>
  );
});

type Range = Record<"from" | "to", number>;

const Bits = pure(
  ({
    bits,
    given,
    kept,
    flip,
    from,
    to,
  }: Pick<Props, "bits" | "given" | "flip"> & Range & { kept: number }) => {
    const marks = useMarks();
    const bit = (at: number) => (
      <button
        key={at}
        type="button"
        tabIndex={-1}
        class={classes({ padding: at >= given, folded: at >= kept, lit: marks.covers(at) })}
        data-mark={`bit.${at}`}
        aria-label={`bit ${at}: ${bits[at] ?? "unknown"}${at >= given ? ", padding" : ""}`}
        onClick={(event) => {
          if (!flip || event.shiftKey || at >= given) return;
          event.stopPropagation();
          flip(at);
        }}
      >
        {bits[at] ?? "·"}
      </button>
    );
    return (
      <div class="tape-bits bits">
        {Array.from({ length: to - from }, (_, at) => bit(from + at))}
      </div>
    );
  },
);

function Blocks({
  scene,
  level,
  labels,
  length,
  from,
  to,
  start,
}: Props & Range & { scene: Scene; start: number }): JSX.Element {
  const { facts, row = [] } = scene.levels[level - 1] ?? {};
  const size = facts?.blockBits ?? 1;
  const cells = Math.min(size, to - from);
  // A name needs the width of two bits of a long string, and on a phone of four.
  const room = cells * (length > 16 ? 1 : 4);
  const block = (at: number) => {
    const found = pathTo(scene, at, level)[level - 1];
    if (!found || at >= 2 ** scene.k) return <span key={at} />;
    const isNamed =
      (at % size === 0 || at === start) && room > Math.max(1, bare(found.symbol).length) / 2;
    const wearsMark = labels === "mark" && size > 1;
    return (
      <button
        key={at}
        type="button"
        tabIndex={-1}
        class={classes({ continued: at % size > 0, tight: room < 4 && !wearsMark })}
        data-mark={found.symbol}
        data-twig={`${level - 1} ${Math.floor(at / size)}`}
        data-tint={wearsMark ? row.indexOf(found) % 8 : undefined}
        aria-label={`${count(size, "bit")} from bit ${at - (at % size)}: ${wearsMark ? found.mark : found.symbol}`}
      >
        {wearsMark ? found.mark : labels === "name" && isNamed && sym(found.symbol)}
      </button>
    );
  };
  return (
    <div class="tape-blocks">
      {Array.from({ length: (to - from) / cells }, (_, at) => block(from + at * cells))}
    </div>
  );
}
