// A square picture as its cells, row by row: 1 for ink and 0 for paper.
import type { ParsedInput } from "./codec";

export type Cells = Uint8Array;

export function isPicture({ kind }: ParsedInput): boolean {
  return kind === "picture" || kind === "pbm";
}

export function sideOf(cells: Cells): number {
  return Math.sqrt(cells.length);
}

/** The number of a bit's row in the text's own order of variables: in a picture, its cell. */
export function rowFinder({
  variables,
  ownOrder,
}: Pick<ParsedInput, "variables" | "ownOrder">): (index: number) => number {
  const places = variables.map((name) => ownOrder.length - 1 - ownOrder.indexOf(name)).reverse();
  return (index) =>
    places.reduce((row, place, digit) => row | (((index >> digit) & 1) << place), 0);
}

/** Puts each bit of a picture's string back in its cell. */
export function cellsOf(read: ParsedInput): Cells {
  const cells = new Uint8Array(read.bits.length);
  const cellOf = rowFinder(read);
  for (let index = 0; index < cells.length; index++) {
    cells[cellOf(index)] = Number(read.bits[index] === "1");
  }
  return cells;
}

/** The text that the parser reads as these cells. */
export function drawing(cells: Cells): string {
  const side = sideOf(cells);
  const row = (y: number) => cells.subarray(y * side, (y + 1) * side).join("");
  return Array.from({ length: side }, (_, y) => row(y)).join("\n");
}

export function resized(cells: Cells, side: number): Cells {
  const old = sideOf(cells);
  const from = (at: number) => Math.floor((Math.floor(at) * old) / side);
  const ink = (cell: number) => cells[from(cell / side) * old + from(cell % side)] ?? 0;
  return Uint8Array.from({ length: side * side }, (_, cell) => ink(cell));
}

/** The cells on the straight line between two, so that a quick stroke leaves no gaps. */
export function line(from: number, to: number, side: number): number[] {
  const [x, y] = [from % side, Math.floor(from / side)];
  const [across, down] = [(to % side) - x, Math.floor(to / side) - y];
  const steps = Math.max(Math.abs(across), Math.abs(down), 1);
  const cell = (part: number) => Math.round(y + down * part) * side + Math.round(x + across * part);
  return Array.from({ length: steps + 1 }, (_, step) => cell(step / steps));
}
