// Ways to change the source that depend on how it was read: flipping a bit, and opening a file.
import { batch, computed, type ReadonlySignal } from "@preact/signals";
import { byteSize } from "../ui/format";
import { type Cells, cellsOf, drawing, isPicture, rowFinder } from "./cells";
import { openImage } from "./image";
import { remember } from "./link";
import { notice, notify, phraseOf, Trouble } from "./notice";
import {
  bring,
  bytes,
  fileName,
  flips,
  flipsInText,
  isPlain,
  kind,
  load,
  onesFirst,
  text,
  type Written,
  write,
} from "./source";
import { reading, refusal, walked, whenInputChanges } from "./walk";
import { Job, type Task } from "./worker/job";

/** The flips that were made by editing the text, for as long as the text is what they left. */
const inText = computed(() => {
  const made = flipsInText.value;
  const holds = made?.text === text.value && made.kind === kind.value;
  return holds && made.onesFirst === onesFirst.value ? made : undefined;
});

/** The rows that are listed an odd number of times, since a second flip undoes the first. */
function odd(rows: number[]): number[] {
  const left = new Set<number>();
  for (const row of rows) if (!left.delete(row)) left.add(row);
  return [...left];
}

/** The positions in the string on screen that are flipped in this input, in rising order. */
export const flippedBits: ReadonlySignal<number[]> = computed(() => {
  const walk = walked.value;
  if (!walk?.string) return [];
  // With the two orders exchanged, it finds the position of a row.
  const positionOf = rowFinder({ variables: walk.ownOrder, ownOrder: walk.variables });
  const rows = odd([...(inText.value?.rows ?? []), ...flips.value]);
  return rows
    .filter((row) => row < walk.bits.length)
    .map(positionOf)
    .sort((a, b) => a - b);
});

/** Flips a bit of the string. Plain bits and pictures are edited; any other text stays as it is. */
export function flipBit(index: number): void {
  const [read, made] = [reading.value, inText.value];
  if (!read || refusal.value || index >= read.bits.length) return;
  const row = rowFinder(read)(index);
  const isDrawn = isPicture(read) && flips.value.length === 0;
  if (!isDrawn && (!isPlain.value || /[^01 \n]/.test(text.value))) {
    flips.value = odd([...flips.value, row]);
    return;
  }
  const digits = isDrawn && !made ? drawing(cellsOf(read)) : text.value;
  let count = 0;
  const after: Written = {
    kind: isDrawn ? "picture" : "bits",
    text: digits.replace(/[01]/g, (bit) => (count++ === row ? String(1 - +bit) : bit)),
  };
  const before = made?.before ?? {
    kind: kind.value,
    text: text.value,
    fileName: fileName.value,
    bytes: bytes.value,
  };
  const rows = odd([...(made?.rows ?? []), row]);
  batch(() => {
    write(after);
    flipsInText.value = { ...after, onesFirst: onesFirst.value, before, rows };
  });
}

/** Gives the input back as it was before any of `flippedBits` was flipped. */
export function undoFlips(): void {
  if (inText.value) write(inText.value.before);
  else flips.value = [];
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
