// Lemma 3 for a source with s states: what it costs not to know the state at the start of a piece.
import { amount, decimal } from "../../ui/format";
import { BODY, SMALL } from "../metrics";
import { type Figure, paragraph, write } from "./board";
import { beneathRepeats } from "./price";
import { piecesOfX, rulerOf } from "./strip";

export const states: Figure = (board) => {
  const { facts, width, height, isNarrow, isAsking } = board;
  const { drawn, priced, sourceStates } = facts;
  let top = 0;
  if (drawn) {
    const ruler = rulerOf(drawn, width);
    const pen = piecesOfX(board, ruler, drawn, 16);
    const own = isAsking ? undefined : priced?.pieces;
    const hasPrices =
      own && beneathRepeats(pen, "price", ruler, drawn.pieces, 27, (_, at) => amount(own[at] ?? 0));
    const text =
      "Each repeat has its price from the best state: the one from which the source is likeliest to emit it.";
    top = hasPrices
      ? 66 + paragraph(pen, "prices", 6, 52, width - 12, text, { size: BODY + 1 })
      : 40;
  }

  const pen = board.pen("states", top);
  const perLine = Math.max(1, Math.floor(width / 380));
  const cell = (width - 12) / perLine;
  sourceStates.forEach(({ p, next: [zero, one] }, at) => {
    const [x, y] = [6 + (at % perLine) * cell, 14 + Math.floor(at / perLine) * 24];
    write(pen, `state ${at}`, x, y, `State ${at + 1}:`, { size: BODY, class: "strong" });
    write(
      pen,
      `state ${at} rule`,
      x + 56,
      y,
      `P(1) = ${decimal(p, 3)}. Next: state ${zero} after a 0, ${one} after a 1.`,
      { size: BODY },
    );
  });
  let y = 22 + 24 * Math.ceil(sourceStates.length / perLine);
  if (!priced) {
    // LZ78 is run whenever x can be written out.
    const why = facts.lz78
      ? "This source can never emit x, so its price is infinite and the theorem holds trivially."
      : "The string is not written out, so its price under this source is left out.";
    paragraph(pen, "unpriced", 6, y + 10, width - 12, why, { size: BODY + 2 });
    return;
  }

  const { lemmaThree } = priced.proof;
  const perRepeat = facts.repeats * Math.log2(priced.states);
  const perEntry = lemmaThree.right - priced.lambda;
  const bars = [
    ["The code’s orders", "series-0", facts.entropy, 0],
    ["The repeats at their own frequencies", "series-1", facts.repeatsEntropy, 0],
    [
      "Each repeat priced from its best state, plus log₂ s bits for each",
      "series-2",
      priced.repeats,
      perRepeat,
    ],
    [
      "All of x, as this source prices it, plus log₂ s bits for each entry below the root (every repeat is such an entry)",
      "whole",
      priced.mu,
      perEntry,
    ],
  ] as const;
  const pitch = Math.min(88, (height - top - y) / bars.length);
  const unit = (width - 150) / Math.max(1, priced.mu + perEntry);
  bars.forEach(([name, look, value, extra], at) => {
    const entrance = { beat: 0.8 + 0.5 * at, beats: 0.5 };
    const size = isNarrow ? SMALL + 1 : BODY + 1;
    const below =
      y +
      paragraph(pen, `bar ${at} name`, 6, y + 8, width - 12, `${at ? "≤  " : ""}${name}`, {
        size,
        class: undefined,
        entrance,
      });
    y += pitch;
    if (isAsking && at > 1) {
      write(pen, `bar ${at} asked`, 6, below + 12, "?");
      return;
    }
    const bar = { type: "box", y: below + 1, height: 22, radius: 2, entrance } as const;
    pen({ ...bar, key: `bar ${at}`, x: 6, width: Math.max(1, value * unit), class: look });
    if (extra > 0)
      pen({
        ...bar,
        key: `bar ${at} extra`,
        x: 8 + value * unit,
        width: extra * unit,
        class: "bar",
      });
    const text = amount(value) + (at > 1 ? ` + ${amount(extra)}` : "");
    write(pen, `bar ${at} value`, 16 + (value + extra) * unit, below + 12, text, {
      class: "strong",
      entrance,
    });
  });
};
