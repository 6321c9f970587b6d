import { signal } from "@preact/signals";

/** Whether a position of the input lies in a marked block. Undefined while nothing is marked. */
export const markedBits = signal<((index: number) => boolean) | undefined>(undefined);

/** Marks the block that holds this position of the input, or clears the mark. */
export function pointAtBit(index: number | undefined): void {
  markedBits.value = index === undefined ? undefined : (other) => other === index;
}
