// A sequence, sent as its rank among all the arrangements of its symbols.
import type { JSX } from "preact";
import type { Arrangement, LevelRecord, Ranking } from "../../../pkg/bddzip.js";
import { classes } from "../../ui/classes";
import { FieldBits } from "../../ui/fields";
import { count, decimal, whole } from "../../ui/format";
import { Sym, Var } from "../../ui/math";
import { Chip } from "../parts/Chip";
import { useWindow } from "../parts/window";
import { letters } from "../rows";
import { fieldBits } from "../runs";
import { Cards } from "./Cards";
import { PiOne, PiTilde } from "./Lesson";

interface Props {
  record: LevelRecord;
  field: "typeOne" | "typeTwo";
  reading: boolean;
}

/** The most terms of H that are written out. */
const MOST_TERMS = 4;

export function ArrangementSteps({ record, field, reading }: Props): JSX.Element | null {
  const sent = record[field];
  if (!sent) return null;
  const bits = fieldBits(record, field);
  const name = field === "typeOne" ? <PiOne /> : <PiTilde />;
  const { ranking } = sent;
  const spelt = <FieldBits field={field} bits={bits} />;
  return (
    <>
      <p class="working">
        <Var of="H" />({name}) = <Terms sent={sent} /> {Number.isInteger(sent.entropy) ? "=" : "≈"}{" "}
        {decimal(sent.entropy, 3)}, so {count(bits.length, "bit")}.
        <br />
        {!ranking &&
          "Past 64 bits a rank is slow to work out, so a range coder fills the same width."}
        {ranking && reading && (
          <>
            {spelt} is rank <b>{whole(ranking.rank)}</b>
          </>
        )}
        {ranking && !reading && (
          <>
            Rank <b>{whole(ranking.rank)}</b>
          </>
        )}
        {ranking && ` of ${whole(ranking.total)} arrangements, counted from 0`}
        {ranking && (reading ? "." : <>, is {spelt}.</>)}
      </p>
      {ranking && ranking.all.length > 0 ? (
        <All record={record} field={field} ranking={ranking} />
      ) : (
        <Cards
          items={letters(record, sent.sequence)}
          noun="entries"
          lines={ranking ? [name, "skips"] : [name]}
        >
          {(letter, at) => [
            <Chip key="symbol" letter={letter} />,
            ...(ranking ? [whole(ranking.skipped[at] ?? "")] : []),
          ]}
        </Cards>
      )}
      {ranking?.all.length === 0 && (
        <small>
          Each entry skips the arrangements that agree up to there and then have an earlier symbol.
          The skips add up to the rank.
        </small>
      )}
      {!ranking && <WideBits field={field} bits={bits} />}
    </>
  );
}

/** Definition 1, with the entries of equal count taken together. */
function Terms({ sent: { sequence } }: { sent: Arrangement }): JSX.Element {
  const tally = (values: Iterable<number>) => {
    const counts = new Map<number, number>();
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    return counts;
  };
  const terms = [...tally(tally(sequence).values())].sort(([a], [b]) => a - b);
  return (
    <>
      {terms.slice(0, MOST_TERMS).map(([frequency, symbols], at) => (
        <span key={frequency}>
          {at > 0 && " + "}
          {whole(frequency * symbols)}&nbsp;log<sub>2</sub>({whole(sequence.length)}/
          {whole(frequency)})
        </span>
      ))}
      {terms.length > MOST_TERMS && " + …"}
    </>
  );
}

function All({
  record,
  field,
  ranking,
}: Omit<Props, "reading"> & { ranking: Ranking }): JSX.Element {
  return (
    <ol
      class="arrangements"
      aria-label="All arrangements"
      style={{ "--entries": ranking.all[0]?.length }}
    >
      {ranking.all.map((arrangement, rank) => {
        const chosen = String(rank) === ranking.rank;
        return (
          <li
            key={rank}
            class={classes({ chosen })}
            data-field={chosen ? field : undefined}
            aria-current={chosen}
          >
            <small>{rank}</small>
            {letters(record, arrangement).map((letter, at) => (
              <Sym key={at} {...letter} />
            ))}
          </li>
        );
      })}
    </ol>
  );
}

function WideBits({ field, bits }: { field: Props["field"]; bits: string }): JSX.Element {
  const { start, end, pager } = useWindow(bits.length, "bits of the field", { size: 512 });
  return (
    <div class="wide-bits">
      <FieldBits field={field} bits={bits.slice(start, end)} />
      {pager}
    </div>
  );
}
