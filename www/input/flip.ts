import { cellsOf, drawing } from "./picture/cells";
import { isPlain, reading, rowFinder, stale } from "./reading";
import { edit, flips, text } from "./source";

/** Flips a bit of the string. Plain bits and pictures are edited; any other text stays as it is. */
export function flipBit(index: number): void {
  const read = reading.value;
  if (!read || stale.value) return;
  const row = rowFinder(read)(index);
  if (isPlain.value && index < read.bits.length) {
    let count = 0;
    edit(text.value.replace(/[01]/g, (bit) => (count++ === index ? String(1 - +bit) : bit)));
  } else if (read.kind === "picture") {
    edit(drawing(cellsOf(read).map((ink, cell) => (cell === row ? 1 - ink : ink))));
  } else {
    const others = flips.value.filter((other) => other !== row);
    flips.value = others.length < flips.value.length ? others : [...others, row];
  }
}
