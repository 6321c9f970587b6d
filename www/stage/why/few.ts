// Lemma 4: one limit on a level's distinct blocks rises, another falls, and little lies under both.
import { decimal, whole } from "../../ui/format";
import { inTurn } from "../frame";
import { BODY, SMALL, textWidth } from "../metrics";
import { type Figure, write } from "./board";
import { plot } from "./chart";

/** The most levels that are shown. Those above them have too few blocks to see. */
const MAX_LEVELS = 13;

export const few: Figure = (board) => {
  const { facts, width, height, isNarrow, isAsking } = board;
  const worst = facts.worst[board.k - 1];
  if (!worst) return;
  const { k } = worst;
  const levels = worst.levels
    .map((level, at) => ({ ...level, i: at + 1 }))
    .slice(-(isNarrow ? 8 : MAX_LEVELS));
  const first = levels[0]?.i ?? 1;
  const peak = Math.max(...levels.map((level) => level.most));
  const most = 1.9 * peak;
  const ticks = levels.map(({ i }): [number, string] => [i, whole(2 ** (k + 1 - i))]);
  const names: [string, string] = [
    `b, the bits in a block, on levels ${first} to ${k + 1}`,
    `distinct blocks, in a string of ${whole(2 ** k)} bits`,
  ];
  const { pen, x, y, curve } = plot(
    board,
    "few",
    { left: 0, top: 0, width, height },
    { across: [first - 0.6, k + 1.6], most, ticks, names },
  );
  const room = x(2) - x(1);

  levels.forEach(({ i, most: value }, at) => {
    if (isAsking) return;
    // A bar is known by its blocks' length, so that it stays put as k changes.
    const key = `few ${k + 1 - i}`;
    const entrance = { beat: 1.6 + inTurn(at, levels.length), beats: 0.5 };
    const bar = (value: number, part: number) => ({
      x: x(i) - part * room,
      y: y(value),
      width: 2 * part * room,
      height: y(0) - y(value),
      radius: 2,
      entrance,
    });
    pen({ type: "box", key, ...bar(value, 0.4), class: "bar" });
    const own = k === facts.k ? facts.levels[i - 1]?.distinct : undefined;
    if (own) pen({ type: "box", key: `${key} own`, ...bar(own, 0.16), class: "whole" });
    const fits = textWidth(whole(value), BODY) < room;
    if (fits)
      write(
        board.pen("values", 0),
        `${key} value`,
        x(i) - (value === peak ? 0.3 * room : 0),
        y(value) - 15,
        whole(value),
        {
          size: BODY,
          anchor: "middle",
          class: "haloed",
          entrance,
        },
      );
  });
  curve(
    "blocks",
    levels.map(({ i, blocks }) => ({ x: i, y: blocks })),
    "series-0",
    { beat: 0.2 },
  );
  curve(
    "kinds",
    levels.map(({ i, kinds }) => ({ x: i, y: kinds })),
    "series-2",
    { beat: 0.9 },
  );

  const size = isNarrow ? SMALL : BODY + 1;
  const keys = [
    [
      "series-0",
      isNarrow ? "blocks on the level" : "first limit: x splits into n/b blocks of b bits",
    ],
    [
      "series-2",
      isNarrow ? "kinds of block" : "second limit: each bit doubles the kinds of block that exist",
    ],
    [
      "bar",
      `the lesser: ${whole(worst.total)} in all${isNarrow ? "" : `, or ${decimal(worst.total / 2 ** k, 3)} for each bit of the string`}`,
    ],
    ...(k === facts.k ? [["whole", `in this string: ${whole(facts.quasiReducedVertices)}`]] : []),
  ];
  keys.slice(0, isAsking ? 2 : undefined).forEach(([look, text = ""], at) => {
    const [left, top] = [x(first - 0.6) + 10, y(most) + 16 + (size + 7) * at];
    pen({
      type: "box",
      key: `few key ${at}`,
      x: left,
      y: top - (at < 2 ? 1.5 : 6),
      width: 18,
      height: at < 2 ? 3 : 12,
      radius: 1,
      class: look,
    });
    write(pen, `few meaning ${at}`, left + 24, top, text, { size, class: "haloed" });
  });
};
