// The experiment, as the link holds it.
import type { Source, SourceState } from "../model/codec";
import { integer, linkKey, oneOf } from "../model/link";

export const FIRST_K = 4;
export const LAST_K = 24;
export const MAX_STATES = 8;
export const MAX_SEED = 2 ** 32 - 1;

export const KINDS = ["coin", "markov", "table"] as const;
export type Kind = (typeof KINDS)[number];

export const PLOT_NAMES = ["rate", "redundancy", "levels", "total"] as const;
export type PlotName = (typeof PLOT_NAMES)[number];

export const source = linkKey<Source>(
  "source",
  { coin: 0.1 },
  { parse: read, format: spell },
  "lab",
);
export const seed = linkKey("source-seed", 1, integer(0, MAX_SEED), "lab");
/** The k at which the sweep ends. */
export const lastK = linkKey("sweep", LAST_K, integer(FIRST_K, LAST_K), "lab");
/** The k of the current sample. */
export const chosenK = linkKey("sample", 16, integer(FIRST_K, LAST_K), "lab");
/** A plot's name shows that plot alone. */
export const view = linkKey(
  "show",
  "plots",
  oneOf(["plots", "proof", "table", ...PLOT_NAMES]),
  "lab",
);

export function kindOf(source: Source): Kind {
  return "coin" in source ? "coin" : "markov" in source ? "markov" : "table";
}

/** `coin,0.1`, `markov,0.05,0.9`, or `table` and then three numbers for each state. */
export function spell(source: Source): string {
  if ("coin" in source) return `coin,${source.coin}`;
  if ("markov" in source) return `markov,${source.markov}`;
  return `table,${source.table.flatMap(({ p, next }) => [p, ...next])}`;
}

/** Reads the shape only. Whether the numbers make a source is for the codec to say. */
function read(text: string): Source | undefined {
  const [kind, ...cells] = text.split(",");
  const numbers = cells.map((cell) => (cell.trim() ? Number(cell) : Number.NaN));
  const [first, second] = numbers;
  if (first === undefined || !numbers.every(Number.isFinite)) return undefined;
  if (kind === "coin" && second === undefined) return { coin: first };
  if (kind === "markov" && numbers.length === 2) return { markov: [first, second ?? 0] };
  if (kind !== "table" || numbers.length > 3 * MAX_STATES) return undefined;

  const table: SourceState[] = [];
  while (numbers.length > 0) {
    const [p = 0, zero = -1, one = -1] = numbers.splice(0, 3);
    if (![zero, one].every((next) => /^\d{1,9}$/.test(String(next)))) return undefined;
    table.push({ p, next: [zero, one] });
  }
  return { table };
}
