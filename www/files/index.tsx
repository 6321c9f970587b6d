import type { JSX } from "preact";
import { download } from "../ui/download";
import { count } from "../ui/format";
import { Breakdown } from "./Breakdown";
import { Picker } from "./Picker";
import { Sizes } from "./Sizes";
import { cancel, resume, type Task, take, task } from "./task";
import "./files.css";

export function FilesTab(): JSX.Element {
  const spending = task.value?.spending;
  return (
    <div class="files">
      <div class="stack">
        <Picker />
        {task.value && <Outcome task={task.value} />}
      </div>
      <section class="panel stack" aria-labelledby="files-breakdown">
        <h2 id="files-breakdown">Where the bits went</h2>
        {spending ? (
          <Breakdown spending={spending} />
        ) : (
          <p class="muted">
            A file is cut into blocks of up to 8 MiB, and each is read as one long truth table. Once
            a file is compressed, this shows what each level and field of the paper’s code cost. The
            tuned code is bddzip’s own: it works on the same diagram and makes smaller files, but
            has no fields to count.
          </p>
        )}
      </section>
    </div>
  );
}

function Outcome({ task }: { task: Task }): JSX.Element {
  const { file, kind, running, cancelled, error, unsound, paper, restored } = task;
  return (
    <section class="panel stack files-outcome" aria-labelledby="files-name">
      <h2 id="files-name">{file.name}</h2>
      {kind === "compress" && (paper || !error) && <Sizes task={task} />}
      {restored && <Restored from={file} file={restored} />}
      {(running || cancelled) && <Progress running={running} />}
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {unsound && (
        <p>
          <button type="button" onClick={() => take(file, "compress")}>
            Compress it instead
          </button>
        </p>
      )}
    </section>
  );
}

/** One button cancels and continues, so that the keyboard's focus stays on it. */
function Progress({ running }: Pick<Task, "running">): JSX.Element {
  return (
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
      <button type="button" onClick={running ? cancel : resume}>
        {running ? "Cancel" : "Continue"}
      </button>
    </div>
  );
}

function Restored({ from, file }: { from: File; file: File }): JSX.Element {
  return (
    <>
      <p class="success">
        Restored {count(file.size, "byte")} from {count(from.size, "byte")}. Every checksum matches.
      </p>
      <div class="cluster">
        <button type="button" class="primary" onClick={() => download(file.name, file)}>
          Save the original
        </button>
        <button type="button" onClick={() => take(file, "compress")}>
          Compare with gzip
        </button>
      </div>
    </>
  );
}
