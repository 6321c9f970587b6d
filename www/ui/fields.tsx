import type { JSX } from "preact";
import type { Field } from "../../pkg/bddzip.js";

/** Each field's name on the page, and the step of the paper that sends it. */
export const FIELDS: Record<Field, { label: string; paper: string }> = {
  frequencies: { label: "frequencies", paper: "a.1" },
  types: { label: "types", paper: "a.2" },
  powers: { label: "powers", paper: "a.3" },
  typeOne: { label: "Type I order", paper: "a.4" },
  firstAppearances: { label: "first appearances", paper: "a.5" },
  typeTwo: { label: "Type II order", paper: "a.5" },
  terminal: { label: "terminal bit", paper: "b" },
};

/** The six fields of a level, in the codeword's order. */
export const LEVEL_FIELDS: Field[] = (Object.keys(FIELDS) as Field[]).filter(
  (name) => name !== "terminal",
);

/** A field's name beside its colour. */
export function FieldLabel({ field }: { field: Field }): JSX.Element {
  return (
    <span class="field-label" data-field={field}>
      {FIELDS[field].label}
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
