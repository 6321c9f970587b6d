// Export: what is on screen as a picture, the walk as slides, and the diagram for other tools.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { copy } from "../model/clipboard";
import type { Phrase } from "../model/codec";
import { download } from "../model/download";
import { FORMATS, toPng } from "../model/formats";
import { phraseOf } from "../model/notice";
import { step } from "../model/position";
import { stepName } from "../model/steps";
import { refusal, type Walked, walked } from "../model/walk";
import { Job, type Task } from "../model/worker/job";
import { snapshot } from "../stage/snapshot";
import { Say, Words } from "../text/Say";
import { DialogButton } from "../ui/Dialog";
import { SlidesChoice } from "./Slides";
import { show } from "./scene";
import "./export.css";

type Outcome = { tone: "success" | "note" | "error"; said: Phrase; text?: string | undefined };
type Content = (task: Task) => Promise<string | Blob>;

const [writer, checker] = [new Job(), new Job()];

export function ExportButton(): JSX.Element {
  return (
    <DialogButton label="Export" title="Export" wide>
      {(close) =>
        walked.value && !refusal.value ? (
          <Menu walk={walked.value} close={close} />
        ) : (
          <Say of="export.nothing" plain />
        )
      }
    </DialogButton>
  );
}

function Menu({ walk, close }: { walk: Walked; close: () => void }): JSX.Element {
  const outcome = useSignal<Outcome | undefined>(undefined);
  const looks = { classic: !!show.value?.classic, labels: show.value?.labels };
  const refusals = useRefusals(walk);
  const svg = useMemo(() => {
    const picture = document.querySelector(".walk .picture") as Element;
    for (const animation of picture.getAnimations({ subtree: true })) animation.finish();
    return snapshot(picture, document.querySelector(".lesson:not(.visually-hidden) .sentence"));
  }, [walk]);

  const save = (verb: string, file: string, type: string, make: Content) =>
    writer.run(
      async (task) => {
        const content = await make(task);
        const isSaved = verb !== "Copy" && download(file, content, type);
        const key =
          verb === "Copy"
            ? await copy(String(content))
            : isSaved
              ? "download.done"
              : "download.framed";
        const tone = key.endsWith("done") ? "success" : "note";
        // Where it may not have arrived, the text is there to be selected.
        const text = tone === "note" && typeof content === "string" ? content : undefined;
        outcome.value = { tone, said: { key, values: { name: file } }, text };
      },
      (error: Error) => (outcome.value = { tone: "error", said: phraseOf(error) }),
    );
  const row = (
    name: string,
    file: string,
    type: string,
    make: Content,
    refused?: Phrase | "checking",
  ) => (
    <Row key={name} name={name} about={typeof refused === "object" ? refused : `export.${name}`}>
      {(type === "image/png" ? ["Download"] : ["Copy", "Download"]).map((verb) => (
        <button
          key={verb}
          type="button"
          aria-label={`${verb} ${name}`}
          disabled={!!refused}
          onClick={() => save(verb, file, type, make)}
        >
          {verb}
        </button>
      ))}
    </Row>
  );
  const file = stepName(step.value).replaceAll(".", "-");
  const { tone, said, text } = outcome.value ?? {};
  return (
    <div class="export">
      <section>
        <h3>This step</h3>
        <img
          src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
          alt="The step as it will be saved"
        />
        <ul>
          {row("SVG", `${file}.svg`, "image/svg+xml", async () => svg)}
          {row("PNG", `${file}.png`, "image/png", () => toPng(svg))}
        </ul>
        <h3>Slides</h3>
        <SlidesChoice close={close} />
      </section>
      <section>
        <h3>For other tools</h3>
        <ul>
          {Object.entries(FORMATS).map(([name, { file, type, make }]) =>
            row(name, file, type, (task) => make(task, walk, looks), refusals[name]),
          )}
        </ul>
      </section>
      <div class="export-outcome" role="status">
        {writer.busy.value
          ? "Working…"
          : said && (
              <div class={tone}>
                <Say of={said} plain />
              </div>
            )}
        {text && (
          <textarea class="bits" aria-label="Exported text" readOnly rows={4} value={text} />
        )}
      </div>
    </div>
  );
}

function Row(props: {
  name: string;
  about: string | Phrase;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <li>
      <span>
        <b>{props.name}</b>{" "}
        <small>
          <Words of={props.about} plain />
        </small>
      </span>
      {props.children}
    </li>
  );
}

/** Why each format has no room for the walk, if it has none. The codec is asked, so that its limits stand in one place. */
function useRefusals(walk: Walked): Record<string, Phrase | "checking" | undefined> {
  const limited = Object.entries(FORMATS).filter(([, { fitsAlways }]) => !fitsAlways);
  const refusals = useSignal<ReturnType<typeof useRefusals>>({});
  useEffect(() => {
    refusals.value = Object.fromEntries(limited.map(([name]) => [name, "checking"]));
    checker.run(async (task) => {
      for (const [name, { make }] of limited) {
        const refused = await make(task, walk, {}).then(
          () => undefined,
          (error: Error) => error,
        );
        task.signal.throwIfAborted();
        refusals.value = { ...refusals.value, [name]: refused && phraseOf(refused) };
      }
    });
    return () => checker.cancel();
  }, [walk]);
  return refusals.value;
}
