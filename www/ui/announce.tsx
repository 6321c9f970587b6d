import { signal } from "@preact/signals";
import type { JSX } from "preact";

const message = signal("");

/** Has screen readers say this when they are next idle. */
export function announce(text: string): void {
  message.value = text;
}

export function Announcer(): JSX.Element {
  return (
    <div id="announcer" class="visually-hidden" aria-live="polite" aria-atomic="true">
      {message}
    </div>
  );
}
