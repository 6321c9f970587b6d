// How a link spells a source: `coin,0.1`, `markov,0.05,0.9`, or `table` and then three numbers for
// each state.
import type { Source, SourceState } from "./codec";
import type { Spelling } from "./link";

export const MAX_STATES = 8;

export const sourceSpelling: Spelling<Source> = { parse, format };

function format(source: Source): string {
  if ("coin" in source) return `coin,${source.coin}`;
  if ("markov" in source) return `markov,${source.markov}`;
  return `table,${source.table.flatMap(({ p, next }) => [p, ...next])}`;
}

/** Reads the shape only. Whether the numbers make a source is for the codec to say. */
function parse(text: string): Source | undefined {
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
