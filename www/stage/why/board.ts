// What a figure of the Why chapter draws on, and the ways in which all of them write.
import type { Anchor, Entrance, Pen } from "../frame";
import type { Context } from "../layer";
import { BODY, textWidth } from "../metrics";
import type { WhyShow } from "../show";

export interface Board extends WhyShow {
  context: Context;
  /** The pen of a group at this height on the board. */
  pen: (name: string | number, y: number) => Pen;
  /** The height on the stage of the board's top edge. */
  origin: number;
  width: number;
  height: number;
  isNarrow: boolean;
  isAsking: boolean;
}

export type Figure = (board: Board) => void;

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface Style {
  size?: number;
  anchor?: Anchor;
  class?: string | undefined;
  sub?: string;
  sup?: string;
  /** The width to which the text is fitted, where what follows must start just there. */
  length?: number | undefined;
  entrance?: Entrance | undefined;
}

export function write(
  pen: Pen,
  key: string,
  x: number,
  y: number,
  text: string,
  style: Style = {},
): void {
  pen({ type: "text", key, x, y, text, size: BODY + 1, ...style });
}

/** Writes a few words in lines of at most `width`, and gives the height that they take. */
export function paragraph(
  pen: Pen,
  key: string,
  x: number,
  y: number,
  width: number,
  text: string,
  style: Style = {},
): number {
  const { size = BODY } = style;
  const lines = [""];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    // The estimate of a width errs on the wide side.
    if (0.94 * textWidth(longer, size) > width) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  lines.forEach((line, at) => {
    write(pen, `${key} ${at}`, x, y + at * (size + 4), line, { class: "quiet", ...style, size });
  });
  return lines.length * (size + 4);
}

/**
 * The heights of `count` rows in a span, and which of them have room for a label. Rows are at most
 * `most` apart.
 */
export function rowsIn(top: number, height: number, count: number, most: number) {
  const pitch = Math.min(most, height / count);
  const every = Math.ceil(19 / pitch);
  return {
    pitch,
    y: (at: number) => top + (at + 0.5) * pitch,
    isLabelled: (at: number) => at % every === 0,
  };
}
