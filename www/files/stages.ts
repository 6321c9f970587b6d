// The passes over a file. Each reports its progress and can be cancelled.
import type { BddzipError, Code } from "../../pkg/bddzip.js";
import type { Job } from "../worker/job";
import { type Spending, sumUp } from "./spending";

export const MAX_BYTES = 256 * 2 ** 20;

const SUFFIX = /\.bdz$/i;

export interface Stage {
  job: Job;
  signal: AbortSignal;
  report: (done: number, total: number) => void;
}

/** By its name, or else by whether the decoder takes its first bytes for the start of a file. */
export async function isBdz(file: File, stage: Stage): Promise<boolean> {
  if (SUFFIX.test(file.name)) return true;
  const head = await read(file.slice(0, 4), stage);
  if (head.length < 4) return false;
  const wantsMore = (error: BddzipError) => error.code === "truncated-file";
  return stage.job.call("fileInfo", head).then(() => true, wantsMore);
}

export async function compress(file: File, code: Code, stage: Stage): Promise<Blob> {
  const options = { code, onProgress: stage.report };
  return new Blob([owned(await stage.job.call("compress", await read(file, stage), options))]);
}

export async function restore(file: File, stage: Stage): Promise<File> {
  const options = { maxBytes: MAX_BYTES, onProgress: stage.report };
  const bytes = await stage.job.call("decompress", await read(file, stage), options);
  const name = SUFFIX.test(file.name) ? file.name.replace(SUFFIX, "") : `${file.name}.restored`;
  return new File([owned(bytes)], name || "restored");
}

/** Encodes each block of `original` once more, to learn what its levels and fields cost. */
export async function spending(original: File, packed: Blob, stage: Stage): Promise<Spending> {
  const { blocks } = await stage.job.call("fileInfo", await read(packed, stage));
  const described = [];
  let start = 0;
  for (const block of blocks) {
    const end = start + block.originalBits / 8;
    const bytes = await read(original.slice(start, end), stage);
    described.push({ ...block, summary: await stage.job.call("blockSummary", bytes) });
    stage.report(end, original.size);
    start = end;
  }
  return sumUp(described, packed.size);
}

/** A stage that was cancelled while it read must not go on to take the worker from the next. */
async function read(blob: Blob, { signal }: Stage): Promise<Uint8Array<ArrayBuffer>> {
  const buffer = await blob.arrayBuffer();
  signal.throwIfAborted();
  return new Uint8Array(buffer);
}

/** The bindings' types allow for shared memory, which they never return. */
function owned(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return bytes as Uint8Array<ArrayBuffer>;
}
