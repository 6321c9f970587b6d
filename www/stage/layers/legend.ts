// What frames the rows: a function's title above them, and beneath them the key to the edges, the
// colours of the fields and the verdict.
import { type Field, LEVEL_FIELDS } from "../../model/codec";
import { fieldName } from "../../text/notation";
import { classes } from "../../ui/classes";
import type { Layer } from "../layer";
import type { Room } from "../layout";
import { BODY, fitted, LETTER, textWidth } from "../metrics";
import { drawingOf, isSent, type Show } from "../show";

/** The height of a title's line. */
export const TITLE = 28;
const LINE = 22;
const SIZE = BODY - 1;
/** The room for the sample before each name, and the gap after the name. */
const [SAMPLE, GAP] = [22, 10];

export const title: Layer = ({ frame, show, room }) => {
  if (!show.title) return;
  const text = fitted(show.title, LETTER + 1, room.width - 20);
  const at = { x: room.width / 2, y: 12, anchor: "middle" } as const;
  frame.pen(
    "legend",
    "title",
    0,
  )({ type: "text", key: "title", ...at, text, size: LETTER + 1, class: "title" });
};

interface Key {
  text: string;
  edge?: "zero" | "one" | "carried";
  field?: Field;
  x: number;
  line: number;
}

/** Every key that the walk will show, so that none moves when another appears. */
function keysOf(show: Show, room: Room): { keys: Key[]; lines: number } {
  const { scene, summary, title, verdict } = show;
  const names = title ? ["0", "1", "either"] : ["left half", "right half", "both halves"];
  const edges = (["zero", "one", "carried"] as const).map((edge, at) => ({
    edge,
    text: names[at] ?? "",
  }));
  const isUsed = (field: Field) =>
    summary?.levels.some(({ fields }) =>
      fields.some(({ name, length }) => name === field && length),
    ) ||
    scene?.levels.some(({ fields }) => fields.some(({ name, bits }) => name === field && bits));
  const used = [...LEVEL_FIELDS.filter(isUsed), ...(scene?.k ? (["terminal"] as const) : [])];
  const fields = used.map((field) => ({ field, text: fieldName(field) }));
  // A narrow stage has room for the keys only while no level is open, and its fields are not named.
  const isNarrow = room.width < 600;
  const wanted = !isNarrow
    ? [...(scene?.k ? edges : []), ...fields]
    : show.open
      ? []
      : show.step.chapter === "build"
        ? edges
        : fields;
  let [x, line] = [6, 0];
  const keys = wanted.map((key) => {
    const width = SAMPLE + textWidth(key.text, SIZE) + GAP - ("field" in key ? 6 : 0);
    if (x + width > room.width + GAP) [x, line] = [6, line + 1];
    x += width;
    return { ...key, x: x - width, line };
  });
  const isCrowded = x + (verdict ? textWidth(verdict.sizes, BODY) + 90 : 0) > room.width;
  // A constant has no keys, but it has a verdict.
  const isEmpty = isNarrow && !!show.open;
  return { keys, lines: isEmpty ? 0 : line + 1 + Number(isCrowded) };
}

export function legendHeight(show: Show, room: Room): number {
  return LINE * keysOf(show, room).lines;
}

export const legend: Layer = ({ frame, show, room, layout }) => {
  const { scene, verdict, step, isAsking } = show;
  const { keys, lines } = keysOf(show, room);
  const pen = frame.pen("legend", "keys", layout.bottom + LINE / 2);
  // A key appears once the walk has met what it names.
  const isMet = ({ edge, field }: Key) => {
    if (edge === "carried")
      return !show.classic && show.mergedFrom === undefined && !!drawingOf(show);
    if (!field) return !!drawingOf(show);
    if (!scene || field === "terminal") return !scene || isSent(show, field);
    return scene.levels.some(({ facts, fields }) =>
      fields.some(({ name, bits }) => name === field && bits && isSent(show, name, facts.i)),
    );
  };
  for (const { text, edge, field, x, line } of keys.filter(isMet)) {
    const [key, y] = [`key ${edge ?? field}`, line * LINE];
    if (edge) pen({ type: "line", key, x, y, points: "0,0 18,0", class: `edge ${edge}` });
    else
      pen({
        type: "box",
        key,
        x,
        y: y - 2,
        width: 12,
        height: 5,
        radius: 1,
        field,
        class: "swatch",
      });
    const term = field ?? (edge === "carried" ? "waypoint" : "edge");
    pen({
      type: "text",
      key: `${key} name`,
      x: x + SAMPLE - (field ? 6 : 0),
      y,
      text,
      size: SIZE,
      term,
      class: "quiet key",
    });
  }
  if (!verdict || lines === 0 || isAsking) return;
  const text = `${verdict.sizes} · ${verdict.roundTrip ? "decodes ✓" : "does not decode ✗"}`;
  const look = classes("verdict", { strong: !step.level, bad: !verdict.roundTrip });
  pen({
    type: "text",
    key: "verdict",
    x: room.width - 6,
    y: (lines - 1) * LINE,
    text,
    size: BODY,
    anchor: "end",
    class: look,
  });
};
