import type { JSX } from "preact";
import { Var } from "./math";

const NOTATION = /(?<!\p{L})([ASŜM])(\d+|_[a-z])(?:\^(\d+|[q?]))?|π(\u0303)?([¹²])/gu;

/** Plain text, with `A8^3`, `S5`, `A_m^q` and `π¹` set as in the paper. */
export function Prose({ children: text }: { children: string }): JSX.Element {
  const parts: (string | JSX.Element)[] = [];
  let end = 0;
  for (const match of text.matchAll(NOTATION)) {
    const [whole, letter, sub = "", sup, tilde, type] = match;
    parts.push(
      text.slice(end, match.index),
      letter ? (
        <Var of={letter} sub={sub.replace("_", "")} sup={sup} />
      ) : (
        <span class={tilde && "tilde"}>
          <Var of="π" sup={type === "¹" ? 1 : 2} />
        </span>
      ),
    );
    end = match.index + whole.length;
  }
  return <>{[...parts, text.slice(end)]}</>;
}
