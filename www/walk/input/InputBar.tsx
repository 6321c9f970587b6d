// The field, the examples, and the choices in reading it, which unfold when wanted.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { ParsedInput } from "../../model/codec";
import { EXAMPLES } from "../../model/examples";
import { openFile } from "../../model/input";
import { remember } from "../../model/link";
import {
  choseOnesFirst,
  dontCare,
  fileName,
  type Input,
  isChosen,
  kind,
  loadExample,
  onesFirst,
} from "../../model/source";
import { reading, refusal } from "../../model/walk";
import { Words } from "../../text/Say";
import { Check, plainly, Select } from "../../ui/controls";
import { FileButton, useDrops } from "../../ui/files";
import { Popover } from "../../ui/Popover";
import { Field } from "./Field";
import { Order } from "./Order";
import { Output } from "./Output";
import { ReadAs } from "./ReadAs";
import "./input.css";

const unfolded = signal(false);

export function InputBar(): JSX.Element {
  useDrops(openFile);
  const read = refusal.value ? undefined : reading.value;
  return (
    <section class="input" aria-label="What to encode">
      <div class="input-bar">
        <Field />
        <Popover class="examples" label="Examples">
          {(close) => <Examples close={close} />}
        </Popover>
        <button
          type="button"
          class="unfolds"
          aria-expanded={unfolded.value}
          onClick={() => (unfolded.value = !unfolded.value)}
        >
          Options
        </button>
      </div>
      {unfolded.value && <Options />}
      {read && <Remarks read={read} />}
    </section>
  );
}

function Examples({ close }: { close: () => void }): JSX.Element[] {
  const choose = (example: Input) => {
    remember();
    loadExample(example);
    close();
  };
  return Object.entries(EXAMPLES).map(([group, examples]) => (
    <section key={group}>
      <h2 class="caption">{group}</h2>
      {examples.map((example) => (
        <button key={example.name} type="button" class="quiet" onClick={() => choose(example)}>
          <b>{example.name}</b>{" "}
          <small>
            <Words of={`example.${example.name}`} plain />
          </small>
        </button>
      ))}
    </section>
  ));
}

function Options(): JSX.Element {
  const read = reading.value;
  return (
    <div class="input-options">
      <ReadAs />
      <FileButton take={openFile}>Open a file…</FileButton>
      {read && read.variables.length > 0 && <Order read={read} />}
      <div class="cluster input-rows">
        <span class="muted">
          <Words of="input.rows" plain />
        </span>
        {(read?.kind === "bits" || read?.kind === "hex" || onesFirst.value) && (
          <Check
            value={onesFirst.value}
            onChange={(on) => (onesFirst.value = choseOnesFirst.value = on)}
          >
            <Words of="input.backwards" plain />
          </Check>
        )}
      </div>
    </div>
  );
}

/** Whatever makes the string differ from what the text plainly says. It is never folded away. */
function Remarks({ read }: { read: ParsedInput }): JSX.Element {
  return (
    <div class="input-remarks">
      {(kind.value === "auto" || isChosen.value || !!fileName.value) && !unfolded.value && (
        <ReadAs />
      )}
      <Output names={read.outputs} chosen={read.output} />
      {dontCare.value !== undefined && (
        <Select
          named
          label="Don’t-cares"
          options={plainly([0, 1])}
          value={dontCare.value}
          onChange={(bit) => (dontCare.value = bit)}
        />
      )}
      {onesFirst.value && !unfolded.value && <span class="note">Read backwards</span>}
      {read.notes.length > 0 && (
        <Popover class="input-notes" label={read.notes.join(" ")}>
          {() => read.notes.map((note) => <p key={note}>{note}</p>)}
        </Popover>
      )}
    </div>
  );
}
