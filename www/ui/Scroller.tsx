import type { HTMLAttributes, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "./classes";

/** A named region that may scroll, so that keys must be able to reach it. */
export function Scroller(props: HTMLAttributes<HTMLElement> & { class?: string }): JSX.Element {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: as above.
  return <section tabIndex={0} {...props} class={classes("scroller", props.class)} />;
}

/** A ref for a box that scrolls, and scrolls nothing around it, to keep its current part in view. */
export function useFollowing(): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  // Just before the frame is drawn, measuring costs no layout of its own.
  useLayoutEffect(() => void requestAnimationFrame(() => revealCurrent(box.current)));
  return box;
}

function revealCurrent(box: Element | null): void {
  const part = box?.querySelector(".current")?.getBoundingClientRect();
  if (!box || !part) return;
  const frame = box.getBoundingClientRect();
  if (part.left < frame.left || part.right > frame.right) {
    box.scrollLeft += part.left - frame.left - Math.max(0, frame.width - part.width) / 2;
  }
  if (part.top < frame.top || part.bottom > frame.bottom) {
    box.scrollTop += part.top - frame.top - Math.max(0, frame.height - part.height) / 2;
  }
}
