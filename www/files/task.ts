// The file in hand, and all that is known of it so far.
import { signal } from "@preact/signals";
import type { _Contents, BddzipError, Code, InputOptions, Phrase } from "../model/codec";
import { save } from "../model/download";
import { gzipSize } from "../model/gzip";
import { phraseOf, Trouble } from "../model/notice";
import { Job, type Task } from "../model/worker/job";
import { spoken } from "../text/Say";
import { announce } from "../ui/announce";
import { byteSize } from "../ui/format";
import { type Spending, sumUp } from "./spending";

export const MAX_BYTES = 256 * 2 ** 20;
const SUFFIX = /\.bdz$/i;
const PACKED_SUFFIX = /\.bdp$/i;

/** What a packed file can be written as. */
export const FORMATS = [
  ["dddmp", "DDDMP, for CUDD and OxiDD"],
  ["blif", "BLIF circuit"],
  ["pla", "PLA"],
  ["csv", "Truth table"],
  ["sop", "Formula"],
] as const;
export type Format = (typeof FORMATS)[number][0];

type Kind = "compress" | "restore" | "pack" | "unpack";

export interface Work {
  file: File;
  /** Undefined until the file has been looked at. */
  kind?: Kind | undefined;
  /** How to read a function that is to be packed. */
  options?: InputOptions;
  /** The stage under way, and how much of it is done, from 0 to 1. */
  running?: { label: string; done: number } | undefined;
  cancelled?: boolean;
  error?: Phrase | undefined;
  /** The error's code. */
  fault?: string;
  /** Whether the error is that the file is no sound `.bdz`, so that it may be compressed instead. */
  unsound?: boolean;
  tuned?: Blob;
  paper?: Blob | undefined;
  gzip?: number;
  spending?: Spending;
  restored?: File;
  contents?: _Contents;
  notes?: string[];
  /** What packing came to before the search for an order. */
  given?: { vertices: number; size: number } | undefined;
}

const DONE = { compress: "compressed", restore: "restored", pack: "packed", unpack: "read" };

export const work = signal<Work | undefined>(undefined);
const job = new Job();

function update(change: Partial<Work>): void {
  work.value = { ...(work.value as Work), ...change };
}

/** Ends the work, and with it the worker, whose memory never shrinks. */
function end(change: Partial<Work>): void {
  job.cancel();
  update({ ...change, running: undefined });
}

/** Does what suits the file, or what was asked, or what a cancelled task had still to do. */
export function take(known: Work): void {
  work.value = { ...known, cancelled: false };
  job.run(
    async (task) => {
      const kind = known.kind ?? (await kindOf(known.file, task));
      task.signal.throwIfAborted();
      update({ kind });
      // A file that could not be made smaller is a little larger than its original.
      if (known.file.size > MAX_BYTES * (kind === "restore" ? 1.01 : 1)) throw tooLarge("file");
      await { compress: compare, restore, pack, unpack }[kind](known, task);
      announce(spoken("files.done", { name: known.file.name, done: DONE[kind] }));
      end({});
    },
    (error: BddzipError) => {
      const unsound = error.position !== undefined && work.value?.kind !== "pack";
      end({ error: explained(error), fault: error.code ?? "", unsound });
    },
  );
}

/** Stops the work, and keeps what is finished. */
export function cancel(): void {
  // Of a packed file that has been read, nothing is left to continue.
  end({ cancelled: !(work.value?.kind === "unpack" && work.value.contents) });
  announce("Cancelled.");
}

/** Shows that a stage has begun, and gives the way to report on it. */
function stage(label: string, { signal }: Task): (done: number, total: number) => void {
  const report = (done: number, total: number) => {
    if (!signal.aborted) update({ running: { label, done: done / (total || 1) } });
  };
  report(0, 1);
  return report;
}

