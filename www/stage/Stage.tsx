// The stage on the page: it measures its room, composes a frame, and hears the user.
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { classes } from "../ui/classes";
import { IconButton } from "../ui/Icon";
import { type Composed, compose, roomOf } from "./compose";
import type { Action } from "./frame";
import { SMALL } from "./metrics";
import { Picture } from "./Picture";
import type { Show } from "./show";
import type { Timing } from "./timing";
import { useCamera, useGestures, zoomed } from "./useCamera";
import "./stage.css";
import "./why/why.css";

interface Props {
  /** A new object starts a new frame, so the caller keeps it for as long as it holds. */
  show: Show;
  /** Whether it fills the height that CSS gives it. Otherwise it takes the height that it needs. */
  fills?: boolean;
  /** Without this, nothing moves. */
  timing?: Timing;
  /** Carries out a click. If it gives true, the click does not also pin a mark. */
  onAction?: (action: Action, event: MouseEvent) => boolean;
}

const ZOOM_STEP = 1.5;

export function Stage({ show, fills = false, timing, onAction }: Props): JSX.Element {
  const viewport = useRef<HTMLDivElement>(null);
  const size = useSize(viewport, fills);
  const [camera, moveCamera] = useCamera([show.scene, show.step, show.looking, show.pinned]);
  const last = useRef<Composed>(undefined);
  const composed = useMemo(
    () => size && (last.current = compose(show, roomOf(show, size), camera, last.current)),
    [show, size, camera],
  );
  const scale = size && composed ? size.width / composed.room.width : 1;
  const gestures = useGestures(composed, scale, moveCamera);
  const { scroll = 0, overflow = 0, view, top = 0, bottom = 0, diagram } = composed?.layout ?? {};
  // Setting the scroll position costs a layout, so it waits for the frame that needs one anyway.
  useLayoutEffect(() => {
    const frame = requestAnimationFrame(
      () => overflow && viewport.current?.scrollTo(0, scroll * scale),
    );
    return () => cancelAnimationFrame(frame);
  }, [scroll, overflow, scale]);

  const shapeAt = ({ target }: Event) => {
    const key = (target as Element).closest("[data-key]")?.getAttribute("data-key");
    return composed?.frame.shapes.get(key ?? "");
  };
  const click = (event: MouseEvent) => {
    const action = shapeAt(event)?.shape.action;
    if (action?.type === "page")
      moveCamera({ pages: { ...camera.pages, [action.list]: action.page } });
    else if (action && action.type !== "drag" && onAction?.(action, event)) event.stopPropagation();
  };
  const drag = (event: PointerEvent) => {
    if (event.buttons !== 1 || shapeAt(event)?.shape.action?.type !== "drag") return;
    const slider = event.target as Element;
    const { left, width } = slider.getBoundingClientRect();
    slider.setPointerCapture(event.pointerId);
    onAction?.({ type: "drag", part: (event.clientX - left) / width }, event);
  };
  // The arrow keys may choose a shape that is just out of sight.
  const reveal = (event: FocusEvent) => {
    const { shape, group } = shapeAt(event) ?? {};
    if (
      !shape ||
      !group ||
      !view ||
      !diagram ||
      group.plane === "string" ||
      group.plane === "codeword"
    )
      return;
    const beyond = (at: number, start: number, end: number) =>
      at - Math.max(start + 24, Math.min(at, end - 24));
    const down = overflow && beyond(group.y + shape.y, top, bottom);
    const across =
      view.isCropped && group.plane === "nodes"
        ? beyond(shape.x, diagram.left, diagram.left + diagram.width)
        : 0;
    if (down || across) moveCamera({ scroll: scroll + down, pan: view.pan + across });
  };

  const canZoom =
    fills && composed && view?.drawing && view.fit < 0.8 && show.mergedFrom === undefined;
  const style =
    fills && size
      ? { "--height": `${size.height}px`, "--overflow": `${overflow * scale}px` }
      : undefined;
  return (
    <div
      class={classes("stage", { fills, cropped: view?.isCropped, scrolls: overflow > 0 })}
      onPointerDown={drag}
      onPointerMove={drag}
    >
      {/* biome-ignore lint/a11y: it hears the clicks of the buttons inside, which have keys. */}
      <div
        ref={viewport}
        class="viewport"
        style={style}
        onClick={click}
        onFocusIn={reveal}
        {...gestures}
        tabIndex={overflow > 0 && (!show.scene || show.why) ? 0 : undefined}
      >
        {composed && <Picture composed={composed} timing={timing} />}
      </div>
      {canZoom && (
        <div
          class="zoom"
          style={{ top: `${bottom * scale}px`, left: `${(diagram?.left ?? 0) * scale}px` }}
        >
          <IconButton
            name="plus"
            label="Zoom in"
            onClick={() => moveCamera(zoomed(composed, ZOOM_STEP))}
          />
          <IconButton
            name="minus"
            label="Zoom out"
            onClick={() => moveCamera(zoomed(composed, 1 / ZOOM_STEP))}
          />
          <IconButton name="fit" label="Fit" onClick={() => moveCamera({ stretch: 0 })} />
        </div>
      )}
    </div>
  );
}

/** The element's size in pixels, and the least sizes of text that stage.css asks for. */
function useSize(element: RefObject<HTMLElement | null>, fills: boolean) {
  const [size, setSize] = useState<Parameters<typeof roomOf>[1]>();
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const measure = () => {
      // The frame around it has no scrollbar to come and go.
      const { clientWidth: width, clientHeight } = target.parentElement as HTMLElement;
      const { fontSize, lineHeight } = getComputedStyle(target);
      const [text, label] = [fontSize, lineHeight].map(
        (length) => Number.parseFloat(length) / SMALL,
      );
      const next = {
        width,
        height: fills ? clientHeight : Infinity,
        leastText: text ?? 1,
        leastLabel: label ?? 1,
      };
      if (width > 0) setSize((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(target.parentElement as HTMLElement);
    return () => observer.disconnect();
  }, []);
  return size;
}
