import type { ComponentChildren, JSX } from "preact";
import type { Field, LevelRecord, Refusal } from "../../../pkg/bddzip.js";
import { FIELDS, FieldBits, FieldLabel, LEVEL_FIELDS } from "../../ui/fields";
import { count, sentence, whole } from "../../ui/format";
import { Sym, Var } from "../../ui/math";
import type { Walked } from "../record";
import { expanded } from "../rows";
import { fieldBits, levelLength } from "../runs";
import type { Source } from "../scene";
import { fieldOf, type Step } from "../steps";
import { Beneath } from "./Beneath";
import { Derivation } from "./Derivation";
import { Expand } from "./expand";
import {
  are,
  Correction,
  entries,
  FieldTitle,
  K,
  Lesson,
  PiOne,
  PiTilde,
  S,
  SHat,
  typeCounts,
  U,
} from "./Lesson";
import { whyEmpty } from "./Terms";

/** The string of the paper's Example 6, whose text has a slip. */
const EXAMPLE = "0000000001010101001100110111011100001111010111110011111101111111";

interface Props {
  step: Step;
  source: Source;
  walked: Walked;
}

export function DecodeLesson({ step, source, walked }: Props): JSX.Element {
  const { level = 0, part } = step;
  const [above, record] = [source.levels[level - 2], source.levels[level - 1]];
  if (part === "refusal" && source.refusal) return <Refused {...source} refusal={source.refusal} />;
  if (part === "expand") return <Expand source={source} walked={walked} />;
  if (!record) return <Terminal {...source} />;
  if (!above) return <Start {...source} />;
  const field = fieldOf(step);
  if (field) {
    return (
      <Lesson
        steady
        title={<FieldTitle level={level} field={field} length={fieldBits(record, field).length} />}
        lead={explain(record, field)}
      >
        <Beneath
          above={above}
          record={record}
          field={field}
          read={LEVEL_FIELDS.indexOf(field) + 1}
          typed={field !== "frequencies"}
        />
        <Derivation key={field} record={record} field={field} reading={true} />
        {source.bits === EXAMPLE && level === 5 && field === "frequencies" && (
          <Correction>
            Example 6 says that <PiOne /> has length one. It has length four: each carried symbol
            occurs once more.
          </Correction>
        )}
      </Lesson>
    );
  }
  const done = part === "done";
  return (
    <Lesson
      steady
      title={
        done ? (
          <>
            Level {level}: <S i={level} /> is complete
          </>
        ) : (
          `Level ${level}: what the decoder knows already`
        )
      }
      lead={done ? <Done record={record} /> : <Blanks record={record} />}
    >
      <Beneath above={above} record={record} read={done ? undefined : 0} typed={done} />
      {done && <Unsent record={record} />}
    </Lesson>
  );
}

function Start({ codeword, k }: Source): JSX.Element {
  return (
    <Lesson
      title="The decoder starts from the root"
      lead={
        <>
          It has {count(codeword.length, "bit")}, with nothing to mark where a field ends (the gaps
          below are for you), and <K /> = {k}. It knows that <S i={1} /> ={" "}
          <Sym vertex={1} power={1} />. From here on the page shows only what it has worked out.
        </>
      }
    >
      <Correction>
        It never sends <K />, but a decoder needs it: the codeword of <span class="bits">01</span>{" "}
        is the start of the codeword of <span class="bits">0110</span>.
      </Correction>
      <p class="muted">
        To see a damaged codeword decoded, choose Flip beside the codeword and click one of its
        bits.
      </p>
    </Lesson>
  );
}

function Blanks({ record }: { record: LevelRecord }): JSX.Element {
  const { level, carried } = record;
  const open = expanded(record).length;
  return (
    <>
      Row {level - 1} is <U />.{" "}
      {carried > 0 && `The decoder carries ${count(carried, "waypoint")} down by itself. `}
      {open > 0 && `Each vertex has two children, which makes ${whole(open)} blanks. `}
      So before it reads a bit, it knows that <S i={level} /> has {entries(record.entries.length)}.
    </>
  );
}

