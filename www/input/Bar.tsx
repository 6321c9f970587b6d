// The header's part: the kind, the field and the examples.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { InputKind } from "../../pkg/bddzip.js";
import { remember } from "../shell/link";
import { Dropdown } from "./Dropdown";
import { EXAMPLES } from "./examples";
import { Field } from "./Field";
import { acceptDrops } from "./files";
import { KIND_NAMES, KINDS } from "./kinds";
import { refusal } from "./reading";
import { kind, load, type Source, text } from "./source";

export function InputBar(): JSX.Element {
  useEffect(acceptDrops, []);
  return (
    <div class="input-bar">
      <select
        aria-label="Kind"
        value={kind.value}
        onChange={({ currentTarget }) => chooseKind(currentTarget.value as InputKind)}
      >
        {KIND_NAMES.map((name) => (
          <option key={name} value={name}>
            {KINDS[name].label}
          </option>
        ))}
      </select>
      <Field />
      <Dropdown class="input-examples" label="Examples">
        {(close) => <Examples close={close} />}
      </Dropdown>
    </div>
  );
}

/** The user's own text is read again as the new kind. Ours, or a drawing, gives way to a sample. */
function chooseKind(chosen: InputKind): void {
  const ours = [
    ...Object.values(EXAMPLES)
      .flat()
      .map((example) => example.text),
    KINDS[kind.value].sample,
  ];
  const isDrawn = [kind.value, chosen].includes("picture") && refusal.value?.likelyKind !== chosen;
  remember();
  load({
    kind: chosen,
    text: isDrawn || ours.includes(text.value) ? KINDS[chosen].sample : text.value,
  });
}

function Examples({ close }: { close: () => void }): JSX.Element {
  const choose = (example: Source) => {
    remember();
    load(example);
    close();
  };
  return (
    <>
      {Object.entries(EXAMPLES).map(([group, examples]) => (
        <section key={group}>
          <h2>{group}</h2>
          {examples.map((example) => (
            <button key={example.name} type="button" class="quiet" onClick={() => choose(example)}>
              <b>{example.name}</b> <small>{example.shows}</small>
            </button>
          ))}
        </section>
      ))}
    </>
  );
}
