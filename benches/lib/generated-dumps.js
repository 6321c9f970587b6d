// Dumps of any size, for the benchmark of `pack`.

const VARIABLES = 64;

/**
 * Whether a weighted sum of 64 variables falls in the lower half, modulo an odd `width`. Most
 * levels have `width` vertices, and their edges land far apart. The dump is not reduced.
 * @param {number} width
 * @returns {Generator<string>} Its text, in pieces.
 */
export function* weightedSum(width) {
  const numbers = Array.from({ length: VARIABLES }, (_, index) => index);
  const [names, nodes] = [numbers.map((index) => `x${index}`).join(" "), VARIABLES * width + 1];
  yield `.ver DDDMP-2.0\n.mode A\n.varinfo 3\n.nnodes ${nodes}\n.nvars ${VARIABLES}
.nsuppvars ${VARIABLES}\n.suppvarnames ${names}\n.orderedvarnames ${names}
.ids ${numbers.join(" ")}\n.permids ${numbers.join(" ")}
.nroots 1\n.rootids ${nodes - width + 1}\n.nodes\n1 T 1 0 0\n`;

  /** @type {(level: number, sum: number) => number} */
  const node = (level, sum) =>
    level < VARIABLES ? 2 + (VARIABLES - 1 - level) * width + sum : sum < width / 2 ? 1 : -1;
  for (const level of numbers.toReversed()) {
    const weight = Math.floor((Math.sqrt(level + 1.5) % 1) * width);
    const line = (/** @type {unknown} */ _, /** @type {number} */ sum) =>
      `${node(level, sum)} x${level} ${level} ${node(level + 1, (sum + weight) % width)} ${node(level + 1, sum)}\n`;
    yield Array.from({ length: width }, line).join("");
  }
  yield ".end\n";
}
