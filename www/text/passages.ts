// The prose of the page, by key.
import classroom from "./classroom.md";
import examples from "./examples.md";
import files from "./files.md";
import glossary from "./glossary.md";
import help from "./help.md";
import lab from "./lab.md";
import learn from "./learn.md";
import type { Markup, Passages, Tagged } from "./markup";
import page from "./page.md";
import practice from "./practice.md";
import puzzles from "./puzzles.md";
import walk from "./walk.md";
import why from "./why.md";

const PASSAGES: Passages = {
  ...glossary,
  ...page,
  ...examples,
  ...walk,
  ...why,
  ...learn,
  ...practice,
  ...puzzles,
  ...classroom,
  ...lab,
  ...files,
  ...help,
};

export function passage(key: string): Markup[] {
  const found = PASSAGES[key];
  if (!found) throw new Error(`there is no passage ${key}`);
  return found;
}

/** The parts of a passage that have this tag. */
export function parts(key: string, tag: string): Tagged[] {
  return passage(key).filter((part): part is Tagged => typeof part !== "string" && part[0] === tag);
}

export function heading(key: string): string {
  return String(parts(key, "h3")[0]?.[2]);
}

/** The text of a passage that is only a few plain words. */
export function phrase(key: string): string {
  return String(parts(key, "p")[0]?.[2]);
}

/** The keys of the glossary, in order. */
export const TERMS = Object.keys(glossary);

/** The glossary's entry for each word, and for each `$symbol$`. */
export const MEANINGS = new Map(
  TERMS.flatMap((key) =>
    parts(key, "aliases").flatMap(([, list]) =>
      list.split(", ").map((alias) => [alias, key] as const),
    ),
  ),
);

const words = [...MEANINGS.keys()].filter((alias) => !alias.startsWith("$"));
/** Splits a text at the words that the glossary explains, the longest first. */
export const TERM = new RegExp(
  `\\b(${words.sort((a, b) => b.length - a.length).join("|")})\\b`,
  "i",
);
