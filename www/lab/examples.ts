import type { Source } from "../../pkg/bddzip.js";

interface Example {
  name: string;
  /** What it shows. */
  line: string;
  source: Source;
}

function table(...rows: [p: number, afterZero: number, afterOne: number][]): Source {
  return { table: rows.map(([p, zero, one]) => ({ p, next: [zero, one] })) };
}

export const EXAMPLES: Example[] = [
  {
    name: "Biased coin",
    line: "One flip in ten is a 1, so a flip is worth under half a bit.",
    source: { coin: 0.1 },
  },
  {
    name: "Fair coin",
    line: "Nothing can be saved, and the diagram is near the worst case.",
    source: { coin: 0.5 },
  },
  {
    name: "Long runs",
    line: "As many ones as zeros, but each bit tends to repeat the last.",
    source: { markov: [0.02, 0.98] },
  },
  {
    name: "No two ones in a row",
    line: "Most blocks cannot occur, so the lower levels stay narrow.",
    source: { markov: [0.5, 0] },
  },
  {
    name: "Noisy pattern",
    line: "The byte 00101101 over and over, with one bit in fifty flipped.",
    source: table(
      ...[..."00101101"].map((bit, index): [number, number, number] => {
        const next = ((index + 1) % 8) + 1;
        return [bit === "1" ? 0.98 : 0.02, next, next];
      }),
    ),
  },
  {
    name: "Period three",
    line: "001 for ever: no entropy, and at most three vertices on a level.",
    source: table([0, 2, 2], [0, 3, 3], [1, 1, 1]),
  },
  {
    name: "Two fates",
    line: "The first bit picks a fair coin or a biased one. Try other seeds.",
    source: table([0.5, 2, 3], [0.5, 2, 2], [0.05, 3, 3]),
  },
];
