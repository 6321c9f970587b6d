// The Why chapter's choices, and what the codec works out for it.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Source, Why } from "./codec";
import { integer, linkKey } from "./link";
import { notify } from "./notice";
import { step, walkThrough } from "./position";
import { sourceSpelling } from "./sourceSpelling";
import { type Walked, walked, whenInputChanges } from "./walk";
import { Job } from "./worker/job";

/** The sources that are on offer, by name. The first is the default. */
export const SOURCES = {
  "long runs": { markov: [0.2, 0.8] },
  alternating: { markov: [0.8, 0.2] },
  "a fair coin": { coin: 0.5 },
} satisfies Record<string, Source>;

export const source = linkKey<Source>("why-source", SOURCES["long runs"], sourceSpelling, "walk");
/** The coin's probability of a 1, in hundredths. */
export const bias = linkKey("bias", 50, integer(1, 99), "walk");
/** The `bias` at this part of the way from 0 to 1. */
export function biasAt(part: number): number {
  return Math.max(1, Math.min(Math.round(100 * part), 99));
}
export const MAX_K = 32;
/** The k for which Lemma 4 is drawn, where the user has chosen one other than the string's. */
export const chosenK = linkKey<number | undefined>("why-k", undefined, integer(1, MAX_K), "walk");
whenInputChanges(() => (chosenK.value = undefined));

const worked = signal<{ of: Walked; source: Source; facts: Why } | undefined>(undefined);
/** The chapter's numbers, once they are those of the walk on screen. */
export const why = computed(() =>
  worked.value?.of === walked.value ? worked.value?.facts : undefined,
);
/** Whether the numbers on screen are still those of another source. */
export const isOutdated = computed(() => !!why.value && worked.value?.source !== source.value);

/** Whether something other than the step, such as the slides, needs the numbers. */
export const isWanted = signal(false);
// They are worked out during Decode, so that the chapter opens without a wait.
const isNear = computed(() => isWanted.value || /^(decode|why)$/.test(step.value.chapter));
const job = new Job();
export const isWorking = job.busy;

effect(() => {
  const [of, chosen] = [walked.value, source.value];
  if (!of || !isNear.value) return;
  job.run(
    async ({ ask }) =>
      (worked.value = {
        of,
        source: chosen,
        facts: await ask("why", { options: of.options, source: chosen }, of.source),
      }),
    (error: Error) => {
      notify("why.refused", { reason: error.message });
      // A link's source may be at fault, so the default gets its turn.
      source.value = SOURCES["long runs"];
    },
  );
});

/** Opens a step of the chapter on a sample of a source. */
export function openWhy(
  bits: string,
  from: Source,
  part: "goal" | "price" | "states" | "few" | "total",
): void {
  batch(() => {
    walkThrough(bits, { chapter: "why", part });
    source.value = from;
    bias.value = biasOf(from) ?? bias.value;
  });
}

/** The `bias` that stands for exactly this source, if there is one. */
export function biasOf(from: Source): number | undefined {
  if (!("coin" in from)) return undefined;
  const hundredths = Math.round(100 * from.coin);
  return hundredths / 100 === from.coin && hundredths % 100 > 0 ? hundredths : undefined;
}
