// Lets the user scroll the rows, and pan and stretch a diagram that is too wide for its column.
import type { HTMLAttributes } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Composed } from "./compose";
import type { Camera } from "./layout";

const STILL: Camera = {};
/** A pointer that moves less than this many pixels is clicking, and not dragging. */
const CLICK_DISTANCE = 4;

/** The user's changes to the view, which last for as long as `subject` is the same. */
export function useCamera(subject: unknown[]): [Camera, (change: Camera | undefined) => void] {
  const [state, set] = useState({ subject, camera: STILL });
  const isCurrent = (of: unknown[]) => of.every((part, at) => part === subject[at]);
  const change = (change: Camera | undefined) =>
    set((old) => ({
      subject,
      camera: change ? { ...(isCurrent(old.subject) && old.camera), ...change } : STILL,
    }));
  return [isCurrent(state.subject) ? state.camera : STILL, change];
}

/** The camera that stretches the diagram by `factor` about the middle of its column. */
export function zoomed({ layout: { view, diagram } }: Composed, factor: number): Camera {
  const half = diagram.width / 2;
  return { stretch: view.stretch * factor, pan: (view.pan + half) * factor - half };
}

/** Handlers for the element that scrolls. `scale` is the pixels in one unit of the stage. */
export function useGestures(
  composed: Composed | undefined,
  scale: number,
  change: (camera: Camera) => void,
): HTMLAttributes<HTMLDivElement> {
  const drag = useRef<{ x: number; y: number; pan: number; scroll: number; isDragging: boolean }>(
    undefined,
  );
  if (!composed) return {};
  const { view, scroll, overflow } = composed.layout;
  return {
    onScroll({ currentTarget: { scrollTop } }) {
      if (Math.abs(scrollTop - scroll * scale) > 1.5) change({ scroll: scrollTop / scale });
    },
    onWheel(event) {
      const isSideways = view.isCropped && Math.abs(event.deltaX) > Math.abs(event.deltaY);
      // A pinch on a touchpad arrives as the wheel with Ctrl.
      const isPinch = event.ctrlKey && view.fit < 1;
      if (isPinch) change(zoomed(composed, 2 ** (-event.deltaY / 200)));
      else if (isSideways) change({ pan: view.pan + event.deltaX / scale });
      if (isPinch || isSideways) event.preventDefault();
    },
    onPointerDown({ clientX: x, clientY: y, button }) {
      const canMove = button === 0 && (view.isCropped || overflow > 0);
      drag.current = canMove ? { x, y, pan: view.pan, scroll, isDragging: false } : undefined;
    },
    onPointerMove({ clientX, clientY, buttons, pointerId, pointerType, currentTarget }) {
      const start = drag.current;
      if (!start || !buttons) return;
      const [across, down] = [start.x - clientX, start.y - clientY];
      if (!start.isDragging && Math.hypot(across, down) < CLICK_DISTANCE) return;
      // With the pointer captured, the drag does not end in a click on a shape.
      currentTarget.setPointerCapture(pointerId);
      start.isDragging = true;
      // A finger scrolls the rows by itself.
      const rows = pointerType === "touch" ? {} : { scroll: start.scroll + down / scale };
      change({ pan: start.pan + across / scale, ...rows });
    },
  };
}
