// Files to try, for those who have no truth table at hand.

export interface Sample {
  label: string;
  make: () => File;
  kind?: "pack";
}

export const SAMPLES: Sample[] = [
  { label: "a truth table", make: multiplier },
  { label: "text", make: text },
  { label: "noise", make: noise },
  { label: "eight queens", make: queens, kind: "pack" },
];

/** The middle bit of a × b, for all numbers a and b of ten bits. */
function multiplier(): File {
  const bytes = new Uint8Array(2 ** 17).map((_, index) => {
    let byte = 0;
    for (let row = index * 8; row < index * 8 + 8; row++) {
      byte = (byte << 1) | ((((row >> 10) * (row & 1023)) >> 9) & 1);
    }
    return byte;
  });
  return new File([bytes], "multiplier.bin");
}

function text(): File {
  const line = (_: unknown, n: number) => `The square of ${n + 1} is ${(n + 1) ** 2}.\n`;
  return new File(Array.from({ length: 2000 }, line), "squares.txt");
}

function noise(): File {
  return new File([crypto.getRandomValues(new Uint8Array(2 ** 16))], "noise.bin");
}

/** Clauses: each row of the board has a queen, and no two share a line. */
function queens(): File {
  const squares = Array.from({ length: 64 }, (_, square) => square);
  const clauses = squares.flatMap((a) => {
    const attacked = squares.slice(0, a).filter((b) => {
      const [down, across] = [(a >> 3) - (b >> 3), Math.abs((a & 7) - (b & 7))];
      return down === 0 || across === 0 || down === across;
    });
    const row = a % 8 === 0 ? [squares.slice(0, 8).map((column) => a + column + 1)] : [];
    return [...row, ...attacked.map((b) => [-b - 1, -a - 1])];
  });
  const lines = clauses.map((clause) => `${clause.join(" ")} 0\n`);
  return new File([`p cnf 64 ${lines.length}\n`, ...lines], "queens.cnf");
}
