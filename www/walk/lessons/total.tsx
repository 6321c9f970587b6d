import type { JSX } from "preact";
import type { Summary, Walk } from "../../../pkg/bddzip.js";
import { FIELDS, LEVEL_FIELDS } from "../../ui/fields";
import { count, decimal, whole } from "../../ui/format";
import { Roving } from "../parts/Roving";
import { Correction, K, Lesson } from "./Lesson";

export function Total({ walk }: { walk: Walk }): JSX.Element {
  const { length, codewordLength, printedLength, k } = walk.summary;
  const check = walk.roundTrip
    ? "A real decode gave the string back."
    : "A real decode did not give the string back, which is a fault in bddzip.";
  const verdict =
    codewordLength < length
      ? "It pays here, since blocks repeat."
      : "It is made for long strings whose blocks repeat, and expands short or random ones.";
  return (
    <Lesson
      title={`In all: ${count(length, "bit")} → ${count(codewordLength, "bit")}`}
      lead={
        k === 0 ? (
          <>
            A constant has no levels, so its codeword is empty. A file's header holds its length and
            its value.
          </>
        ) : (
          <>
            The code takes {ratio(codewordLength / length)} bits per bit. {verdict} {check}
          </>
        )
      }
    >
      <Sizes walk={walk} />
      {k > 0 && (
        <Roving label="Bits by level and field" class="sideways">
          <ByLevel summary={walk.summary} />
        </Roving>
      )}
      {printedLength < codewordLength && (
        <Correction>
          Its formula gives {count(printedLength, "bit")}, as it leaves out the{" "}
          {whole(codewordLength - printedLength)} for first appearances.
        </Correction>
      )}
      {k > 0 && (
        <small>
          The codeword leaves out <K /> = {k} and the string's length. A .bdz file adds those and a
          checksum, and stores the string where coding does not pay.
        </small>
      )}
    </Lesson>
  );
}

function ratio(value: number): string {
  return decimal(value, Math.max(2, 1 - Math.floor(Math.log10(value))));
}

function Sizes({ walk }: { walk: Walk }): JSX.Element {
  const { length, codewordLength } = walk.summary;
  const most = Math.max(length, codewordLength, walk.tunedLength ?? 0, 1);
  const line = (label: string, bits: number | undefined, file?: number) => (
    <li>
      <span>{label}</span>
      <span>
        {bits === undefined ? (
          <small>does not pay here</small>
        ) : (
          <span class="width-bar" style={{ width: `${(100 * bits) / most}%` }} />
        )}
      </span>
      <span>{bits !== undefined && count(bits, "bit")}</span>
      <small>{file !== undefined && `file: ${count(file, "byte")}`}</small>
    </li>
  );
  return (
    <ul class="countdown sizes" aria-label="Sizes">
      {line("the string", length)}
      {line("the paper's code", codewordLength, walk.paperFileBytes)}
      {line("the tuned code", walk.tunedLength, walk.tunedFileBytes)}
    </ul>
  );
}

function ByLevel({ summary: { levels, codewordLength } }: { summary: Summary }): JSX.Element {
  return (
    <table class="by-level">
      <thead>
        <tr>
          <th scope="col">level</th>
          {LEVEL_FIELDS.map((field) => (
            <th key={field} scope="col" data-field={field}>
              {FIELDS[field].label
                .replace("frequencies", "freq.")
                .replace("appearances", "app.")
                .replace(" order", "")}
            </th>
          ))}
          <th scope="col">bits</th>
        </tr>
      </thead>
      <tbody>
        {levels.slice(1).map(({ level, fields }) => (
          <tr key={level}>
            <th scope="row">{level}</th>
            {fields.map(({ name, length }) => (
              <td key={name}>{length ? whole(length) : <span class="muted">–</span>}</td>
            ))}
            <td>{whole(fields.reduce((sum, { length }) => sum + length, 0))}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={LEVEL_FIELDS.length + 1}>
            with the terminal bit
          </th>
          <td>{whole(codewordLength)}</td>
        </tr>
      </tfoot>
    </table>
  );
}
