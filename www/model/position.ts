// Which step is on screen, and the ways to move.
import { batch, computed, effect, signal } from "@preact/signals";
import { openTab, tab } from "./frame";
import { linkKey, linksOpened, oneOf } from "./link";
import { loadExample } from "./source";
import { namedStep, nearest, type Step, stepName, stepsOf } from "./steps";
import { ownScene, walked, whenInputChanges } from "./walk";

export const steps = computed(() => (walked.value ? stepsOf(walked.value, ownScene.value) : []));

/** A number from 1, or a name. */
const linked = linkKey<number | Step>(
  "step",
  1,
  {
    parse: (text) => (/^\d{1,9}$/.test(text) ? Number(text) : namedStep(text)),
    format: (step) => (typeof step === "number" ? String(step) : stepName(step)),
  },
  "walk",
);

/** Where the user went since the link was opened. It is kept by meaning as the input changes. */
const chosen = signal<{ step: Step; link: number } | undefined>(undefined);
const wanted = computed(() =>
  chosen.value?.link === linksOpened.value ? chosen.value.step : linked.value,
);

export const index = computed(() => {
  if (typeof wanted.value !== "number") return nearest(steps.value, wanted.value);
  return Math.max(0, Math.min(wanted.value, steps.value.length) - 1);
});
export const step = computed<Step>(() => steps.value[index.value] ?? { chapter: "overview" });

/** Whether the view is still just as a link gave it. */
export const isLinked = computed(() => chosen.value?.link !== linksOpened.value);

/** The link's step number, if the walk is not that long. */
export const missingStep = computed(() =>
  typeof wanted.value === "number" && wanted.value > steps.value.length ? wanted.value : undefined,
);

effect(() => {
  if (chosen.value?.link === linksOpened.value) linked.value = index.value + 1;
});

export function goTo(step: Step): void {
  chosen.value = { step, link: linksOpened.value };
}

// A link's number counts the steps of the link's own input, so another input gets the name.
whenInputChanges(() => {
  if (typeof wanted.value === "number") goTo(step.value);
});

/** Opens the Walk tab on a string. */
export function walkThrough(bits: string, step?: Step): void {
  batch(() => {
    openTab("walk");
    loadExample({ kind: "bits", text: bits });
    if (step) goTo(step);
  });
}

export function goToIndex(at: number): void {
  const step = steps.value[Math.max(0, Math.min(at, steps.value.length - 1))];
  if (step) goTo(step);
}

/** To the first step of the next level, or back to that of this level or the one before. */
export function skipLevel(direction: 1 | -1): void {
  const all = steps.value;
  const starts = (at: number) =>
    all[at]?.level !== all[at - 1]?.level || all[at]?.chapter !== all[at - 1]?.chapter;
  let at = index.value + direction;
  while (all[at] && !starts(at)) at += direction;
  goToIndex(at);
}

export const SPEEDS = ["0.5", "1", "2", "4", "8"] as const;
export const speed = linkKey("speed", "1", oneOf(SPEEDS), "walk");
export const playing = signal(false);
const STEP_MS = 3000;

whenInputChanges(() => (playing.value = false));

export function togglePlay(): void {
  batch(() => {
    playing.value = !playing.value;
    // Moving at once shows that the press was heard. From the end, play starts over.
    if (playing.value) goToIndex((index.value + 1) % steps.value.length);
  });
}

effect(() => {
  if (!playing.value) return undefined;
  const next = index.value + 1;
  if (next >= steps.value.length || tab.value !== "walk") playing.value = false;
  const timer = setTimeout(() => goToIndex(next), STEP_MS / Number(speed.value));
  return () => clearTimeout(timer);
});
