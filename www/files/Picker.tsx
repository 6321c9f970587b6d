import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { notice } from "../shell/notice";
import { classes } from "../ui/classes";
import { byteSize } from "../ui/format";
import { SAMPLES } from "./samples";
import { MAX_BYTES } from "./stages";
import { take } from "./task";

/** Takes a file that is chosen, or dropped anywhere in the window. */
export function Picker(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const over = useDrops();
  return (
    <section class={classes("panel stack files-picker", { over })} aria-labelledby="files-title">
      <h2 id="files-title">Compress or restore a file</h2>
      <p>
        Drop any file to compress it, or a <code>.bdz</code> file to restore it. Up to{" "}
        {byteSize(MAX_BYTES)}; it never leaves this computer.
      </p>
      <div class="cluster">
        <button type="button" onClick={() => input.current?.click()}>
          Choose a file…
        </button>
        <input
          ref={input}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            takeFirst(currentTarget.files);
            // Choosing the same file again must count as a change.
            currentTarget.value = "";
          }}
        />
      </div>
      <p class="files-samples muted">
        Or try
        {SAMPLES.map(({ label, make }) => (
          <button key={label} type="button" class="quiet" onClick={() => take(make())}>
            {label}
          </button>
        ))}
      </p>
    </section>
  );
}

function takeFirst(files: FileList | null | undefined): void {
  const [file, ...others] = files ?? [];
  if (!file) return;
  if (others.length > 0) notice.value = `The page takes one file at a time. It took ${file.name}.`;
  take(file);
}

/** Whether a file is being dragged over the window. */
function useDrops(): boolean {
  const over = useSignal(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Otherwise the browser would leave the page to show the file.
      event.preventDefault();
      over.value = event.type === "dragover";
      if (event.type === "drop") takeFirst(event.dataTransfer.files);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, listen, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [over]);
  return over.value;
}
