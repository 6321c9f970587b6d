// Puts a frame into the document, changing only what differs from the frame before.
import { elementOf, wording } from "./elements";
import { type Frame, type Group, PLANES, rounded, type Shape } from "./frame";
import { create, type Svg, svg, update } from "./svg";

/** A frame as it stands in the document. */
export interface Painted {
  frame: Frame;
  groups: Map<string, PaintedGroup>;
}

interface PaintedGroup {
  group: Group;
  element: SVGElement;
  shapes: Map<string, { shape: Shape; data: Svg; element: SVGElement }>;
}

export function groupOf({ y, class: look }: Group, ...children: Svg[]): Svg {
  return svg("g", { class: look, transform: `translate(0 ${rounded(y)})` }, ...children);
}

/** `root` must hold an element for each plane. Shapes that are seen only in motion are left out. */
export function paint(root: Element, frame: Frame, before: Painted | undefined): Painted {
  const groups: Painted["groups"] = new Map();
  const changed = new Set<string>();
  for (const [key, group] of frame.groups) {
    const old = before?.groups.get(key);
    groups.set(key, old?.group === group ? old : paintGroup(group, old));
    if (!old) changed.add(group.plane);
  }
  for (const [key, { element }] of before?.groups ?? []) if (!groups.has(key)) element.remove();
  for (const plane of PLANES.filter((name) => changed.has(name))) {
    const own = [...groups.values()].filter(({ group }) => group.plane === plane);
    arrange(root.querySelector(`.${plane}-plane`) as Element, own);
  }
  return { frame, groups };
}

/** The element of a shape, if it is in the document. */
export function elementAt({ frame, groups }: Painted, key: string): SVGElement | undefined {
  return groups.get(frame.shapes.get(key)?.group.key ?? "")?.shapes.get(key)?.element;
}

function paintGroup(group: Group, old: PaintedGroup | undefined): PaintedGroup {
  const element = old?.element ?? create(groupOf(group));
  if (old) update(element, groupOf(old.group), groupOf(group));
  const shapes: PaintedGroup["shapes"] = new Map();
  for (const shape of group.shapes) {
    if (shape.entrance?.transient) continue;
    const was = old?.shapes.get(shape.key);
    if (was && looksAlike(was.shape, shape)) {
      shapes.set(shape.key, was);
      continue;
    }
    const data = elementOf(shape);
    const isKept = was && was.data.tag === data.tag && wording(was.shape) === wording(shape);
    if (isKept) update(was.element, was.data, data);
    shapes.set(shape.key, { shape, data, element: isKept ? was.element : create(data) });
  }
  for (const [key, was] of old?.shapes ?? []) {
    if (shapes.get(key)?.element !== was.element) was.element.remove();
  }
  arrange(element, shapes.values());
  return { group, element, shapes };
}

/** Puts the elements into `parent` in this order. One that is in its place is not moved, so it keeps the focus. */
function arrange(parent: Element, items: Iterable<{ element: Element }>): void {
  let next = parent.firstElementChild;
  for (const { element } of items) {
    if (element === next) next = next.nextElementSibling;
    else parent.insertBefore(element, next);
  }
}

function looksAlike(a: Shape, b: Shape): boolean {
  const differs = (name: keyof Shape) =>
    name !== "entrance" && name !== "action" && a[name] !== b[name];
  for (const name in a) if (differs(name as keyof Shape)) return false;
  for (const name in b) if (!(name in a) && differs(name as keyof Shape)) return false;
  return true;
}
