// Gives the meaning of whatever has `data-term`, on hover, focus or tap.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { listen } from "../ui/listen";
import { Say } from "./Say";

const MARGIN = 8;

export function Tooltip(): JSX.Element | null {
  const term = useSignal<HTMLElement | undefined>(undefined);
  useEffect(
    () =>
      listen(
        ["pointerover", "pointerdown", "focusin", "focusout", "keydown", "scroll", "popstate"],
        (event) => {
          const target = event.target instanceof Element ? event.target : undefined;
          const found = target?.closest<HTMLElement>("[data-term]") ?? undefined;
          if (event.type === "keydown") {
            if (term.value && (event as KeyboardEvent).key === "Escape") event.preventDefault();
            term.value = undefined;
          } else if (event.type === "scroll") {
            // The browser scrolls to what has just taken the focus.
            const focused = term.value === document.activeElement ? term.value : undefined;
            term.value = undefined;
            if (focused) requestAnimationFrame(() => (term.value = focused));
          } else if (!target?.closest("#tooltip")) {
            term.value = event.type === "focusout" ? undefined : found;
          }
        },
      ),
    [],
  );
  return term.value?.isConnected ? <Meaning of={term.value} /> : null;
}

function Meaning({ of: term }: { of: HTMLElement }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const tip = box.current as HTMLDivElement;
    // As a popover it shows above a dialog too.
    tip.togglePopover?.(true);
    const [word, { width, height }] = [term.getBoundingClientRect(), tip.getBoundingClientRect()];
    const fitsBelow = word.bottom + height + MARGIN < innerHeight;
    tip.style.left = `${Math.max(MARGIN, Math.min(word.left, innerWidth - width - MARGIN))}px`;
    tip.style.top = `${fitsBelow ? word.bottom : Math.max(0, word.top - height)}px`;
    term.setAttribute("aria-describedby", "tooltip");
    return () => term.removeAttribute("aria-describedby");
  }, [term]);
  return (
    <div ref={box} id="tooltip" role="tooltip" popover="manual">
      <Say of={term.dataset.term ?? ""} plain />
    </div>
  );
}
