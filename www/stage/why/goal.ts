// What is claimed. The codeword sorts itself into two heaps, which the later steps bound in turn.
import type { Field, FieldView, Scene } from "../../model/codec";
import { abridged, count, sum } from "../../ui/format";
import { FIELD_GAP } from "../columns";
import { inTurn } from "../frame";
import { codewordTape, codewordTapeHeight, tapeOf } from "../layers/codeword";
import { BODY, bitWidth, LETTER, SMALL } from "../metrics";
import { type Area, type Board, type Figure, paragraph, rowsIn, write } from "./board";
import { levelBars } from "./chart";

const HEAPS = {
  orders: {
    name: "The orders",
    claim: "Rounding aside, they cost no more than the price of x under any coin, however biased.",
  },
  bookkeeping: {
    name: "The bookkeeping",
    claim:
      "It takes at most four bits for each entry, and a long string has few entries for its length.",
  },
};
type Heap = keyof typeof HEAPS;

/** The most levels whose fields are written out. */
const MAX_WRITTEN = 10;

function heapOf(field: Field): Heap {
  return field === "typeOne" || field === "typeTwo" ? "orders" : "bookkeeping";
}

export const goal: Figure = (board) => {
  const { facts, context, width, height, isNarrow, isAsking } = board;
  const { scene } = context.show;
  // The tape is as the decoder left it.
  const read = {
    ...context,
    show: {
      ...context.show,
      isAsking: false,
      step: { chapter: "decode", part: "expand" } as const,
    },
  };
  const isWritten = scene && facts.k <= MAX_WRITTEN && context.layout.overflow === 0;
  if (isWritten) codewordTape(read);
  const top = isWritten ? codewordTapeHeight(read.show, context.room) : 4;
  const split = Math.round((isNarrow ? 0.4 : 0.42) * width);
  const most = Math.max(
    ...facts.levels.map(({ orders, bookkeeping }) => Math.max(orders, bookkeeping)),
  );
  const foot = isNarrow ? 112 : 76;
  for (const heap of ["orders", "bookkeeping"] as const) {
    const [left, right] = heap === "orders" ? [0, split - 6] : [split + 6, width];
    const pen = board.pen(heap, top);
    pen({
      type: "box",
      key: `heap of ${heap}`,
      x: left,
      y: 0,
      width: right - left,
      height: height - top - 4,
      radius: 8,
      class: "stripe",
    });
    const sizes = isAsking ? "?" : count(facts[heap], "bit");
    const entrance = { beat: 2, beats: 0.5 };
    write(pen, `${heap} name`, left + 12, 20, HEAPS[heap].name, {
      size: isNarrow ? BODY + 1 : LETTER + 1,
      class: "strong",
    });
    write(pen, `${heap} ${sizes}`, left + 12, height - top - foot, sizes, {
      size: LETTER + 1,
      class: "strong",
      entrance,
    });
    if (isAsking) continue;
    paragraph(
      pen,
      `${heap} claim`,
      left + 12,
      height - top - foot + 24,
      right - left - 20,
      HEAPS[heap].claim,
      { size: isNarrow ? SMALL : BODY + 1, entrance },
    );
    const area = { left, top: top + 38, width: right - left, height: height - top - foot - 56 };
    if (isWritten) written(board, scene, heap, area, tapeOf(read).find);
    else {
      const values = facts.levels.slice(1).map((level) => level[heap]);
      levelBars(board, `${heap} bars`, area, 2, [{ name: heap, look: "bar", values }], most);
    }
  }
};

/** The fields of one heap, level by level. Each comes from its place on the tape. */
function written(
  board: Board,
  scene: Scene,
  heap: Heap,
  area: Area,
  find: ReturnType<typeof tapeOf>["find"],
): void {
  const rows = rowsIn(area.top, area.height, scene.k, 52);
  const size = board.isNarrow ? SMALL : LETTER;
  const left = area.left + (board.isNarrow ? 28 : 76);
  const last = scene.codeword.length - 1;
  for (const { facts, fields } of scene.levels.slice(1)) {
    const all: Pick<FieldView, "name" | "start" | "bits">[] = [...fields];
    if (facts.i > scene.k)
      all.push({ name: "terminal", start: last, bits: scene.codeword.slice(last) });
    const own = all.filter(({ name, bits }) => bits && heapOf(name) === heap);
    const pen = board.pen(`${heap} ${facts.i}`, rows.y(facts.i - 2));
    write(
      pen,
      `${heap} level ${facts.i}`,
      area.left + 12,
      0,
      `${board.isNarrow ? "" : "level "}${facts.i}`,
      { size: BODY, class: "quiet" },
    );
    const room = Math.floor(
      (area.left + area.width - left - 8 - FIELD_GAP * own.length) / bitWidth(size),
    );
    let most = room;
    while (most > 2 && sum(own.map(({ bits }) => Math.min(bits.length, most))) > room) most--;
    if (own.length === 0)
      write(pen, `${heap} none ${facts.i}`, left, 0, "none", { size: BODY, class: "quiet" });
    let x = left;
    for (const { name, start, bits: whole } of own) {
      const bits = whole.length > most ? abridged(whole, most - 1) : whole;
      const length = bits.length * bitWidth(size);
      const entrance = {
        beat: inTurn(facts.i - 2, scene.k),
        beats: 1.3,
        from: find(start, whole.length),
      };
      pen({
        type: "bits",
        key: `heaped ${facts.i} ${name}`,
        x: x + length / 2,
        y: 0,
        bits,
        size,
        field: name,
        term: name,
        entrance,
      });
      x += length + FIELD_GAP;
    }
  }
}
