// How a field's bits arise. The encoder's and the decoder's records have one form, so this serves
// both: a decoder's cards just start from the bits.
import type { ComponentChildren, JSX } from "preact";
import type { Field, LevelRecord } from "../../../pkg/bddzip.js";
import { FieldBits } from "../../ui/fields";
import { whole } from "../../ui/format";
import { Chip } from "../parts/Chip";
import { abridged } from "../parts/window";
import { fieldBits, type Run, runsOf } from "../runs";
import { ArrangementSteps } from "./Arrangement";
import { Cards } from "./Cards";
import { PiTwo, SHat } from "./Lesson";

interface Props {
  record: LevelRecord;
  field: Field;
  reading: boolean;
}

export function Derivation({ record, field, reading }: Props): JSX.Element {
  if (field === "typeOne" || field === "typeTwo")
    return <ArrangementSteps record={record} field={field} reading={reading} />;
  const cards = (
    noun: string,
    labels: ComponentChildren[],
    lines: (run: Run, at: number) => ComponentChildren[],
  ) => {
    const withBits = (rest: ComponentChildren[], bits: ComponentChildren) =>
      reading ? [bits, ...rest.toReversed()] : [...rest, bits];
    return (
      <Cards
        items={runsOf(record, field, fieldBits(record, field))}
        noun={noun}
        lines={withBits(labels, "bits")}
      >
        {(run, at) =>
          withBits(
            lines(run, at),
            <FieldBits
              field={field}
              bits={run.bits.length > 25 ? `${abridged(run.bits, 12)}1` : run.bits}
            />,
          )
        }
      </Cards>
    );
  };
  const chip = ({ letter }: Run, hidesPower = false) =>
    letter && <Chip letter={letter} hidesPower={hidesPower} />;
  const blank = <span class="blank">?</span>;
  switch (field) {
    case "frequencies":
      return cards("symbols", ["symbol", "count"], (run, at) => [
        chip(run, reading && at >= record.carried),
        whole(run.letter?.count ?? 0),
      ]);
    case "powers":
      return cards("new symbols", ["symbol", "power"], (run) => [chip(run), run.letter?.power]);
    case "types": {
      const type = ({ bits }: Run) => (bits === "0" ? "I" : "II");
      if (reading) return cards("entries", ["type"], (run) => [type(run)]);
      return cards("entries", [<SHat key="name" i={record.level} />, "type"], (run) => [
        chip(run),
        type(run),
      ]);
    }
    default:
      return cards("Type II entries", [<PiTwo key="name" />], (run) => [
        reading && run.bits === "0" ? blank : chip(run),
      ]);
  }
}
