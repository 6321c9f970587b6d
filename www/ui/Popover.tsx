import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "./classes";
import { listen } from "./listen";

interface Props {
  class?: string;
  label: ComponentChildren;
  /** Gets the way to close the popover. */
  children: (close: () => void) => ComponentChildren;
}

/** A button that unfolds a panel, until Escape or until a click or the focus goes elsewhere. */
export function Popover({ class: name, label, children }: Props): JSX.Element {
  const open = useSignal(false);
  const button = useRef<HTMLButtonElement>(null);
  const close = () => {
    open.value = false;
    button.current?.focus();
  };
  // A plain effect waits for the next frame, and would miss an Escape that comes sooner.
  useLayoutEffect(() => {
    if (!open.value) return undefined;
    return listen(["pointerdown", "focusin", "keydown"], (event) => {
      if ("key" in event) {
        if (event.key !== "Escape") return;
        event.preventDefault();
        close();
      } else if (!button.current?.parentElement?.contains(event.target as Node)) open.value = false;
    });
  }, [open.value]);
  return (
    <div class={classes("unfolding", name)}>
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
