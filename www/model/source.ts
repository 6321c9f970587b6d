// What the user gave: a text, its kind and how to read it. The link holds all of it.
import { batch, computed, signal } from "@preact/signals";
import { fromBase64, toBase64 } from "../ui/base64";
import type { InputOptions } from "./codec";
import { EXAMPLES } from "./examples";
import { KIND_NAMES, KINDS, type Kind, PAPER } from "./kinds";
import { flag, integer, linkKey, text as plain, type Spelling } from "./link";

/** Items between commas. A table's heading may hold a comma, which is doubled. */
function listOf<T extends string | number>({ parse, format }: Spelling<T>): Spelling<T[]> {
  return {
    parse: (list) => {
      const items = (list.match(/(?:[^,]|,,)+/g) ?? []).map((x) => parse(x.replaceAll(",,", ",")));
      return items.every((item) => item !== undefined) ? items : undefined;
    },
    format: (items) => items.map((item) => format(item).replaceAll(",", ",,")).join(),
  };
}

const base64: Spelling<Uint8Array> = {
  parse(text) {
    try {
      return fromBase64(text);
    } catch {
      return undefined;
    }
  },
  format: toBase64,
};

/** The key names the kind: `bits=0110`, `formula=ab+c`. One of them at most has a value. */
const texts = KIND_NAMES.map((kind) => ({
  kind,
  key: linkKey<string | undefined>(kind, undefined, plain, "walk"),
}));
const given = computed(() => texts.find(({ key }) => key.value !== undefined));

export const kind = computed(() => given.value?.kind ?? "bits");
export const text = computed(() => given.value?.key.value ?? PAPER);
export const fileName = linkKey<string | undefined>("file", undefined, plain, "walk");
/** A file that is not plain UTF-8 takes the text's place, so that it is read as the command reads it. */
export const bytes = linkKey<Uint8Array | undefined>("bytes", undefined, base64, "walk");
/** What the parser is given. The worker keeps the bytes that it is sent, so they are a copy. */
export const content = (): string | Uint8Array => bytes.value?.slice() ?? text.value;
export const order = linkKey("order", [], listOf(plain), "walk");
export const output = linkKey<string | undefined>("output", undefined, plain, "walk");
export const onesFirst = linkKey("ones-first", false, flag, "walk");
export const zOrder = linkKey("z-order", false, flag, "walk");
export const dontCare = linkKey<number | undefined>("dont-care", undefined, integer(0, 1), "walk");
export const flips = linkKey("flips", [], listOf(integer(0, 2 ** 26 - 1)), "walk");

export const options = computed<InputOptions>(() => ({
  kind: kind.value,
  fileName: fileName.value,
  order: order.value,
  onesFirst: onesFirst.value,
  zOrder: zOrder.value,
  flips: flips.value,
  ...(output.value !== undefined && { output: output.value }),
  ...(dontCare.value !== undefined && { dontCare: dontCare.value === 1 }),
}));

/** Whether the bits are taken as they are typed. */
export const isPlain = computed(
  () =>
    kind.value === "bits" &&
    fileName.value === undefined &&
    !bytes.value &&
    order.value.length + flips.value.length === 0 &&
    output.value === undefined &&
    !onesFirst.value,
);
/** Whether the source is the paper's string, read as it stands. */
export const isDefault = computed(() => !given.value && isPlain.value);

/** The kind that the user chose from the list, which holds for whatever they bring next. */
export const chosenKind = signal<Kind | undefined>(undefined);
export const isChosen = computed(() => chosenKind.value === kind.value);
/** Whether the user ticked ones-first, which then holds too. A link's or an example's does not. */
export const choseOnesFirst = signal(false);

/** Auto would read these as bits too, and `bits=` makes the link that every release opens. */
const ONLY_BITS = /^[01][01 ]*$/;
export const isAutomatic = computed(
  () =>
    kind.value === "auto" ||
    (kind.value === "bits" && !isChosen.value && ONLY_BITS.test(text.value)),
);

export interface Input extends Omit<InputOptions, "output" | "flips"> {
  kind: Kind;
  text: string;
  bytes?: Uint8Array | undefined;
}

/** Starts afresh: what `source` leaves out goes back to its default. */
export function load(source: Input): void {
  batch(() => {
    write(source);
    order.value = source.order ?? [];
    output.value = undefined;
    onesFirst.value = source.onesFirst ?? false;
    zOrder.value = source.zOrder ?? false;
    dontCare.value = source.dontCare === undefined ? undefined : Number(source.dontCare);
  });
}

/** The last text that was typed or loaded as an example, and which of the two it was. */
const lastText = signal<{ text: string; isOurs: boolean } | undefined>(undefined);

/** Whether the text is an untouched example or sample of ours, which the user would not miss. */
export const isOurs = computed(() => {
  if (fileName.value !== undefined || bytes.value) return false;
  // The user may well type what an example holds, such as 0110.
  if (lastText.value?.text === text.value) return lastText.value.isOurs;
  return (
    Object.values(KINDS).some(({ sample }) => sample === text.value) ||
    Object.values(EXAMPLES)
      .flat()
      .some((example) => example.text === text.value)
  );
});

/** Loads an input of ours, which ends the user's choices. */
export function loadExample(source: Input): void {
  batch(() => {
    chosenKind.value = undefined;
    choseOnesFirst.value = false;
    lastText.value = { text: source.text, isOurs: true };
    load(source);
  });
}

/** Loads a new input of the user's. Of the last one's options, only their choices hold. */
export function bring(source: Input): void {
  load({
    ...source,
    kind: isChosen.value ? kind.value : source.kind,
    onesFirst: onesFirst.value && (isChosen.value || choseOnesFirst.value),
  });
}

/** Reads the same text or file as another kind. */
export function readAs(other: Kind): void {
  const same = { text: text.value, bytes: bytes.value, fileName: fileName.value };
  load({ ...same, kind: other, onesFirst: onesFirst.value });
}

/** Takes what was typed. A text that replaces the whole of the last one is recognised anew. */
export function edit(typed: string, isNew = false): void {
  lastText.value = { text: typed, isOurs: false };
  const file = isNew ? undefined : fileName.value;
  const guess = ONLY_BITS.test(typed) && file === undefined ? "bits" : "auto";
  if (isNew) bring({ kind: guess, text: typed });
  else write({ kind: isAutomatic.value ? guess : kind.value, text: typed, fileName: file });
}

/** An input without its options. */
export type Written = Pick<Input, "kind" | "text" | "fileName" | "bytes">;

/** The text that flipping some `rows` has made of the one `before`, and how it was read. */
export const flipsInText = signal<
  (Written & { onesFirst: boolean; before: Written; rows: number[] }) | undefined
>(undefined);

/** Changes the text, and keeps the options. */
export function write(source: Written): void {
  const isPaper = source.kind === "bits" && source.text === PAPER;
  batch(() => {
    for (const { kind, key } of texts) {
      key.value = kind === source.kind && !isPaper ? source.text : undefined;
    }
    if (source.kind !== chosenKind.value) chosenKind.value = undefined;
    fileName.value = source.fileName;
    bytes.value = source.bytes;
    // A flip belongs to the text that it was made on.
    flips.value = [];
    flipsInText.value = undefined;
  });
}
