// The codeword's column: each level's fields on its row, and their length at the end of it.
import type { Field, FieldView, Level, Scene } from "../../model/codec";
import { fieldName } from "../../text/notation";
import { classes } from "../../ui/classes";
import { abridged, whole } from "../../ui/format";
import { FIELD_GAP } from "../columns";
import type { Entrance, Pen, Point } from "../frame";
import { type Context, type Layer, levelsOf, lineLabel, range } from "../layer";
import { BODY, bitWidth } from "../metrics";
import { isCurrent, isSent } from "../show";
import { tapeOf } from "./codeword";
import { nodeKey } from "./diagram";
import { pieceKey } from "./fieldWorking";
import { rowHeight } from "./sequences";

type Sent = Pick<FieldView, "name" | "bits"> & Partial<FieldView>;

/** A field in its place. `shown` is its bits, or as many as fit and an ellipsis. */
interface Placed {
  field: Sent;
  shown: string;
  left: number;
  line: number;
}

/** The beat at which a field's pieces leave the working, to gather in the codeword. */
const GATHER = 2;

/** The fields of every level but the open one. */
export const fields: Layer = (context) => {
  const { frame, show, room, layout } = context;
  const { open, step } = show;
  const scene = show.scene as Scene;
  for (const i of levelsOf(layout.textRows)) {
    const level = scene.levels[i - 1];
    if (!level || i === open || i > (step.level ?? Infinity)) continue;
    // The sequence above takes the whole line while its repeats are struck.
    const isCovered =
      open === i + 1 && (layout.isStacked || (layout.fieldsDrop > 0 && step.part === "strike"));
    if (isCovered || (layout.isStacked && i === 1)) continue;
    const drop = layout.isStacked ? 27 : 0;
    const pen = frame.pen("fields", i, layout.textRows.y(i) + drop);
    if (i > 1) row(context, pen, level);
    else if (scene.k > 0) {
      const head = { type: "text", y: 0, size: BODY, class: "quiet" } as const;
      pen({ ...head, key: "codeword", x: layout.fields.left, text: "codeword", term: "codeword" });
      pen({ ...head, key: "bits", x: room.width - 6, text: "bits", anchor: "end" });
    }
  }
};

/** The fields of the open level, as far as they have been written or read. */
export const openFields: Layer = (context) => {
  const { frame, show, layout } = context;
  const { open = 2, scene } = show;
  const pen = frame.pen("working", `fields ${open}`, layout.textRows.y(open) + layout.fieldsDrop);
  row(context, pen, scene?.levels[open - 1] as Level);
};

