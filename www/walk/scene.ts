// What is on show at this step. Nothing is, before the walk has introduced it; and in the Decode
// chapter, nothing that the decoder has yet to read.
import { computed, effect, signal } from "@preact/signals";
import { Marks } from "../figures/marks";
import { isTall } from "../model/path";
import { step } from "../model/position";
import { placesOf, routesOf } from "../model/routes";
import { order } from "../model/steps";
import { classic, labels, ownScene, pinned, walked } from "../model/walk";

export const decoding = computed(() => step.value.chapter === "decode");
/** Undefined for a diagram that is too large to step through. */
export const scene = computed(() => (decoding.value && ownScene.value) || walked.value?.scene);
const last = computed(() => (scene.value?.k ?? 0) + 1);

/** How many rows of the diagram are known. */
export const rowsKnown = computed(() => {
  const { level, part } = step.value;
  if (!decoding.value || !level) return last.value;
  const isWhole =
    part === "done" || (part === "refusal" && scene.value?.levels[level - 1]?.row.length);
  return isWhole ? level : level - 1;
});
export const terminalsKnown = computed(() => !decoding.value || !step.value.level);
export const bitsKnown = computed(() => !decoding.value || step.value.part === "expand");

/** Whether the vertices have their names. */
export const named = computed(
  () => order(step.value) >= order({ chapter: "build", part: "number" }),
);
/** Whether the rows are sequences. */
export const coding = computed(() => order(step.value) >= order({ chapter: "encode" }));

/** The level whose blocks the string is cut into. */
export const blockLevel = computed(() => {
  const { level, part } = step.value;
  if (decoding.value && level) return rowsKnown.value;
  if (part === "terminal" || part === "tree") return last.value;
  if (part === "pad" || part === "fold") return 1;
  if (level) return part === "strike" ? level - 1 : level;
  // Blocks of eight bits are easy to tell apart.
  return Math.max(last.value - 3, Math.min(last.value, 2));
});

const highest = computed(() => {
  const { level, part } = step.value;
  if (part === "terminal") return last.value;
  return level && (part === "merge" ? level : Math.max(level - 1, 1));
});
const lowest = computed(() =>
  step.value.part === "strike" ? highest.value : (step.value.level ?? last.value),
);
/** The first and the last level that the step is about. */
export const band = computed(() =>
  highest.value ? ([highest.value, lowest.value] as [number, number]) : undefined,
);

/** The level whose blocks wear their marks. */
export const merging = computed(() => (step.value.part === "merge" ? step.value.level : undefined));

/** While the tree collapses, the highest level that is merged; 0 once its tests are dropped. */
export const mergedFrom = computed(() => {
  const { chapter, part, level } = step.value;
  if (chapter !== "build" || named.value || last.value === 1) return undefined;
  return part === "drop" ? 0 : (level ?? last.value + 1);
});

export const marks = new Marks(scene, rowsKnown, pinned);
// Another diagram is seen from its root.
effect(() => void (scene.value && (marks.looking.value = 1)));
// A position that a shorter string does not have is let go.
effect(() => {
  const k = walked.value && Math.max(walked.value.variables.length, ownScene.peek()?.k ?? 0);
  if (k !== undefined && (marks.position.peek() ?? 0n) >> BigInt(k)) pinned.value = undefined;
});

const routes = computed(() => (scene.value ? routesOf(scene.value) : walked.value?.routes));
/** The place in each row of the pinned path. */
export const traced = computed(() => {
  const position = marks.position.value;
  return position === undefined ? undefined : routes.value && placesOf(routes.value, position);
});

/**
 * Where a part is drawn of a diagram that is too large: around the pinned symbol, or else on the
 * level in hand, around the pinned path's block or the first.
 */
export const centre = computed(() => {
  const [shown, pin] = [scene.value, marks.meaningOf(pinned.value)];
  if (pin?.place !== undefined) return { level: pin.level, place: pin.place };
  const level = !band.value && shown && isTall(shown) ? marks.looking.value : blockLevel.value;
  return { level, place: traced.value?.[level - 1] ?? 0 };
});

/** The overview is a textbook's picture, unless a link points at something that that lacks. */
export const isClassic = computed(
  () => classic.value ?? (step.value.chapter === "overview" && !pinned.value?.includes("^")),
);
export const worn = computed(() => labels.value ?? (named.value ? "name" : "variable"));

/** Whether a click on a bit of the string flips it, and does not trace its path. */
export const clickFlips = signal(true);
