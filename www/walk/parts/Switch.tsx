import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

interface Props {
  /** Whether a click on a bit flips it. */
  flips: Signal<boolean>;
  /** What a click does otherwise. */
  other: string;
  /** Whose bits they are. */
  of: string;
}

/** Chooses what a click on a bit does. */
export function Switch({ flips, other, of }: Props): JSX.Element {
  const choice = (label: string, value: boolean) => (
    <button
      type="button"
      aria-pressed={flips.value === value}
      aria-label={`${label} a bit of the ${of}`}
      title={`Click a bit of the ${of} to ${label.toLowerCase()} it`}
      onClick={() => (flips.value = value)}
    >
      {label}
    </button>
  );
  return (
    <span class="switch">
      {choice("Flip", true)}
      {choice(other, false)}
    </span>
  );
}
