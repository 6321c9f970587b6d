// What the user gave: a text, its kind and how to read it. The link holds all of it.
import { batch, computed } from "@preact/signals";
import type { InputKind, InputOptions } from "./codec";
import { KIND_NAMES, PAPER } from "./kinds";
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

/** The key names the kind: `bits=0110`, `formula=ab+c`. One of them at most has a value. */
const texts = KIND_NAMES.map((kind) => ({
  kind,
  key: linkKey<string | undefined>(kind, undefined, plain),
}));
const given = computed(() => texts.find(({ key }) => key.value !== undefined));

export const kind = computed(() => given.value?.kind ?? "bits");
export const text = computed(() => given.value?.key.value ?? PAPER);
export const order = linkKey("order", [], listOf(plain));
export const output = linkKey<string | undefined>("output", undefined, plain);
export const onesFirst = linkKey("ones-first", false, flag);
export const zOrder = linkKey("z-order", false, flag);
export const dontCare = linkKey<number | undefined>("dont-care", undefined, integer(0, 1));
export const flips = linkKey("flips", [], listOf(integer(0, 2 ** 26 - 1)));

export const options = computed<InputOptions>(() => ({
  kind: kind.value,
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
    order.value.length + flips.value.length === 0 &&
    output.value === undefined &&
    !onesFirst.value,
);
/** Whether the source is the paper's string, read as it stands. */
export const isDefault = computed(() => !given.value && isPlain.value);

export interface Input extends Pick<InputOptions, "order" | "onesFirst" | "zOrder" | "dontCare"> {
  kind: InputKind;
  text: string;
}

/** Starts afresh: what `source` leaves out goes back to its default. */
export function load(source: Input): void {
  batch(() => {
    write(source.kind, source.text);
    order.value = source.order ?? [];
    output.value = undefined;
    onesFirst.value = source.onesFirst ?? false;
    zOrder.value = source.zOrder ?? false;
    dontCare.value = source.dontCare === undefined ? undefined : Number(source.dontCare);
  });
}

/** Changes the text, and keeps the way in which it is read. */
export function edit(newText: string): void {
  batch(() => write(kind.value, newText));
}

function write(newKind: InputKind, newText: string): void {
  const isPaper = newKind === "bits" && newText === PAPER;
  for (const { kind, key } of texts) key.value = kind === newKind && !isPaper ? newText : undefined;
  // A flip belongs to the text that it was made on.
  flips.value = [];
}
