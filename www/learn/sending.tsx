// The figures of an order's rank and width, and of a whole codeword.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Field, Scene } from "../model/codec";
import { useWork } from "../model/worker/queue";
import { Figure } from "../stage/Figure";
import { entropyOf } from "../text/entropy";
import { FieldBits, FieldLabel, Formula } from "../text/notation";
import { Say, Words } from "../text/Say";
import { Tabs } from "../ui/controls";
import { sym } from "../ui/scripts";
import { ORDERS } from "./lesson";

/** The arrangement whose rank the essay works out, in both directions. */
const RANKED = "baca";

export function Ranking({ passage }: { passage: "rank" | "unrank" }): JSX.Element {
  const letter = (name: string) => (
    <span class="letter" data-tint={"abc".indexOf(name)}>
      {name}
    </span>
  );
  const values = { a: letter("a"), b: letter("b"), c: letter("c") };
  return (
    <figure class="ranking">
      {[...RANKED].map((_, place) => (
        <p key={place}>
          <span>
            {[...RANKED].map((name, at) =>
              at <= place ? (
                letter(name)
              ) : (
                <span key={at} class="letter">
                  {passage === "rank" ? name : "?"}
                </span>
              ),
            )}
          </span>
          <span>
            <Words of={`${passage}.${place + 1}`} values={values} plain />
          </span>
        </p>
      ))}
    </figure>
  );
}

export function Orders({ first }: { first: Scene }): JSX.Element {
  const bits = useSignal(first.bits ?? "");
  const scene = useWork(bits.value, ({ ask }) => ask("quiz", { bits: bits.value }))?.scene ?? first;
  const field = scene.levels[3]?.fields.at(-1);
  return (
    <figure class="orders">
      <Tabs
        boxed
        label="Counts"
        options={Object.entries(ORDERS).map(([counts, bits]) => [bits, counts])}
        value={bits.value}
        onChange={(chosen) => (bits.value = chosen)}
      />
      <Figure
        scene={scene}
        layers="sequences"
        step={{ chapter: "encode", level: 4, part: "typeTwo" }}
      />
      {field && <Say of="order.width" values={entropyOf(field)} />}
    </figure>
  );
}

/** The whole calculation for one string. */
export function Worked({ scene: { bits, levels, codeword } }: { scene: Scene }): JSX.Element {
  const sent = (field: Field, bits: string) => (
    <span key={field}>
      <FieldLabel field={field} /> {bits ? <FieldBits field={field} bits={bits} /> : "–"}
    </span>
  );
  return (
    <figure class="worked wide">
      <div>
        <b>String</b>
        <p>
          <span>
            <code>{bits}</code> is {sym("A1")}
          </span>
        </p>
      </div>
      {levels.slice(1).map(({ facts, row, entries, fields }) => (
        <div key={facts.i}>
          <b>Level {facts.i}</b>
          <p>
            {row.map(({ bits, symbol }) => (
              <span key={symbol}>
                <code>{bits}</code> is {sym(symbol)}
              </span>
            ))}
          </p>
          <p>
            <Formula>{`S_${facts.i} = ${entries.map(({ symbol }) => symbol).join(" ")}`}</Formula>
          </p>
          <p>{fields.map(({ name, bits }) => sent(name, bits))}</p>
        </div>
      ))}
      <div>
        <b>End</b>
        <p>{sent("terminal", codeword.slice(-1))}</p>
        <p>
          <span>
            codeword{" "}
            {levels.flatMap(({ fields }) =>
              fields.map(
                ({ name, bits, start }) =>
                  bits && <FieldBits key={start} field={name} bits={bits} />,
              ),
            )}
            <FieldBits field="terminal" bits={codeword.slice(-1)} />
          </span>
        </p>
      </div>
    </figure>
  );
}
