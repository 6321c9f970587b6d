// A clicker has only two keys. They scroll through a section, and then turn to the next.
import { present } from "../model/frame";
import { focusSection, offsetOf, scroller, turn } from "./place";

/** The most of the screen that one click scrolls by. */
const STRIDE = 0.8;

/** The positions that a clicker visits. They depend only on the layout, so both ways agree. */
function positions(): number[] {
  const { scrollHeight, clientHeight } = scroller();
  const end = scrollHeight - clientHeight;
  const stops = [...document.querySelectorAll(".receiving")].map(
    (stop) => offsetOf(stop) - Number.parseFloat(getComputedStyle(stop).scrollMarginTop),
  );
  const all = [0];
  for (const to of [...stops.filter((stop) => stop < end), end]) {
    const from = all.at(-1) ?? 0;
    const strides = Math.ceil((to - from) / (STRIDE * clientHeight));
    for (let at = 1; at <= strides; at++) all.push(Math.round(from + ((to - from) * at) / strides));
  }
  return all;
}

function click(by: number): void {
  const now = scroller().scrollTop;
  const ahead = positions().filter((position) => by * (position - now) > 2);
  const next = ahead.at(by > 0 ? 0 : -1);
  focusSection();
  if (next === undefined) turn(by, by < 0);
  else scroller().scrollTo(0, next);
}

export const KEYS = {
  ArrowLeft: () => click(-1),
  ArrowRight: () => click(1),
  PageUp: () => click(-1),
  PageDown: () => click(1),
  Escape: () => present(false),
};

/** Handlers for the essay, which take the focus from a control once the lecturer is done with it. */
export const RELEASING = {
  onKeyDown(event: KeyboardEvent): void {
    const box = event.target;
    if (!(box instanceof HTMLInputElement)) return;
    // An arrow moves the caret for as long as the caret has somewhere to go.
    const by = {
      PageUp: -1,
      PageDown: 1,
      ArrowLeft: box.selectionEnd === 0 && -1,
      ArrowRight: box.selectionStart === box.value.length && 1,
    }[event.key];
    if (event.key === "Enter") {
      // The reply will stand beneath the box, and must be seen.
      box.scrollIntoView({ block: "center" });
      focusSection();
    }
    if (!by) return;
    event.preventDefault();
    click(by);
  },
  onClick({ target, detail }: MouseEvent): void {
    const isTyping = (target as Element).closest("label, input:not([type=range])");
    if (detail > 0 && !isTyping) focusSection();
  },
};
