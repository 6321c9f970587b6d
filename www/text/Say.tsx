// Sets a passage. Values are put in after the markup is read, so a user's text stays text.
import { type ComponentChildren, h, isValidElement, type JSX, type VNode } from "preact";
import type { Field, Phrase, Value } from "../model/codec";
import { framedLink } from "../model/frame";
import { count, decimal } from "../ui/format";
import type { Markup } from "./markup";
import { type Explained, FieldBits, FieldLabel, formula, withTerms } from "./notation";
import { parts, passage } from "./passages";

export type Values = Record<string, Value | VNode | null | undefined>;

interface Props {
  of: string | Phrase;
  values?: Values;
  /** No term explains itself, as on a button or in an explanation. */
  plain?: boolean;
}

/** A passage, with its heading and paragraphs. */
export function Say({ of, values, plain }: Props): JSX.Element {
  const [key, own] = typeof of === "string" ? [of, values] : [of.key, of.values];
  return <>{set(passage(key), own ?? {}, plain ? undefined : new Set())}</>;
}

/** A passage's first paragraph, to stand within a line. */
export function Words({ of, values, plain }: Props): JSX.Element {
  const [key, own] = typeof of === "string" ? [of, values] : [of.key, of.values];
  return <>{opening(key, own ?? {}, plain ? undefined : new Set())}</>;
}

/** A passage in parts: its heading, its first paragraph with a proof's inequality, and its notes. */
export function titled(
  key: string,
  values: Values,
  isProof = false,
): Record<"title" | "lead", ComponentChildren> & { notes: ComponentChildren[] } {
  // The proof uses these words in their everyday sense, and not as the names of fields.
  const explained = new Set(isProof ? ["frequencies", "firstAppearances"] : []);
  const [title, ...rest] = set(passage(key), values, explained);
  const paragraphs = isProof ? 2 : 1;
  return { title, lead: rest.slice(0, paragraphs), notes: rest.slice(paragraphs) };
}

/** The same as a string, for what is heard and not seen. It can hold no mathematics. */
export function spoken(key: string, values: Values = {}): string {
  return [opening(key, values, undefined)].flat(Infinity as 1).join("");
}

function opening(key: string, values: Values, explained: Explained): ComponentChildren[] {
  const [, , ...content] = parts(key, "p")[0] ?? [];
  return set(content, values, explained);
}

function set(content: Markup[], values: Values, explained: Explained): ComponentChildren[] {
  return content.flatMap((part) => {
    if (typeof part === "string") return [withTerms(part, explained)];
    const [tag, argument, ...inner] = part;
    switch (tag) {
      case "aliases":
        return [];
      case "if":
      case "unless":
        return Boolean(values[argument]) === (tag === "if") ? set(inner, values, explained) : [];
      case "blank":
        return [fill(argument, values, explained)];
      case "math":
        return [formula(substitute(argument, values), explained)];
      case "codespan":
        return [<code>{substitute(argument, values)}</code>];
      case "link":
        return [link(substitute(argument, values), set(inner, values, undefined))];
    }
    const children = set(inner, values, /^h\d/.test(tag) ? undefined : explained);
    if (children.length === 0) return [];
    // A figure that has a paragraph to itself takes its place.
    const isFigure = tag === "p" && /^blank,\w+$/.test(String(inner).replace(/^if,\w+,/, ""));
    return isFigure && (children[0] === null || isValidElement(children[0]))
      ? children
      : [h(tag, null, children)];
  });
}

function substitute(text: string, values: Values): string {
  return text.replace(/\{(\w+)\}/g, (_, name) => {
    const value = values[name];
    return typeof value === "number" ? decimal(value, 3) : String(Object(value).math ?? value);
  });
}

function link(target: string, children: ComponentChildren): JSX.Element {
  const [scheme, name] = target.split(":");
  if (scheme === "mark")
    return (
      <span class="pointer" data-mark={name}>
        {children}
      </span>
    );
  if (target.startsWith("#")) return <a href={framedLink(target)}>{children}</a>;
  return (
    <a href={target} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

/** `{n}`, `{n bit}`, `{n entry/entries}`, `{n:is/are}` or `{@types}`. */
function fill(blank: string, values: Values, explained: Explained): ComponentChildren {
  if (blank.startsWith("@")) return opening(blank.slice(1), values, explained);
  const [, name = "", sign, one = "", many] =
    /^([\w.]+)(?:([ :])([^/]*)(?:\/(.*))?)?$/.exec(blank) ?? [];
  const value = values[name];
  if (sign === " ") {
    if (typeof value === "number") return withTerms(count(value, one, many), explained);
    // A number that is too large for its digits comes as mathematics.
    return [show(value, explained), withTerms(` ${many ?? `${one}s`}`, explained)];
  }
  if (sign === ":") return withTerms((Number(value) === 1 ? one : many) ?? "", explained);
  return show(value, explained);
}

function show(value: Values[string], explained: Explained): ComponentChildren {
  if (typeof value === "number") return decimal(value, 3);
  if (value === null || isValidElement(value)) return value;
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return value.map((item, at) => [at > 0 && "; ", show(item, explained)]);
  if ("key" in value) return opening(value.key, value.values, explained);
  if ("math" in value) return formula(value.math, explained);
  const { field, bits } = value as { field?: Field; bits: string };
  if (!field) return <code>{bits}</code>;
  return bits ? (
    <FieldBits field={field} bits={bits} />
  ) : (
    <FieldLabel field={field} plain={!explained} />
  );
}
