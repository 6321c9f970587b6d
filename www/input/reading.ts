// What the codec's parser makes of the source.
import { batch, computed, effect, signal } from "@preact/signals";
import type { InputError, InputKind, ParsedInput } from "../../pkg/bddzip.js";
import { linksOpened } from "../shell/link";
import { notice } from "../shell/notice";
import { embedded } from "../shell/view";
import { sentence } from "../ui/format";
import { Cancelled, Job } from "../worker/job";
import { flips, kind, onesFirst, options, order, output, text } from "./source";

export type Reading = ParsedInput & { kind: InputKind };

/** The last source that could be read. */
export const reading = signal<Reading | undefined>(undefined);
/** Why the present one cannot be. */
export const refusal = signal<InputError | undefined>(undefined);
/** Whether `input` is older than what the field holds. */
export const stale = computed(() => refusal.value !== undefined);
/** Whether the parser has yet to answer for the present source. */
export const parsing = signal(false);
/** What the walk-through shows. It changes only when the bits or the variables do. */
export const input = signal<{ bits: string; variables?: string[] } | undefined>(undefined);

/** Whether the text is its own bits, so that it needs no parser and can be edited in place. */
export const isPlain = computed(
  () =>
    kind.value === "bits" &&
    text.value.length <= 2 ** 20 &&
    order.value.length + flips.value.length === 0 &&
    output.value === undefined &&
    !onesFirst.value &&
    !/[^01 \n]/.test(text.value),
);

/** Stopping a parse costs a new worker, so one that is about to end is left to end. */
const PATIENCE_MS = 150;

const job = new Job();
let latest = 0;
let running: Promise<void> | undefined;
let linksSeen = -1;

effect(() => {
  const turn = ++latest;
  if (isPlain.value) return accept(plainReading(text.value));
  parsing.value = true;
  const request = [text.value, options.value] as const;
  const parse = () => {
    if (turn !== latest) return;
    const readAs = kind.peek();
    running = job.call("parseInput", ...request).then(
      (parsed) => (turn === latest ? accept({ ...parsed, kind: readAs }) : undefined),
      (error) => (turn === latest ? refuse(error) : undefined),
    );
  };
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  Promise.race([running, patience]).then(parse);
});

function plainReading(typed: string): Reading {
  const bits = typed.replace(/\s/g, "");
  const length = Math.ceil(Math.log2(bits.length || 1));
  const variables = Array.from({ length }, (_, index) => `x${index + 1}`);
  return { kind: "bits", bits, variables, ownOrder: variables, outputs: [], notes: [] };
}

function accept(parsed: Reading): void {
  const { bits, variables } = parsed;
  const shown = input.peek();
  linksSeen = linksOpened.peek();
  batch(() => {
    reading.value = parsed;
    parsing.value = false;
    refusal.value = undefined;
    if (bits !== shown?.bits || String(variables) !== String(shown.variables)) {
      input.value = { bits, variables };
    }
  });
}

/** Options that no longer fit the text are dropped. */
const REPAIRS: Record<string, () => void> = {
  "bad-order": () => (order.value = []),
  "bad-output": () => (output.value = undefined),
  "bad-flip": () => (flips.value = []),
};

function refuse(error: InputError): void {
  if (error instanceof Cancelled) return;
  const repair = REPAIRS[error.code];
  if (repair) {
    const isFromLink = linksSeen !== linksOpened.value;
    if (isFromLink) notice.value = `Part of this link was ignored: ${error.message}.`;
    repair();
  } else {
    refusal.value = error;
    parsing.value = false;
    // An embedded page has no field to show it under.
    if (embedded.value) notice.value = sentence(error.message);
  }
}

/** The number of a bit's row in the text's own order of variables: in a picture, its cell. */
export function rowFinder({ variables, ownOrder }: Reading): (index: number) => number {
  const places = variables.map((name) => ownOrder.length - 1 - ownOrder.indexOf(name)).reverse();
  return (index) =>
    places.reduce((row, place, digit) => row | (((index >> digit) & 1) << place), 0);
}
