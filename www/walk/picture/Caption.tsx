// Beneath the diagram: what is marked, or else how to read the lines.
import type { JSX } from "preact";
import type { Letter } from "../../../pkg/bddzip.js";
import { variableNames } from "../../diagram/layout";
import { FIELDS } from "../../ui/fields";
import { count, whole } from "../../ui/format";
import { Sym, Var } from "../../ui/math";
import { type Meaning, meaning, pinned, turnAt } from "../marks";
import { abridged } from "../parts/window";
import { blockBits, children } from "../rows";
import { bitsKnown, rowsKnown, source, terminalsKnown, tier, variables } from "../scene";
import { classic } from "../view";

export function Caption(): JSX.Element {
  const marked = meaning.value;
  return (
    <div class="caption">
      <p aria-live="polite">{marked ? <About marked={marked} /> : undefined}</p>
      {!marked && <Key />}
      {marked && pinned.value && (
        <button type="button" class="link" onClick={() => (pinned.value = undefined)}>
          Unpin
        </button>
      )}
    </div>
  );
}

function Key(): JSX.Element {
  if (tier.value === "sizes")
    return (
      <p class="muted">Too long to draw or step through: these are the widths of the levels.</p>
    );
  if (tier.value === "windows")
    return <p class="muted">Too large to draw whole, so one part is shown.</p>;
  return (
    <p class="key muted">
      <span class="zero">0-edge</span>
      <span class="one">1-edge</span>
      {!classic.value && <span class="carried">carried</span>}
    </p>
  );
}

function About({ marked }: { marked: Meaning }): JSX.Element {
  if (marked.kind === "symbol")
    return <AboutSymbol level={marked.level} letter={marked.symbols[0]} />;
  if (marked.kind === "bit") return <AboutBit index={marked.index} />;
  return (
    <>
      The {FIELDS[marked.field].label} of level {marked.level} arranges{" "}
      {count(marked.symbols.length, "distinct symbol")}.
    </>
  );
}

function AboutSymbol({ level, letter }: { level: number; letter: Letter }): JSX.Element {
  const { levels, vertices, bits, k } = source.value;
  const { vertex, power = 1 } = letter;
  const [zero, one] = level < rowsKnown.value ? children(levels, level, vertex) : [];
  const { canonical = vertex, value } = (terminalsKnown.value && vertices[vertex - 1]) || {};
  const block = bits && bitsKnown.value && (
    <span class="bits">{abridged(blockBits(levels, bits, level, vertex))}</span>
  );
  if (power > 1) {
    return (
      <>
        <Sym {...letter} />: a waypoint on level {level}, {count(power - 1, "level")} above{" "}
        <Sym vertex={vertex} power={1} />.
        <br />
        {block && <>It stands for {block}</>}
      </>
    );
  }
  return (
    <>
      <Sym {...letter} />: {level > k ? `terminal ${value ?? ""}` : "a vertex"} on level {level}
      {zero && one && (
        <>
          , 0 → <Sym vertex={zero.vertex} power={1} />, 1 → <Sym vertex={one.vertex} power={1} />
        </>
      )}
      .{canonical !== vertex && ` Number ${whole(canonical)} by Property (ii).`}
      <br />
      {block && (
        <>
          <Var of="φ" /> = {block}
        </>
      )}
    </>
  );
}

function AboutBit({ index }: { index: number }): JSX.Element {
  const { k, bits } = source.value;
  const names = variableNames(k, variables.value);
  const name = (at: number) => {
    const [, letter, digits] = /^(.*?)(\d*)$/su.exec(names[at] ?? "") ?? [];
    return <Var of={letter ?? ""} sub={digits || undefined} />;
  };
  const turns = names.map((_, at) => turnAt(index, at + 1)).join("");
  return (
    <>
      Bit {whole(index)} is the row {name(0)}
      {k > 2 && " …"} {k > 1 && name(k - 1)} = <span class="bits">{turns}</span>.
      <br />
      {bitsKnown.value
        ? `Those edges lead from the root to terminal ${bits?.[index % 2 ** k]}.`
        : "Its path is marked as far as the decoder knows it."}
    </>
  );
}
