// U with Sᵢ written beneath it, as the paper does.
import type { JSX } from "preact";
import type { Entry, Field, LevelRecord } from "../../../pkg/bddzip.js";
import { classes } from "../../ui/classes";
import { LEVEL_FIELDS } from "../../ui/fields";
import { Chip } from "../parts/Chip";
import { Roving } from "../parts/Roving";
import { useWindow } from "../parts/window";
import { beneath, letterOf, row } from "../rows";
import { S, U } from "./Lesson";

export interface Level {
  above: LevelRecord;
  record: LevelRecord;
}

interface Props extends Level {
  /** The field in hand. The entries that it speaks of take its colour. */
  field?: Field | undefined;
  /** For a decoder, how many of the level's fields it has read. */
  read?: number | undefined;
  /** Whether each entry's type is written under it. */
  typed?: boolean;
}

/** About how many entries fit across the panel in full-size type. */
const FITTING = 13;
const TYPES = { root: "", carried: "", typeOne: "I", typeTwo: "II" };

export function Beneath({ above, record, field, read = Infinity, typed }: Props): JSX.Element {
  const { start, end, pager } = useWindow(above.row.length, "symbols of U");
  const groups = beneath(record).slice(start, end);
  const has = (needed: Field | undefined) => !needed || LEVEL_FIELDS.indexOf(needed) < read;
  const cell = (entry: Entry) => {
    const letter = has(entry.knownAfter) && letterOf(record, entry);
    return letter ? <Chip letter={letter} /> : <span class="blank">?</span>;
  };
  const cells = (
    content: (entry: Entry) => JSX.Element | string | false | undefined,
    coloured?: boolean,
  ) =>
    groups.map((group) =>
      group.map((entry, side) => (
        <td
          key={`${entry.parent}.${side}`}
          class={classes({ opens: side === 0 })}
          data-field={coloured && speaksOf(field, entry) ? field : undefined}
        >
          {content(entry)}
        </td>
      )),
    );
  return (
    <div>
      <Roving label="U, with the sequence beneath it" class="sideways">
        <table class={classes("beneath", { long: record.entries.length > FITTING })}>
          <tbody>
            <tr class="beneath-u">
              <th scope="row">
                <U />
              </th>
              {row(above)
                .slice(start, end)
                .map((letter, at) => (
                  <td key={letter.vertex} colSpan={groups[at]?.length} class="opens">
                    <Chip letter={letter} />
                  </td>
                ))}
            </tr>
            <tr class="beneath-s">
              <th scope="row">
                <S i={record.level} />
              </th>
              {cells(cell, true)}
            </tr>
            <tr class="beneath-types">
              <th scope="row">{typed ? "type" : <span class="visually-hidden">type</span>}</th>
              {cells(({ kind }) => typed && kind && has("types") && TYPES[kind])}
            </tr>
          </tbody>
        </table>
      </Roving>
      {pager}
    </div>
  );
}

function speaksOf(field: Field | undefined, { kind, knownAfter }: Entry): boolean {
  if (field === "types") return kind !== "carried";
  if (field === "powers" || field === "firstAppearances") return kind === "typeTwo";
  return field !== undefined && knownAfter === field;
}
