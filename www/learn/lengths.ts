// The length of the codeword as three kinds of string grow.
import type { Task } from "../model/worker/job";

export const [FIRST, LAST] = [4, 16];
export const KS = Array.from({ length: LAST - FIRST + 1 }, (_, at) => FIRST + at);
const COINS = { fair: { coin: 0.5 }, biased: { coin: 0.1 } };

export interface Growth {
  /** For each kind of string, the length of its codeword at each k. */
  lengths: Record<"fair" | "biased" | "parity", number[]>;
  /** The entropy of each coin, in bits for a toss. */
  floors: Record<keyof typeof COINS, number>;
}

export async function growth({ call }: Task): Promise<Growth> {
  const lengths: Growth["lengths"] = { fair: [], biased: [], parity: [] };
  const floors = { fair: 0, biased: 0 };
  for (const name of ["fair", "biased"] as const) {
    floors[name] = (await call("sourceInfo", COINS[name])).entropyRate;
    for (const k of KS) {
      const sample = await call("sampleSource", COINS[name], 1, k);
      lengths[name].push((await call("blockSummary", sample)).codewordLength);
    }
  }
  for (const k of KS) {
    const formula = [..."abcdefghijklmnop".slice(0, k)].join(" ^ ");
    const { bits } = await call("parseInput", formula, { kind: "formula" });
    lengths.parity.push((await call("summary", bits)).codewordLength);
  }
  return { lengths, floors };
}

/** The k from which the codeword stays shorter than the string. */
export function paysFrom(lengths: number[]): number {
  return FIRST + 1 + lengths.findLastIndex((length, at) => length >= 2 ** (FIRST + at));
}
