// Says what the marked thing is, over the stage's legend.
import type { JSX } from "preact";
import type { Meaning } from "../figures/marks";
import { roughly } from "../model/amounts";
import type { Block, Level, Phrase, Scene } from "../model/codec";
import { bare, bitAt } from "../model/path";
import { pinned, walked } from "../model/walk";
import { Words } from "../text/Say";
import { classes } from "../ui/classes";
import { abridged, whole } from "../ui/format";
import { cue, decoding, marks, scene, traced } from "./scene";

/** The most variables whose names are given with their values. */
const MAX_NAMED = 8;

export function Marked(): JSX.Element {
  const [marked, shown] = [marks.meaning.value, scene.value];
  const said = marked && shown ? about(shown, marked) : traced.value && "about.route";
  return (
    <div class={classes("marked", { speaking: !!said })}>
      <p aria-live="polite">{said && <Words of={said} plain />}</p>
      {said && pinned.value && (
        <button type="button" class="link" onClick={() => (pinned.value = undefined)}>
          Unpin
        </button>
      )}
    </div>
  );
}

/** The row of the truth table at a position. It has every variable, even those that folding drops. */
function rowAt(position: bigint, scene: Scene): string {
  const variables = scene === walked.value?.scene ? walked.value.variables : scene.variables;
  const digits = position.toString(2).padStart(variables.length, "0");
  if (variables.length > MAX_NAMED) return digits;
  return variables.map((name, at) => `${abridged(name, 8)} = ${digits[at]}`).join(", ");
}

function about(scene: Scene, { symbols, level, place = 0, position, field }: Meaning): Phrase {
  const { step, valuesKnown, rowsKnown, isNamed, isAsking } = cue.value;
  if (field)
    return { key: "about.field", values: { field: { field }, level, symbols: symbols.length } };
  if (position !== undefined) {
    const value = valuesKnown && bitAt(scene, position);
    if (!walked.value?.string) return { key: "about.path", values: { value } };
    const row = rowAt(position, scene);
    return { key: "about.bit", values: { position: whole(String(position)), row, value } };
  }
  const [{ facts, row }, below] = scene.levels.slice(level - 1) as [Level, Level?];
  const { symbol, halves = [], copies, canonical = 0, ...block } = row[place] as Block;
  const isExpanded = !decoding.value || (step.part === "expand" && !isAsking);
  const isSpelt = level > scene.k ? valuesKnown : isExpanded;
  const bits = isSpelt ? abridged(block.bits, 16, facts.blockBits) : "";
  const [zero = "", one = ""] =
    level < rowsKnown ? halves.map((at) => bare(below?.row[at]?.symbol ?? "")) : [];
  const role = !isNamed
    ? "block"
    : level > scene.k
      ? "terminal"
      : symbol.includes("^")
        ? "waypoint"
        : "vertex";
  const values = {
    symbol,
    level,
    bits,
    copies: roughly(copies),
    zero,
    one,
    target: bare(symbol),
    canonical: valuesKnown && canonical,
  };
  return { key: `about.${role}`, values };
}
