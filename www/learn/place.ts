// Which sections are shown, and where the reader is among them. The link holds both, so a reload,
// Back, a change of tab and Present all return to the same place.
import { batch, computed, signal } from "@preact/signals";
import { embedded, presenting } from "../model/frame";
import { integer, linkKey, oneOf, remember } from "../model/link";
import learn from "../text/learn.md";

/** Each part's sections, in the order of text/learn.md. */
export const PARTS = new Map<string, string[]>();
for (const [kind, name = ""] of Object.keys(learn).map((key) => key.split("."))) {
  if (kind === "part") PARTS.set(name, []);
  if (kind === "learn") [...PARTS.values()].at(-1)?.push(name);
}
export const SECTIONS = [...PARTS.values()].flat();

const BOTTOM = 999;
const part = linkKey<string | undefined>("part", undefined, oneOf([...PARTS.keys()]), "learn");
export const section = linkKey<string | undefined>("section", undefined, oneOf(SECTIONS), "learn");
/** How much of the section has gone by, in thousandths. */
const depth = linkKey("depth", 0, integer(0, BOTTOM), "learn");

/** The part that has been set by itself, or else everything. A section outside the part undoes it. */
export const course = computed(() => {
  const own = PARTS.get(part.value ?? "");
  return own && (!section.value || own.includes(section.value)) ? own : SECTIONS;
});
/** On a projector or in a course page, the one section that is shown. */
export const alone = computed(() =>
  presenting.value || embedded.value ? (section.value ?? course.value[0]) : undefined,
);
/** Counts the turns from one section to another. */
export const turns = signal(0);

export function neighbour(by: number): string | undefined {
  return course.value[course.value.indexOf(alone.value ?? "") + by];
}

export function turn(by: number, toBottom = false): void {
  const to = neighbour(by);
  if (!to) return;
  remember();
  batch(() => {
    section.value = to;
    depth.value = toBottom ? BOTTOM : 0;
    turns.value++;
  });
}

/** What scrolls the essay. On a phone that is the whole page. */
export function scroller(): Element {
  const essay = document.querySelector(".learn");
  const isOwn = essay && getComputedStyle(essay).overflowY !== "visible";
  return isOwn ? essay : document.documentElement;
}

/** The scroll position at which an element is at the top. */
export function offsetOf(element: Element): number {
  const box = scroller();
  const origin = box === document.documentElement ? 0 : box.getBoundingClientRect().top;
  return element.getBoundingClientRect().top - origin + box.scrollTop;
}

/** Lets the keys go on from the reader's section. A frame must not take the focus from its page. */
export function focusSection(): void {
  const own = document.getElementById(`learn-${alone.value ?? section.value}`);
  if (!own) document.querySelector<HTMLElement>(".learn-section:focus")?.blur();
  else if (!embedded.value) own.focus({ preventScroll: true });
}

function scrollToPlace(): void {
  const own = document.getElementById(`learn-${section.value}`);
  const isTop = !own || (alone.value && depth.value === 0);
  const top = isTop ? 0 : offsetOf(own) + (own.offsetHeight * depth.value) / (BOTTOM + 1);
  scroller().scrollTo(0, Math.ceil(top));
}

function notePlace(): void {
  const now = scroller().scrollTop;
  const sections = [...document.querySelectorAll<HTMLElement>(".learn-section")];
  const own = sections.findLast((each) => offsetOf(each) <= now + 1);
  const gone = own ? (now - offsetOf(own)) / own.offsetHeight : 0;
  batch(() => {
    section.value = own?.id.replace("learn-", "") ?? alone.value;
    depth.value = Math.max(0, Math.min(Math.floor((BOTTOM + 1) * gone), BOTTOM));
  });
}

/** Goes to the link's place, and keeps that up with the reader until the result is called. */
export function followReader(): () => void {
  let [settled, width]: [number | undefined, number] = [undefined, innerWidth];
  const settle = () => {
    scrollToPlace();
    settled = scroller().scrollTop;
  };
  focusSection();
  // The figures take their heights just after they are first rendered.
  const frame = requestAnimationFrame(settle);
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const onScroll = () => {
    if (settled === undefined || settled === scroller().scrollTop) return;
    settled = scroller().scrollTop;
    notePlace();
  };
  // A phone changes its height as the reader scrolls, but only a new width sets the text anew.
  const onResize = () => {
    if (width !== innerWidth) settle();
    width = innerWidth;
  };
  addEventListener("scroll", onScroll, options);
  addEventListener("resize", onResize, options);
  return () => {
    cancelAnimationFrame(frame);
    listening.abort();
  };
}
