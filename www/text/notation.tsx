// The paper's notation, and the words that explain themselves.
import type { ComponentChildren, JSX } from "preact";
import type { Field } from "../model/codec";
import { classes } from "../ui/classes";
import { scripts } from "../ui/scripts";
import { heading, MEANINGS, TERM } from "./passages";

/** The terms that a passage has explained so far. Undefined where none is to be, as on a button. */
export type Explained = Set<string> | undefined;

/** A term's first use is underlined and takes the focus. `Tooltip` does the rest. */
function explaining(key: string | undefined, explained: Explained) {
  if (!key || !explained) return {};
  const isFirst = !explained.has(key);
  explained.add(key);
  return { "data-term": key, ...(isFirst && { tabIndex: 0, role: "term" as const }) };
}

export function withTerms(text: string, explained: Explained): ComponentChildren {
  if (!explained) return text;
  return text.split(TERM).map((part, at) => {
    const key = at % 2 ? MEANINGS.get(part.toLowerCase()) : undefined;
    return key && !explained.has(key) ? <span {...explaining(key, explained)}>{part}</span> : part;
  });
}

const SCRIPT = String.raw`(\d+|[a-z?]|\(.*?\))`;
/** `log`, a letter or a number, with its scripts. Digits straight after an A are its subscript. */
const ATOM = new RegExp(
  // Escaped, since one wide letter in a raw string doubles the whole script in memory.
  String.raw`(log|[A-Za-z\u015c\u03b1-\u03c9]\u0303?|\d+(?=\^))(?:(?:_|(?<=A)(?=\d))${SCRIPT})?(?:\^${SCRIPT})?`,
  "g",
);

/** `S_5 = A8^3 A9`, `⌈H(π^1)⌉` or `2^(k+1)`, set as mathematics. */
export function formula(text: string, explained: Explained): JSX.Element {
  const pieces: ComponentChildren[] = [];
  let end = 0;
  for (const { 0: atom, 1: base = "", 2: sub, 3: sup, index } of text.matchAll(ATOM)) {
    const letter = base.replace("Ŝ", "S").replace("\u0303", "");
    const term = MEANINGS.get(`$${base}^${sup}$`) ?? MEANINGS.get(`$${base}$`);
    const Tag = /^(log|\d)/.test(base) ? "span" : "i";
    const [below, above] = [sub, sup].map((script) => script?.replace(/^\((.*)\)$/, "$1"));
    // Few fonts can put an accent on these letters, so CSS does.
    const accent = classes({ hat: base === "Ŝ", tilde: base.endsWith("\u0303") });
    pieces.push(
      text.slice(end, index),
      <Tag
        class="sym"
        data-mark={/^A\d/.test(atom) ? atom : undefined}
        {...explaining(term, explained)}
      >
        {accent ? <span class={accent}>{letter}</span> : letter}
        {/* Read aloud or copied, 2^64 must not become 264. */}
        {/^\d+\^\d/.test(atom) && <span class="caret">^</span>}
        {below && above ? scripts(below, above) : scripts(lettered(below), lettered(above))}
      </Tag>,
    );
    end = index + atom.length;
  }
  return (
    <span class={classes("math", { short: text.length < 24 })}>{[...pieces, text.slice(end)]}</span>
  );
}

function lettered(script: string | undefined): JSX.Element | string | undefined {
  return script && /[a-z]/.test(script) ? formula(script, undefined) : script;
}

/** Mathematics in a figure. Pointing at a letter explains it. */
export function Formula({ children }: { children: string }): JSX.Element {
  return formula(children, new Set());
}

/** A field's name, which is the title of its entry in the glossary. */
export function fieldName(field: Field): string {
  return heading(field);
}

/** A field's name beside its colour. It explains itself unless it is `plain`. */
export function FieldLabel({ field, plain }: { field: Field; plain?: boolean }): JSX.Element {
  return (
    <span
      class="field-label"
      data-field={field}
      {...explaining(field, plain ? undefined : new Set())}
    >
      {fieldName(field)}
    </span>
  );
}

/** Bits in their field's colour. */
export function FieldBits({ field, bits }: { field: Field; bits: string }): JSX.Element {
  return (
    <span class="bits field-bits" data-field={field}>
      {bits}
    </span>
  );
}
