// Measures longer and longer samples in a worker.
import { computed, effect, signal } from "@preact/signals";
import type { BddzipError, Measurement, Source, SourceInfo } from "../../pkg/bddzip.js";
import { announce } from "../ui/announce";
import { gzipSize } from "../ui/gzip";
import { Job } from "../worker/job";
import { chosenK, FIRST_K, lastK, seed, source, spell } from "./settings";

/** The walk-through has every step for samples up to this k. */
export const LAST_WALKED_K = 16;
/** gzip's header and trailer. The other codes are counted without a file around them too. */
const GZIP_FRAME_BYTES = 18;
/** So that typing a number starts one sweep. */
const SETTLE_MS = 150;

export interface Point extends Measurement {
  n: number;
  gzipLength: number;
  /** The sample, if it is short enough for the walk-through. */
  bits?: string;
}

export interface Experiment {
  source: Source;
  seed: number;
  info: SourceInfo;
  /** For k from `FIRST_K`, without gaps. */
  points: Point[];
}

/** The last experiment whose source was sound. */
export const experiment = signal<Experiment | undefined>(undefined);
/** Why the source was refused, or why the sweep ended early. */
export const failure = signal<BddzipError | undefined>(undefined);
export const running = signal(false);

export const points = computed(() =>
  (experiment.value?.points ?? []).filter(({ k }) => k <= lastK.value),
);
export const currentK = computed(() => Math.min(chosenK.value, lastK.value));
export const current = computed(() => points.value.find(({ k }) => k === currentK.value));

/** Whether `experiment` is the one that the settings describe. */
export const upToDate = computed(() => {
  const shown = experiment.value;
  return shown?.seed === seed.value && spell(shown.source) === spell(source.value);
});

const job = new Job();
let controller: AbortController | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Keeps the experiment in step with the settings, until the returned function is called. */
export function followSettings(): () => void {
  let delay = 0;
  return effect(() => {
    const wanted = [source.value, seed.value, lastK.value] as const;
    timer = setTimeout(() => start(...wanted), delay);
    delay = SETTLE_MS;
    running.value = true;
    return stop;
  });
}

export function stop(): void {
  clearTimeout(timer);
  controller?.abort();
  job.cancel();
  running.value = false;
}

export function resume(): void {
  start(source.value, seed.value, lastK.value);
}

async function start(source: Source, seed: number, last: number): Promise<void> {
  controller?.abort();
  const { signal } = (controller = new AbortController());
  running.value = true;
  try {
    const info = await job.call("sourceInfo", source);
    failure.value = undefined;
    if (!experiment.value || !upToDate.value) experiment.value = { source, seed, info, points: [] };
    for (let k = FIRST_K + experiment.value.points.length; k <= last; k++) {
      const point = await measure(source, seed, k, signal);
      signal.throwIfAborted();
      experiment.value = { ...experiment.value, points: [...experiment.value.points, point] };
    }
    announce(`The sweep has reached k = ${last}.`);
  } catch (error) {
    if (!signal.aborted) failure.value = error as BddzipError;
  }
  // A worker keeps the memory that its longest sample took, so it goes too.
  if (!signal.aborted) stop();
}

async function measure(
  source: Source,
  seed: number,
  k: number,
  signal: AbortSignal,
): Promise<Point> {
  const bytes = await job.call("sampleSource", source, seed, k);
  const bits = k <= LAST_WALKED_K ? unpack(bytes) : undefined;
  const copy = new Blob([bytes.slice()]);
  const [measurement, gzipBytes] = await Promise.all([
    job.call("measureSample", source, bytes),
    gzipSize(copy, { signal }),
  ]);
  return { ...measurement, n: 2 ** k, gzipLength: 8 * (gzipBytes - GZIP_FRAME_BYTES), bits };
}

function unpack(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");
}
