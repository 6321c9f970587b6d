// The row under the header: how the input was read, and the choices in reading it.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { classes } from "../ui/classes";
import { count } from "../ui/format";
import { walked } from "../walk/record";
import { Dropdown } from "./Dropdown";
import { openFile } from "./files";
import { Order, Search } from "./Order";
import { PictureEditor } from "./picture/Editor";
import { parsing, type Reading, reading, stale } from "./reading";
import { dontCare, flips, kind, onesFirst, order, output } from "./source";

export function InputTray(): JSX.Element {
  const read = reading.value;
  // A phone has no room for every choice at once.
  const [folded, fold] = useState(true);
  return (
    <div class={classes("input-tray", { folded })} aria-busy={parsing.value}>
      <button
        type="button"
        class="input-options"
        aria-expanded={!folded}
        onClick={() => fold(!folded)}
      >
        Options
      </button>
      {read && (
        <div class={classes("tray-reading", { outdated: stale.value })} inert={stale.value}>
          {read.variables.length > 0 && <Order read={read} />}
          <Search read={read} />
          <button
            type="button"
            class="quiet input-reset"
            disabled={order.value.length === 0}
            aria-label="Reset the order"
            onClick={() => (order.value = [])}
          >
            Reset
          </button>
          <Size />
          <Choices read={read} />
          {read.notes.length > 0 && <Notes notes={read.notes} />}
          <RowOrder read={read} />
        </div>
      )}
      {read?.kind === "picture" && <PictureEditor read={read} />}
      <FileButton />
    </div>
  );
}

function Size(): JSX.Element | null {
  const summary = walked.value?.walk.summary;
  if (!summary) return null;
  return (
    <span class="order-size">
      <b>{count(summary.vertices, "vertex", "vertices")}</b>, codeword{" "}
      {count(summary.codewordLength, "bit")}
    </span>
  );
}

function Choices({ read }: { read: Reading }): JSX.Element {
  return (
    <>
      {read.outputs.length > 0 && (
        <label>
          Output
          <select
            value={read.output}
            onChange={({ currentTarget }) => (output.value = currentTarget.value)}
          >
            {read.outputs.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      {dontCare.value !== undefined && (
        <label>
          Don’t-cares
          <select
            value={dontCare.value}
            onChange={({ currentTarget }) => (dontCare.value = +currentTarget.value)}
          >
            <option value={0}>0</option>
            <option value={1}>1</option>
          </select>
        </label>
      )}
      {flips.value.length > 0 && (
        <button type="button" class="input-flips" onClick={() => (flips.value = [])}>
          Undo {count(flips.value.length, "flipped bit")}
        </button>
      )}
    </>
  );
}

/** As much as the row has room for, and the rest on a click. */
function Notes({ notes }: { notes: string[] }): JSX.Element {
  return (
    <Dropdown class="input-notes" label={notes.join(" ")}>
      {() => notes.map((note) => <p key={note}>{note}</p>)}
    </Dropdown>
  );
}

function RowOrder({ read }: { read: Reading }): JSX.Element | null {
  if (read.kind === "picture") return null;
  const canTurn = kind.value === "bits" || kind.value === "hex" || onesFirst.value;
  return (
    <Dropdown
      class="row-order"
      label={onesFirst.value ? "Input read backwards" : "First bit: all variables 0"}
    >
      {() => (
        <>
          <p>
            The string is the output column of a truth table. Its first bit is the row in which
            every variable is 0, and the rows count up in binary from there.
          </p>
          {canTurn && (
            <label>
              <input
                type="checkbox"
                checked={onesFirst.value}
                onChange={({ currentTarget }) => (onesFirst.value = currentTarget.checked)}
              />
              Read my input backwards. The logic tools ABC and kitty write the all-ones row first.
            </label>
          )}
        </>
      )}
    </Dropdown>
  );
}

function FileButton(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        class="quiet input-open"
        title="Open a text file or an image, or drop one on the page"
        onClick={() => picker.current?.click()}
      >
        Open…
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) openFile(file);
          // The same file can then be opened again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
