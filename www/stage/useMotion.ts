// Decides when the stage moves: on a single step, an answer or an edit, and never on a jump.
import type { RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Composed } from "./compose";
import { type Drawn, drawnOf, type Motion, play } from "./motion";

/** Where a stage is in its story. */
export interface Timing {
  /** The number of the step. One whose result is still blank counts half a step less. */
  at: number;
  /** Whether the step was reached by a link, and so is shown at once. */
  isLinked?: boolean;
  /** How many times faster than usual to move. */
  speed?: number;
}

const BEAT_MS = 430;
/** Steps that follow each other faster than this come from a key that is held down. */
const REPEAT_MS = 140;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Plays the move to each new frame. Gives whether the shapes seen only in motion must be drawn. */
export function useMotion(
  root: RefObject<Element | null>,
  composed: Composed | undefined,
  timing?: Timing,
): boolean {
  const last = useRef<{ composed: Composed; drawn: Drawn; at: number; time: number }>(undefined);
  const motion = useRef<Motion>(undefined);
  const [settled, settle] = useState<Composed>();

  const move = useMemo(() => {
    // The last move's leftovers must be gone before Preact compares the frames.
    motion.current?.stop();
    motion.current = undefined;
    const before = last.current;
    if (!before || !composed || !timing || timing.isLinked || reducedMotion.matches)
      return undefined;
    const steps = timing.at - before.at;
    const isCameraAlone = composed.show === before.composed.show;
    if (
      Math.abs(steps) > 1 ||
      isCameraAlone ||
      (steps !== 0 && performance.now() - before.time < REPEAT_MS)
    )
      return undefined;
    const { chapter, part, level } = composed.show.step;
    const isFresh = steps > 0 && (part === "tree" || (chapter === "decode" && level === 1));
    return { isScripted: steps > 0, isFresh, beat: BEAT_MS / Math.max(1, timing.speed ?? 1) };
  }, [composed]);

  useLayoutEffect(() => {
    const [before, element] = [last.current, root.current];
    last.current = undefined;
    if (!composed || !element || !timing || reducedMotion.matches) return;
    const drawn = drawnOf(composed.frame, element);
    const time = before?.at === timing.at ? before.time : before ? performance.now() : 0;
    last.current = { composed, drawn, at: timing.at, time };
    if (!before || !move) return;
    const own = (motion.current = play(before.drawn, drawn, element, move));
    own.finished.then(() => {
      if (motion.current !== own) return;
      own.stop();
      settle(composed);
    });
  }, [composed]);
  return !!move?.isScripted && settled !== composed;
}
