// A surface that pans and zooms, with the rows' labels held at its left edge.
import { type Signal, useSignal } from "@preact/signals";
import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { GUTTER, PEN, RowLabel } from "../../diagram/Figure";
import type { Layout } from "../../diagram/layout";
import { IconButton } from "../parts/Icon";
import { Roving } from "../parts/Roving";

interface Props {
  layout: Layout;
  /** The width to fit, if that is more than the layout's. It is centred on the layout. */
  frame: number;
  /** The first and last level that stand out. */
  band: [number, number] | undefined;
  children: ComponentChildren;
}

/** The stage in its own units, which grow with the page's type. */
interface Size {
  width: number;
  height: number;
}

const LARGEST_FIT = 1.5;
const PADDING = 6;
/** How far the band reaches above and below its rows. */
const BAND = 25;
const ZOOM_STEP = 1.5;

export function Stage({ layout, frame, band, children }: Props): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const size = useSize(svg);
  const { width, height } = size.value;
  // The user's pan and zoom apply on top of the fit, so the identity is always the whole diagram.
  const moved = useSignal(zoomIdentity);
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.5, 24])
        .clickDistance(4)
        .filter(startsGesture)
        .on(
          "zoom",
          ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => (moved.value = transform),
        ),
    [],
  );
  const surface = () => select(svg.current as SVGSVGElement);
  const fit = () => behaviour.transform(surface(), zoomIdentity);
  useLayoutEffect(() => void surface().call(behaviour).on("dblclick.zoom", null), []);
  useLayoutEffect(fit, [layout.width, layout.height]);

  const view = compose(moved.value, fitted(layout, frame, size.value));
  const y = (level: number) => view.applyY(layout.rows[level - 1]?.y ?? layout.height);
  const share = (length: number) => `${(100 * length) / height}%`;
  const panToFocus = ({ target }: FocusEvent) => {
    const box = svg.current?.getBoundingClientRect();
    if (!box || !(target instanceof SVGElement)) return;
    const node = target.getBoundingClientRect();
    const unit = width / box.width;
    const [x, y] = [
      (node.x + node.width / 2 - box.x) * unit,
      (node.y + node.height / 2 - box.y) * unit,
    ];
    if (x > GUTTER && x < width && y > 0 && y < height) return;
    behaviour.translateBy(
      surface(),
      (width / 2 - x) / moved.value.k,
      (height / 2 - y) / moved.value.k,
    );
  };

  return (
    <>
      <Roving label="Vertices and waypoints" class="stage" onFocusIn={panToFocus}>
        {band && (
          <div
            class="band"
            style={{
              top: share(y(band[0]) - BAND * view.k),
              height: share(y(band[1]) - y(band[0]) + 2 * BAND * view.k),
            }}
          />
        )}
        {/* biome-ignore lint/a11y/noSvgWithoutTitle: the group around it has the name. */}
        <svg
          ref={svg}
          viewBox={`0 0 ${width} ${height}`}
          data-moved={moved.value !== zoomIdentity}
          {...PEN}
        >
          <svg x={GUTTER} width={width - GUTTER} height={height} role="presentation">
            <g
              transform={`translate(${-GUTTER}) ${view}`}
              style={{ "--pen": Math.ceil(0.45 / view.k) }}
            >
              {children}
            </g>
          </svg>
          <Labels layout={layout} top={view.y} scale={view.k} />
        </svg>
      </Roving>
      <div class="zoom">
        <IconButton
          name="plus"
          label="Zoom in"
          onClick={() => behaviour.scaleBy(surface(), ZOOM_STEP)}
        />
        <IconButton
          name="minus"
          label="Zoom out"
          onClick={() => behaviour.scaleBy(surface(), 1 / ZOOM_STEP)}
        />
        <IconButton name="fit" label="Fit" onClick={fit} />
      </div>
    </>
  );
}

function Labels({
  layout,
  top,
  scale,
}: {
  layout: Layout;
  top: number;
  scale: number;
}): JSX.Element {
  return useMemo(
    () => (
      // biome-ignore lint/a11y/noAriaHiddenOnFocusable: it holds only text, which each node's name repeats.
      <g aria-hidden="true">
        {layout.rows.map((row) => (
          <RowLabel key={row.level} row={row} y={top + row.y * scale} />
        ))}
      </g>
    ),
    [layout, top, scale],
  );
}

/** One finger scrolls the page, until the diagram has been zoomed. */
function startsGesture(this: SVGSVGElement, event: MouseEvent | TouchEvent): boolean {
  return "touches" in event
    ? event.touches.length > 1 || zoomTransform(this).k !== 1
    : !event.button;
}

function fitted(layout: Layout, frame: number, { width, height }: Size): ZoomTransform {
  const k = Math.min(
    (width - GUTTER - PADDING) / frame,
    (height - PADDING) / layout.height,
    LARGEST_FIT,
  );
  const x = (GUTTER + width - PADDING - k * layout.width) / 2;
  return zoomIdentity.translate(x, (height + PADDING - k * layout.height) / 2).scale(k);
}

function compose(outer: ZoomTransform, inner: ZoomTransform): ZoomTransform {
  return outer.translate(inner.x, inner.y).scale(inner.k);
}

function useSize(element: RefObject<Element | null>): Signal<Size> {
  const size = useSignal({ width: 480, height: 400 });
  useLayoutEffect(() => {
    const target = element.current as Element;
    const measure = () => {
      const { width, height } = target.getBoundingClientRect();
      // On a phone the labels shrink too, or they would crowd out the diagram.
      const unit = Math.min(
        Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16,
        width / 440,
      );
      if (width > 0 && height > PADDING)
        size.value = { width: width / unit, height: height / unit };
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    return () => observer.disconnect();
  }, []);
  return size;
}
