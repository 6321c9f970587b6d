import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "./classes";

interface Props {
  title: string;
  wide?: boolean;
  /** Gets the way to close the dialog. */
  children: (close: () => void) => ComponentChildren;
}

interface ButtonProps extends Props {
  label: string;
  class?: string;
  /** For those who open it in other ways too. */
  open?: Signal<boolean>;
}

/** A button that opens a modal dialog, whose content exists only meanwhile. */
export function DialogButton({
  label,
  class: name = "quiet",
  open: given,
  ...props
}: ButtonProps): JSX.Element {
  const own = useSignal(false);
  const open = given ?? own;
  return (
    <>
      <button type="button" class={name} aria-haspopup="dialog" onClick={() => (open.value = true)}>
        {label}
      </button>
      {open.value && <Modal {...props} onClose={() => (open.value = false)} />}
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
      {children(onClose)}
    </dialog>
  );
}
