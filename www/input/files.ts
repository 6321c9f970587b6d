// Files that are dropped, pasted or opened as the input.
import type { InputKind } from "../../pkg/bddzip.js";
import { remember } from "../shell/link";
import { notice } from "../shell/notice";
import { byteSize, sentence } from "../ui/format";
import { Cancelled, Job } from "../worker/job";
import { drawing } from "./picture/cells";
import { openImage } from "./picture/image";
import { kind, load, onesFirst } from "./source";

/** The longest text that the parser takes. */
const LARGEST_FILE = 2 ** 27;

const KIND_OF_EXTENSION: Record<string, InputKind> = {
  csv: "table",
  tsv: "table",
  md: "table",
  hex: "hex",
  truth: "bits",
  pbm: "picture",
};

const job = new Job();

/** Takes a file dropped anywhere on the page, until the function that it returns is called. */
export function acceptDrops(): () => void {
  const listening = new AbortController();
  const listener = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("input-dropping", event.type === "dragover");
    const file = event.dataTransfer.files[0];
    if (event.type === "drop" && file) openFile(file);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, listener, { signal: listening.signal });
  }
  return () => listening.abort();
}

export function openFile(file: File): void {
  notice.value = undefined;
  read(file).catch((error: Error) => {
    if (error instanceof Cancelled) return;
    notice.value = sentence(`“${file.name}” was not opened: ${error.message}`);
  });
}

async function read(file: File): Promise<void> {
  const extension = file.name.toLowerCase().split(".").pop() ?? "";
  if (file.size > LARGEST_FILE) throw new Error(`the limit is ${byteSize(LARGEST_FILE)}`);
  if (/^(xlsx?|ods|numbers)$/.test(extension)) {
    throw new Error("copy the cells and paste them into the field, or save the sheet as CSV");
  }
  if (file.type.startsWith("image/") && extension !== "pbm") {
    const cells = await openImage(file);
    remember();
    return load({ kind: "picture", text: drawing(cells), zOrder: true });
  }

  const { text, encoding } = await job.call("fileText", new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) throw new Error("it is not text. The Files tab compresses any file");
  // The extension is a better guess than the kind that the page happened to be on, but for Text.
  const suggested = Object.hasOwn(KIND_OF_EXTENSION, extension) && KIND_OF_EXTENSION[extension];
  const chosen = kind.value === "text" || !suggested ? kind.value : suggested;
  const backwards = chosen === kind.value && onesFirst.value;
  remember();
  load({
    kind: chosen,
    text,
    onesFirst: backwards || (chosen === "bits" && extension === "truth"),
  });
  if (encoding === "Windows-1252") {
    notice.value = `“${file.name}” is not Unicode, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.`;
  }
}
