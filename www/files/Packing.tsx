// A file's function, packed or about to be unpacked.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { InputOptions } from "../model/codec";
import { Say } from "../text/Say";
import { Select } from "../ui/controls";
import { FORMATS, type Format, saveUnpacked, take, type Work } from "./task";

/** What a packed file holds, and the ways to write it out. */
export function Unpacking({ work }: { work: Work }): JSX.Element {
  const format = useSignal<Format>("dddmp");
  return (
    <>
      <div class="success">
        <Say of="files.unpacked" values={{ ...work.contents }} />
      </div>
      <div class="cluster">
        <Select<Format>
          label="Format"
          options={FORMATS}
          value={format.value}
          onChange={(chosen) => (format.value = chosen)}
        />
        <button type="button" class="primary" onClick={() => saveUnpacked(work, format.value)}>
          Unpack and save
        </button>
      </div>
    </>
  );
}

const WAYS_OUT: Record<string, [label: string, InputOptions][]> = {
  "dont-care": [
    ["Take them as 0", { dontCare: false }],
    ["Take them as 1", { dontCare: true }],
  ],
  "too-many-vertices": [["Find an order", { findOrder: true }]],
};

/** The options that would get past a refusal to pack, and that have not been tried. */
export function WaysOut({ work: { file, fault, options } }: { work: Work }): JSX.Element {
  const untried = WAYS_OUT[fault ?? ""]?.filter(
    ([, way]) => !(way.findOrder && options?.findOrder),
  );
  return (
    <p class="cluster">
      {untried?.map(([label, way]) => (
        <button
          key={label}
          type="button"
          onClick={() => take({ file, kind: "pack", options: { ...options, ...way } })}
        >
          {label}
        </button>
      ))}
    </p>
  );
}

/** Beside the outcome: what was kept, and what was not. */
export function AboutPacking({ work }: { work: Work }): JSX.Element {
  const { contents, notes = [], kind } = work;
  return (
    <>
      {contents && kind === "pack" && <Say of="files.packed" values={{ ...contents }} />}
      {notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
      <Say of="files.packing" />
    </>
  );
}
