import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { stale } from "../input";
import { DialogButton } from "../ui/Dialog";
import { download } from "../ui/download";
import { count, sentence } from "../ui/format";
import { type Walked, walked } from "../walk/record";
import { classic } from "../walk/view";
import { Cancelled } from "../worker/job";
import { FORMATS, type Format } from "./formats";
import "./export.css";

interface Outcome {
  tone: "success" | "error" | "note";
  message: string;
  /** What the browser would not put on the clipboard. */
  uncopied?: string;
}

export function ExportButton(): JSX.Element {
  return (
    <DialogButton label="Export" title="Export">
      <Menu />
    </DialogButton>
  );
}

function Menu(): JSX.Element {
  const outcome = useSignal<Outcome | undefined>(undefined);
  const source = walked.value;
  if (!source) return <p>There is no diagram yet. Give the Walk tab an input first.</p>;

  const run = async (deliver: typeof save, format: Format) => {
    outcome.value = { tone: "note", message: "Working…" };
    try {
      outcome.value = await deliver(await format.make(source, classic.value), format);
    } catch (error) {
      if (error instanceof Cancelled) return;
      outcome.value = { tone: "error", message: sentence((error as Error).message) };
    }
  };
  const { tone, message, uncopied } = outcome.value ?? {};
  return (
    <div class="stack export">
      <Subject source={source} />
      <label>
        <input
          type="checkbox"
          checked={classic.value}
          onChange={(event) => (classic.value = event.currentTarget.checked)}
        />{" "}
        Classic: no waypoints, one line per edge
      </label>
      <ul>
        {FORMATS.map((format) => (
          <li key={format.name}>
            <span>
              <b>{format.name}</b> <small>{format.holds}</small>
            </span>
            {format.type !== "image/png" && (
              <button
                type="button"
                aria-label={`Copy ${format.name}`}
                onClick={() => run(copy, format)}
              >
                Copy
              </button>
            )}
            <button
              type="button"
              aria-label={`Download ${format.name}`}
              onClick={() => run(save, format)}
            >
              Download
            </button>
          </li>
        ))}
      </ul>
      <div class="export-outcome" role="status">
        {message && <p class={tone}>{message}</p>}
      </div>
      {uncopied && (
        <textarea class="bits" aria-label="Exported text" readOnly rows={5} value={uncopied} />
      )}
    </div>
  );
}

function Subject({ source }: { source: Walked }): JSX.Element {
  const { length, vertices } = source.walk.summary;
  return (
    <p>
      The {stale.value && "last good "}input of the Walk tab: {count(length, "bit")},{" "}
      {count(vertices, "vertex", "vertices")}.
    </p>
  );
}

async function save(content: string | Blob, { file, type }: Format): Promise<Outcome> {
  download(file, content, type);
  return { tone: "success", message: `Sent ${file} to your downloads.` };
}

async function copy(content: string | Blob, { name }: Format): Promise<Outcome> {
  const text = String(content);
  try {
    await navigator.clipboard.writeText(text);
    return { tone: "success", message: `Copied the ${name}.` };
  } catch {
    return {
      tone: "note",
      message: "The browser would not copy it. Here it is to select.",
      uncopied: text,
    };
  }
}
