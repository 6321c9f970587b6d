// Lemma 3 for a coin: the repeats' prices level by level, and against the coin's bias.
import type { Why } from "../../model/codec";
import { amount, sum, whole } from "../../ui/format";
import { inTurn, type Pen } from "../frame";
import { BODY, SMALL, textWidth } from "../metrics";
import { type Area, type Board, type Figure, paragraph, write } from "./board";
import { plot } from "./chart";
import { middleOf, type Piece, piecesOfX, type Ruler, rulerOf } from "./strip";

type Coin = NonNullable<Why["coins"]>[number];

const LINE = 27;

export const price: Figure = (board) => {
  const { facts, bias, width, height, isNarrow } = board;
  const { drawn, coins } = facts;
  const coin = coins?.[Math.round(100 * bias) - 1];
  let top = 6;
  if (drawn && coin) {
    const ruler = rulerOf(drawn, width);
    const pen = piecesOfX(board, ruler, drawn, 16);
    const cost = ({ ones, length }: Piece) => ones * coin.one + (length - ones) * coin.zero;
    if (!board.isAsking)
      beneathRepeats(pen, "price", ruler, drawn.pieces, 27, (piece) => amount(cost(piece)));
    top = 66;
  }
  const split = isNarrow ? width : 0.54 * width;
  const end = table(
    board,
    { left: 0, top, width: split - 12, height: isNarrow ? 290 : height - top },
    coin,
  );
  if (!coins || !coin) return;
  const area = isNarrow
    ? { left: 0, top: end, width, height: height - end }
    : { left: split, top, width: width - split, height: height - top };
  curves(board, area, coins, coin);
};

/** Writes a line of numbers beneath the repeats, if all of them fit there. Gives whether they did. */
export function beneathRepeats(
  pen: Pen,
  name: string,
  ruler: Ruler,
  pieces: Piece[],
  y: number,
  number: (piece: Piece, index: number) => string,
): boolean {
  const texts = pieces.flatMap((piece, index) =>
    piece.kind === "repeat" ? { piece, x: middleOf(ruler, piece), text: number(piece, index) } : [],
  );
  const size = ruler.pitch > 14 ? BODY : SMALL + 1;
  const half = (text: string) => textWidth(text, size) / 2;
  const isCrowded = texts.some(
    ({ x, text }, at) =>
      at > 0 && x - half(text) < (texts[at - 1]?.x ?? 0) + half(texts[at - 1]?.text ?? "") + 1,
  );
  if (ruler.isDense || isCrowded || texts.length === 0) return false;
  write(pen, `${name} label`, Math.max(ruler.left - 6, 44), y, name, {
    size: SMALL + 1,
    anchor: "end",
    class: "quiet",
  });
  texts.forEach(({ piece, x, text }, at) => {
    const entrance = { beat: inTurn(at, texts.length), from: `piece of x ${piece.start}` };
    write(pen, `${name} of ${piece.start}`, x, y, text, {
      size: SMALL + 1,
      anchor: "middle",
      entrance,
    });
  });
  return true;
}

/** What each level's repeats cost in three ways, each at least the one before. Gives where it ends. */
function table(board: Board, area: Area, coin: Coin | undefined): number {
  const { facts, isAsking, isNarrow } = board;
  const pen = board.pen("prices", area.top);
  const size = isNarrow ? SMALL + 1 : BODY + 1;
  const columns = [0.41, 0.68, 0.97].map((part) => part * area.width);
  const row = (
    key: string,
    y: number,
    name: string,
    values: (number | undefined)[],
    look?: string,
    beat = 1,
  ) => {
    const entrance = { beat, beats: 0.5 };
    write(pen, `${key} name`, 30, y, name, { size, class: look ?? "quiet", entrance });
    values.forEach((value, at) => {
      if (value === undefined) return;
      const x = columns[at] ?? 0;
      const text = isAsking && at === 2 ? "?" : amount(value);
      write(pen, `${key} ${at}`, x, y, text, { size, anchor: "end", class: look, entrance });
      const isBound = at > 0 && values[at - 1] !== undefined && !(isAsking && at === 2);
      if (isBound)
        write(
          pen,
          `${key} sign ${at}`,
          (columns[at - 1] ?? 0) + (isNarrow || value >= 1e4 ? 8 : 0.1 * area.width),
          y,
          "≤",
          {
            size,
            class: "quiet",
            entrance,
          },
        );
    });
  };
  const heads = [
    ["the code’s", "orders"],
    ["price at own", "frequencies"],
    ...(coin ? [["this coin’s", "price"]] : []),
  ];
  heads.forEach((lines, at) => {
    lines.forEach((text, line) => {
      write(pen, `head ${at} ${line}`, columns[at] ?? 0, 8 + 17 * line, text, {
        size: size - 1,
        anchor: "end",
        class: `series-${at}`,
      });
    });
  });
  write(pen, "head", 6, 25, "the repeats of", { size: size - 1, class: "quiet" });

  const levels = facts.levels.filter(({ repeats }) => repeats > 0);
  const room = Math.max(2, Math.floor((area.height - (isNarrow ? 200 : 322)) / LINE));
  const [shown, others] =
    levels.length > room ? [levels.slice(1 - room), levels.slice(0, 1 - room)] : [levels, []];
  const values = (some: typeof levels) => [
    sum(some.map(({ entropy }) => entropy)),
    sum(some.map(({ repeatsEntropy }) => repeatsEntropy)),
    coin && sum(some.map(({ i }) => coin.levels[i - 1] ?? 0)),
  ];
  let y = 25;
  if (others.length > 0)
    row("others", (y += LINE), `${whole(others.length)} levels`, values(others));
  for (const level of shown) {
    row(`level ${level.i}`, (y += LINE), `level ${level.i}`, values([level]));
    pen({
      type: "bits",
      key: `colour ${level.i}`,
      x: 15,
      y,
      bits: "",
      size: SMALL,
      width: 18,
      tint: facts.k + 1 - level.i,
      class: "stretch repeat",
      entrance: { beat: 1, beats: 0.5 },
    });
  }
  pen({
    type: "line",
    key: "sum line",
    x: 6,
    y: y + LINE / 2 + 1,
    points: `0,0 ${area.width - 10},0`,
    class: "axis",
  });
  row(
    "all",
    (y += LINE + 3),
    "all levels",
    [facts.entropy, facts.repeatsEntropy, coin?.repeats],
    "strong",
    1.5,
  );
  if (coin) {
    // Of two huge prices, the difference is lost in rounding.
    if (coin.string < 1e12)
      row(
        "rest",
        (y += LINE),
        "the rest of x",
        [undefined, undefined, Math.max(0, coin.string - coin.repeats)],
        undefined,
        1.5,
      );
    row("string", (y += LINE), "all of x", [undefined, undefined, coin.string], "strong", 1.5);
  }
  const texts = coin
    ? [
        `The bookkeeping has said which blocks repeat, and how often. Give each its share of its level’s repeats as its chance${exampleOf(board)}. If the level’s whole list then has chance Q, its price at its own frequencies is log₂(1/Q).`,
        "Every arrangement of the list has chance Q, so there are at most 1/Q of them. The orders say which arrangement it is, so that price is enough. They need less where the bookkeeping has already placed some repeats.",
        "A coin is just another choice of chances, and none makes a list more likely than its own shares do. So no coin charges less.",
      ]
    : ["This string is too long for a coin’s price to be worked out, so that is left out."];
  y += LINE + 4;
  texts.forEach((text, at) => {
    y +=
      5 +
      paragraph(pen, `prices ${at}`, 6, y, area.width - 8, text, {
        size: isNarrow ? SMALL : BODY + 1,
        class: undefined,
      });
  });
  return area.top + y - 8;
}

