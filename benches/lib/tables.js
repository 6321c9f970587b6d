// Prints figures as Markdown.

/**
 * @param {string} title
 * @param {string[]} header
 * @param {string[][]} rows
 */
export function table(title, header, rows) {
  const rule = header.map((_, column) => (column === 0 ? "---" : "--:"));
  const lines = [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

/** @param {number} n */
const threeDigits = (n) => n.toLocaleString("en", { maximumSignificantDigits: 3 });

export const milliseconds = threeDigits;

/** @param {number} ratio */
export const times = (ratio) => `${threeDigits(ratio)}×`;

/** @param {number} count */
export const bytes = (count) => count.toLocaleString("en");

/** @param {number} count */
export const mebibytes = (count) => (count / 2 ** 20).toFixed(0);

/** @param {number[]} ratios */
export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
