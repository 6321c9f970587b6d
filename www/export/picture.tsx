// The page's own drawing as a file.
import { render } from "preact";
import { Figure } from "../diagram/Figure";
import type { Layout } from "../diagram/layout";

const PADDING = 8;
const PNG_SCALE = 3;
/** The largest canvas that every browser will make. */
const MOST_PIXELS = 4096 ** 2;

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

export function draw(layout: Layout): Picture {
  const holder = document.createElement("div");
  render(<Figure layout={layout} label="A binary decision diagram" />, holder);
  const svg = holder.firstChild as SVGSVGElement;
  const box = svg.viewBox.baseVal;
  const [width, height] = [box.width + 2 * PADDING, box.height + 2 * PADDING];
  // Without a background, the dark lines would be lost in a dark viewer.
  const paper = document.createElementNS(svg.namespaceURI, "rect");
  set(paper, { x: -PADDING, y: -PADDING, width, height, fill: "#ffffff" });
  set(svg, { viewBox: `${-PADDING} ${-PADDING} ${width} ${height}`, width, height });
  svg.prepend(paper);
  // XML has no way to write these, and a variable's name may hold them.
  const text = new XMLSerializer()
    .serializeToString(svg)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
  return { svg: `${text}\n`, width, height };
}

export async function toPng({ svg, width, height }: Picture): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

function set(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}