function row(context: Context, pen: Pen, level: Level): void {
  const { show, room, layout } = context;
  const { k, codeword, refusal, blamed } = show.scene as Scene;
  const { i, length } = level.facts;
  const { step } = show;
  const hasTerminal = i > k && !refusal;
  const sent: Sent[] = level.fields.filter(({ bits }) => bits);
  if (hasTerminal) sent.push({ name: "terminal", bits: codeword.slice(-1) });
  // The field that is blamed may not have been read to its end.
  const isRefused = step.part === "refusal" && refusal?.level === i;
  if (isRefused && !sent.some(({ name }) => name === refusal.field)) {
    const bits = codeword.slice(blamed?.start, blamed?.end);
    if (bits) sent.push({ name: refusal.field, bits });
  }

  const size = layout.bitSize;
  const isAlone = i === show.open && layout.fieldsDrop > 0;
  const span = isAlone ? layout.working : layout.fields;
  const width = Math.min(span.width, layout.fields.left + layout.fields.width - span.left);
  const lineHeight = size + 6;
  const most =
    isAlone || layout.isStacked
      ? 2
      : Math.min(show.open ? 2 : 3, Math.floor((rowHeight(context, i) + 1) / lineHeight));
  const fullest = place(sent, width, bitWidth(size), Math.max(1, most));
  // Where even several lines cannot hold all the bits, one line is as telling, and calmer.
  const isCut = !isAlone && fullest.some(({ field, shown }) => shown !== field.bits);
  const placed = isCut
    ? place(sent, width, bitWidth(size), sent.length * 44 > width ? Math.min(most, 2) : 1)
    : fullest;
  const middle = (placed.at(-1)?.line ?? 0) / 2;
  const levelOf = (name: Field) => (name === "terminal" ? undefined : i);
  const visible = placed.filter(
    ({ field }) => isRefused || isSent(show, field.name, levelOf(field.name)),
  );
  if (isAlone && visible.length > 0)
    lineLabel(pen, `sent ${i}`, span.left, 0, step.chapter === "decode" ? "read" : "sent");
  for (const { field, shown, left, line } of visible) {
    const { name, bits, runs } = field;
    const [x, y] = [span.left + left, (line - middle) * lineHeight];
    const isNew = isCurrent(show, name, levelOf(name));
    const isBlamed = isRefused && refusal.field === name;
    const at = { x: x + (shown.length * bitWidth(size)) / 2, y };
    pen({
      type: "bits",
      key: `field ${i} ${name}`,
      ...{ ...at, bits: shown, size, field: name },
      runs: shown === bits && runs?.length && step.chapter !== "decode" ? runs : undefined,
      class: classes("field", { current: isNew, blamed: isBlamed }),
      mark: field.order && `${name}.${i}`,
      label: `${name === "terminal" ? "" : `level ${i}, `}${fieldName(name)}: ${shown}`,
      action: { type: "visit", level: levelOf(name), field: name },
      entrance: isNew ? entrance(context, name) : undefined,
    });
    if (isNew && step.chapter === "encode") gather(context, pen, i, name, shown.length, x, y);
  }

  const isSummed = i !== step.level || step.part === "sum" || step.part === "done";
  if (!isSummed) return;
  const isAsked = i === step.level && step.part === "sum" && show.isAsking;
  const text = isAsked
    ? "?"
    : whole(length) + (hasTerminal && isSent(show, "terminal") ? " + 1" : "");
  const from = step.part === "sum" ? `length of ${level.fields.at(-1)?.name}` : undefined;
  pen({
    type: "text",
    key: isAsked ? "asked sum" : `sum ${i}`,
    ...{ x: room.width - 6, y: 0, text, size: BODY + 1, anchor: "end" },
    class: classes("sum", { strong: i === step.level }),
    entrance:
      i === step.level && !isAsked ? { beat: step.part === "sum" ? 1 : 0, from } : undefined,
  });
}

function entrance(context: Context, name: Field): Entrance {
  const { step } = context.show;
  const scene = context.show.scene as Scene;
  if (name !== "terminal")
    return { beat: step.chapter === "encode" ? GATHER + 1.4 : 1, beats: 0.25 };
  // The lower-numbered terminal is the one whose value this bit is.
  const place = scene.levels[scene.k]?.row.findIndex(
    ({ bits }) => bits === scene.codeword.slice(-1),
  );
  const from =
    step.chapter === "encode"
      ? nodeKey(scene, scene.k + 1, place ?? 0)
      : tapeOf(context).find(scene.codeword.length - 1, 1);
  return { beat: 0, beats: 1.2, from };
}

/** Copies of the field's pieces travel from the working to their places in the field. */
function gather(
  { frame, layout }: Context,
  pen: Pen,
  level: number,
  field: Field,
  length: number,
  left: number,
  y: number,
) {
  for (const offset of range(0, length)) {
    const from = pieceKey(level, field, offset);
    const source = frame.shapes.get(from)?.shape;
    if (source?.type !== "text") continue;
    const bits = source.text.slice(0, length - offset);
    const x = left + (offset + bits.length / 2) * bitWidth(layout.bitSize);
    // It drops clear of the working, and runs along beneath it.
    const start = frame.find(from) as Point;
    const below = start.y + (field === "types" || field === "powers" ? 42 : 22);
    const via = [
      { x: start.x, y: below },
      { x, y: below },
    ];
    const entrance = { beat: GATHER, beats: 1.6, from, via, transient: true };
    pen({ type: "bits", key: `${from} copy`, x, y, bits, size: layout.bitSize, field, entrance });
  }
}

/** Sets the fields on at most `lines` lines. None is broken; the longest are cut short until all fit. */
function place(fields: Sent[], width: number, pitch: number, lines: number): Placed[] {
  for (let most = Math.floor(width / pitch + 0.01); ; most--) {
    let [left, line] = [0, 0];
    const placed = fields.map((field) => {
      const shown = field.bits.length > most ? abridged(field.bits, most - 1) : field.bits;
      if (left > 0 && left + shown.length * pitch > width + 0.5) [left, line] = [0, line + 1];
      const start = left;
      left += shown.length * pitch + FIELD_GAP;
      return { field, shown, left: start, line };
    });
    if (line < lines || most <= 2) return placed;
  }
}
