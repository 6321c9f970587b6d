// The figures of the steps that sum up.
import type { JSX } from "preact";
import { chip } from "../figures/cards";
import type { Level, Scene } from "../model/codec";
import { FieldBits, FieldLabel } from "../text/notation";
import { Say, Words } from "../text/Say";
import { abridged, whole } from "../ui/format";
import { usePage } from "../ui/Pager";
import { Roving } from "../ui/Roving";

/** The fields that a level sends. */
export function FieldTable({ level }: { level: Level }): JSX.Element {
  return (
    <table class="field-table">
      <tbody>
        {level.fields.map(
          ({ name, bits }) =>
            bits && (
              <tr key={name}>
                <th scope="row">
                  <FieldLabel field={name} />
                </th>
                <td class="number">{whole(bits.length)}</td>
                <td>
                  <FieldBits field={name} bits={abridged(bits, 20)} />
                </td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

/** The empty fields and the paper's formula, for those who ask. */
export function Notation({ level: { facts, fields } }: { level: Level }): JSX.Element {
  const printed = fields.filter(({ name }) => name !== "firstAppearances");
  const terms = printed.map(({ bits }) => whole(bits.length)).join(" + ");
  return (
    <details>
      <summary>
        <Words of="sum.more" plain />
      </summary>
      {fields.map(
        ({ name, whyEmpty }) =>
          whyEmpty && (
            <p key={name}>
              <FieldLabel field={name} />: <Words of={`empty.${whyEmpty}`} />
            </p>
          ),
      )}
      <Say of="sum.notation" values={{ ...facts, terms, omitted: facts.length - facts.printed }} />
    </details>
  );
}

/** The bits of each vertex and waypoint from those of its halves, from the bottom up. */
export function Expansions({ scene: { levels } }: { scene: Scene }): JSX.Element {
  const upwards = levels
    .toReversed()
    .flatMap((level) => level.row.flatMap((block) => (block.halves ? { level, block } : [])));
  const { start, end, pager } = usePage(upwards.length, 8, "blocks");
  return (
    <div>
      <Roving label="Each block’s bits" class="expansions">
        {upwards.slice(start, end).map(({ level: { facts }, block: { symbol, halves, bits } }) => (
          <div key={symbol}>
            {chip(symbol)}
            <span>
              is{" "}
              {halves?.map((place, side) => [
                side > 0 && " then ",
                chip(levels[facts.i]?.row[place]?.symbol),
              ])}
            </span>
            <code>{abridged(bits, 16, facts.blockBits)}</code>
          </div>
        ))}
      </Roving>
      {pager}
    </div>
  );
}
