// The Walk's own state, and the picture that follows from it.
import { computed, effect, signal } from "@preact/signals";
import { Marks } from "../figures/marks";
import { isPicture } from "../model/cells";
import type { Drawing, Scene } from "../model/codec";
import { flippedBits } from "../model/input";
import { linksOpened } from "../model/link";
import { step } from "../model/position";
import { placesOf, routesOf } from "../model/routes";
import {
  classic,
  labels,
  ownScene,
  pinned,
  refusal,
  walked,
  whenInputChanges,
} from "../model/walk";
import { bias, chosenK, MAX_K, why } from "../model/why";
import { Job } from "../model/worker/job";
import { cueOf, type Show, type WhyShow } from "../stage/show";
import { isAsking } from "./asking";
import { showOf } from "./show";

export const decoding = computed(() => step.value.chapter === "decode");
/** Undefined for a diagram that is too large to step through. */
export const scene = computed(() => (decoding.value && ownScene.value) || walked.value?.scene);
export const cue = computed(() => cueOf(scene.value, step.value, isAsking.value));

export const marks = new Marks(
  scene,
  computed(() => cue.value.rowsKnown),
  pinned,
);
// Another diagram is seen from its root.
effect(() => {
  void walked.value;
  marks.looking.value = 1;
  marks.pointed.value = undefined;
});
// A link may name a position that its string does not have.
effect(() => {
  const k = walked.value && Math.max(walked.value.variables.length, ownScene.peek()?.k ?? 0);
  if (k !== undefined && (marks.position.peek() ?? 0n) >> BigInt(k)) pinned.value = undefined;
});

/** Whether a click on a bit of the string flips it. Until the user chooses, a mouse's does and a finger's does not. */
export const clickFlips = signal<boolean | undefined>(undefined);
/** Whether a click on a bit of the codeword flips it. */
export const flipsCodeword = signal(false);
whenInputChanges(() => (flipsCodeword.value = false));
linksOpened.subscribe(() => (flipsCodeword.value = false));
/** The bit of the codeword that was clicked last, whose page stays on the stage. */
export const clickedBit = signal<number | undefined>(undefined);
flipsCodeword.subscribe(() => (clickedBit.value = undefined));

const routes = computed(() => (scene.value ? routesOf(scene.value) : walked.value?.routes));
/** The place in each row of the pinned path. */
export const traced = computed(() => {
  const position = marks.position.value;
  return position === undefined ? undefined : routes.value && placesOf(routes.value, position);
});

/** The pinned symbol's level and place. */
const pin = computed(() => {
  const { level, place } = marks.meaningOf(pinned.value) ?? {};
  return level && place !== undefined ? { level, place } : undefined;
});

/**
 * Where a part is drawn of a diagram that is too large: around the pinned symbol, or else on the
 * step's level, around the pinned path's block or the first.
 */
const centre = computed(() => {
  const { band, cut, rowsKnown } = cue.value;
  const level = Math.min(band ? cut : marks.looking.value, rowsKnown);
  return JSON.stringify(pin.value ?? { level, place: traced.value?.[level - 1] ?? 0 });
});
const part = signal<{ of: Scene; drawing: Drawing } | undefined>(undefined);
const job = new Job();

/** Keeps `part` up to date, until the result is called. */
export function followCentre(): () => void {
  return effect(() => {
    const of = scene.value;
    if (!of || of.drawing) return;
    const { codeword, k, variables } = of;
    const request = { codeword, k, variables, ...JSON.parse(centre.value) };
    job.run(async ({ ask }) => (part.value = { of, drawing: await ask("around", request) }));
  });
}

/** The position of the string that the pinned bit or block starts at. */
const pinnedPosition = computed(() => {
  const level = scene.value?.levels[(pin.value?.level ?? 0) - 1];
  const first = level?.row[pin.value?.place ?? 0]?.first;
  if (level && first !== undefined) return first * level.facts.blockBits;
  return marks.position.value === undefined ? undefined : Number(marks.position.value);
});

export const whyShow = computed((): WhyShow | undefined => {
  const [facts, walk] = [why.value, walked.value];
  if (!facts || !walk) return undefined;
  const isTiled = isPicture(walk) && !!walk.options.zOrder && !walk.options.order?.length;
  const k = chosenK.value ?? Math.max(1, Math.min(facts.k, MAX_K));
  return { facts, bias: bias.value / 100, k, isPicture: isTiled };
});

export const show = computed((): Show | undefined => {
  if (!walked.value) return undefined;
  const shown = showOf(walked.value, step.value, {
    own: ownScene.value,
    isAsking: isAsking.value,
    labels: labels.value,
    classic: classic.value,
    pinned: pinned.value,
    why: step.value.chapter === "why" ? whyShow.value : undefined,
  });
  const flipped = flippedBits.value;
  return {
    ...shown,
    pinned: pin.value && pinned.value,
    looking: pin.value?.level ?? marks.looking.value,
    part: part.value?.of === shown.scene ? part.value?.drawing : undefined,
    path: traced.value,
    string: shown.string && {
      ...shown.string,
      flipped,
      follow: pinnedPosition.value ?? flipped.at(-1),
    },
    flipsCodeword: flipsCodeword.value,
    clicked: clickedBit.value,
    // The verdict is about the last input that could be read, and not about the text in the field.
    verdict: refusal.value ? undefined : shown.verdict,
  };
});
