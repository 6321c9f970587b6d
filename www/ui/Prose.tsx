import type { JSX } from "preact";
import { Var } from "./math";

const NOTATION = /(?<!\p{L})([ASŜM])(\d+|_[a-z])(?:\^(\d+|[q?]))?/gu;

/** Plain text, with `A8^3`, `S5` and `A_m^q` set as in the paper. */
export function Prose({ children: text }: { children: string }): JSX.Element {
  const parts: (string | JSX.Element)[] = [];
  let end = 0;
  for (const match of text.matchAll(NOTATION)) {
    const [whole, letter = "", sub = "", sup] = match;
    parts.push(
      text.slice(end, match.index),
      <Var of={letter} sub={sub.replace("_", "")} sup={sup} />,
    );
    end = match.index + whole.length;
  }
  return <>{[...parts, text.slice(end)]}</>;
}
