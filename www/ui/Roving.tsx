import type { ComponentChildren, JSX, Ref } from "preact";

const ITEM = '[tabindex="-1"]';
type Item = HTMLElement | SVGElement;

interface Props {
  label: string;
  class?: string;
  element?: Ref<HTMLDivElement>;
  children: ComponentChildren;
}

/** The attributes that make any element, of SVG too, such a group. It also needs a name and a tab index. */
export const roving = {
  role: "group",
  onFocus: enter,
  onKeyDown: move,
  onMouseDownCapture: keepFocusOut,
} as const;

/** Many small items that are one stop for the Tab key. Arrows move among them. */
export function Roving({ label, class: name, element, children }: Props): JSX.Element {
  return (
    <div
      ref={element ?? null}
      class={`roving ${name ?? ""}`}
      {...{ ...roving, "aria-label": label, tabIndex: 0 }}
    >
      {children}
    </div>
  );
}

function items(group: Element): Item[] {
  return [...group.querySelectorAll<Item>(ITEM)];
}

function enter({ target, currentTarget, relatedTarget }: FocusEvent): void {
  const group = currentTarget as HTMLElement;
  if (target !== group || group.contains(relatedTarget as Node) || !group.matches(":focus-visible"))
    return;
  const all = items(group);
  focus(all.find((item) => item.closest(".current")) ?? all[0]);
}

function focus(item: Item | undefined): void {
  // The diagram pans instead of scrolling.
  item?.focus({ preventScroll: item instanceof SVGElement });
}

/** After a click the arrows should still step, so they must not be left to an item or a field. */
function keepFocusOut(event: MouseEvent): void {
  if (!(event.target as Element).closest(ITEM)) return;
  event.preventDefault();
  (document.activeElement as HTMLElement | null)?.blur();
}

function move(event: KeyboardEvent): void {
  const [group, item] = [event.currentTarget as HTMLElement, event.target as Item];
  if (!item.matches(ITEM) || event.altKey || event.ctrlKey || event.metaKey) return;
  // Leaving backwards starts from the group, or it would be a second stop.
  if (event.key === "Tab" && event.shiftKey) group.focus();
  const all = items(group);
  const click = () =>
    item.dispatchEvent(new MouseEvent("click", { bubbles: true, shiftKey: event.shiftKey }));
  const actions: Record<string, () => void> = {
    ArrowLeft: () => focus(all[all.indexOf(item) - 1]),
    ArrowRight: () => focus(all[all.indexOf(item) + 1]),
    ArrowUp: () => focus(onNextLine(all, item, -1)),
    ArrowDown: () => focus(onNextLine(all, item, 1)),
    Home: () => focus(all[0]),
    End: () => focus(all.at(-1)),
    Enter: click,
    " ": click,
  };
  if (!actions[event.key]) return;
  event.preventDefault();
  actions[event.key]?.();
}

/** The nearest item on the nearest line above or below. */
function onNextLine(all: Item[], item: Item, direction: 1 | -1): Item | undefined {
  const from = item.getBoundingClientRect();
  let best: { item: Item; cost: number } | undefined;
  for (const other of all) {
    const to = other.getBoundingClientRect();
    const down = (direction * (to.top + to.bottom - from.top - from.bottom)) / 2;
    const cost =
      Math.round(down / from.height) * 1e4 + Math.abs(to.left + to.right - from.left - from.right);
    // Of two that are equally near but for rounding, the first wins.
    if (down > from.height / 2 && cost + 1 < (best?.cost ?? Infinity)) best = { item: other, cost };
  }
  return best?.item;
}
