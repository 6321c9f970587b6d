import type { JSX } from "preact";
import { download } from "../ui/download";
import { count, decimal, whole } from "../ui/format";
import type { Task } from "./task";

/** The original beside both codes and gzip, each filled in as it becomes known. */
export function Sizes({ task }: { task: Task }): JSX.Element {
  const { file, tuned, paper, gzipSize, running } = task;
  const rows = [
    { label: "Original", size: file.size },
    { label: "Tuned code", size: tuned?.size, ours: true },
    { label: "Paper’s code", size: paper?.size, ours: true },
    { label: "Browser’s gzip", size: gzipSize },
  ];
  const largest = Math.max(1, ...rows.map(({ size = 0 }) => size));
  const save = (blob: Blob | undefined) => blob && download(`${file.name}.bdz`, blob);
  return (
    <>
      <table class="files-sizes">
        <thead>
          <tr>
            <th scope="col">File</th>
            <th scope="col" class="number">
              Bytes
            </th>
            <th scope="col" class="number">
              Of original
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, size, ours }) => (
            <tr key={label} data-ours={ours} style={{ "--share": (size ?? 0) / largest }}>
              <th scope="row">{label}</th>
              <td class="number">{size !== undefined ? whole(size) : running ? "…" : "–"}</td>
              <td class="number">{size !== undefined && percent(size, file.size)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div class="cluster">
        <button type="button" class="primary" disabled={!tuned} onClick={() => save(tuned)}>
          Save .bdz (tuned)
        </button>
        <button type="button" disabled={!paper} onClick={() => save(paper)}>
          Save .bdz (paper’s)
        </button>
      </div>
      {!running && tuned && paper && gzipSize !== undefined && (
        <Verdict original={file.size} tuned={tuned.size} paper={paper.size} gzip={gzipSize} />
      )}
    </>
  );
}

function Verdict(sizes: Record<"original" | "tuned" | "paper" | "gzip", number>): JSX.Element {
  const { original, tuned, paper, gzip } = sizes;
  const ours = Math.min(tuned, paper);
  const margin = count(Math.abs(gzip - ours), "byte");
  if (Math.min(ours, gzip) >= original) {
    return (
      <p class="note">
        None of them makes this file smaller{gzip < ours && `, though gzip wins by ${margin}`}. It
        is too short, or random, or compressed already.
      </p>
    );
  }
  if (gzip === ours) return <p class="note">It is a tie with gzip.</p>;
  if (ours < gzip) {
    const [best, other] = tuned <= paper ? ["tuned", "paper’s"] : ["paper’s", "tuned"];
    return (
      <p class="success">
        The {best} code beats gzip on this file, by {margin}.
        {gzip < Math.max(tuned, paper) && ` But gzip beats the ${other} code.`}
      </p>
    );
  }
  return (
    <p class="note">
      gzip wins on this file, by {margin}. bddzip is made for truth tables, whose repeats line up at
      powers of two.
    </p>
  );
}

/** Three digits or so, however small the share. */
export function percent(part: number, total: number): string {
  if (total === 0) return "";
  const value = (100 * part) / total;
  return value > 0 && value < 0.01 ? "< 0.01%" : `${decimal(value, value < 10 ? 2 : 1)}%`;
}
