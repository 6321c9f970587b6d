// Ways to change the source that depend on how it was read: flipping a bit, and opening a file.
import { byteSize } from "../ui/format";
import { type Cells, cellsOf, drawing, isPicture, rowFinder } from "./cells";
import { openImage } from "./image";
import { remember } from "./link";
import { notice, notify, phraseOf, Trouble } from "./notice";
import { bring, edit, flips, isPlain, load, text, write } from "./source";
import { reading, refusal, whenInputChanges } from "./walk";
import { Job, type Task } from "./worker/job";

/** Flips a bit of the string. Plain bits and pictures are edited; any other text stays as it is. */
export function flipBit(index: number): void {
  const read = reading.value;
  if (!read || refusal.value) return;
  const row = rowFinder(read)(index);
  if (isPlain.value && !/[^01 \n]/.test(text.value)) {
    let count = 0;
    edit(text.value.replace(/[01]/g, (bit) => (count++ === index ? String(1 - +bit) : bit)));
  } else if (isPicture(read)) {
    draw(cellsOf(read).map((ink, cell) => (cell === row ? 1 - ink : ink)));
  } else {
    const others = flips.value.filter((other) => other !== row);
    flips.value = others.length < flips.value.length ? others : [...others, row];
  }
}

export function draw(cells: Cells): void {
  write({ kind: "picture", text: drawing(cells) });
}

/** Whether the field can hold `text`: it has no control characters but tabs and line ends. */
export function isTypable(text: string): boolean {
  return !/[^\P{Cc}\t\n\r]/u.test(text);
}

/** The longest text that the parser takes. */
const LARGEST_FILE = 2 ** 27;

const job = new Job();
// A file that is slow to open must not replace what the user has brought since.
whenInputChanges(() => job.cancel());

export function openFile([file, ...others]: File[]): void {
  if (!file) return;
  notice.value = undefined;
  job.run(
    async (task) => {
      await read(file, task);
      if (others.length > 0) notify("file.several", { name: file.name });
    },
    (error: Error) => notify("file.unopened", { name: file.name, reason: phraseOf(error) }),
  );
}

async function read(file: File, { call, signal }: Task): Promise<void> {
  const extension = file.name.toLowerCase().split(".").pop() ?? "";
  if (file.size > LARGEST_FILE) throw new Trouble("file.large", { limit: byteSize(LARGEST_FILE) });
  if (/^(xlsx?|ods|numbers)$/.test(extension)) throw new Trouble("file.spreadsheet");
  if (file.type.startsWith("image/") && extension !== "pbm") {
    const cells = await openImage(file);
    signal.throwIfAborted();
    remember();
    return load({ kind: "picture", text: drawing(cells), zOrder: true });
  }

  const bytes = new Uint8Array(await file.arrayBuffer());
  const { text, encoding } = await call("fileText", bytes.slice());
  const isText = encoding === "UTF-8" && isTypable(text) && new Blob([text]).size === file.size;
  remember();
  bring({ kind: "auto", fileName: file.name, ...(isText ? { text } : { text: "", bytes }) });
}
