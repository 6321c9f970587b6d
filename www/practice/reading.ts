// Reads an answer however it was typed: plainly, in TeX, or with Unicode's raised digits.
import type { VertexSymbol } from "../../pkg/bddzip.js";

export type Reading<T> = { value: T } | { problem: string };

const TEX_SPACING = /\\(?:q?quad|left|right|math\w\w|text(?:tt|it)?|[,;:! ()[\]\\])/g;
const SEPARATORS = /[\s\p{Cf},;.:|/&$~'"`‘’“”()[\]{}<>⟨⟩·、-]/gu;
/** `S5 =` or `types:`, in front of the answer. */
const LABEL = /^\P{L}{0,2}(?!a[\s_^{]*\d)\p{L}[^=:]*[=:]/u;

const NUMBER = String.raw`\s*(?:[{(]\s*(\d+)\s*[})]|(\d+))`;
const SYMBOL = new RegExp(
  String.raw`a\s*\^${NUMBER}\s*_?${NUMBER}|a\s*_?${NUMBER}\}?(?:\s*\^${NUMBER})?`,
  "g",
);

function tidy(text: string): string {
  // Normalising alone would turn a8³ into a83.
  const marked = text.replace(/[⁰¹²³⁴-⁹]+/g, "^$& ").replace(/[₀-₉]+/g, "_$& ");
  const plain = marked.normalize("NFKC").toLowerCase().replace(TEX_SPACING, " ");
  return plain
    .replace(/[аα]/g, "a")
    .replace(/(?:\*\*|[ˆ↑^])+/g, "^")
    .replace(/_+/g, "_")
    .trim()
    .replace(LABEL, "");
}

export function readSymbols(typed: string): Reading<VertexSymbol[]> {
  let text = tidy(typed);
  // With no A anywhere, each number that is not a power is a vertex.
  if (!text.includes("a")) text = text.replace(/(?<![\d^]|\^[\s{(]+)\d/g, "a$&");

  const symbols: VertexSymbol[] = [];
  let end = 0;
  const skipped = (to: number) => text.slice(end, to).replace(SEPARATORS, " ").trim().split(" ")[0];
  let stray: string | undefined;
  for (const match of text.matchAll(SYMBOL)) {
    stray = skipped(match.index);
    if (stray) break;
    const numbers = match.slice(1).filter(Boolean).map(Number);
    const [vertex = 0, power = 1] = (match[1] ?? match[2]) ? numbers.reverse() : numbers;
    symbols.push({ vertex, power });
    end = match.index + match[0].length;
  }
  stray ||= skipped(text.length);
  if (!stray) return symbols.length > 0 ? { value: symbols } : { problem: "Type some symbols." };
  const place = symbols.length > 0 ? `after entry ${symbols.length}` : "at the start";
  return { problem: `“${stray.slice(0, 12)}” ${place} is not a symbol.` };
}

export function readBits(typed: string): Reading<string> {
  const bits = tidy(typed)
    .replace(/\b0b|_2\s*$|_/g, "")
    .replace(SEPARATORS, "");
  const stray = /[^01]/u.exec(bits);
  if (stray) return { problem: `“${stray[0]}” in place ${stray.index + 1} is not a bit.` };
  return bits ? { value: bits } : { problem: "Type some bits." };
}

/** Types come as their bits, as I and II, or as 1 and 2. */
export function readTypes(typed: string): Reading<string> {
  const text = tidy(typed).replaceAll("type", " ").replace(SEPARATORS, " ").trim();
  if (/^(ii?( +|$))+$/.test(text)) {
    return { value: text.replace(/(ii?) */g, (_, type) => (type === "i" ? "0" : "1")) };
  }
  if (/^[1 ]*2[12 ]*$/.test(text)) return readBits(text.replace(/\d/g, (type) => `${+type - 1}`));
  if (/iii/.test(text)) return { problem: "Put spaces between the types, as in I II I." };
  return readBits(text);
}
