// A `.truth` file has one output per line, all-ones input first.

/** @param {Uint8Array} file */
export const linesOf = (file) => Buffer.from(file).toString().trim().split(/\s+/);

/**
 * Reverses each line, joins them, and packs eight bits to a byte.
 * @param {string[]} lines
 */
export function pack(lines) {
  const digits = lines.map((line) => [...line].reverse().join("")).join("");
  const octets = digits.match(/.{1,8}/g) ?? [];
  return Uint8Array.from(octets, (octet) => Number.parseInt(octet.padEnd(8, "0"), 2));
}

/** @param {string} line */
const hex = (line) => line.replace(/.{4}/g, (bits) => Number.parseInt(bits, 2).toString(16));

/** @type {(spell: (line: string, index: number) => string) => (lines: string[]) => string} */
const each = (spell) => (lines) => lines.map(spell).join("");

/** Ways to write the same lines. */
export const SPELLINGS = {
  "As distributed": each((line) => `${line}\n`),
  CRLF: each((line) => `${line}\r\n`),
  "LF and CRLF in turn": each((line, index) => line + (index % 2 ? "\r\n" : "\n")),
  "No final line end": each((line, index) => (index > 0 ? `\n${line}` : line)),
  Hex: each((line) => `${hex(line)}\n`),
  "Upper-case hex, `0x`, CRLF": each((line) => `0x${hex(line).toUpperCase()}\r\n`),
};
