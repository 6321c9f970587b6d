// Padding and folding, which make any string fit the code: the string before, and after.
import { abridged, count } from "../../ui/format";
import type { Layer } from "../layer";
import { range } from "../layer";
import { bitWidth, LETTER } from "../metrics";

const [MIN_SIZE, MAX_SIZE] = [22, 44];
const GAP = 120;

export const preparation: Layer = ({ frame, show, room, layout }) => {
  const { string, scene, step } = show;
  if (!string || !scene) return;
  const { bits, given } = string;
  const top = layout.top + Math.max(50, (layout.bottom - layout.top - GAP) / 2 - 20);
  const pen = frame.pen("sequences", "preparation", top);
  const isPadding = step.part === "pad";
  const kept = 2 ** scene.k;
  // The string is cut into parts: the given bits and the padding, or else the copies.
  const cuts = isPadding
    ? [0, given, bits.length]
    : range(0, Math.min(bits.length / kept, 8) + 1).map((at) => at * kept);
  const size = Math.max(MIN_SIZE, Math.min(MAX_SIZE, (room.width - 200) / bitWidth(bits.length)));
  const most = Math.floor((room.width - 40) / bitWidth(size)) - 2 * cuts.length;
  const share =
    bits.length > most ? Math.max(1, Math.floor(most / (cuts.length - 1)) - 1) : Infinity;
  const parts = cuts.slice(1).map((end, at) => abridged(bits.slice(cuts[at], end), share));
  const widths = parts.map((part) => part.length * bitWidth(size) + 12);
  let left = (room.width - widths.reduce((a, b) => a + b + 4)) / 2;
  const start = left;
  const draw = (
    key: string,
    part: string,
    x: number,
    y: number,
    look: string,
    entrance?: object,
  ) => {
    const width = part.length * bitWidth(size) + 12;
    const moving = entrance && { entrance: { beat: 0, ...entrance } };
    pen({
      type: "bits",
      key,
      x: x + width / 2,
      y,
      bits: part,
      size,
      width,
      class: look,
      ...moving,
    });
  };
  parts.forEach((part, at) => {
    const from = `before ${at}`;
    if (!isPadding || at === 0) draw(from, part, left, 0, "specimen");
    if (isPadding)
      draw(
        `after ${at}`,
        part,
        left,
        GAP,
        at ? "specimen padding" : "specimen",
        at ? { beat: 1.4 } : { beat: 0.4, from },
      );
    else
      draw(`after ${at}`, part, start, GAP, "specimen", {
        beat: 0.6,
        beats: 1.3,
        from,
        transient: at > 0,
      });
    left += (widths[at] ?? 0) + 4;
  });
  const lengths = isPadding ? [given, bits.length] : [bits.length, kept];
  lengths.forEach((length, after) => {
    const text = `${after ? (isPadding ? "padded to " : "folded to ") : ""}${count(length, "bit")}`;
    pen({
      type: "text",
      key: `length ${after}`,
      x: start,
      y: after * GAP - size / 2 - 20,
      text,
      size: LETTER,
      class: "quiet",
    });
  });
};
