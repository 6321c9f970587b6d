import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Letter } from "../../../pkg/bddzip.js";
import { classes } from "../../ui/classes";
import { Sym, symbolText } from "../../ui/math";

interface Props {
  letter: Letter;
  /** The decoder has yet to read its power. */
  hidesPower?: boolean | undefined;
  class?: string | undefined;
}

/** A symbol that can be marked. It belongs inside a `Roving`. */
export function Chip({ letter, hidesPower, class: name }: Props): JSX.Element {
  const shown = hidesPower ? { vertex: letter.vertex } : letter;
  // A level's table keeps hundreds of these from step to step.
  return useMemo(
    () => (
      <button
        type="button"
        tabIndex={-1}
        class={classes("chip", name)}
        data-mark={letter.power && symbolText(letter)}
      >
        <Sym {...shown} />
      </button>
    ),
    [letter, hidesPower, name],
  );
}
