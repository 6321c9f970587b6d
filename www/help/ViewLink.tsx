import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";

export const helpIsOpen = signal(false);

/** A link to a view of this page. It closes the help, which would hide that view. */
export function ViewLink({
  to,
  children,
}: {
  to: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <a href={new URL(`#${to}`, location.href).href} onClick={() => (helpIsOpen.value = false)}>
      {children}
    </a>
  );
}
