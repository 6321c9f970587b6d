// What has come of the file in hand.
import type { JSX } from "preact";
import { Bars } from "../figures/sizes";
import { save } from "../model/download";
import { Say } from "../text/Say";
import { Tabs } from "../ui/controls";
import { percent, whole } from "../ui/format";
import { Order, Reading, Unpacking } from "./Packing";
import { cancel, take, type Work } from "./task";

export function Outcome({ work }: { work: Work }): JSX.Element {
  const { file, kind, options, running, cancelled, error, unsound, opens } = work;
  const { paper, restored, contents } = work;
  const compress = (file: File, label: string) => (
    <button type="button" onClick={() => take({ file, kind: "compress" })}>
      {label}
    </button>
  );
  return (
    <section class="panel stack files-outcome" aria-labelledby="files-name">
      <h2 id="files-name">{file.name}</h2>
      {(kind === "compress" || kind === "pack") && (
        <>
          <Tabs<typeof kind>
            boxed
            label="What to keep"
            options={[
              ["compress", "Compress its bytes"],
              ["pack", "Pack its function"],
            ]}
            value={kind}
            onChange={(other) => other !== kind && take({ file, kind: other, options })}
          />
          {kind === "pack" && !opens && <Reading work={work} />}
          {(paper || !error) && <Sizes work={work} />}
        </>
      )}
      {kind === "unpack" && contents && <Unpacking work={work} />}
      {restored && (
        <>
          <div class="success">
            <Say of="files.restored" values={{ size: restored.size, from: file.size }} />
          </div>
          <div class="cluster">
            <button type="button" class="primary" onClick={() => save(restored.name, restored)}>
              Save the original
            </button>
            {compress(restored, "Compare with gzip")}
          </div>
        </>
      )}
      {(running || cancelled) && (
        <div class="files-progress">
          {running ? (
            <label>
              {running.label}
              {/* The codec reports once a block. Until then, an empty bar would look stuck. */}
              <progress key={running.done > 0} value={running.done || undefined} />
            </label>
          ) : (
            <p>Cancelled.</p>
          )}
          {/* One button does both, so that the keyboard's focus stays on it. */}
          <button type="button" onClick={running ? cancel : () => take(work)}>
            {running ? "Cancel" : "Continue"}
          </button>
        </div>
      )}
      {error && (
        <div class="error" role="alert">
          <Say of={error} plain />
        </div>
      )}
      {kind === "pack" && <Order work={work} />}
      {opens && (
        <p>
          <button type="button" onClick={() => take({ file, kind: opens })}>
            {opens === "unpack" ? "Unpack it" : "Restore it"}
          </button>
        </p>
      )}
      {unsound && <p>{compress(file, "Compress it instead")}</p>}
    </section>
  );
}

/** The original beside both codes and gzip, each filled in as it becomes known. */
function Sizes({ work }: { work: Work }): JSX.Element {
  const { file, kind, tuned, paper, gzip, running } = work;
  const suffix = kind === "pack" ? ".bdp" : ".bdz";
  const bar = (label: string, value: number | undefined, current = false) => ({
    ...{ label, value, current },
    text:
      value === undefined
        ? running
          ? "…"
          : "–"
        : [`${whole(value)} B `, <small key="share">{percent(value, file.size)}</small>],
  });
  const bars = [
    bar("Original", file.size),
    bar("Tuned code", tuned?.size, true),
    bar("Paper’s code", paper?.size, true),
    bar("Browser’s gzip", gzip),
  ];
  const button = (label: string, blob: Blob | undefined, name?: string) => (
    <button
      type="button"
      class={name}
      disabled={!blob}
      onClick={() => blob && save(file.name + suffix, blob)}
    >
      Save {suffix} ({label})
    </button>
  );
  return (
    <>
      <Bars label="Sizes" bars={bars} />
      <div class="cluster">
        {button("tuned", tuned, "primary")}
        {button("paper’s", paper)}
      </div>
      {!running && tuned && gzip !== undefined && (
        <Verdict work={work} tuned={tuned.size} paper={paper?.size ?? Infinity} gzip={gzip} />
      )}
    </>
  );
}

function Verdict(props: { work: Work } & Record<"tuned" | "paper" | "gzip", number>): JSX.Element {
  const { work, tuned, paper, gzip } = props;
  const ours = Math.min(tuned, paper);
  const winner =
    Math.min(ours, gzip) >= work.file.size
      ? "none"
      : gzip === ours
        ? "tie"
        : ours < gzip
          ? "ours"
          : "gzip";
  const values = {
    margin: Math.abs(gzip - ours),
    tuned: tuned <= paper,
    behind: gzip < ours,
    split: !!work.paper && gzip < Math.max(tuned, paper),
    packed: work.kind === "pack",
  };
  return (
    <div class={winner === "ours" ? "success" : "note"}>
      <Say of={`files.${winner}`} values={values} plain />
    </div>
  );
}
