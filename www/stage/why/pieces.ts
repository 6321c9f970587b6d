// The sequences vᵢ beneath the string, and the pieces that fall from them onto it.
import type { Level } from "../../model/codec";
import { leastCell } from "../columns";
import { inTurn, type Pen, rounded } from "../frame";
import { BODY, SMALL, textWidth } from "../metrics";
import { type Board, type Figure, paragraph, rowsIn, write } from "./board";
import { levelBars } from "./chart";
import {
  lineName,
  middleOf,
  type Piece,
  piecesOfX,
  pointable,
  type Ruler,
  rulerOf,
  type Stretch,
  strip,
} from "./strip";
import { tiles } from "./tiles";

/** The room beneath x for the arc from a piece to what it copies, and the room for the key. */
const [ARC, KEY] = [54, 26];

const KEYS = [
  ["half", "same as its left twin"],
  ["repeat", "repeat, coloured by level"],
  ["first", "first appearance"],
] as const;

export const blocks: Figure = (board) => draw(board, false);
export const pieces: Figure = (board) => draw(board, true);

function draw(board: Board, haveFallen: boolean): void {
  const { facts, isAsking, isNarrow } = board;
  const { drawn } = facts;
  const keyTop = board.height - KEY * (isNarrow ? 3 : 1);
  if (!drawn) {
    counts(board, keyTop);
    return;
  }
  // A picture's tiles take a square on the right.
  const side = board.isPicture && !isNarrow ? Math.min(keyTop - 30, 0.3 * board.width) : 0;
  const bottom = keyTop - ARC - 14;
  const rows = rowsIn(0, bottom - 34, facts.k + 1, 60);
  const ruler = rulerOf(drawn, board.width - (side && side + 16), Math.min(26, rows.pitch - 3));
  const xLine = { ...ruler, height: 26 };
  const byStart = new Map(drawn.pieces.map((piece) => [`${piece.level} ${piece.start}`, piece]));
  const beatOf = (level: number) => inTurn(level - 1, facts.k + 1, 1.5) * 2.4;
  const firstCut = drawn.pieces.reduce((least, { level }) => Math.min(least, level), facts.k + 1);
  const fall = ({ level, kind }: Piece) =>
    kind === "repeat"
      ? 0.8 * inTurn(level - firstCut, 4) * 6
      : 0.8 * inTurn(facts.k + 2 - firstCut, 4) * 6;

  // The shafts lie behind the rows that they pass.
  const shafts = board.pen("shafts", 0);
  const isLanded = haveFallen && !isAsking;
  for (const piece of isLanded && !ruler.isDense ? drawn.pieces : []) {
    if (piece.kind !== "repeat") continue;
    const [x, y] = [ruler.left + piece.start * ruler.pitch + 1, rows.y(piece.level - 1)];
    const box = {
      x,
      y,
      width: Math.max(piece.length * ruler.pitch - 2, 0.8),
      height: bottom - y,
      radius: 0,
    };
    const entrance = { beat: fall(piece) + 0.5, beats: 0.6 };
    shafts({
      type: "box",
      key: `shaft ${piece.start}`,
      ...box,
      tint: facts.k + 1 - piece.level,
      class: "shaft",
      entrance,
    });
  }

  drawn.blocks.forEach((starts, at) => {
    const [level, y] = [at + 1, rows.y(at) + (rows.pitch > 50 ? 8 : 0)];
    const pen = board.pen(`v ${level}`, y);
    if (rows.isLabelled(at)) lineName(pen, `name of v ${level}`, ruler, "v", String(level));
    // Ask first hides the levels from that of the first piece on.
    if (isAsking && !haveFallen && level >= firstCut) return;
    const length = drawn.bits.length / 2 ** at;
    const own = board.context.show.scene?.levels[at];
    const isFlying = !haveFallen && own && !ruler.isDense;
    const entries = starts.map((start, index): Stretch => {
      const piece = byStart.get(`${level} ${start}`);
      const stretch =
        piece?.kind === "repeat" ? pointable(piece) : { start, length, kind: "first" as const };
      const mark = haveFallen ? (stretch as Stretch).mark : own?.entries[index]?.symbol;
      return {
        ...stretch,
        mark,
        label: undefined,
        entrance: { beat: beatOf(level) + (isFlying ? 1.3 : 0), beats: 0.5 },
      };
    });
    const halves = drawn.pieces.filter((piece) => piece.level === level && piece.kind === "half");
    const greyed = halves.map((piece) => ({
      ...pointable(piece),
      label: undefined,
      entrance: { beat: beatOf(level) + 1.6, beats: 0.5 },
    }));
    strip(pen, `v ${level}`, ruler, [...entries, ...greyed]);
    if (isFlying) symbols(board, pen, ruler, own, entries, y, beatOf(level), rows.pitch > 50);
  });

  if (isLanded) {
    const from = (piece: Piece) => ({
      x: middleOf(ruler, piece),
      y: board.origin + rows.y(piece.level - 1),
    });
    const pen = piecesOfX(board, xLine, drawn, bottom, (piece) => ({
      beat: fall(piece),
      beats: 1.2,
      from: from(piece),
    }));
    if (!ruler.isDense) copies(pen, xLine, drawn.pieces);
  } else {
    const pen = board.pen("whole x", bottom);
    lineName(pen, "name of whole x", xLine, "x");
    strip(pen, "whole x", xLine, [{ start: 0, length: drawn.bits.length, kind: "first" }]);
  }
  if (side) tiles(board.pen("tiles", 8), drawn, board.width - side - 4, side, !isAsking);
  key(board, keyTop);
}

