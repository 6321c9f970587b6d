// A file's function, packed or about to be unpacked.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { InputOptions } from "../model/codec";
import { KIND_NAMES, KINDS, type Kind } from "../model/kinds";
import { Say } from "../text/Say";
import { Select, Tabs } from "../ui/controls";
import { FORMATS, type Format, forgetFormat, saveUnpacked, take, type Work } from "./task";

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
          onChange={(chosen) => {
            format.value = chosen;
            forgetFormat();
          }}
        />
        <button type="button" class="primary" onClick={() => saveUnpacked(work, format.value)}>
          Unpack and save
        </button>
      </div>
    </>
  );
}

/** How the file is read. Each choice stays in view, so that it can be changed. */
export function Reading({ work }: { work: Work }): JSX.Element {
  const { file, fault, options = {} } = work;
  const choose = (options: InputOptions) => take({ file, kind: "pack", options });
  return (
    <>
      <Select<Kind>
        named
        label="Read as"
        options={KIND_NAMES.map((name) => [name, KINDS[name].label])}
        value={options.kind ?? "auto"}
        // The other choices were made for another function.
        onChange={(kind) => choose({ kind })}
      />
      {(fault === "dont-care" || options.dontCare !== undefined) && (
        <Tabs<boolean>
          boxed
          label="Don’t-cares"
          options={[
            [false, "Don’t-cares as 0"],
            [true, "Don’t-cares as 1"],
          ]}
          value={options.dontCare}
          onChange={(dontCare) => dontCare !== options.dontCare && choose({ ...options, dontCare })}
        />
      )}
    </>
  );
}

/** The search for an order, where it could help, and always the way back from it. */
export function Order({ work }: { work: Work }): JSX.Element | null {
  const { file, error, fault, options, contents, tuned } = work;
  const findOrder = !options?.findOrder;
  if (findOrder && error && fault !== "too-many-vertices") return null;
  const given =
    findOrder && contents && tuned ? { vertices: contents.vertices, size: tuned.size } : undefined;
  return (
    <p>
      <button
        type="button"
        onClick={() => take({ file, kind: "pack", options: { ...options, findOrder }, given })}
      >
        {findOrder ? "Find a better order" : "Use the order given"}
      </button>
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
