import { save } from "./download";

export type Cell = string | number | boolean | undefined;

export function saveCsv(name: string, rows: Cell[][]): void {
  const text = rows.map((cells) => `${cells.map(spelt).join(",")}\r\n`).join("");
  // Without a byte-order mark, Excel misreads every letter beyond ASCII.
  save(name, /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text, "text/csv");
}

function spelt(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // A spreadsheet would run a text that starts like a formula, unless an apostrophe comes first.
  const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
