// SVG elements as plain data, which can be made in the document, or written out by the build.
// The stage makes these itself, since Preact takes about three times as long over each.
import { rounded } from "./frame";

export type Attributes = Record<string, string | number | undefined>;

export interface Svg {
  tag: string;
  attributes: Attributes;
  children: (Svg | string)[];
}

export function svg(
  tag: string,
  attributes: Attributes,
  ...children: (Svg | string | undefined)[]
): Svg {
  return { tag, attributes, children: children.filter((child) => child !== undefined) };
}

function spelt(value: string | number): string {
  return typeof value === "number" ? String(rounded(value)) : value;
}

export function create({ tag, attributes, children }: Svg): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) element.setAttribute(name, spelt(value));
  }
  for (const child of children) element.append(typeof child === "string" ? child : create(child));
  return element;
}

/** Brings an element that was made from `old` up to date. The two must have the same tag. */
export function update(element: Element, old: Svg, { attributes, children }: Svg): void {
  for (const name in { ...old.attributes, ...attributes }) {
    const value = attributes[name];
    if (value === old.attributes[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, spelt(value));
  }
  const isLike = (child: Svg | string, at: number) => {
    const other = old.children[at];
    return typeof child === "string"
      ? child === other
      : child.tag === (other as Svg | undefined)?.tag;
  };
  if (children.length !== old.children.length || !children.every(isLike)) {
    element.replaceChildren(
      ...children.map((child) => (typeof child === "string" ? child : create(child))),
    );
    return;
  }
  children.forEach((child, at) => {
    if (typeof child !== "string")
      update(element.childNodes[at] as Element, old.children[at] as Svg, child);
  });
}

export function markup({ tag, attributes, children }: Svg): string {
  const escaped = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${escaped(spelt(value))}"`,
  );
  const content = children.map((child) =>
    typeof child === "string" ? escaped(child) : markup(child),
  );
  return `<${tag}${pairs.join("")}>${content.join("")}</${tag}>`;
}
