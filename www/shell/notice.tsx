import { signal } from "@preact/signals";
import type { JSX } from "preact";

/** A message that floats over the page until it is dismissed. */
export const notice = signal<string | undefined>(undefined);

export function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  return (
    <div class="notice" role="alert">
      <p>{notice.value}</p>
      <button type="button" onClick={() => (notice.value = undefined)}>
        Dismiss
      </button>
    </div>
  );
}
