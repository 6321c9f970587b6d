// Draws a frame as SVG. Everything is in the one drawing, labels too, so it prints and scales whole.
import { type ComponentChildren, h, type JSX, type VNode } from "preact";
import { useRef } from "preact/hooks";
import { classes } from "../ui/classes";
import { roving } from "../ui/Roving";
import type { Composed } from "./compose";
import { type Plane, rounded, type Shape } from "./frame";
import { bitWidth, LETTER, SMALL, symbolWidth, TILE } from "./metrics";

interface Props {
  composed: Composed;
  /** Whether the shapes that are seen only in motion are drawn too. */
  isMoving?: boolean;
  /** What is drawn over the edges, and over the string. */
  overEdges?: ComponentChildren;
  overTape?: ComponentChildren;
}

/** How many colours there are for symbols. stage.css defines them. */
const TINTS = 10;

export function Picture({ composed, isMoving, overEdges, overTape }: Props): JSX.Element {
  const { frame, room, layout, height, show } = composed;
  // Preact skips a node that it has seen before, so a step costs only what it changes.
  const cache = useRef(new Map<string, [Shape, VNode]>());
  const [before, now] = [cache.current, (cache.current = new Map())];
  const draw = (shape: Shape) => {
    if (shape.entrance?.transient && !isMoving) return null;
    const old = before.get(shape.key);
    const node = old && isSame(old[0], shape) ? old[1] : element(shape);
    now.set(shape.key, [shape, node]);
    return node;
  };
  const groups = [...frame.groups.values()];
  const plane = (name: Plane, label?: string) => {
    const own = groups.filter(({ plane }) => plane === name);
    const isStop = label && own.some(({ shapes }) => shapes.some((shape) => shape.label));
    return (
      <g class={`${name}-plane`} {...(isStop && { ...roving, "aria-label": label, tabindex: 0 })}>
        {own.map(({ key, y, class: look, shapes }) => (
          <g key={key} data-key={key} class={look} transform={`translate(0 ${rounded(y)})`}>
            {shapes.map(draw)}
          </g>
        ))}
      </g>
    );
  };
  /** A window on the rows, which cuts them off only if they can scroll or pan. */
  const pane = (left: number, width: number, isCut: boolean, children: ComponentChildren) => {
    const box = [left, layout.top, width, Math.min(layout.bottom, height) - layout.top].map(
      rounded,
    );
    const [x, y, w, tall] = box;
    const overflow = isCut || layout.overflow > 0 ? "hidden" : "visible";
    return (
      <svg
        role="none"
        x={x}
        y={y}
        width={w}
        height={tall}
        viewBox={box.join(" ")}
        overflow={overflow}
      >
        {children}
      </svg>
    );
  };
  const { isCropped } = layout.view;
  const column = isCropped
    ? { ...layout.diagram, width: layout.diagram.width - 6 }
    : { left: 0, width: room.width };
  return (
    <svg class="picture" role="none" viewBox={`0 0 ${rounded(room.width)} ${rounded(height)}`}>
      {pane(0, room.width, false, plane("bands"))}
      {plane("tape", show.step.chapter === "decode" ? "Codeword" : "Bits and blocks")}
      {overTape}
      {pane(column.left, column.width, isCropped, [
        plane("edges"),
        overEdges,
        <g key="leaving" class="leaving" />,
        plane("nodes", "Diagram"),
      ])}
      {pane(0, room.width, false, [plane("sequences", "Sequences"), plane("fields", "Fields")])}
      {plane("legend")}
    </svg>
  );
}

function isSame(a: Shape, b: Shape): boolean {
  const names = Object.keys(b) as (keyof Shape)[];
  const isUnseen = (name: string) => name === "entrance" || name === "action";
  return (
    names.length === Object.keys(a).length &&
    !a.action === !b.action &&
    a.entrance?.transient === b.entrance?.transient &&
    names.every((name) => a[name] === b[name] || isUnseen(name))
  );
}

/** What a node or a symbol says. When this changes it gets a new element, so the old can fade out. */
export function wording(shape: Shape): string {
  if (shape.type === "symbol") return shape.symbol ?? shape.hint ?? "";
  if (shape.type !== "node") return "";
  return `${shape.texts.map(({ text }) => text)}${shape.hidesValue ? "?" : ""}`;
}

