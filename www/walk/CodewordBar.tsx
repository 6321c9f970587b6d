// The codeword, as far as it has been written or read.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Field, FieldRecord, LevelRecord, Walk } from "../../pkg/bddzip.js";
import { remember } from "../shell/link";
import { classes } from "../ui/classes";
import { FIELDS, FieldLabel } from "../ui/fields";
import { count, whole } from "../ui/format";
import { symbolText, Var } from "../ui/math";
import { CodewordDialog } from "./CodewordDialog";
import { Roving } from "./parts/Roving";
import { Switch } from "./parts/Switch";
import { revealCurrent } from "./parts/window";
import { goTo, step } from "./position";
import { decodeInstead, ownDecoding } from "./record";
import { levelLength, runsOf } from "./runs";
import { decoding, source, tier } from "./scene";
import { order, type Step } from "./steps";

const flips = signal(false);
type Progress = "done" | "current" | "ahead";

export function CodewordBar({ walk }: { walk: Walk }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const now = step.value;
  useEffect(() => revealCurrent(box.current), [now, source.value]);
  return (
    <section class="panel bar codeword" aria-labelledby="codeword-title">
      <div class="bar-side">
        <h2 id="codeword-title">Codeword</h2>
        {decoding.value && <Switch flips={flips} other="Go to" of="codeword" />}
        <CodewordDialog />
      </div>
      <Roving label="Fields" class="bar-body" element={box}>
        {tier.value === "sizes" ? <Shares walk={walk} /> : <Levels />}
      </Roving>
      <div class="codeword-foot">
        <ul class="legend" aria-label="Legend">
          {(Object.keys(FIELDS) as Field[]).map((field) => (
            <li key={field}>
              <FieldLabel field={field} />
            </li>
          ))}
        </ul>
        <Verdict walk={walk} />
      </div>
    </section>
  );
}

function Levels(): JSX.Element {
  const { levels, codeword, refusal } = source.value;
  const chapter = decoding.value ? "decode" : "encode";
  const progress = (at: Step): Progress => {
    const ahead = order(at) - order(step.value);
    return ahead < 0 || step.value.chapter === "overview"
      ? "done"
      : ahead > 0
        ? "ahead"
        : "current";
  };
  if (levels.length === 0) return <p class="muted">A constant has an empty codeword.</p>;
  const end = levels.reduce((sum, record) => sum + levelLength(record), 0);
  return (
    <div class="codeword-levels">
      {levels.slice(1).map((record) => {
        const fields = record.fields.filter(({ bits }) => bits);
        const states = fields.map(({ name }) =>
          progress({ chapter, level: record.level, part: name }),
        );
        const here =
          step.value.chapter === chapter &&
          step.value.level === record.level &&
          step.value.part !== "refusal";
        const complete = record.row.length > 0 && !states.includes("ahead");
        return (
          <div
            key={record.level}
            class={classes("codeword-level", { current: here && !states.includes("current") })}
          >
            <div class="bits">
              {fields.map((field, at) => (
                <FieldRuns
                  key={field.name}
                  {...field}
                  record={record}
                  progress={states[at] ?? "ahead"}
                />
              ))}
            </div>
            <small>
              <Var of="S" sub={record.level} />
              {complete && `: ${whole(levelLength(record))}`}
            </small>
          </div>
        );
      })}
      <div class="bits">
        {refusal ? (
          <FieldRuns
            start={end}
            bits={codeword.slice(end)}
            progress={step.value.part === "refusal" ? "current" : "ahead"}
          />
        ) : (
          <FieldRuns
            name="terminal"
            start={end}
            bits={codeword.slice(end)}
            progress={progress({ chapter, part: "terminal" })}
          />
        )}
      </div>
    </div>
  );
}

/** Without a name, these are the bits that a refusal left unread. */
interface FieldProps extends Omit<FieldRecord, "name"> {
  name?: Field;
  record?: LevelRecord;
  progress: Progress;
}

function FieldRuns({ name, start, bits, record, progress }: FieldProps): JSX.Element {
  const shown = bits.slice(0, tier.value === "everything" ? 2048 : 24);
  const ahead = progress === "ahead";
  const where = name ? `${record ? `level ${record.level}, ` : ""}${FIELDS[name].label}` : "unread";
  const visit = () =>
    goTo({
      chapter: decoding.value ? "decode" : "encode",
      level: record?.level,
      part: name ?? "expand",
    });
  const button = (text: string, label: string, onClick: () => void, mark?: string) => (
    <button
      type="button"
      tabIndex={-1}
      data-mark={mark}
      aria-label={label}
      title={where}
      onClick={onClick}
    >
      {text}
    </button>
  );

  let buttons: JSX.Element[];
  if (decoding.value && flips.value) {
    buttons = [...shown].map((bit, at) =>
      button(bit, `codeword bit ${start + at}: ${bit}`, () => flip(start + at)),
    );
  } else if (ahead || !name || !record) {
    const hidden = ahead && !decoding.value;
    buttons = shown
      ? [
          button(
            hidden ? "·".repeat(shown.length) : shown,
            `${where}: ${hidden ? "not written yet" : shown}`,
            visit,
          ),
        ]
      : [];
  } else {
    const whole = name === "typeOne" || name === "typeTwo" ? `${name}.${record.level}` : undefined;
    buttons = runsOf(record, name, shown).map(({ bits, letter }) =>
      button(bits, `${where}: ${bits}`, visit, letter?.power ? symbolText(letter) : whole),
    );
  }
  return (
    <span
      class={classes("codeword-field", progress, { unread: !name })}
      data-field={ahead ? undefined : name}
    >
      {buttons}
      {shown !== bits && <small>+{whole(bits.length - shown.length)}</small>}
    </span>
  );
}

function flip(at: number): void {
  const { codeword, k } = source.value;
  remember();
  decodeInstead({
    codeword: codeword.slice(0, at) + (codeword[at] === "0" ? "1" : "0") + codeword.slice(at + 1),
    k,
  });
  goTo({ chapter: "decode", part: "expand" });
}

/** Where there are too many bits to show: each field's share of them. */
function Shares({ walk }: { walk: Walk }): JSX.Element {
  return (
    <div class="shares" role="img" aria-label="Each field's share of the codeword, as in the table">
      {walk.summary.levels.flatMap(({ level, fields }) =>
        fields.map(({ name, length }) => (
          <span
            key={`${level}.${name}`}
            data-field={name}
            style={{ flexGrow: length }}
            title={`level ${level}, ${FIELDS[name].label}: ${count(length, "bit")}`}
          />
        )),
      )}
    </div>
  );
}

function Verdict({ walk: { summary, roundTrip, tunedLength } }: { walk: Walk }): JSX.Element {
  const own = decoding.value && ownDecoding.value;
  if (own) {
    return (
      <p class="verdict">
        Your codeword: {count(own.codeword.length, "bit")}, <Var of="k" /> = {own.k}{" "}
        <button
          type="button"
          class="link"
          onClick={() => {
            remember();
            decodeInstead();
          }}
        >
          Restore the original
        </button>
      </p>
    );
  }
  return (
    <p class="verdict">
      <b>
        {whole(summary.length)} → {count(summary.codewordLength, "bit")}
      </b>
      {" · "}
      <span class={roundTrip ? "good" : "bad"}>
        {roundTrip ? "decodes ✓" : "does not decode ✗"}
      </span>
      {tunedLength !== undefined && (
        <span title="bddzip's own, shorter code for the same string. It is not in the paper.">
          {` · tuned code: ${count(tunedLength, "bit")}`}
        </span>
      )}
    </p>
  );
}
