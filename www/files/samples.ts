// Files to try, for those who have no truth table at hand.

export interface Sample {
  label: string;
  make: () => File;
}

export const SAMPLES: Sample[] = [
  { label: "a truth table", make: multiplier },
  { label: "text", make: text },
  { label: "noise", make: noise },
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
