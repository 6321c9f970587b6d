// Decides when the stage moves: on a single step, an answer or an edit, and never on a jump.
import type { Move } from "./motion";
import type { Show } from "./show";

/** Where a stage is in its story. */
export interface Timing {
  /** The number of the step. One whose result is still blank counts half a step less. */
  at: number;
  /** Whether the step was reached by a link, and so is shown at once. */
  isLinked?: boolean;
  /** How many times faster than usual to move. */
  speed?: number;
}

/** What the stage showed, and when it last changed its step. */
export interface Turn {
  show: Show;
  at: number;
  time: number;
}

const BEAT_MS = 430;
/** Steps that follow each other faster than this come from a key that is held down. */
const REPEAT_MS = 140;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** How to move to a new frame, if at all. */
export function moveTo(
  show: Show,
  timing: Timing | undefined,
  before: Turn | undefined,
): { turn: Turn; move?: Move } {
  const { at = 0, isLinked = true, speed = 1 } = timing ? { isLinked: false, ...timing } : {};
  const [steps, now] = [at - (before?.at ?? at), performance.now()];
  const turn = { show, at, time: steps === 0 ? (before?.time ?? 0) : now };
  // The same show in a new frame has only been scrolled or resized.
  if (!before || isLinked || reducedMotion.matches || show === before.show) return { turn };
  // What is dragged follows the pointer at once.
  if (steps === 0 && show.why?.bias !== before.show.why?.bias) return { turn };
  if (Math.abs(steps) > 1 || (steps !== 0 && now - before.time < REPEAT_MS)) return { turn };
  const { chapter, part, level } = show.step;
  const isFresh = steps > 0 && (part === "tree" || (chapter === "decode" && level === 1));
  return { turn, move: { isScripted: steps > 0, isFresh, beat: BEAT_MS / Math.max(1, speed) } };
}