/** The entries of Sᵢ set out side by side, and move to their blocks. They stay where there is room. */
function symbols(
  board: Board,
  pen: Pen,
  ruler: Ruler,
  level: Level,
  entries: Stretch[],
  y: number,
  beat: number,
  hasRoom: boolean,
): void {
  const cell = leastCell(level, board.facts.k);
  const stays = hasRoom && (entries[0]?.length ?? 0) * ruler.pitch >= cell;
  if (entries.length * cell > board.width) return;
  entries.forEach((entry, index) => {
    const symbol = level.entries[index]?.symbol;
    const from = { x: ruler.left + (index + 0.5) * cell, y: board.origin + y };
    const entrance = { beat, beats: 1.5, from, transient: !stays };
    const at = { x: middleOf(ruler, entry), y: stays ? -27 : 0, width: cell - 2 };
    pen({
      type: "symbol",
      key: `symbol of v ${level.facts.i} ${index}`,
      ...at,
      symbol,
      mark: symbol,
      entrance,
    });
  });
}

/** From each piece, an arc to the stretch that it copies. Only a marked piece's shows, and one example. */
function copies(pen: Pen, ruler: Ruler, all: Piece[]): void {
  const example = all.findLast(
    ({ kind, level }) =>
      kind === "repeat" &&
      level === Math.min(...all.filter(({ kind }) => kind === "repeat").map(({ level }) => level)),
  );
  for (const piece of all) {
    if (piece.from === undefined) continue;
    const [end, start] = [middleOf(ruler, piece), middleOf(ruler, { ...piece, start: piece.from })];
    const [half, depth] = [
      (piece.length * ruler.pitch) / 2,
      Math.min(ARC - 18, 16 + (end - start) / 8) + 14,
    ];
    const arc = `M${rounded(end)} 14C${rounded(end)} ${rounded(depth)} ${rounded(start)} ${rounded(depth)} ${rounded(start)} 18m-3 9l3 -9l8 5`;
    const frame = `M${rounded(start - half)} -16h${rounded(2 * half)}v32h${rounded(-2 * half)}z`;
    const look = piece === example ? "copy example" : "copy";
    const entrance = { beat: 4, beats: 0.5 };
    pen({
      type: "area",
      key: `copy ${piece.start}`,
      x: 0,
      y: 0,
      path: arc + frame,
      class: look,
      mark: `piece.${piece.start}`,
      entrance: piece === example ? entrance : undefined,
    });
    if (piece === example)
      write(pen, "copies", (start + end) / 2, 0.75 * depth + 14, "is a copy of", {
        size: BODY - 1,
        anchor: "middle",
        class: "quiet",
        entrance,
      });
  }
}

/** What each kind of block looks like, in the order in which the kinds are told apart. */
function key(board: Board, top: number): void {
  const pen = board.pen("key", top + KEY / 2);
  let x = 50;
  KEYS.forEach(([kind, text], at) => {
    const y = board.isNarrow ? at * KEY : 0;
    const isDense = !board.facts.drawn || rulerOf(board.facts.drawn, board.width).isDense;
    const tints =
      kind === "repeat" && board.facts.drawn ? [2, 1, 0] : [kind === "repeat" ? 2 : undefined];
    tints.forEach((tint, place) => {
      const width = 36 / tints.length;
      const sample = {
        x: x + (place + 0.5) * width,
        y,
        bits: "",
        size: SMALL,
        width: width - 3,
        tint,
      };
      pen({
        type: "bits",
        key: `sample ${kind} ${place}`,
        ...sample,
        class: `${isDense ? "dense" : "stretch"} ${kind}`,
      });
    });
    write(pen, `meaning ${kind}`, x + 42, y, text, { size: BODY + 1, class: "quiet" });
    if (!board.isNarrow) x += 66 + textWidth(text, BODY + 1);
  });
}

/** Where the string is too long to draw: how many blocks of each kind each level has. */
function counts(board: Board, keyTop: number): void {
  const { levels } = board.facts;
  const series = [
    { name: "first", look: "dense first", values: levels.map(({ distinct }) => distinct) },
    { name: "repeat", look: "dense repeat", tint: 2, values: levels.map(({ repeats }) => repeats) },
    { name: "half", look: "dense half", values: levels.map(({ halves }) => halves) },
  ];
  const most = levels.reduce((most, { entries, halves }) => Math.max(most, entries + halves), 1);
  const text =
    "The string is too long to draw, so the pieces’ places are left out. The bars count each level’s blocks.";
  const top = 14 + paragraph(board.pen("left out", 12), "left out", 6, 0, board.width - 12, text);
  levelBars(
    board,
    "counts",
    { left: 0, top, width: board.width, height: keyTop - top - 6 },
    1,
    series,
    most,
  );
  key(board, keyTop);
}
