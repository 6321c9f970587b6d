// Saves what is on screen as an SVG that stands alone: with plain colours in place of the page's
// styles, and with its fonts inside.

const SVG = "http://www.w3.org/2000/svg";
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-opacity",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
];
const TYPE = ["font-family", "font-style", "font-weight"];
const MARGIN = 12;
/** The characters that XML cannot hold. A variable's name may have them. */
const NOT_XML = /[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu;

/** The stage's picture, with the words of `caption` where they stand beside it on the page. */
export function snapshot(picture: Element, caption: Element | null): string {
  const boxes = [picture, ...(caption ? [caption] : [])].map((part) =>
    part.getBoundingClientRect(),
  );
  const [left, top] = [Math.min(...boxes.map(({ x }) => x)), Math.min(...boxes.map(({ y }) => y))];
  const width = Math.ceil(Math.max(...boxes.map(({ right }) => right)) - left + 2 * MARGIN);
  const height = Math.ceil(Math.max(...boxes.map(({ bottom }) => bottom)) - top + 2 * MARGIN);
  const [x, y] = [left - MARGIN, top - MARGIN];
  const root = make("svg", { width, height, viewBox: `${x} ${y} ${width} ${height}`, role: "img" });
  const faces = FONTS.map(
    ({ family, base64, descriptors: { weight, style } }) =>
      `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};src:url(data:font/woff2;base64,${base64})}`,
  );
  const sheets = [...picture.children].map((sheet) => {
    const [copy, box] = [styledCopy(sheet, undefined) as Element, sheet.getBoundingClientRect()];
    set(copy, { x: box.x, y: box.y, width: box.width, height: box.height });
    return copy;
  });
  root.append(
    make("title", {}, caption?.querySelector("h3")?.textContent ?? "A step of bddzip"),
    make("style", {}, faces.join("\n")),
    make("rect", {
      x,
      y,
      width,
      height,
      fill: plain(getComputedStyle(document.body).backgroundColor),
    }),
    ...sheets,
    ...(caption ? [...words(caption), ...swatches(caption)] : []),
  );
  return new XMLSerializer().serializeToString(root).replace(NOT_XML, " ");
}

function make(tag: string, attributes: Record<string, string | number>, text = ""): Element {
  const element = document.createElementNS(SVG, tag);
  set(element, attributes);
  element.textContent = text;
  return element;
}

function set(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** A copy of a node in which each style that differs from its parent's is an attribute. */
function styledCopy(node: Node, inherited: CSSStyleDeclaration | undefined): Node {
  const copy = node.cloneNode();
  if (!(node instanceof Element && copy instanceof Element)) return copy;
  const style = getComputedStyle(node);
  for (const name of copy.getAttributeNames()) {
    if (/^(data-|aria-|role|tabindex|style)/.test(name)) copy.removeAttribute(name);
  }
  for (const name of [...PAINT, ...TYPE]) {
    const value = style.getPropertyValue(name);
    if (value !== inherited?.getPropertyValue(name)) copy.setAttribute(name, plain(value));
  }
  if (style.textDecorationLine !== "none")
    copy.setAttribute("text-decoration", style.textDecorationLine);
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  const children = [...node.childNodes].filter(
    (child) => !(child as Element).matches?.(".transient"),
  );
  copy.append(...children.map((child) => styledCopy(child, style)));
  return copy;
}

/** A computed value in the old notation, which programs for slides and drawings can read. */
function plain(value: string): string {
  if (value === "rgba(0, 0, 0, 0)") return "none";
  const [, channels] = /^color\(srgb ([^/)]*)/.exec(value) ?? [];
  const bytes = channels
    ?.trim()
    .split(" ")
    .map((channel) => Math.round(255 * Number(channel)));
  return bytes ? `rgb(${bytes.join(", ")})` : value.replace(/(?<=\d)px/g, "");
}

/** The dash of colour that CSS draws before each field's name. */
function swatches(element: Element): Element[] {
  return [...element.querySelectorAll(".field-label")].map((label) => {
    const { x, y, height: line } = label.getBoundingClientRect();
    const { width, height, backgroundColor } = getComputedStyle(label, "::before");
    const size = { width: plain(width), height: plain(height) };
    return make("rect", { x, y: y + 0.4 * line, ...size, fill: plain(backgroundColor) });
  });
}

/** Each word of an element as SVG text, just where the browser has set it. */
function words(element: Element): Element[] {
  const texts: Element[] = [];
  const [walker, range] = [document.createTreeWalker(element, NodeFilter.SHOW_TEXT), new Range()];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement as Element;
    const style = getComputedStyle(parent);
    const size = Number.parseFloat(style.fontSize);
    const type = Object.fromEntries(TYPE.map((name) => [name, style.getPropertyValue(name)]));
    // CSS draws these accents, so they are in no text node.
    const accent = parent.matches(".hat") ? "\u0302" : parent.matches(".tilde") ? "\u0303" : "";
    for (const { 0: word, index } of size > 0 ? (node.textContent ?? "").matchAll(/\S+/g) : []) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const [box] = range.getClientRects();
      if (!box) continue;
      // The baseline of these fonts lies at about this part of a line's box.
      const at = { x: box.x.toFixed(1), y: (box.y + 0.77 * box.height).toFixed(1) };
      texts.push(
        make(
          "text",
          { ...at, ...type, "font-size": size, fill: plain(style.color) },
          word + accent,
        ),
      );
    }
  }
  return texts;
}
