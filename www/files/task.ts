// The file in hand, and all that is known of it so far.
import { signal } from "@preact/signals";
import type { BddzipError } from "../../pkg/bddzip.js";
import { announce } from "../ui/announce";
import { byteSize, sentence } from "../ui/format";
import { gzipSize } from "../ui/gzip";
import { Cancelled, Job } from "../worker/job";
import type { Spending } from "./spending";
import { compress, isBdz, MAX_BYTES, restore, type Stage, spending } from "./stages";

export interface Task {
  file: File;
  /** Set if the file is to be compressed even if it looks like a `.bdz`. */
  only?: "compress";
  kind: "compress" | "restore";
  /** The stage under way, and how much of it is done, from 0 to 1. */
  running?: { label: string; done: number };
  cancelled?: boolean;
  error?: string;
  /** Whether the error is that the file is no sound `.bdz`, so that it may be compressed instead. */
  unsound?: boolean;
  tuned?: Blob;
  paper?: Blob;
  gzipSize?: number;
  spending?: Spending;
  restored?: File;
}

type Update = (change: Partial<Task>) => void;

export const task = signal<Task | undefined>(undefined);

const job = new Job();
let current = new AbortController();

const TOO_LARGE = `the page takes up to ${byteSize(MAX_BYTES)}. The bddzip command takes any size`;

/** Restores a `.bdz` file and compresses any other, unless told to compress. */
export function take(file: File, only?: "compress"): void {
  run({ file, only, kind: "compress" });
}

/** Does what a cancelled task had still to do. */
export function resume(): void {
  const known = task.value;
  if (known) run({ ...known, cancelled: false });
}

async function run(known: Task): Promise<void> {
  stop();
  current = new AbortController();
  const { signal } = current;
  const { file, only } = known;
  const update: Update = (change) => {
    known = { ...known, ...change };
    if (!signal.aborted) task.value = known;
  };
  const stage = (label: string): Stage => {
    signal.throwIfAborted();
    const report = (done: number, total: number) =>
      update({ running: { label, done: total > 0 ? done / total : 0 } });
    report(0, 1);
    return { job, signal, report };
  };

  try {
    if (!only && (await isBdz(file, stage("Reading the file")))) {
      update({ kind: "restore" });
      // A file that could not be made smaller is a little larger than its original.
      checkSize(file, MAX_BYTES * 1.01);
      update({ restored: await restore(file, stage("Restoring")) });
      announce(`${file.name} is restored.`);
    } else {
      checkSize(file, MAX_BYTES);
      await compare(known, stage, update);
      announce(`${file.name} is compressed.`);
    }
  } catch (error) {
    update(failure(error as BddzipError));
  }
  update({ running: undefined });
  // The wasm's memory never shrinks, so its worker goes.
  if (!signal.aborted) job.cancel();
}

/** Stops the work, and keeps what is finished. */
export function cancel(): void {
  stop();
  if (task.value) task.value = { ...task.value, running: undefined, cancelled: true };
  announce("Cancelled.");
}

function stop(): void {
  current.abort(new Cancelled());
  job.cancel();
}

/** The slow tuned code comes last, so that there is something to read and to save meanwhile. */
async function compare(had: Task, stage: (label: string) => Stage, update: Update): Promise<void> {
  const { file } = had;
  const paper = had.paper ?? (await compress(file, "paper", stage("1 of 4: the paper’s code")));
  update({ paper });
  if (!had.gzipSize) update({ gzipSize: await gzipSize(file, stage("2 of 4: gzip")) });
  if (!had.spending) {
    update({ spending: await spending(file, paper, stage("3 of 4: counting bits by level")) });
  }
  update({ tuned: await compress(file, "tuned", stage("4 of 4: the tuned code")) });
}

function checkSize({ size }: File, limit: number): void {
  if (size > limit) throw new Error(`the file is too large: ${TOO_LARGE}`);
}

function failure({ name, code, message, position }: BddzipError): Partial<Task> {
  if (code === "output-too-large") {
    return { error: sentence(`the original is too large: ${TOO_LARGE}`) };
  }
  if (name === "NotFoundError" || name === "NotReadableError") {
    return { error: "It cannot be read. It may be a folder, or have changed since it was chosen." };
  }
  return { error: sentence(message), unsound: position !== undefined };
}
