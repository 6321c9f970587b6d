// The paper's notation.
import type { ComponentChildren, JSX } from "preact";

interface Scripts {
  of: string;
  sub?: ComponentChildren;
  sup?: ComponentChildren;
}

/** A letter with a subscript, a superscript or both, stacked: `<Var of="S" sub={5} />`. */
export function Var({ of, sub, sup }: Scripts): JSX.Element {
  return (
    <span class="math">
      <i>{of}</i>
      {sub !== undefined && sup !== undefined ? (
        <span class="scripts">
          <sub>{sub}</sub>
          <span class="visually-hidden">^</span>
          <sup>{sup}</sup>
        </span>
      ) : (
        <>
          {sub !== undefined && <sub>{sub}</sub>}
          {sup !== undefined && <sup>{sup}</sup>}
        </>
      )}
    </span>
  );
}

/** Aₘ^q. A power that is not known yet shows as "?". Its text is that of `symbolText`. */
export function Sym({ vertex, power }: { vertex: number; power?: number }): JSX.Element {
  return <Var of="A" sub={vertex} sup={power === 1 ? undefined : (power ?? "?")} />;
}

/** `A8^3`, or `A8` when bare. */
export function symbolText({ vertex, power }: { vertex: number; power?: number }): string {
  return power === 1 ? `A${vertex}` : `A${vertex}^${power ?? "?"}`;
}
