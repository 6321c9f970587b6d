// A letter with its subscript and superscript.
import type { JSX } from "preact";

/** The scripts of a letter, stacked if it has both. Their text reads `8^3`. */
export function scripts(
  sub: JSX.Element | string | undefined,
  sup: JSX.Element | string | undefined,
) {
  if (typeof sub !== "string" || typeof sup !== "string") {
    return [sub && <sub key="sub">{sub}</sub>, sup && <sup key="sup">{sup}</sup>];
  }
  // Pulling one back over the other by a margin costs far less to draw than positioning it.
  const margin = `0 ${Math.max(0, sub.length - sup.length)}ch 0 -${sub.length}ch`;
  return [
    <sub key="sub">{sub}</sub>,
    <sup key="sup" style={{ margin }}>
      <span class="caret">^</span>
      {sup}
    </sup>,
  ];
}

/** `A8^3`, set as in the paper. With a `mark` it can be chosen: a button would cost more to draw. */
export function sym(of: string, mark?: string): JSX.Element {
  const [sub, sup] = of.slice(1).split("^");
  const chip = mark && { role: "button" as const, tabIndex: -1, "data-mark": mark };
  return (
    <i class={mark ? "sym chip" : "sym"} {...chip}>
      A{scripts(sub, sup)}
    </i>
  );
}

/** A variable's name, which may be any text. Digits after a single letter are lowered. */
export function Variable({ of }: { of: string }): JSX.Element {
  const [, letter = of, digits] = /^(\p{L})_?(\d+)$/u.exec(of) ?? [];
  return (
    <i class="sym">
      {letter}
      {scripts(digits, undefined)}
    </i>
  );
}
