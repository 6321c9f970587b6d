// What the codec makes of the source, and of a codeword that the user gave the decoder.
import { batch, effect, signal, untracked } from "@preact/signals";
import { twoTo } from "./amounts";
import type {
  InputError,
  InputOptions,
  ParsedInput,
  Requests,
  Scene,
  Value,
  WalkView,
} from "./codec";
import { embedded } from "./frame";
import { flag, integer, linkKey, linksOpened, oneOf } from "./link";
import { notice, notify, report } from "./notice";
import { bytes, flips, isDefault, options, order, output, text } from "./source";
import { Job } from "./worker/job";

/** The last source that could be read, and why the present one cannot be. */
export const reading = signal<ParsedInput | undefined>(undefined);
export const refusal = signal<InputError | undefined>(undefined);
/** The text of the source's `bytes`, for the field to show. */
export const decoded = signal("");

/** A walk, and what it was read from and as. Its `bits` are empty if it has no `string`. */
export interface Walked extends WalkView, ParsedInput {
  source: string | Uint8Array;
  options: InputOptions;
}

/** How many bits the string has, or would have. */
export function lengthOf({ string, summary, variables }: Walked): Value {
  return string ? summary.length : twoTo(variables.length);
}

/** The walk on screen. It lags behind `reading` while the worker runs. */
export const walked = signal<Walked | undefined>(undefined);
export const encoder = new Job();

const resets: (() => void)[] = [];

/**
 * Registers state that belongs to one input. `reset` runs as soon as the user changes the text or
 * an option, while `walked` is still the old walk. A link, Back and Forward bring their own state,
 * so it does not run for those.
 */
export function whenInputChanges(reset: () => void): void {
  resets.push(reset);
}

whenInputChanges(() => (notice.value = undefined));

/** The symbol, position or arrangement that stays marked. */
export const pinned = linkKey<string | undefined>(
  "mark",
  undefined,
  {
    parse: (text) =>
      /^(A\d+(\^\d+)?|(bit|piece|typeOne|typeTwo)\.\d+)$/.test(text) ? text : undefined,
    format: String,
  },
  "walk",
);
whenInputChanges(() => (pinned.value = undefined));

/** How the diagram is drawn. Where the user has not chosen, the step does. */
export const classic = linkKey<boolean | undefined>("classic", undefined, flag, "walk");
export const LABELS = ["name", "variable", "block"] as const;
export const labels = linkKey<(typeof LABELS)[number] | undefined>(
  "labels",
  undefined,
  oneOf(LABELS),
  "walk",
);

/** The limits on a codeword of the user's own, whose every step is recorded. */
export const MOST_VARIABLES = 500;
export const LONGEST_CODEWORD = 2 ** 18;

const ownCodeword = linkKey<string | undefined>(
  "codeword",
  undefined,
  {
    parse: (text) => (/^[01]*$/.test(text) && text.length <= LONGEST_CODEWORD ? text : undefined),
    format: String,
  },
  "walk",
);
const ownK = linkKey<number | undefined>("k", undefined, integer(1, MOST_VARIABLES), "walk");
/** What the decoder made of the user's own codeword, if there is one. */
export const ownScene = signal<Scene | undefined>(undefined);
const decoder = new Job();

/** Gives the decoder another codeword, or with none, the input's again. */
export function decodeInstead(own?: { codeword: string; k: number }): void {
  const usual = walked.peek()?.scene;
  const same = own?.codeword === usual?.codeword && own?.k === usual?.k;
  batch(() => {
    ownCodeword.value = same ? undefined : own?.codeword;
    ownK.value = same ? undefined : own?.k;
  });
}

whenInputChanges(decodeInstead);

type WalkRequest = Requests["walk"][0];
/** The walk on screen as the codec gave it, and what the codec was asked. */
let last: { request: WalkRequest; walk: WalkView } | undefined;

function isSame(a: WalkRequest, b: WalkRequest): boolean {
  const rest = ({ variables, given }: WalkRequest) =>
    String([variables, given?.levels, given?.reversed]);
  return a.bits === b.bits && a.given?.bits === b.given?.bits && rest(a) === rest(b);
}

/** Whether the input is as a link gave it. */
let isLinked = true;
/** Dropping an option that does not fit is no change of the user's. */
let isRepairing = false;

/** Keeps all of the above up to date from now on. */
export function followInput(): void {
  let lastLink: number | undefined;
  effect(() => {
    void [text.value, bytes.value, options.value];
    const isLink = lastLink !== linksOpened.value;
    lastLink = linksOpened.value;
    if (isRepairing) return;
    isLinked = isLink;
    if (!isLink) for (const reset of resets) untracked(reset);
  });
  effect(() => {
    const [file, how] = [bytes.value, options.value];
    const source = file ?? text.value;
    decoded.value = "";
    if (isDefault.value && !reading.peek() && !encoder.busy.peek()) return open();
    encoder.run(async ({ call, ask, signal }) => {
      if (file) decoded.value = (await call("fileText", file.slice())).text;
      const read = await ask("read", how, source);
      accept(read.parsed);
      const { bits, variables } = read.parsed;
      const request = { bits, variables, given: read.given };
      // Another text may well give the same string, and so the same walk.
      const known = !read.walk && last && isSame(request, last.request) ? last.walk : undefined;
      const walk = known ?? read.walk ?? (await ask("walk", request));
      // Taking in a long walk and drawing it are two tasks, so that neither holds up the page.
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      last = { request, walk };
      walked.value = { ...walk, ...read.parsed, source, options: how };
    }, refuse);
  });
  effect(() => {
    const [codeword, k] = [ownCodeword.value, ownK.value];
    if (codeword !== undefined && k !== undefined) {
      return decoder.run(
        async ({ ask }) => (ownScene.value = await ask("decode", { codeword, k })),
      );
    }
    if (codeword !== undefined) notify("link.noK");
    decoder.cancel();
    ownScene.value = undefined;
  });
}

/** The first picture needs no worker: the build ran the codec on the paper's string. */
function open(): void {
  const { parsed, walk } = JSON.parse(OPENING_JSON) as { parsed: ParsedInput; walk: WalkView };
  accept(parsed);
  last = { request: parsed, walk };
  walked.value = { ...walk, ...parsed, source: text.value, options: options.value };
  // A first call has the worker ready for the first paste, and shows if the site forbids it.
  const warmUp = () => encoder.run(({ call }) => call("parseInput", ""));
  const untouched = () => reading.peek() === parsed && !encoder.busy.peek();
  requestAnimationFrame(() => setTimeout(() => untouched() && warmUp(), 100));
}

function accept(parsed: ParsedInput): void {
  batch(() => {
    reading.value = parsed;
    refusal.value = undefined;
  });
}

/** Options that no longer fit the text are dropped. */
const REPAIRS: Record<string, () => void> = {
  "bad-order": () => (order.value = []),
  "bad-output": () => (output.value = undefined),
  "bad-flip": () => (flips.value = []),
};

function refuse(error: InputError): void {
  const repair = REPAIRS[error.code];
  if (repair) {
    if (isLinked) notify("link.ignored", { faults: error.message });
    isRepairing = true;
    repair();
    isRepairing = false;
    return;
  }
  if (error.code) refusal.value = error;
  // An embedded page has no field to show it under.
  if (!error.code || embedded.value) report(error);
}
