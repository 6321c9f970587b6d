// Numbers that may be too large to write out. None that is rounded looks exact.
import type { Value } from "./codec";

/** 2^n: in digits if a string can be that long, and otherwise as a power. */
export function twoTo(n: number, mostInDigits = 26): Value {
  return n <= mostInDigits ? 2 ** n : { math: `2^${n}` };
}

/** A sum, which from 2^53 on has lost its last digits. */
export function roughly(count: number): Value {
  return Number.isSafeInteger(count)
    ? count
    : { math: `≈ ${count.toExponential(1).replace("e+", " × 10^")}` };
}
