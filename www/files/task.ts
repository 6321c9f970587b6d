// The file in hand, and all that is known of it so far.
import { signal } from "@preact/signals";
import type { _Contents, BddzipError, Code, InputOptions, Phrase } from "../model/codec";
import { save } from "../model/download";
import { gzipSize } from "../model/gzip";
import { notice, phraseOf, Trouble } from "../model/notice";
import { Job, type Task } from "../model/worker/job";
import { spoken } from "../text/Say";
import { announce } from "../ui/announce";
import { byteSize } from "../ui/format";
import { type Spending, sumUp } from "./spending";

export const MAX_BYTES = 256 * 2 ** 20;
/** The first two bytes tell our two kinds of file apart. */
const MAGIC_BYTES = 2;
const SUFFIX = /\.bdz$/i;
const PACKED_SUFFIX = /\.bdp$/i;

/** What a packed file can be written as. */
export const FORMATS = [
  ["dddmp", "DDDMP, for CUDD and OxiDD"],
  ["blif", "BLIF circuit"],
  ["pla", "PLA"],
  ["csv", "Truth table in CSV"],
  ["sop", "Sum of products"],
] as const;
export type Format = (typeof FORMATS)[number][0];

type Opening = "restore" | "unpack";
type Kind = "compress" | "pack" | Opening;

export interface Work {
  file: File;
  /** Undefined until the file has been looked at. */
  kind?: Kind | undefined;
  /** How to read a function that is to be packed. */
  options?: InputOptions | undefined;
  /** The stage under way, and how much of it is done, from 0 to 1. */
  running?: { label: string; done: number } | undefined;
  cancelled?: boolean;
  error?: Phrase | undefined;
  /** The error's code. */
  fault?: string;
  /** Whether the error is that the file is no sound `.bdz`, so that it may be compressed instead. */
  unsound?: boolean;
  /** The way to open a file that cannot be packed, as it is one of ours already. */
  opens?: Opening;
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
  // A notice that is still up speaks of what was in hand before.
  if (known.file !== work.value?.file) notice.value = undefined;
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

/** Drops the refusal of the format that was chosen before, and any work that might end in one. */
export function forgetFormat(): void {
  end({ error: undefined });
}

/** Shows that a stage has begun, and gives the way to report on it. */
function stage(label: string, { signal }: Task): (done: number, total: number) => void {
  const report = (done: number, total: number) => {
    if (!signal.aborted) update({ running: { label, done: done / (total || 1) } });
  };
  report(0, 1);
  return report;
}

/** By what the decoder takes its first bytes for, or else by its name. */
async function kindOf(file: File, task: Task): Promise<Kind> {
  stage("Reading the file", task);
  const named = SUFFIX.test(file.name) ? "restore" : PACKED_SUFFIX.test(file.name) && "unpack";
  if (named) return (await openingOf(file, MAGIC_BYTES, task)) ?? named;
  // With no name to go by, two bytes could match by chance, so the header must be sound too.
  const opening = await openingOf(file, 4, task);
  return opening ?? (/\.dddmp$/i.test(file.name) ? "pack" : "compress");
}

/** The way to open a file whose first `length` bytes are those of a `.bdz` or a `.bdp` file. */
async function openingOf(file: File, length: number, task: Task): Promise<Opening | undefined> {
  if (file.size < length) return undefined;
  const byCode: Record<string, Opening> = { "truncated-file": "restore", "packed-file": "unpack" };
  return task.call("fileInfo", await bytesOf(file.slice(0, length))).then(
    () => "restore",
    (error: BddzipError) => (error.code ? byCode[error.code] : Promise.reject(error)),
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
    const opens = await openingOf(file, MAGIC_BYTES, task);
    if (opens) {
      update({ opens });
      throw new Trouble("files.own", { packed: opens === "unpack" });
    }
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
  // The command has limits of its own on functions.
  const bytes = !work.value?.kind?.endsWith("pack");
  return new Trouble("files.large", { what, limit: byteSize(MAX_BYTES), bytes });
}

/** The codec's words, with what can be done about them here and not in the command or the Walk. */
function explained(error: BddzipError): Phrase {
  const { kind, options } = work.value as Work;
  const reason = phraseOf(error);
  const say = (key: string) => ({ key, values: { reason } });
  if (error instanceof Trouble) return reason;
  if (/^Not(Found|Readable)Error$/.test(error.name)) return say("files.unreadable");
  // The codec reads no disk here, so all that can fail beneath it is memory.
  if (typeof error.code !== "string" || error.code === "io") return say("files.memory");
  if (error.code === "output-too-large") return phraseOf(tooLarge("original"));
  if (error.code === "too-large-to-export") return say("files.noRoom");
  if (kind !== "pack" || error.code === "dont-care") return reason;
  if (error.code === "too-large-to-reorder") return say("files.noSearch");
  if (error.code === "too-many-vertices") return options?.findOrder ? say("files.noOrder") : reason;
  // The readers of these kinds take an empty text for a field that is yet to be typed in.
  const isBlank = error.code === "empty" && /formula|terms|picture/.test(options?.kind ?? "");
  return say(isBlank ? "files.blank" : "files.noFunction");
}
