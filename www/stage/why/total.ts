// The terms of the proof gather into the theorem's bound, which is then set beside the truth.
import { amount, decimal, whole } from "../../ui/format";
import { BODY, LETTER, SMALL, textWidth } from "../metrics";
import { type Area, type Board, type Figure, write } from "./board";
import { plot } from "./chart";

export const total: Figure = (board) => {
  const { width, height, isNarrow } = board;
  const split = 0.56 * width;
  terms(board, {
    left: 0,
    top: 0,
    width: isNarrow ? width : split,
    height: isNarrow ? 370 : height,
  });
  bound(
    board,
    isNarrow
      ? { left: 0, top: 370, width, height: height - 370 }
      : { left: split, top: 6, width: width - split, height: height - 6 },
  );
};

/** Each claim is a line of parts. A part in braces is a term, which moves into the last line but one. */
function terms(board: Board, area: Area): void {
  const { facts, isNarrow, isAsking } = board;
  const { entries, priced } = facts;
  const ideal =
    priced &&
    `${amount(facts.entropy)} ≤ ${amount(priced.mu)} + ${decimal(Math.log2(priced.states))} × ${whole(entries)}`;
  const lines: [string, string][] = [
    [
      "bookkeeping ≤ {4} × entries",
      `for its count, type, power and first appearance: ${whole(facts.bookkeeping)} ≤ 4 × ${whole(entries)}`,
    ],
    [
      "orders ≤ the source’s price + {log₂ s} × entries",
      `as shown for a source with s states${ideal ? `: ${ideal}` : ""}`,
    ],
    [
      "entries ≤ 2 × distinct blocks ≈ {4n/k}",
      `a block has two halves: ${whole(entries)} ≤ 2 × ${whole(facts.quasiReducedVertices)}`,
    ],
    [
      "excess ≤ about ( {4} + {log₂ s} ) × {4n/k}",
      "the codeword’s length, less the source’s price",
    ],
    ["excess per bit ≤ about (16 + 4 log₂ s)/k", "which tends to 0, for every fixed s"],
  ];
  const size = isNarrow ? LETTER - 1 : LETTER + 5;
  const pitch = Math.min(96, area.height / lines.length);
  lines.slice(0, isAsking ? 3 : undefined).forEach(([claim, reason], line) => {
    const pen = board.pen(`claim ${line}`, area.top + (line + 0.32) * pitch);
    const beat = line < 3 ? 0.4 * line : line === 3 ? 1.6 : 3;
    const entrance = { beat, beats: 0.5 };
    if (line === 3)
      pen({
        type: "line",
        key: "conclusion",
        x: 6,
        y: -0.32 * pitch,
        points: `0,0 ${area.width - 30},0`,
        class: "axis",
        entrance,
      });
    let x = 8;
    claim.split(/ ?[{}] ?/).forEach((text, at) => {
      const isTerm = at % 2 === 1;
      const width = 0.93 * textWidth(text, size);
      const key = isTerm ? `term ${line === 3 ? "gathered " : ""}${text}` : `claim ${line} ${at}`;
      const moving = isTerm && line === 3 ? { beat, beats: 1.2, from: `term ${text}` } : entrance;
      const look = isTerm ? "strong accent" : line === 4 ? "strong" : undefined;
      if (text)
        write(pen, key, x, 0, text, {
          size,
          class: look,
          entrance: moving,
          length: line === 4 ? undefined : width,
        });
      x += width + 0.3 * size;
    });
    write(pen, `reason ${line}`, 8, size + 4, reason, {
      size: isNarrow ? SMALL : BODY + 1,
      class: "quiet",
      entrance,
    });
  });
}

function bound(board: Board, area: Area): void {
  const { facts, isAsking } = board;
  const ticks = [4, 8, 16, 24, 32].map((k): [number, string] => [k, String(k)]);
  const most = Math.max(6, 1.15 * (facts.priced?.redundancy ?? 0));
  const names: [string, string] = ["k, the logarithm of the length", "excess bits per bit"];
  const { pen, x, y, curve } = plot(board, "bound", area, { across: [0, 32], most, ticks, names });
  if (isAsking) return;
  const entrance = { beat: 3.4, beats: 0.6 };
  curve(
    "exact",
    facts.worst.map(({ k, bound }) => ({ x: k, y: bound })),
    "limit",
    entrance,
  );
  curve(
    "leading",
    facts.worst.map(({ k, leadingTerm }) => ({ x: k, y: leadingTerm })),
    "accent",
    entrance,
  );
  [
    ["accent", "solid: the estimate (16 + 4 log₂ s)/k"],
    ["limit", "dashed: the exact bound, which falls in steps"],
  ].forEach(([look, text = ""], at) => {
    write(pen, `bound key ${at}`, x(32), y(most) + 18 + 22 * at, text, {
      size: BODY,
      anchor: "end",
      class: `${look} haloed`,
      entrance,
    });
  });
  if (!facts.priced || facts.k > 32) return;
  const { redundancy } = facts.priced;
  const [across, down] = [x(facts.k), y(Math.max(0, redundancy))];
  pen({
    type: "box",
    key: "this string",
    x: across - 6,
    y: down - 6,
    width: 12,
    height: 12,
    radius: 6,
    class: "whole",
    entrance,
  });
  const side =
    facts.k > 18
      ? { x: across - 10, anchor: "end" as const }
      : { x: across + 10, anchor: "start" as const };
  write(
    pen,
    "this string’s excess",
    side.x,
    Math.min(down, y(0) - 11),
    `this string: ${decimal(redundancy)}`,
    { size: BODY, anchor: side.anchor, class: "strong haloed", entrance },
  );
}
