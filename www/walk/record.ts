// The codec's record of the input.
import { computed, effect, signal } from "@preact/signals";
import type { Walk } from "../../pkg/bddzip.js";
import { input } from "../input";
import { notice } from "../shell/notice";
import { sentence } from "../ui/format";
import { Cancelled, Job } from "../worker/job";

export interface Walked {
  bits: string;
  variables?: string[] | undefined;
  walk: Walk;
}

/** The input on screen, with its record. It lags behind `input` while the worker runs. */
export const walked = signal<Walked | undefined>(undefined);
export const busy = computed(() => walked.value?.bits !== input.value?.bits);

const job = new Job();
job.start();

/** Keeps `walked` up to date from now on. */
export function followInput(): void {
  effect(() => {
    if (!input.value) return;
    const { bits, variables } = input.value;
    job.call("walk", bits).then((walk) => (walked.value = { bits, variables, walk }), report);
  });
}

export function report(error: Error): void {
  if (!(error instanceof Cancelled)) notice.value = sentence(error.message);
}
