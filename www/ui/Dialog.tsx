import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "./classes";

interface Props {
  title: string;
  wide?: boolean;
  children: ComponentChildren;
}

/** A modal dialog. Its children exist only while it is open. */
export function Dialog({ open, ...props }: Props & { open: Signal<boolean> }): JSX.Element | null {
  return open.value ? <Modal {...props} onClose={() => (open.value = false)} /> : null;
}

/** A button that opens a dialog. */
export function DialogButton({ label, ...props }: Props & { label: string }): JSX.Element {
  const open = useSignal(false);
  return (
    <>
      <button
        type="button"
        class="quiet"
        aria-haspopup="dialog"
        onClick={() => (open.value = true)}
      >
        {label}
      </button>
      <Dialog open={open} {...props} />
    </>
  );
}

function Modal({ title, wide, children, onClose }: Props & { onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removal, gives the focus back.
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={classes({ wide })}
      aria-labelledby={heading}
      closedby="any"
      onClose={onClose}
    >
      <div class="dialog-head">
        <h2 id={heading}>{title}</h2>
        <button type="button" class="quiet" onClick={onClose}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}
