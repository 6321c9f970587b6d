// One of each small control.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { classes } from "./classes";

export interface Choice<T> {
  label: string;
  /** Each value, and what it is called. */
  options: readonly (readonly [T, ComponentChildren])[];
  value: T | undefined;
  onChange: (value: T) => void;
}

/** A row of buttons, of which one is chosen: tabs, or with `boxed` a switch. */
export function Tabs<T>(props: Choice<T> & { boxed?: boolean }): JSX.Element {
  const { label, options, value, onChange, boxed } = props;
  const Row = boxed ? "fieldset" : "nav";
  return (
    <Row class={boxed ? "switch" : "tabs"} aria-label={label}>
      {options.map(([option, name], at) => (
        <button
          key={at}
          type="button"
          aria-current={option === value || undefined}
          onClick={() => onChange(option)}
        >
          {name}
        </button>
      ))}
    </Row>
  );
}

/** A drop-down list. Its label is for screen readers alone unless it is `named`. */
export function Select<T>(props: Choice<T> & { named?: boolean; invalid?: boolean }): JSX.Element {
  const { label, options, value, onChange, named, invalid } = props;
  return (
    <label class="select">
      {named && label}
      <select
        aria-label={label}
        aria-invalid={invalid}
        value={String(value)}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex]?.[0] as T)}
      >
        {options.map(([option, name]) => (
          <option key={option} value={String(option)}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Options that are called what they are. */
export function plainly<T extends string | number>(values: readonly T[]): [T, T][] {
  return values.map((value) => [value, value]);
}

interface CheckProps {
  value: boolean;
  onChange: (value: boolean) => void;
  children: ComponentChildren;
}

export function Check({ value, onChange, children }: CheckProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={value} onChange={(e) => onChange(e.currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

/** A way of writing numbers. */
export interface Notation {
  /** Gives undefined for a text that it cannot read. */
  parse: (text: string) => number | undefined;
  expected: string;
}

export function wholeNumber(least: number, most: number): Notation {
  return {
    expected: `a whole number from ${least} to ${most}`,
    parse: (text) => (/^\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
  };
}

interface NumberProps {
  label: string;
  value: number;
  notation: Notation;
  /** Whether the value, though a number, was refused. */
  refused?: boolean | undefined;
  onChange: (value: number) => void;
}

/** Keeps what was typed, such as "1/3" or "0.", for as long as the value stays what it gave. */
export function NumberField(props: NumberProps): JSX.Element {
  const { label, value, notation, refused, onChange } = props;
  const draft = useSignal<{ text: string; value: number } | undefined>(undefined);
  if (draft.peek()?.value !== value) draft.value = undefined;
  const text = draft.value?.text ?? String(value);
  const mistyped = notation.parse(text.trim()) === undefined;
  const complaint = useId();
  const type = (text: string) => {
    const parsed = notation.parse(text.trim()) ?? value;
    if (parsed !== value) onChange(parsed);
    draft.value = { text, value: parsed };
  };
  return (
    <span class={classes("number-field", { mistyped })}>
      <input
        inputMode="decimal"
        autocomplete="off"
        aria-label={label}
        aria-invalid={refused || mistyped}
        aria-describedby={mistyped ? complaint : undefined}
        value={text}
        onInput={(event) => type(event.currentTarget.value)}
      />
      {mistyped && (
        <span id={complaint} class="error" role="alert">
          {label} must be {notation.expected}. It is still {value}.
        </span>
      )}
    </span>
  );
}