function explain(record: LevelRecord, field: Field): ComponentChildren {
  const { level, alphabet, carried } = record;
  const fresh = alphabet.length - carried;
  const open = expanded(record);
  const ones = open.filter(({ kind }) => kind === "typeOne").length;
  const twos = open.length - ones;
  const length = count(fieldBits(record, field).length, "bit");
  switch (field) {
    case "frequencies":
      return (
        <>
          <S i={level} /> has {entries(record.entries.length)}, so the decoder reads {length}. Each
          1 ends a count. It finds {count(alphabet.length, "count")}, and{" "}
          {carried === 0 ? "no symbol is" : `${count(carried, "symbol")} ${are(carried)}`} carried,
          so{" "}
          {fresh === 0
            ? "none is new"
            : `${whole(fresh)} ${are(fresh)} new, with the power still unknown`}
          .
        </>
      );
    case "types":
      return (
        <>
          <SHat i={level} /> has {whole(open.length)} blanks, so the decoder reads {length}. A 0
          marks Type I, a carried symbol again, and a 1 marks Type II, a new one. Here{" "}
          {typeCounts(ones, twos)}.
        </>
      );
    case "powers":
      return (
        <>
          There {are(fresh)} {count(fresh, "new symbol")}, so the decoder reads{" "}
          {count(fresh, "run")} of bits, each ending in a 1. A run's length is a power{" "}
          <Var of="q" />: the vertex lies <Var of="q" />
          &nbsp;−&nbsp;1 levels below this one.
        </>
      );
    case "typeOne":
      return (
        <>
          The counts, less the carried copies, say which symbols fill the {whole(ones)} Type I
          blanks. They also fix <Var of="H" />(<PiOne />
          ), so the decoder knows to read {length} for their order.
        </>
      );
    case "firstAppearances":
      return `The counts leave a choice, so the decoder reads a bit for each of the ${whole(twos)} Type II blanks. Each 1 takes the next new symbol. Each 0 is a repeat, and stays blank for now.`;
    default:
      return (
        <>
          The counts, less the first appearances, say which symbols fill the last{" "}
          {whole(twos - fresh)} blanks. They also fix <Var of="H" />(<PiTilde />
          ), so the decoder knows to read {length} for their order.
        </>
      );
  }
}

function Done({ record }: { record: LevelRecord }): JSX.Element {
  const forced = record.entries.filter(
    ({ knownAfter }) => knownAfter && !fieldBits(record, knownAfter),
  ).length;
  return (
    <>
      {forced > 0 && `${count(forced, "blank")} could be filled in only one way, at no cost. `}
      After {count(levelLength(record), "bit")} the decoder has all of <S i={record.level} />. Its{" "}
      {count(record.row.length, "distinct symbol")} are row {record.level} of the diagram, and its
      entries are the edges into that row.
    </>
  );
}

function Unsent({ record }: { record: LevelRecord }): JSX.Element {
  return (
    <ul class="unsent">
      {record.fields
        .filter(({ bits }) => !bits)
        .map(({ name }) => (
          <li key={name}>
            <FieldLabel field={name} /> <small>took no bits: {whyEmpty(record, name)}</small>
          </li>
        ))}
    </ul>
  );
}

function Terminal({ vertices, codeword }: Source): JSX.Element {
  const [lower, higher] = vertices
    .filter(({ value }) => value !== undefined)
    .map(({ index, value }) => (
      <>
        <Sym vertex={index} power={1} /> is terminal {value}
      </>
    ));
  return (
    <Lesson
      title={<FieldTitle field="terminal" length={1} />}
      lead={
        <>
          That was level <K /> + 1, so its two symbols are the terminals. The last bit,{" "}
          <FieldBits field="terminal" bits={codeword.slice(-1)} />, is the value of the
          lower-numbered one: {lower}, and {higher}.
        </>
      }
    />
  );
}

function Refused({ levels, refusal }: Source & { refusal: Refusal }): JSX.Element {
  const [above, record] = [levels.at(-2), levels.at(-1)];
  return (
    <Lesson
      title={`Level ${refusal.level}: the decoder refuses`}
      lead={
        <span class="error refusal">
          {sentence(refusal.reason)} Field: {FIELDS[refusal.field].label}, at bit offset{" "}
          {whole(refusal.offset)}.
        </span>
      }
    >
      {above && record && <Beneath above={above} record={record} typed={true} />}
      <p class="muted">
        No string has this codeword. The damage may lie before the place where it shows: step back
        to see what the decoder made of each field.
      </p>
    </Lesson>
  );
}
