// The codec's records: of the input, and of a codeword that the user gave the decoder.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Decoding, Walk } from "../../pkg/bddzip.js";
import { input } from "../input/reading";
import { integer, linkKey, linksOpened } from "../shell/link";
import { notice } from "../shell/notice";
import { sentence } from "../ui/format";
import { Cancelled, Job } from "../worker/job";
import { encoder } from "./encoder";

export interface Walked {
  bits: string;
  variables?: string[] | undefined;
  walk: Walk;
}

/** The input on screen, with its record. It lags behind `input` while the worker runs. */
export const walked = signal<Walked | undefined>(undefined);
export const busy = computed(() => walked.value?.bits !== input.value?.bits);

/** The limits on a codeword of the user's own, whose every step is recorded. */
export const MOST_VARIABLES = 20;
export const LONGEST_CODEWORD = 2 ** 18;

const ownCodeword = linkKey<string | undefined>("codeword", undefined, {
  parse: (text) => (/^[01]*$/.test(text) && text.length <= LONGEST_CODEWORD ? text : undefined),
  format: String,
});
const ownK = linkKey<number | undefined>("k", undefined, integer(1, MOST_VARIABLES));
/** The decoder's record of the user's own codeword, if there is one. */
export const ownDecoding = signal<Decoding | undefined>(undefined);

/** Gives the decoder another codeword, or with none, the input's again. */
export function decodeInstead(own?: { codeword: string; k: number }): void {
  const usual = walked.peek()?.walk.decoding;
  const same = own?.codeword === usual?.codeword && own?.k === usual?.k;
  batch(() => {
    ownCodeword.value = same ? undefined : own?.codeword;
    ownK.value = same ? undefined : own?.k;
  });
}

const decoder = new Job();

/** Keeps the records up to date from now on. */
export function followInput(): void {
  let link: number | undefined;
  effect(() => {
    if (!input.value) return;
    const { bits, variables } = input.value;
    // The user's codeword goes with the input that it came with.
    if (link === linksOpened.peek() && bits !== walked.peek()?.bits) decodeInstead();
    link = linksOpened.peek();
    // Receiving a long record and drawing it are two tasks, so that neither holds up the page.
    const show = (walk: Walk) => setTimeout(() => (walked.value = { bits, variables, walk }));
    encoder.call("walk", bits).then(show, report);
  });
  effect(() => {
    const [codeword, k] = [ownCodeword.value, ownK.value];
    if (codeword !== undefined && k !== undefined) {
      decoder.call("decoding", codeword, k).then((record) => (ownDecoding.value = record), report);
      return;
    }
    if (codeword !== undefined) notice.value = "This link's codeword was ignored: it needs its k.";
    decoder.cancel();
    ownDecoding.value = undefined;
  });
}

function report(error: Error): void {
  if (!(error instanceof Cancelled)) notice.value = sentence(error.message);
}
