// Formulas of many variables, which are shorter to make than to keep.

const upTo = (n: number) => Array.from({ length: n }, (_, at) => at + 1);

export function parity(k: number): string {
  return upTo(k)
    .map((i) => `x${i}`)
    .join(" xor ");
}

/** Whether two words are equal. Its own order has all of a before all of b. */
export const COMPARATOR = upTo(16)
  .map((i) => `(a${i} == b${i})`)
  .join(" & ");
export const INTERLEAVED = upTo(16).flatMap((i) => [`a${i}`, `b${i}`]);

/** A queen on each file of a chessboard, and none on a later square that one attacks. */
export function queens(): string {
  const files = upTo(8).map((x) => upTo(8).map((y) => ({ x, y, name: `${" abcdefgh"[x]}${y}` })));
  const squares = files.flat();
  const peace = squares.flatMap(({ x, y, name }, at) => {
    const attacked = squares
      .slice(at + 1)
      .filter((to) => to.x === x || to.y === y || to.x - x === Math.abs(to.y - y));
    // Products side by side, with ' for NOT, need no escaping in a link.
    return attacked.length > 0 ? `(${name}'+${attacked.map((to) => `${to.name}'`).join("")})` : [];
  });
  return [...files.map((file) => `(${file.map(({ name }) => name).join("+")})`), ...peace].join("");
}

/** The carry out of adding two numbers of this many bits, whose lowest bits are a1 and b1. */
export function carry(bits: number): string {
  return upTo(bits)
    .slice(1)
    .reduce((lower, i) => `a${i} b${i} + (a${i} + b${i})(${lower})`, "a1 b1");
}
