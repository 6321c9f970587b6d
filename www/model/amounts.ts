// Numbers that may be too large to write out. None that is rounded looks exact.
import type { Value } from "./codec";

/** 2^n: in digits if a string can be that long, and otherwise as a power. */
export function twoTo(n: number, mostInDigits = 26): Value {
  return n <= mostInDigits ? 2 ** n : { math: `2^${n}` };
}

/** A sum, which from 2^53 on has lost its last digits, times 2^`doublings`. */
export function roughly(count: number, doublings = 0): Value {
  const product = count && count * 2 ** doublings;
  if (Number.isSafeInteger(product)) return product;
  // The product may be too large for a number, so its power of ten is kept apart.
  const tens = doublings * Math.log10(2);
  const [digits, power] = (count * 10 ** (tens % 1)).toExponential(1).split("e");
  return { math: `≈ ${digits} × 10^${Number(power) + Math.floor(tens)}` };
}
