// The paper's notation.
import type { JSX } from "preact";

type Script = string | number;

interface Scripts {
  of: string;
  sub?: Script | undefined;
  sup?: Script | undefined;
}

/** A letter with a subscript, a superscript or both, stacked: `<Var of="S" sub={5} />`. */
export function Var({ of, sub, sup }: Scripts): JSX.Element {
  const stacked = sub !== undefined && sup !== undefined;
  return (
    <span class="math">
      <i>{of}</i>
      {sub !== undefined && <sub>{sub}</sub>}
      {stacked && <span class="caret">^</span>}
      {sup !== undefined && <sup style={stacked ? above(sub, sup) : undefined}>{sup}</sup>}
    </span>
  );
}

/** Pulls a superscript back over the subscript. Margins cost far less to draw than positioning. */
function above(sub: Script, sup: Script): string {
  const [below, own] = [String(sub).length, String(sup).length];
  return `margin: 0 ${Math.max(0, below - own)}ch 0 -${below}ch`;
}

/** Aₘ^q. A power that is not known yet shows as "?". Its text is that of `symbolText`. */
export function Sym({ vertex, power }: { vertex: number; power?: number }): JSX.Element {
  return <Var of="A" sub={vertex} sup={power === 1 ? undefined : (power ?? "?")} />;
}

/** `A8^3`, or `A8` when bare. */
export function symbolText({ vertex, power }: { vertex: number; power?: number }): string {
  return power === 1 ? `A${vertex}` : `A${vertex}^${power ?? "?"}`;
}
