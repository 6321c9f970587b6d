// What the input was read as, and the way to overrule it.
import type { JSX } from "preact";
import { KIND_NAMES, KINDS, type Kind } from "../../model/kinds";
import { remember } from "../../model/link";
import {
  chosenKind,
  fileName,
  isAutomatic,
  isOurs,
  kind,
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
  // One line makes no picture to draw on.
  const isFlat = chosen === "picture" && /^[^\n/]+$/.test(text.value);
  remember();
  if (chosen === "auto" || fileName.value || !(isOurs.value || isFlat)) readAs(chosen);
  else load({ kind: chosen, text: KINDS[chosen].sample ?? "" });
  chosenKind.value = chosen === "auto" ? undefined : chosen;
}
