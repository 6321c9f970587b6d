import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Phrase } from "../model/codec";
import { download } from "../model/download";
import { FORMATS, type Format } from "../model/formats";
import { phraseOf } from "../model/notice";
import { lengthOf, refusal, walked } from "../model/walk";
import { Job } from "../model/worker/job";
import { Say, Words } from "../text/Say";
import { DialogButton } from "../ui/Dialog";
import { Looks } from "../walk/Picture";
import { isClassic, worn } from "../walk/scene";
import { copy } from "./clipboard";

const job = new Job();

export function ExportButton(): JSX.Element {
  return (
    <DialogButton label="Export" title="Export">
      {() => <Menu />}
    </DialogButton>
  );
}

function Menu(): JSX.Element {
  const outcome = useSignal<{ tone: string; said: Phrase; text?: string } | undefined>(undefined);
  const source = walked.value;
  if (!source) return <Say of="export.nothing" plain />;

  const run = (verb: string, { file, type, make }: Format) =>
    job.run(
      async (task) => {
        const content = await make(task, source, { classic: isClassic.value, labels: worn.value });
        const key =
          verb === "Copy"
            ? await copy(String(content))
            : download(file, content, type)
              ? "download.done"
              : "download.framed";
        const tone = key.endsWith("done") ? "success" : "note";
        // Where it may not have arrived, the text is there to be selected.
        const text = tone === "note" && typeof content === "string" ? content : undefined;
        outcome.value = { tone, said: { key, values: { name: file } }, text };
      },
      (error: Error) => (outcome.value = { tone: "error", said: phraseOf(error) }),
    );
  const { tone, said, text } = outcome.value ?? {};
  const [length, { vertices }] = [lengthOf(source), source.summary];
  return (
    <div class="stack export">
      <Say of="export" values={{ length, vertices, stale: !!refusal.value }} plain />
      <Looks />
      <ul>
        {Object.entries(FORMATS).map(([name, format]) => (
          <li key={name}>
            <span>
              <b>{name}</b>{" "}
              <small>
                <Words of={`export.${name}`} plain />
              </small>
            </span>
            {["Copy", "Download"].slice(name === "PNG" ? 1 : 0).map((verb) => (
              <button
                key={verb}
                type="button"
                aria-label={`${verb} ${name}`}
                onClick={() => run(verb, format)}
              >
                {verb}
              </button>
            ))}
          </li>
        ))}
      </ul>
      <div class="export-outcome" role="status">
        {job.busy.value
          ? "Working…"
          : said && (
              <div class={tone}>
                <Say of={said} plain />
              </div>
            )}
      </div>
      {text && <textarea class="bits" aria-label="Exported text" readOnly rows={4} value={text} />}
    </div>
  );
}
