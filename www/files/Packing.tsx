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

type Way = [label: string, InputOptions];

const REORDER: Way[] = [["Find a better order", { findOrder: true }]];
const BACK: Way[] = [["Use the order given", { findOrder: false }]];
const WAYS_OUT: Record<string, Way[]> = {
  "dont-care": [
    ["Take them as 0", { dontCare: false }],
    ["Take them as 1", { dontCare: true }],
  ],
  "too-many-vertices": REORDER,
};

/** The options that would get past a refusal to pack, or might make the file smaller. */
export function WaysOut({ work }: { work: Work }): JSX.Element | null {
  const { file, fault, options, contents, tuned } = work;
  const ways = work.given ? BACK : fault === undefined ? REORDER : (WAYS_OUT[fault] ?? []);
  const given = work.given
    ? undefined
    : contents && tuned && { vertices: contents.vertices, size: tuned.size };
  const untried = ways.filter(([, way]) => !(way.findOrder && options?.findOrder));
  if (untried.length === 0) return null;
  return (
    <p class="cluster">
      {untried.map(([label, way]) => (
        <button
          key={label}
          type="button"
          onClick={() => take({ file, kind: "pack", options: { ...options, ...way }, given })}
        >
          {label}
        </button>
      ))}
    </p>
  );
}

/** Beside the outcome: what was kept, and what was not. */
export function AboutPacking({ work }: { work: Work }): JSX.Element {
  const { contents, notes = [], kind, given, paper } = work;
  return (
    <>
      {contents && kind === "pack" && (
        <Say of="files.packed" values={{ ...contents, noRoom: !paper }} />
      )}
      {given && <Say of="files.given" values={given} />}
      {notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
      <Say of="files.packing" />
    </>
  );
}
