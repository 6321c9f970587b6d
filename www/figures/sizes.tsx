// Figures of how many: bars, and bits by level and field.
import type { ComponentChildren, JSX } from "preact";
import { type Field, LEVEL_FIELDS } from "../model/codec";
import { fieldName } from "../text/notation";
import { classes } from "../ui/classes";
import { decimal, percent, sum, whole } from "../ui/format";
import { usePage } from "../ui/Pager";
import { Scroller } from "../ui/Scroller";
import "./sizes.css";

export interface Bar {
  label: ComponentChildren;
  /** Undefined while it is not known. */
  value: number | undefined;
  /** In place of the bare number. */
  text?: ComponentChildren;
  current?: boolean | undefined;
}

export function Bars({ label, bars }: { label: string; bars: Bar[] }): JSX.Element {
  const most = Math.max(1, ...bars.map(({ value = 0 }) => value));
  return (
    <table class="bars" aria-label={label}>
      <tbody>
        {bars.map(({ label, value, text, current }, at) => (
          <tr key={at} class={classes({ current })}>
            <th scope="row">{label}</th>
            <td class="bar-cell">
              {value !== undefined && <span style={{ width: `${(100 * value) / most}%` }} />}
            </td>
            <td class="number">{text ?? (value !== undefined && whole(value))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export interface LevelLengths {
  level: number;
  fields: { name: Field; length: number }[];
  /** What each of its symbols stands for. */
  piece?: string;
}

const MILLION = 1e6;
/** The levels on a page: all those of any string. */
const PAGE = 32;

/** So many columns of whole numbers would not fit for a large file. */
function short(bits: number): string {
  return bits === 0 ? "–" : bits < MILLION ? whole(bits) : `${decimal(bits / MILLION, 1)} M`;
}

/** With `shares`, each level also gets a bar and each field its part of the whole. */
export function ByLevel({
  levels,
  shares,
}: {
  levels: LevelLengths[];
  shares?: boolean;
}): JSX.Element {
  const rows = levels.map(({ fields }) => fields.map(({ length }) => length));
  const totals = LEVEL_FIELDS.map((_, column) => sum(rows.map((row) => row[column] ?? 0)));
  const longest = rows.reduce((most, row) => Math.max(most, sum(row)), 0);
  const { start, end, pager } = usePage(levels.length, PAGE, "levels");
  return (
    <Scroller class="by-level" aria-label="Bits by level and field">
      {pager}
      <table>
        <thead>
          <tr>
            <th scope="col">level</th>
            {shares && <th scope="col">piece</th>}
            <th scope="col">bits</th>
            {shares && <td />}
            {LEVEL_FIELDS.map((field) => (
              <th key={field} scope="col" data-field={field} data-term={field}>
                {shares
                  ? fieldName(field)
                  : fieldName(field).replace(/uencies| appearances| order/, "")}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {levels.slice(start, end).map(({ level, fields, piece }, at) => (
            <tr key={level}>
              <th scope="row">{level}</th>
              {shares && <td>{piece}</td>}
              <td>{short(sum(rows[start + at] ?? []))}</td>
              {shares && (
                <td class="bar-cell">
                  {fields.map(({ name, length }) => (
                    <span
                      key={name}
                      data-field={name}
                      style={{ width: `${(100 * length) / longest}%` }}
                    />
                  ))}
                </td>
              )}
              {fields.map(({ name, length }) => (
                <td key={name}>{short(length)}</td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={shares ? 2 : 1}>
              all
            </th>
            <td>{short(sum(totals))}</td>
            {shares && <td />}
            {totals.map((bits, column) => (
              <td key={column}>
                {short(bits)} {shares && <small>{percent(bits, sum(totals))}</small>}
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
    </Scroller>
  );
}
