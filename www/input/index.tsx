import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { linkKey, text } from "../shell/link";

const PAPER = "0000000001010101001100110111011100001111010111110011111101111111";
const typed = linkKey("bits", PAPER, text);
const wrong = computed(() => typed.value.search(/[^01\s]/));

/** The last input that could be read. */
export const input = signal<{ bits: string; variables?: string[] } | undefined>(undefined);
/** Whether the field holds an error, so that `input` is older than it. */
export const stale = computed(() => wrong.value >= 0);

effect(() => {
  if (!stale.value) input.value = { bits: typed.value.replace(/\s/g, "") };
});

export function setBits(bits: string): void {
  typed.value = bits;
}

export function flipBit(index: number): void {
  const bits = input.value?.bits ?? "";
  setBits(bits.slice(0, index) + (bits[index] === "0" ? "1" : "0") + bits.slice(index + 1));
}

export function InputBar(): JSX.Element {
  return (
    <>
      <input
        class="bits"
        style="width: 100%"
        aria-label="Input"
        aria-invalid={stale.value}
        value={typed.value}
        onInput={(event) => setBits(event.currentTarget.value)}
      />
      {stale.value && (
        <p class="popover error" role="alert">
          Character {wrong.value + 1} is not a bit.
        </p>
      )}
    </>
  );
}

export function InputTray(): JSX.Element | null {
  return null;
}