/** By its name, or else by what the decoder takes its first bytes for. */
async function kindOf(file: File, task: Task): Promise<Kind> {
  stage("Reading the file", task);
  if (SUFFIX.test(file.name)) return "restore";
  if (PACKED_SUFFIX.test(file.name)) return "unpack";
  if (file.size < 4) return "compress";
  const byCode: Record<string, Kind> = { "truncated-file": "restore", "packed-file": "unpack" };
  const otherwise = /\.dddmp$/i.test(file.name) ? "pack" : "compress";
  return task.call("fileInfo", await bytesOf(file.slice(0, 4))).then(
    () => "restore",
    (error: BddzipError) =>
      error.code ? (byCode[error.code] ?? otherwise) : Promise.reject(error),
  );
}

async function restore({ file }: Work, task: Task): Promise<void> {
  const options = { maxBytes: MAX_BYTES, onProgress: stage("Restoring", task) };
  const bytes = await task.call("decompress", await bytesOf(file), options);
  const name = SUFFIX.test(file.name) ? file.name.replace(SUFFIX, "") : `${file.name}.restored`;
  update({ restored: new File([bytes as BlobPart], name || "restored") });
}

/** The slow tuned code comes last, so that there is something to read and to save meanwhile. */
async function compare({ file, ...had }: Work, task: Task): Promise<void> {
  const compress = async (code: Code, label: string) => {
    const options = { code, onProgress: stage(label, task) };
    return new Blob([(await task.call("compress", await bytesOf(file), options)) as BlobPart]);
  };
  const paper = had.paper ?? (await compress("paper", "1 of 4: the paper’s code"));
  update({ paper });
  if (!had.gzip) update({ gzip: await gzipSize(file, task.signal, stage("2 of 4: gzip", task)) });
  if (!had.spending) update({ spending: await spending(file, paper, task) });
  update({ tuned: await compress("tuned", "4 of 4: the tuned code") });
}

async function pack({ file, options, ...had }: Work, task: Task): Promise<void> {
  if (!had.tuned) {
    stage("1 of 2: the diagram, in both codes", task);
    const how = { ...options, fileName: file.name };
    const { tuned, paper, ...rest } = await task.call("_packBoth", await bytesOf(file), how);
    const blob = (bytes: Uint8Array) => new Blob([bytes as BlobPart]);
    update({ ...rest, tuned: blob(tuned), paper: paper && blob(paper) });
  }
  update({ gzip: await gzipSize(file, task.signal, stage("2 of 2: gzip", task)) });
}

async function unpack({ file }: Work, task: Task): Promise<void> {
  stage("Reading the file", task);
  update({ contents: await task.call("_contents", await bytesOf(file)) });
}

export function saveUnpacked({ file }: Work, format: Format): void {
  update({ error: undefined });
  const [stem, suffix] = [file.name.replace(PACKED_SUFFIX, ""), `.${format}`];
  job.run(
    async (task) => {
      stage("Unpacking", task);
      const text = await task.call("unpack", await bytesOf(file), { format });
      save(stem.endsWith(suffix) ? stem : stem + suffix, text as BlobPart, "text/plain");
      end({});
    },
    (error: BddzipError) => end({ error: explained(error) }),
  );
}

/** Encodes each block of `original` once more, to learn what its levels and fields cost. */
async function spending(original: File, packed: Blob, task: Task): Promise<Spending> {
  const report = stage("3 of 4: counting bits by level", task);
  const described = [];
  let start = 0;
  for (const block of (await task.call("fileInfo", await bytesOf(packed))).blocks) {
    const bytes = await bytesOf(original.slice(start, (start += block.originalBits / 8)));
    described.push(
      block.text
        ? { ...block, ...(await task.call("_textBlock", bytes)) }
        : { ...block, summary: await task.call("blockSummary", bytes) },
    );
    report(start, original.size);
  }
  return sumUp(described, packed.size);
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

function tooLarge(what: string): Trouble {
  return new Trouble("files.large", { what, limit: byteSize(MAX_BYTES) });
}

function explained(error: BddzipError): Phrase {
  if (error.code === "output-too-large") return phraseOf(tooLarge("original"));
  return phraseOf(
    /^Not(Found|Readable)Error$/.test(error.name) ? new Trouble("files.unreadable") : error,
  );
}
