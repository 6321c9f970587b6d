import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  class: string;
  label: ComponentChildren;
  /** Gets the way to close the popover. */
  children: (close: () => void) => ComponentChildren;
}

/** A button with a popover that closes on Escape, or when a click or the focus goes elsewhere. */
export function Dropdown({ class: name, label, children }: Props): JSX.Element {
  const open = useSignal(false);
  const button = useRef<HTMLButtonElement>(null);
  const close = () => {
    open.value = false;
    button.current?.focus();
  };
  useEffect(() => dismiss(button.current?.parentElement, open, close), []);
  return (
    <div class={name}>
      <button
        type="button"
        ref={button}
        aria-expanded={open.value}
        onClick={() => (open.value = !open.value)}
      >
        {label}
      </button>
      {open.value && <div class="popover">{children(close)}</div>}
    </div>
  );
}

function dismiss(
  whole: Element | null | undefined,
  open: Signal<boolean>,
  close: () => void,
): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const leave = ({ target }: Event) => {
    if (!whole?.contains(target as Node)) open.value = false;
  };
  addEventListener("pointerdown", leave, { signal });
  addEventListener("focusin", leave, { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && open.value && close(), { signal });
  return () => listening.abort();
}
