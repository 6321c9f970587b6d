import type { ComponentChildren, JSX } from "preact";
import type { Encoding, Field, LevelRecord } from "../../../pkg/bddzip.js";
import { FieldBits } from "../../ui/fields";
import { count, whole } from "../../ui/format";
import { Sym, Var } from "../../ui/math";
import { Chip } from "../parts/Chip";
import { expanded, row, sequence } from "../rows";
import { fieldBits, levelLength } from "../runs";
import { fieldOf, type Step } from "../steps";
import { Beneath, type Level } from "./Beneath";
import { Cards } from "./Cards";
import { Derivation } from "./Derivation";
import {
  are,
  Correction,
  entries,
  FieldTitle,
  Lesson,
  PiOne,
  PiTilde,
  PiTwo,
  S,
  SHat,
  typeCounts,
  U,
  vertices,
} from "./Lesson";
import { Terms } from "./Terms";

export function EncodeLesson({ step, encoding }: { step: Step; encoding: Encoding }): JSX.Element {
  const { level = 0, part } = step;
  const [above, record] = [encoding.levels[level - 2], encoding.levels[level - 1]];
  if (!record) return <Terminal encoding={encoding} />;
  if (!above) return <Root rows={encoding.levels.length} />;
  if (part === "strike") return <Strike above={above} />;
  if (part === "sum") return <Sum record={record} />;
  const field = fieldOf(step);
  const title = field ? (
    <FieldTitle level={level} field={field} length={fieldBits(record, field).length} />
  ) : (
    <>
      Level {level}: write <S i={level} /> beneath <U />
    </>
  );
  return (
    <Lesson
      steady
      title={title}
      lead={field ? explain(record, field) : <Writing above={above} record={record} />}
    >
      <Beneath
        above={above}
        record={record}
        field={field}
        typed={field !== undefined && field !== "frequencies"}
      />
      {field ? (
        <Derivation key={field} record={record} field={field} reading={false} />
      ) : (
        <Outcome record={record} />
      )}
      {field && <FieldCorrection record={record} field={field} />}
    </Lesson>
  );
}

function Root({ rows }: { rows: number }): JSX.Element {
  return (
    <Lesson
      title="Level 1: the root"
      lead={
        <>
          The encoder describes the {rows} rows by sequences <S i={1} /> to <S i={rows} />. The
          first is always the root alone, <S i={1} /> = <Sym vertex={1} power={1} />, so it costs no
          bits.
        </>
      }
    >
      <p>
        Each later sequence lists where the edges of the row above arrive, from left to right. So{" "}
        <b>
          row <Var of="i" /> of the diagram is <Var of="S" sub="i" />
        </b>
        , less its repeats.
      </p>
      <p>
        The decoder will already have the row above. The encoder sends only what it takes to get
        from there to the next sequence.
      </p>
    </Lesson>
  );
}

function Strike({ above }: { above: LevelRecord }): JSX.Element {
  const all = sequence(above);
  const repeats = all.length - above.row.length;
  let next = 0;
  const firsts = all.map((letter) => letter === row(above)[next] && ++next > 0);
  return (
    <Lesson
      title={
        <>
          Level {above.level + 1}: strike repeats to get <U />
        </>
      }
      lead={
        <>
          Keep the first appearance of each symbol of <S i={above.level} />.{" "}
          {repeats === 0
            ? "Nothing repeats here, so all of it stays"
            : `Of its ${entries(all.length)}, ${whole(repeats)} ${repeats === 1 ? "is a repeat" : "are repeats"}, which leaves ${whole(above.row.length)}`}
          . The result, <U />, is row {above.level} of the diagram.
        </>
      }
    >
      <Cards items={all} noun="entries" lines={[<S key="name" i={above.level} />, <U key="U" />]}>
        {(letter, at) => [
          <Chip key="entry" letter={letter} class={firsts[at] ? undefined : "struck"} />,
          firsts[at] && <Chip key="kept" letter={letter} />,
        ]}
      </Cards>
    </Lesson>
  );
}

function Writing({ above, record: { carried } }: Level): JSX.Element {
  const bare = above.row.length - carried;
  return (
    <>
      {bare > 0 &&
        `Under ${bare === 1 ? "the vertex" : `each of the ${vertices(bare)}`} write its two children, 0-edge first, with the number of levels that the edge descends as the power (a 1 is left out). `}
      {carried > 0 &&
        `Under ${carried === 1 ? "the waypoint" : `each of the ${count(carried, "waypoint")}`} carry its symbol down, with the power one lower.`}
    </>
  );
}

