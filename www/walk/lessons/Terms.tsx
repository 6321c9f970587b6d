// Mᵢ term by term, with the reason for each field that is empty.
import type { ComponentChildren, JSX } from "preact";
import type { Field, LevelRecord } from "../../../pkg/bddzip.js";
import { FieldBits, FieldLabel } from "../../ui/fields";
import { whole } from "../../ui/format";
import { Var } from "../../ui/math";
import { abridged } from "../parts/window";
import { fieldBits, levelLength } from "../runs";
import { Correction, PiOne, PiTilde, PiTwo, S, SHat } from "./Lesson";

export function whyEmpty(record: LevelRecord, field: Field): string {
  const noneNew = record.alphabet.length === record.carried;
  switch (field) {
    case "types":
      return "every entry is carried";
    case "typeOne":
      return record.typeOne?.sequence.length ? "only one order is possible" : "no entry is Type I";
    case "firstAppearances":
      return noneNew ? "no symbol is new" : "the counts leave no choice";
    case "typeTwo":
      if (record.typeTwo?.sequence.length) return "only one order is possible";
      return noneNew ? "no symbol is new" : "no new symbol repeats";
    default:
      return "no symbol is new";
  }
}

function term(field: Field, i: number): ComponentChildren {
  const entropy = (of: ComponentChildren) => (
    <>
      ⌈<Var of="H" />({of})⌉
    </>
  );
  switch (field) {
    case "frequencies":
      return (
        <>
          |<S i={i} />|
        </>
      );
    case "types":
      return (
        <>
          |<SHat i={i} />|
        </>
      );
    case "powers":
      return <Var of="Q" sub={i} />;
    case "typeOne":
      return entropy(<PiOne />);
    case "firstAppearances":
      return (
        <>
          |<PiTwo />| or 0
        </>
      );
    default:
      return entropy(<PiTilde />);
  }
}

export function Terms({ record }: { record: LevelRecord }): JSX.Element {
  const { level, fields } = record;
  const printed = fields.filter(({ name }) => name !== "firstAppearances");
  const omitted = fieldBits(record, "firstAppearances").length;
  const length = levelLength(record);
  return (
    <>
      <table class="terms">
        <tbody>
          {fields.map(({ name, bits }) => (
            <tr key={name}>
              <th scope="row">
                <FieldLabel field={name} />
              </th>
              <td>{term(name, level)}</td>
              <td class="number">{whole(bits.length)}</td>
              <td>
                {bits ? (
                  <FieldBits field={name} bits={abridged(bits, 20)} />
                ) : (
                  <small>{whyEmpty(record, name)}</small>
                )}
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              Real length
            </th>
            <td class="number">{whole(length)}</td>
            <td />
          </tr>
        </tfoot>
      </table>
      <p class="working">
        As printed: <Var of="M" sub={level} /> ={" "}
        {printed.map(({ name }, at) => (
          <span key={name}>
            {at > 0 && " + "}
            {term(name, level)}
          </span>
        ))}
        <br />= {printed.map(({ bits }) => whole(bits.length)).join(" + ")} ={" "}
        <b>{whole(length - omitted)}</b>
        {omitted === 0 && ", the same."}
      </p>
      {omitted > 0 && (
        <Correction>
          The formula leaves out the {whole(omitted)} first-appearance bits that its own step (a.5)
          calls for.
        </Correction>
      )}
    </>
  );
}
