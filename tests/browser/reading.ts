// Whether the page can be read. These functions run in the page, so each stands alone.

/**
 * Lists the text that is under `least` pixels. Within `whole`, it also lists text that is cut off,
 * or that touches other text. `nodes` are the labelled nodes inside the stage, by level.
 */
export function unreadable({ least, whole = ":not(*)" }) {
  type Box = { left: number; top: number; right: number; bottom: number };
  const windows = new Map<Element | null, Box>();
  windows.set(null, { left: 0, top: 0, right: innerWidth, bottom: innerHeight });
  const frameOf = (element): Box => {
    if (!element.ownerSVGElement) return element.getBoundingClientRect();
    // The box of an SVG within another is that of its content, and not that of its window.
    const { x, y, width, height } = element.viewBox.baseVal;
    const at = (x, y) => new DOMPoint(x, y).matrixTransform(element.getScreenCTM());
    const [start, end] = [at(x, y), at(x + width, y + height)];
    return { left: start.x, top: start.y, right: end.x, bottom: end.y };
  };
  /** The part of the screen in which an element's content can show. */
  const windowOf = (element: Element | null): Box => {
    if (windows.has(element)) return windows.get(element);
    let box = windowOf(element.parentElement);
    const { overflowX, overflowY, contain } = getComputedStyle(element);
    const cuts = (overflow) => overflow !== "visible" || /paint|strict|content/.test(contain);
    if (!element.ownerSVGElement || element.matches("svg")) {
      const { left, top, right, bottom } = frameOf(element);
      if (cuts(overflowX))
        box = { ...box, left: Math.max(left, box.left), right: Math.min(right, box.right) };
      if (cuts(overflowY))
        box = { ...box, top: Math.max(top, box.top), bottom: Math.min(bottom, box.bottom) };
    }
    windows.set(element, box);
    return box;
  };
  const isInside = (box: Box, element: Element) => {
    const { left, top, right, bottom } = windowOf(element);
    return Math.min(box.left - left, box.top - top, right - box.right, bottom - box.bottom) > -1;
  };
  const overlap = (a: Box, b: Box) =>
    Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);

  const faults = new Set<string>();
  const inks: (Box & { line: Element; data: string })[] = [];
  const texts = document.createTreeWalker(document.querySelector(".app"), NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const { data, parentElement: owner } = texts.currentNode;
    if (!data.trim() || owner.closest(".visually-hidden, .caret") || !owner.checkVisibility())
      continue;
    const size =
      Number.parseFloat(getComputedStyle(owner).fontSize) * (owner.getScreenCTM?.().a ?? 1);
    if (size < least - 0.01) faults.add(`${size.toFixed(1)} px: ${data}`);
    if (!owner.closest(whole)) continue;
    // The parts of one symbol or one paragraph may touch, as a letter and its scripts do.
    const line = owner.closest("[data-key], p, h3, button, label") ?? owner;
    range.selectNode(texts.currentNode);
    for (const { left, right, top, height } of range.getClientRects()) {
      // A line's box is taller than its letters, which stand on the baseline.
      const bottom = top + 0.77 * height;
      const ink = { left, right, top: bottom - 0.68 * size, bottom, line, data };
      if (!isInside(ink, owner)) faults.add(`cut off: ${data}`);
      const other = inks.find((other) => other.line !== line && overlap(ink, other) > 1);
      if (other) faults.add(`“${data}” touches “${other.data}”`);
      inks.push(ink);
    }
  }

  const nodes: Record<string, number> = {};
  for (const node of document.querySelectorAll(".walk .node")) {
    const level = node.ariaLabel.split(" ").at(-1);
    const isRead = node.textContent && isInside(node.firstChild.getBoundingClientRect(), node);
    nodes[level] = (nodes[level] ?? 0) + Number(!!isRead);
  }
  const stage = document.querySelector(".stage")?.clientHeight;
  return { faults: [...faults].slice(0, 3), stage, nodes };
}

/** The symbols that a selector finds on the stage, such as `A8^3`, or what their blanks say. */
export function spelt(selector: string): string[] {
  return [...document.querySelectorAll(selector)].map((symbol) => {
    const [sub, sup] = [...symbol.querySelectorAll("tspan")].map((script) => script.textContent);
    return sub ? `A${sub}${sup ? `^${sup}` : ""}` : symbol.textContent;
  });
}
