import type { ComponentChildren, JSX } from "preact";
import type { Field } from "../../../pkg/bddzip.js";
import { classes } from "../../ui/classes";
import { FIELDS, FieldLabel } from "../../ui/fields";
import { count, whole } from "../../ui/format";
import { Var } from "../../ui/math";

interface Props {
  title: ComponentChildren;
  /** One or two plain sentences. Screen readers hear them, after the title. */
  lead: ComponentChildren;
  /** Whether the next step shows the same table below the lead, which should then stay put. */
  steady?: boolean;
  children?: ComponentChildren;
}

export function Lesson({ title, lead, steady, children }: Props): JSX.Element {
  return (
    <>
      <h2>{title}</h2>
      <p class={classes("lead", { steady })}>{lead}</p>
      {children}
    </>
  );
}

export function FieldTitle({
  level,
  field,
  length,
}: {
  level?: number;
  field: Field;
  length: number;
}): JSX.Element {
  return (
    <>
      {level ? `Level ${level}:` : "The"} <FieldLabel field={field} />{" "}
      <span class="muted">({FIELDS[field].paper})</span>, {count(length, "bit")}
    </>
  );
}

/** A place where the paper cannot be followed as printed. */
export function Correction({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <p class="note">
      <b>Correction to the paper.</b> {children}
    </p>
  );
}

export const S = ({ i }: { i: number }): JSX.Element => <Var of="S" sub={i} />;
export const SHat = ({ i }: { i: number }): JSX.Element => <Var of="Ŝ" sub={i} />;
export const U = (): JSX.Element => <Var of="U" />;
export const K = (): JSX.Element => <Var of="k" />;
export const PiOne = (): JSX.Element => <Var of="π" sup={1} />;
export const PiTwo = (): JSX.Element => <Var of="π" sup={2} />;

/** π̃². The tilde is placed by CSS, as few fonts can put one on π. */
export const PiTilde = (): JSX.Element => (
  <span class="tilde">
    <PiTwo />
  </span>
);

export function entries(n: number): string {
  return count(n, "entry", "entries");
}

export function vertices(n: number): string {
  return count(n, "vertex", "vertices");
}

export function are(n: number): string {
  return n === 1 ? "is" : "are";
}

export function typeCounts(ones: number, twos: number): string {
  if (ones === 0 || twos === 0) return `all are Type ${ones ? "I" : "II"}`;
  return `${whole(ones)} ${are(ones)} Type I and ${whole(twos)} ${are(twos)} Type II`;
}
