import { signal } from "@preact/signals";
import { sentence } from "../ui/format";
import type { Phrase } from "./codec";

/** A message that floats over the page until it is dismissed. */
export const notice = signal<Phrase | undefined>(undefined);

/** `key` names a passage of text/page.md. */
export function notify(key: string, values: Phrase["values"] = {}): void {
  notice.value = { key, values };
}

/** An error that carries a passage's key in place of words. */
export class Trouble extends Error {
  constructor(
    readonly key: string,
    readonly values: Phrase["values"] = {},
  ) {
    super(key);
  }
}

/** What to tell the user of an error, be it ours or the codec's. */
export function phraseOf(error: Error): Phrase {
  if (error instanceof Trouble) return { key: error.key, values: error.values };
  return { key: "verbatim", values: { text: sentence(error.message) } };
}

export function report(error: Error): void {
  notice.value = phraseOf(error);
}
