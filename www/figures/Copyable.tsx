// A line of text, such as a link, with a button that copies it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { copy } from "../model/clipboard";
import { Words } from "../text/Say";
import "./copyable.css";

export function Copyable({ label, value }: { label: string; value: string }): JSX.Element {
  const outcome = useSignal("");
  return (
    <div class="copyable">
      <label>
        {label}
        <input
          class="bits"
          readOnly
          value={value}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <button
        type="button"
        aria-label={`Copy ${label.toLowerCase()}`}
        onClick={async () => (outcome.value = await copy(value))}
      >
        Copy
      </button>
      <small role="status">{outcome.value && <Words of={outcome.value} plain />}</small>
    </div>
  );
}
