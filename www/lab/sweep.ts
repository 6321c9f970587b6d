// Measures longer and longer samples in a worker.
import { computed, effect, signal } from "@preact/signals";
import type {
  BddzipError,
  Lz78Size,
  Measurement,
  Phrase,
  Source,
  SourceInfo,
} from "../model/codec";
import { gzipSize } from "../model/gzip";
import { phraseOf } from "../model/notice";
import { sourceSpelling } from "../model/sourceSpelling";
import { Job, type Task } from "../model/worker/job";
import { spoken } from "../text/Say";
import { announce } from "../ui/announce";
import { chosenK, FIRST_K, lastK, seed, source, tuned } from "./settings";

/** The walk-through has every step for samples up to this k. */
export const LAST_WALKED_K = 16;
/** gzip's header and trailer. The other codes are counted without a file around them too. */
const GZIP_FRAME_BYTES = 18;
/** So that typing a number starts one sweep. */
const SETTLE_MS = 150;

export interface Point extends Measurement {
  n: number;
  gzipLength: number;
  lz78: Lz78Size;
  /** Whether the tuned code was run. If it was not, its fields mean nothing. */
  isTuned: boolean;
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
export const failure = signal<{ said: Phrase; state: number | undefined } | undefined>(undefined);

export const points = computed(() =>
  (experiment.value?.points ?? []).filter(({ k }) => k <= lastK.value),
);
export const currentK = computed(() => Math.min(chosenK.value, lastK.value));
export const current = computed(() => points.value.find(({ k }) => k === currentK.value));

/** Whether `experiment` is the one that the settings describe. */
export const upToDate = computed(() => {
  const shown = experiment.value;
  return (
    shown?.seed === seed.value &&
    sourceSpelling.format(shown.source) === sourceSpelling.format(source.value)
  );
});

/** How many of the points, from the first, hold all that the settings ask for. */
export const done = computed(() => (upToDate.value ? points.value.filter(isComplete).length : 0));

function isComplete(point: Point): boolean {
  return point.isTuned || !tuned.value;
}

export const job = new Job();

/** Keeps the experiment in step with the settings, until the returned function is called. */
export function followSettings(): () => void {
  let delay = 0;
  return effect(() => {
    sweep(delay);
    delay = SETTLE_MS;
    return () => job.cancel();
  });
}

/** Measures the samples that the settings call for, and that are not measured yet. */
export function sweep(delay = 0): void {
  const [wanted, last] = [{ source: source.value, seed: seed.value }, lastK.value];
  const isTuned = tuned.value;
  job.run(
    async (task) => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      const info = await task.call("sourceInfo", wanted.source);
      failure.value = undefined;
      if (!experiment.value || !upToDate.value) experiment.value = { ...wanted, info, points: [] };
      for (let k = FIRST_K + done.value; k <= last; k++) {
        const point = await measure(wanted, k, isTuned, task);
        task.signal.throwIfAborted();
        // A point that was measured without the tuned code stays on show until it is replaced.
        const points: Point[] = [...experiment.value.points];
        points[k - FIRST_K] = point;
        experiment.value = { ...experiment.value, points };
      }
      announce(spoken("lab.swept", { last }));
      // A worker keeps the memory that its longest sample took, so it goes too.
      job.cancel();
    },
    (error: BddzipError) => {
      const state = error.code?.endsWith("probability") ? error.position : undefined;
      failure.value = { said: phraseOf(error), state };
    },
  );
}

async function measure(
  { source, seed }: Pick<Experiment, "source" | "seed">,
  k: number,
  isTuned: boolean,
  { ask, call, signal }: Task,
): Promise<Point> {
  const bytes = await call("sampleSource", source, seed, k);
  const bits = k <= LAST_WALKED_K ? unpack(bytes) : undefined;
  const [measurement, gzipBytes] = await Promise.all([
    ask("measure", { source, tuned: isTuned }, bytes),
    gzipSize(new Blob([bytes.slice()]), signal),
  ]);
  const lz78 = await ask("lz78", {}, bytes);
  const gzipLength = 8 * (gzipBytes - GZIP_FRAME_BYTES);
  return { ...measurement, n: 2 ** k, gzipLength, lz78, isTuned, bits };
}

/** (length + log₂ μ(x))/n for LZ78, as a point has it for the other two codes. */
export function lz78Redundancy({ lz78, log2Mu, n }: Point): number {
  return (lz78.length + log2Mu) / n;
}

export function unpack(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");
}
