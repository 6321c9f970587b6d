// A sequence, sent as its rank among all the arrangements of its symbols.
import type { JSX } from "preact";
import type { Field, FieldView, Order } from "../model/codec";
import { FieldBits, Formula } from "../text/notation";
import { Say } from "../text/Say";
import { whole } from "../ui/format";
import { usePage } from "../ui/Pager";
import { sym } from "../ui/scripts";
import { Cards, chip } from "./cards";

/** The most terms of H that are written out. */
const MOST_TERMS = 3;

export function Ranking({
  field,
  reading,
  listed,
}: {
  field: FieldView;
  reading?: boolean;
  listed?: number;
}): JSX.Element {
  const { name, bits } = field;
  const { sequence, entropy, terms, ranking } = field.order as Order;
  const written = terms.map(
    ([count, entries]) => `${whole(entries)} log_2(${whole(sequence.length)}/${whole(count)})`,
  );
  const values = {
    terms: written.slice(0, MOST_TERMS).join(" + ") + (terms.length > MOST_TERMS ? " + …" : ""),
    entropy,
    width: bits.length,
    exact: Number.isInteger(entropy),
    bits: { field: name, bits },
    rank: whole(ranking?.rank ?? ""),
    total: whole(ranking?.total ?? ""),
  };
  const label = <Formula>{name === "typeOne" ? "π^1" : "π̃^2"}</Formula>;
  return (
    <>
      {ranking?.all.length ? (
        <Arrangements field={name} all={ranking.all} chosen={Number(ranking.rank)} size={listed} />
      ) : (
        <Cards items={sequence} noun="entries" lines={ranking ? [label, "skips"] : [label]}>
          {(symbol, at) => [chip(symbol), ...(ranking ? [whole(ranking.skipped[at] ?? "")] : [])]}
        </Cards>
      )}
      <Say
        of={!ranking ? "order.wide" : reading ? "order.decode" : "order.encode"}
        values={values}
      />
      {ranking?.all.length === 0 && <Say of="order.skips" />}
      {!ranking && <WideBits field={name} bits={bits} />}
    </>
  );
}

interface ListProps {
  field: Field;
  all: string[][];
  chosen?: number;
  size: number | undefined;
}

function Arrangements({ field, all, chosen, size = 6 }: ListProps): JSX.Element {
  const { start, end, pager } = usePage(all.length, size, "arrangements", chosen);
  return (
    <div class="arrangements">
      <ol aria-label="All arrangements" style={{ "--entries": all[0]?.length }}>
        {all.slice(start, end).map((symbols, at) => {
          const isChosen = start + at === chosen;
          return (
            <li key={start + at} data-field={isChosen ? field : undefined} aria-current={isChosen}>
              <small>{start + at}</small>
              {symbols.map((symbol) => sym(symbol))}
            </li>
          );
        })}
      </ol>
      {pager}
    </div>
  );
}

function WideBits({ field, bits }: { field: Field; bits: string }): JSX.Element {
  const { start, end, pager } = usePage(bits.length, 128, "bits of the field");
  return (
    <div>
      <FieldBits field={field} bits={bits.slice(start, end)} />
      {pager}
    </div>
  );
}
