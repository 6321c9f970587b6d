import type { Source } from "../model/codec";

function table(...rows: [p: number, afterZero: number, afterOne: number][]): Source {
  return { table: rows.map(([p, zero, one]) => ({ p, next: [zero, one] })) };
}

/** text/examples.md says what each shows. */
export const EXAMPLES: { name: string; source: Source }[] = [
  { name: "Biased coin", source: { coin: 0.1 } },
  { name: "Fair coin", source: { coin: 0.5 } },
  { name: "Long runs", source: { markov: [0.02, 0.98] } },
  { name: "No two ones in a row", source: { markov: [0.5, 0] } },
  {
    name: "Noisy pattern",
    source: table(
      ...[..."00101101"].map((bit, index): [number, number, number] => {
        const next = ((index + 1) % 8) + 1;
        return [bit === "1" ? 0.98 : 0.02, next, next];
      }),
    ),
  },
  { name: "Period three", source: table([0, 2, 2], [0, 3, 3], [1, 1, 1]) },
  { name: "Two fates", source: table([0.5, 2, 3], [0.5, 2, 2], [0.05, 3, 3]) },
];