function Outcome({ record }: { record: LevelRecord }): JSX.Element {
  const { level, carried } = record;
  const open = expanded(record).length;
  return (
    <p>
      <S i={level} /> has {entries(record.entries.length)}.{" "}
      {carried > 0 &&
        `The decoder can write the ${carried === 1 ? "carried one" : `${whole(carried)} carried ones`} itself. `}
      {open > 0 && (
        <>
          The {whole(open)} under {open === 2 ? "the vertex" : "vertices"} form <SHat i={level} />,
          which the next fields must tell it.
        </>
      )}
    </p>
  );
}

function explain(record: LevelRecord, field: Field): ComponentChildren {
  const { level, alphabet, carried } = record;
  const fresh = alphabet.length - carried;
  const ones = record.typeOne?.sequence.length ?? 0;
  const twos = expanded(record).length - ones;
  switch (field) {
    case "frequencies":
      return (
        <>
          Say how often each distinct symbol occurs in <S i={level} />:{" "}
          {carried > 0 && fresh > 0
            ? `first the carried (${whole(carried)} here), then the new (${whole(fresh)})`
            : `${whole(alphabet.length)} here, all ${fresh > 0 ? "new" : "carried"}`}
          . A count <Var of="f" /> is written as <Var of="f" />
          &nbsp;−&nbsp;1 zeros and a one, so the field has one bit per entry.
        </>
      );
    case "types":
      return (
        <>
          One bit for each of the {entries(ones + twos)} of <SHat i={level} />, those under
          vertices. It is 0 for Type I, which equals a carried symbol, and 1 for Type II, which
          names a new vertex. Here {typeCounts(ones, twos)}.
        </>
      );
    case "powers":
      return (
        <>
          New vertices take the next free numbers, so only their powers need sending; there{" "}
          {are(fresh)} {whole(fresh)} here. A power <Var of="q" /> is written as <Var of="q" />
          &nbsp;−&nbsp;1 zeros and a one.
        </>
      );
    case "typeOne":
      return (
        <>
          The {whole(ones)} Type I entries form <PiOne />. The frequencies have told the decoder
          which symbols they are, but not in what order.{" "}
          {record.typeOne?.ranking
            ? "So list every order as a dictionary would, and send this one's rank."
            : "So this field singles out their order."}
        </>
      );
    case "firstAppearances":
      return (
        <>
          The {whole(twos)} Type II entries form <PiTwo />. Write 1 where a symbol appears for the
          first time. New vertices are numbered in that order, so this alone places {whole(fresh)}{" "}
          of them.
        </>
      );
    default:
      return (
        <>
          Strike the first appearances from <PiTwo />, and {entries(twos - fresh)} remain:{" "}
          <PiTilde />. The decoder knows which symbols they are, so send only their order.
        </>
      );
  }
}

function FieldCorrection({
  record,
  field,
}: {
  record: LevelRecord;
  field: Field;
}): JSX.Element | null {
  if (field === "frequencies" && record.row.some((letter, place) => letter !== place)) {
    return (
      <Correction>
        It gives no order for the counts. Their order of appearance differs here, and the decoder
        does not know it yet, so carried symbols come first.
      </Correction>
    );
  }
  if (field !== "firstAppearances") return null;
  return (
    <Correction>
      Its formula for <Var of="M" sub={record.level} /> leaves these bits out
      {record.typeTwo?.entropy === 0 && (
        <>
          , and so does Definition 4, since <Var of="H" />(<PiTilde />) = 0
        </>
      )}
      . Without them, two strings can share a codeword.
    </Correction>
  );
}

function Sum({ record }: { record: LevelRecord }): JSX.Element {
  return (
    <Lesson
      title={`Level ${record.level}: ${count(levelLength(record), "bit")} in all`}
      lead={
        <>
          These fields take the decoder from <S i={record.level - 1} /> to <S i={record.level} />.
        </>
      }
    >
      <Terms record={record} />
    </Lesson>
  );
}

function Terminal({ encoding }: { encoding: Encoding }): JSX.Element {
  const [lower, higher] = encoding.vertices.filter(({ value }) => value !== undefined);
  return (
    <Lesson
      title={<FieldTitle field="terminal" length={1} />}
      lead={
        <>
          The sequences give the whole diagram, except which of the terminals{" "}
          <Sym vertex={lower?.index ?? 0} power={1} /> and{" "}
          <Sym vertex={higher?.index ?? 0} power={1} /> is the 0. One last bit gives the value of
          the lower-numbered one.
        </>
      }
    >
      <p class="working">
        <Sym vertex={lower?.index ?? 0} power={1} /> is terminal {lower?.value}, so the bit is{" "}
        <FieldBits field="terminal" bits={encoding.codeword.slice(-1)} />.
      </p>
    </Lesson>
  );
}