/** A clause on the commonest repeat of the level that has the most, if that block is short. */
function exampleOf({ facts: { levels, drawn } }: Board): string {
  const { i, repeats } = levels.reduce((a, b) => (b.repeats > a.repeats ? b : a));
  const own = drawn?.pieces.filter(({ kind, level }) => kind === "repeat" && level === i) ?? [];
  const copies = new Map<number | undefined, Piece[]>();
  for (const piece of own) copies.set(piece.from, [...(copies.get(piece.from) ?? []), piece]);
  const commonest = [...copies.values()].reduce((a, b) => (b.length > a.length ? b : a), []);
  const [piece] = commonest;
  if (!piece || piece.length > 8) return "";
  return ` (on level ${i}, ${drawn?.bits.slice(piece.start, piece.start + piece.length)} has ${commonest.length}/${repeats})`;
}

function curves(board: Board, area: Area, coins: Coin[], coin: Coin): void {
  const { facts, isAsking } = board;
  const lowest = coins.reduce((a, b) => (b.string < a.string ? b : a));
  const most = 2.1 * lowest.string;
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((p): [number, string] => [p, String(p)]);
  const { pen, x, y, curve } = plot(board, "coin", area, {
    across: [0, 1],
    most,
    ticks,
    names: ["the coin’s probability of a 1: drag it", "price, in bits"],
  });
  const level = (value: number) => [0, 1].map((p) => ({ x: p, y: value }));
  curve("orders", level(facts.entropy), "series-0");
  curve("own", level(facts.repeatsEntropy), "series-1");
  const small = { size: BODY, anchor: "end" } as const;
  const isClose = y(facts.entropy) - y(facts.repeatsEntropy) < 19;
  const isLow = y(0) - y(facts.entropy) < 19;
  write(
    pen,
    "orders name",
    isClose && isLow ? x(0.02) : x(1),
    y(facts.entropy) + (isLow ? -11 : 11),
    "the code’s orders",
    { ...small, ...(isClose && isLow && { anchor: "start" }), class: "series-0" },
  );
  write(
    board.pen("names", area.top),
    "own name",
    x(1),
    y(facts.repeatsEntropy) - 11,
    "their own frequencies",
    {
      ...small,
      class: "series-1 haloed",
    },
  );
  if (isAsking) return;
  const entrance = { beat: 2, beats: 0.8 };
  for (const [part, look, name] of [
    ["repeats", "series-2", "— the repeats"],
    ["string", "whole", "— all of x"],
  ] as const) {
    curve(
      part,
      coins.map((each) => ({ x: each.p, y: each[part] })),
      look,
      entrance,
    );
    write(pen, `${part} name`, x(1) - (part === "string" ? 0 : 84), 8, name, {
      size: BODY,
      anchor: "end",
      class: look,
      entrance,
    });
    if (coin[part] <= most)
      pen({
        type: "box",
        key: `${part} dot`,
        x: x(coin.p) - 6,
        y: y(coin[part]) - 6,
        width: 12,
        height: 12,
        radius: 6,
        class: look,
        entrance,
      });
  }
  pen({
    type: "box",
    key: "bias",
    x: x(coin.p) - 1,
    y: y(most),
    width: 2,
    height: y(0) - y(most),
    radius: 0,
    class: "handle",
    entrance,
  });
  const pad = { x: x(0), y: y(most), width: x(1) - x(0), height: y(0) - y(most) + 20, radius: 0 };
  pen({
    type: "box",
    key: "bias pad",
    ...pad,
    class: "pad",
    action: { type: "drag", part: coin.p },
  });
}