function element(shape: Shape): VNode {
  const { key, x, y, tint, label, action, entrance } = shape;
  const scale =
    shape.type === "node" && shape.scale !== 1 ? ` scale(${shape.scale.toFixed(3)})` : "";
  const isBlank = shape.type === "symbol" && !shape.symbol;
  const common = {
    key: `${key} ${wording(shape)}`,
    class:
      classes(shape.class, { transient: entrance?.transient, blank: isBlank, acts: !!action }) ||
      undefined,
    transform: x || y || scale ? `translate(${rounded(x)} ${rounded(y)})${scale}` : undefined,
    "data-key": key,
    "data-mark": shape.mark,
    "data-twig": shape.twig,
    "data-tint": tint === undefined ? undefined : tint % TINTS,
    "data-field": shape.field,
    "data-term": shape.term,
    ...(label && !entrance?.transient && { role: "button", tabindex: -1, "aria-label": label }),
  };
  const draw = (tag: string, own: object | null, ...children: ComponentChildren[]) =>
    h(tag, { ...common, ...own }, ...children) as VNode;
  switch (shape.type) {
    case "edge":
      return draw("path", { d: shape.path });
    case "line":
      return draw("polyline", { points: shape.points });
    case "box":
      return draw("rect", {
        width: rounded(shape.width),
        height: rounded(shape.height),
        rx: shape.radius,
      });
    case "text": {
      const { text, size, anchor, sub, sup } = shape;
      const script = (sub ?? sup) && (
        <tspan class="script" dy={sub ? 4 : -6} font-size={SMALL}>
          {sub ?? sup}
        </tspan>
      );
      return draw(
        "text",
        { y: rounded(0.31 * size), "font-size": size, "text-anchor": anchor },
        text,
        script,
      );
    }
    case "symbol":
      return draw("g", null, tile(shape.width, TILE, 5), symbolText(shape));
    case "bits":
      return draw("g", null, ...bitsContent(shape));
    case "node":
      return draw(
        "g",
        null,
        tile(shape.width, shape.height, shape.radius),
        ...shape.texts.map(({ text, x, y, size, font, anchor }, at) => (
          <text key={at} class={font} x={x} y={y} font-size={size} text-anchor={anchor}>
            {shape.hidesValue && at === 0 ? "?" : text}
          </text>
        )),
      );
  }
}

function tile(width: number, height: number, radius: number): JSX.Element {
  const [w, tall] = [rounded(width), rounded(height)];
  return (
    <rect class="tile" x={-w / 2} y={-tall / 2} width={w} height={tall} rx={rounded(radius)} />
  );
}

/** `A8^3`, set as in the paper, or what a blank says. */
function symbolText({ symbol, hint = "?" }: Extract<Shape, { type: "symbol" }>): JSX.Element {
  if (!symbol) {
    return (
      <text y={5} font-size={LETTER - 2} text-anchor="middle">
        {hint}
      </text>
    );
  }
  const [sub = "", sup] = symbol.slice(1).split("^");
  const left = rounded(-symbolWidth(Math.max(sub.length, sup?.length ?? 0)) / 2);
  return (
    <text x={left} y={4} font-size={SMALL}>
      <tspan class="italic" font-size={LETTER}>
        A
      </tspan>
      <tspan y={9.5}>{sub}</tspan>
      {sup && (
        <tspan x={left + 11.5} y={-1.5}>
          {sup}
        </tspan>
      )}
    </text>
  );
}

function bitsContent(shape: Extract<Shape, { type: "bits" }>): ComponentChildren[] {
  const { bits, size, runs, field, pitch, label, mark } = shape;
  const length = bits.length * (pitch ?? bitWidth(size));
  const spacing = pitch && pitch - bitWidth(size);
  const start = rounded((spacing ?? 0) / 2 - length / 2);
  const isRuled = field && (
    <rect
      class="rule"
      x={rounded(-length / 2)}
      y={rounded(size / 2 + 1)}
      width={rounded(length)}
      height={3}
    />
  );
  return [
    (label || mark || shape.width) && tile(shape.width ?? length + 3, size + 6, 3),
    isRuled,
    <text
      key="bits"
      class="mono"
      x={start}
      y={rounded(0.33 * size)}
      font-size={size}
      letter-spacing={spacing?.toFixed(3)}
    >
      {runs?.map(({ bits, symbol }, at) => (
        <tspan key={at} data-mark={symbol}>
          {bits}
        </tspan>
      )) ?? bits}
    </text>,
  ];
}
