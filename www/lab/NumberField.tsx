import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";

/** A way of writing numbers. */
export interface Notation {
  /** Gives undefined for a text that it cannot read. */
  parse: (text: string) => number | undefined;
  expected: string;
}

interface Props {
  name: string;
  value: number;
  notation: Notation;
  /** Whether the value, though a number, was refused. */
  refused?: boolean;
  onChange: (value: number) => void;
}

/** A sentence for each field whose text cannot be read. */
export const mistypings = signal<string[]>([]);

/** Keeps what was typed, such as "1/3" or "0.", for as long as the value stays what it gave. */
export function NumberField({ name, value, notation, refused, onChange }: Props): JSX.Element {
  const draft = useSignal<{ text: string; value: number } | undefined>(undefined);
  if (draft.peek()?.value !== value) draft.value = undefined;
  const text = draft.value?.text ?? String(value);
  const mistyped = notation.parse(text.trim()) === undefined;

  useEffect(() => {
    if (!mistyped) return undefined;
    const message = `${name} must be ${notation.expected}. It is still ${value}.`;
    mistypings.value = [...mistypings.value, message];
    return () => {
      mistypings.value = mistypings.value.filter((other) => other !== message);
    };
  }, [mistyped, name, notation, value]);

  const type = (text: string) => {
    const parsed = notation.parse(text.trim()) ?? value;
    if (parsed !== value) onChange(parsed);
    draft.value = { text, value: parsed };
  };
  return (
    <input
      class="lab-number"
      inputMode="decimal"
      autocomplete="off"
      aria-label={name}
      aria-invalid={refused || mistyped}
      value={text}
      onInput={(event) => type(event.currentTarget.value)}
    />
  );
}
