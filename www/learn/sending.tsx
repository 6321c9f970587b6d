// The figures of what the receiver cannot tell, and of the fields that tell it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Field, Phrase, Scene } from "../model/codec";
import { useWork } from "../model/worker/queue";
import { Figure } from "../stage/Figure";
import { entropyOf } from "../text/entropy";
import { FieldBits, FieldLabel, Formula } from "../text/notation";
import { Say, Words } from "../text/Say";
import { Tabs } from "../ui/controls";
import { sym } from "../ui/scripts";
import { Playable, printing } from "./building";
import { type Lesson, narrow, type Sent } from "./lesson";
import { Choices } from "./questions";

/** Our string and its rival, with their differences marked, and the question that parts them. */
export function Rivals({
  scene,
  met,
  at,
}: {
  scene: Scene;
  met: Lesson["met"];
  at: number;
}): JSX.Element {
  const { field, level, rival } = met[at] as Lesson["met"][number];
  const symbols = ({ levels }: Scene) =>
    levels[level - 1]?.entries.map(({ symbol = "" }) => symbol) ?? [];
  const line = (own: Scene, other: Scene) => (
    <div key={own.bits}>
      <code>
        {[...(own.bits ?? "")].map((bit, place) =>
          bit === other.bits?.[place] ? bit : <mark key={place}>{bit}</mark>,
        )}
      </code>
      <span>
        <Formula>{`S_${level} =`}</Formula>
        {symbols(own).map((symbol, place) => {
          const Tag = symbol === symbols(other)[place] ? "span" : "mark";
          return <Tag key={place}>{sym(symbol)}</Tag>;
        })}
      </span>
    </div>
  );
  // The wrong answers are things that have been settled on this level.
  const settled = [
    "length",
    "carried",
    ...met.slice(0, level > 4 ? 2 : at).map(({ field }) => field),
  ].slice(-2);
  const answers = settled.toSpliced((at + 1) % 3, 0, field).map((doubt) => ({
    label: `doubt.${doubt}`,
    reply: doubt === field ? "rivals.right" : "rivals.wrong",
    right: doubt === field,
  }));
  return (
    <>
      <figure class="rivals">{[line(scene, rival), line(rival, scene)]}</figure>
      <Choices question="ask.rivals" answers={answers} />
    </>
  );
}

/** A field's bits as they arise, and what they do to the count. */
export function SentFigure({ scene, sent }: { scene: Scene; sent: Sent }): JSX.Element {
  const level = sent.field === "terminal" ? undefined : sent.level;
  return (
    <figure data-field={sent.field}>
      {level && (
        <Figure
          scene={scene}
          layers="sequences"
          step={{ chapter: "encode", level, part: sent.field }}
        />
      )}
      <Say of="sent" values={narrowing(sent)} plain />
    </figure>
  );
}

export function Ledger({ scene, sent }: { scene: Scene; sent: Sent[] }): JSX.Element {
  return <Playable scene={scene}>{(scene) => <Sending scene={scene} example={sent} />}</Playable>;
}

function Sending({ scene, example }: { scene: Scene; example: Sent[] }): JSX.Element {
  const all = useWork(scene.codeword, (task) => narrow(scene, task)) ?? example;
  const wanted = useSignal(0);
  const done = printing.value ? all.length : Math.min(wanted.value, all.length);
  const last = all[done - 1];
  const { count, examples } = last ?? {
    count: all[0]?.before ?? 0,
    examples: all[0]?.examples ?? [],
  };
  const values = {
    ...{ count, more: count > 4, idle: count === last?.before },
    ...(last && { field: { field: last.field }, bits: { field: last.field, bits: last.bits } }),
    where: last?.field === "terminal" ? "The" : `Level ${last?.level},`,
  };
  return (
    <div class="stack ledger">
      <Figure
        scene={scene}
        layers="tape"
        step={{
          chapter: "decode",
          level: last?.field === "terminal" ? undefined : (last?.level ?? 1),
          part: last?.field,
        }}
      />
      <div class="cluster">
        <button
          type="button"
          class="primary"
          onClick={() => (wanted.value = (done + 1) % (all.length + 1))}
        >
          {done < all.length ? "Send a field" : "Start again"}
        </button>
        <meter aria-label="Doubt that is left" value={Math.log2(count)} max={16} />
      </div>
      {printing.value &&
        all.map((sent, at) => (
          <p key={at}>
            <FieldLabel field={sent.field} plain />{" "}
            <Words of="sent" values={narrowing(sent)} plain />
          </p>
        ))}
      <div role="status">
        <p>
          <Words of="ledger" values={values} plain />
        </p>
        <p class="cluster">
          {examples
            .filter((_, at) => count <= 4 || at % 2 === 0)
            .map((bits) => (
              <code key={bits}>{bits}</code>
            ))}
        </p>
      </div>
    </div>
  );
}

/** For the counts that a string of 16 bits can have: one that has them in a Type II order. */
const ORDERS = {
  "1, 1": "0000000110111001",
  "2, 1": "0000000101101001",
  "3, 1": "0001001000110100",
  "2, 2": "0001001001000111",
  "1, 1, 1": "0000011001111110",
  "2, 1, 1": "0001001000111001",
  "1, 1, 1, 1": "0001001001111110",
};

export function Orders(): JSX.Element {
  const bits = useSignal(ORDERS["2, 1"]);
  const quiz = useWork(bits.value, ({ ask }) => ask("quiz", { bits: bits.value }));
  const field = quiz?.scene.levels[3]?.fields.at(-1);
  return (
    <figure class="orders">
      <Tabs
        boxed
        label="Counts"
        options={Object.entries(ORDERS).map(([counts, bits]) => [bits, counts])}
        value={bits.value}
        onChange={(chosen) => (bits.value = chosen)}
      />
      {quiz && (
        <Figure
          scene={quiz.scene}
          layers="sequences"
          step={{ chapter: "encode", level: 4, part: "typeTwo" }}
        />
      )}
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
          codeword <code>{codeword}</code>
        </p>
      </div>
    </figure>
  );
}

function narrowing({ before, count, field, bits }: Sent): Phrase["values"] {
  return { before, count, bits: { field, bits } };
}
