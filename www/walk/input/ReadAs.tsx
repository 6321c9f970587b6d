// What the input was read as, and the way to overrule it.
import type { JSX } from "preact";
import { EXAMPLES } from "../../model/examples";
import { KIND_NAMES, KINDS, type Kind } from "../../model/kinds";
import { remember } from "../../model/link";
import {
  chosenKind,
  fileName,
  isAutomatic,
  kind,
  lastTyped,
  load,
  readAs,
  text,
} from "../../model/source";
import { reading, refusal } from "../../model/walk";
import { Select } from "../../ui/controls";

export function ReadAs(): JSX.Element {
  const found = isAutomatic.value && !refusal.value ? reading.value?.kind : undefined;
  const label = (name: Kind) =>
    name === "auto" && found ? `${KINDS[found].label} (automatic)` : KINDS[name].label;
  return (
    <Select
      named
      label="Read as"
      options={KIND_NAMES.map((name) => [name, label(name)])}
      value={isAutomatic.value ? "auto" : kind.value}
      onChange={chooseKind}
    />
  );
}

/** The user's own text is read again as the new kind. One of ours gives way to a sample. */
function chooseKind(chosen: Kind): void {
  // The user may well type what an example holds, such as 0110.
  const isOurs =
    text.value !== lastTyped.value &&
    [...Object.values(KINDS), ...Object.values(EXAMPLES).flat()].some(
      (one) => text.value === ("text" in one ? one.text : one.sample),
    );
  // One line makes no picture to draw on.
  const isFlat = chosen === "picture" && /^[^\n/]+$/.test(text.value);
  remember();
  if (chosen === "auto" || fileName.value || !(isOurs || isFlat)) readAs(chosen);
  else load({ kind: chosen, text: KINDS[chosen].sample ?? "" });
  chosenKind.value = chosen === "auto" ? undefined : chosen;
}
