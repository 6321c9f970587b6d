// The SVG element of each kind of shape. A shape's place is written into its coordinates: a
// transform on each of some hundred elements would make every step slower to paint.
import { type Point, rounded, type Shape, type ShapeOf } from "./frame";
import { bitWidth, LETTER, SMALL, symbolWidth, TILE } from "./metrics";
import { type Attributes, type Svg, svg } from "./svg";

/** How many colours there are for symbols. ui/tokens.css defines them. */
const TINTS = 10;

/** What a node or a symbol says. When this changes it gets a new element, so the old can fade out. */
export function wording(shape: Shape): string {
  if (shape.type === "symbol") return shape.symbol ?? shape.hint ?? "";
  if (shape.type !== "node") return "";
  return `${shape.texts.map(({ text }) => text)}${shape.hidesValue ? "?" : ""}`;
}

export function elementOf(shape: Shape): Svg {
  const { key, tint, label, mark, twig, field, term } = shape;
  const element = outlineOf(shape);
  const isBlank = shape.type === "symbol" && !shape.symbol;
  Object.assign(element.attributes, {
    class: isBlank ? `${shape.class ?? ""} blank` : shape.class,
    "data-key": key,
    "data-mark": mark,
    "data-twig": twig,
    "data-tint": tint && tint % TINTS,
    "data-field": field,
    "data-term": term,
    ...(label && { role: "button", tabindex: -1, "aria-label": label }),
  });
  return element;
}

function outlineOf(shape: Shape): Svg {
  const { x, y } = shape;
  switch (shape.type) {
    case "edge":
    case "area":
      return svg("path", { d: shape.path });
    case "line": {
      const move = (_: string, across: string, down: string) =>
        `${rounded(x + Number(across))},${rounded(y + Number(down))}`;
      return svg("polyline", { points: shape.points.replace(/(\S+),(\S+)/g, move) });
    }
    case "box":
      return svg("rect", { x, y, width: shape.width, height: shape.height, rx: shape.radius });
    case "text": {
      const { text, size, anchor, sub, sup } = shape;
      const place = {
        x,
        y: y + 0.31 * size,
        "text-anchor": anchor,
        "font-size": size,
        textLength: shape.length,
      };
      const lowered = sub ?? sup;
      return svg("text", place, text, lowered && script(lowered, { dy: sub ? 4 : -6 }));
    }
    case "symbol":
      return svg("g", {}, tile(shape, shape.width, TILE, 5), symbolText(shape));
    case "bits":
      return bitsOf(shape);
    case "node":
      return nodeOf(shape);
  }
}

function tile({ x, y }: Point, width: number, height: number, rx: number): Svg {
  return svg("rect", { class: "tile", x: x - width / 2, y: y - height / 2, width, height, rx });
}

function script(text: string, place: Attributes): Svg {
  return svg("tspan", { class: "script", "font-size": SMALL, ...place }, text);
}

function nodeOf(node: ShapeOf<"node">): Svg {
  const { width, height, radius, scale, hidesValue } = node;
  const texts = node.texts.map(({ text, x, y, size, font, anchor }, at) => {
    const place = { x: node.x + scale * x, y: node.y + scale * y, "text-anchor": anchor };
    // Rounding down would take the smallest label below the least size that can be read.
    const scaled = Math.ceil(10 * scale * size) / 10;
    return svg(
      "text",
      { class: font, ...place, "font-size": scaled },
      hidesValue && at === 0 ? "?" : text,
    );
  });
  return svg("g", {}, tile(node, scale * width, scale * height, scale * radius), ...texts);
}

/** `A8^3`, set as in the paper, or what a blank says. */
function symbolText({ symbol, hint = "?", x, y }: ShapeOf<"symbol">): Svg {
  if (!symbol)
    return svg("text", { x, y: y + 5, "font-size": LETTER - 2, "text-anchor": "middle" }, hint);
  const [sub = "", sup] = symbol.slice(1).split("^");
  const left = x - symbolWidth(Math.max(sub.length, sup?.length ?? 0)) / 2;
  const start = left + symbolWidth(0);
  return svg(
    "text",
    { class: "italic", x: left, y: y + 4, "font-size": LETTER },
    "A",
    script(sub, { x: start, y: y + 9.5 }),
    sup && script(sup, { x: start, y: y - 1.5 }),
  );
}

function bitsOf(shape: ShapeOf<"bits">): Svg {
  const { x, y, bits, size, runs, field, pitch, label, width } = shape;
  const length = bits.length * (pitch ?? bitWidth(size));
  const spacing = pitch ? pitch - bitWidth(size) : 0;
  const left = x - length / 2;
  // Spaced bits are given their whole length, since a browser may round the width of each.
  const textLength = pitch && bits.length > 1 ? length - spacing : undefined;
  const type = { class: "mono", "font-size": size, textLength };
  const marked = runs?.map(({ bits, symbol }) => svg("tspan", { "data-mark": symbol }, bits));
  return svg(
    "g",
    {},
    label || width ? tile(shape, width ?? length + 3, shape.height ?? size + 6, 3) : undefined,
    field && svg("rect", { class: "rule", x: left, y: y + size / 2 + 1, width: length, height: 3 }),
    svg("text", { ...type, x: left + spacing / 2, y: y + 0.33 * size }, ...(marked ?? [bits])),
  );
}
