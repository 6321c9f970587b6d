// Composes a frame of the stage. A level is one row, which runs through the diagram, its sequence
// and its fields.
//
// `show` says what is revealed, `columns` and `layout` say where it goes, and each of `layers/` adds
// one kind of thing to a `Frame`. None of these touches the document, so the build runs them too.
import { fieldOf } from "../model/steps";
import { columnsOf, naturalWidth } from "./columns";
import { Frame } from "./frame";
import type { Context, Layer } from "./layer";
import { bands } from "./layers/bands";
import { codewordTape, codewordTapeHeight } from "./layers/codeword";
import { diagram } from "./layers/diagram";
import { expansion, restorationHeight } from "./layers/expansion";
import { fields, openFields } from "./layers/fields";
import { legend, legendHeight, TITLE, title } from "./layers/legend";
import { preparation } from "./layers/preparation";
import { sequences } from "./layers/sequences";
import { fieldSizes, widths } from "./layers/sizes";
import { stringTape, stringTapeHeight } from "./layers/string";
import { tree } from "./layers/tree";
import { working } from "./layers/working";
import { type Camera, layoutOf, type Room } from "./layout";
import type { Show } from "./show";
import { whyBackdrop } from "./why";

export interface Composed extends Context {
  /** The height that the frame takes. */
  height: number;
  /** The part of the frame that holds for all the fields of a level. */
  backdrop: Context;
}

/** A stage's size in pixels, and the least scales at which its text and its nodes' labels can be read. */
export interface Size {
  width: number;
  height: number;
  leastText: number;
  leastLabel: number;
}

/** The height in which the paper's example has room for the working of any level. */
const AMPLE_HEIGHT = 530;
/** The width of the paper's example. Smaller diagrams are not magnified past this. */
const AMPLE_WIDTH = 1060;

/** The stage is drawn as large as its size allows, but never with text that is too small. */
export function roomOf(show: Show, { width, height, leastText, leastLabel }: Size): Room {
  // A damaged codeword keeps the scale of the one that was sent, so that its bits keep their places.
  const fitting = Math.min(
    width / Math.max(AMPLE_WIDTH, naturalWidth({ ...show, ...show.sent })),
    height / AMPLE_HEIGHT,
  );
  const scale = Math.max(fitting, height < Infinity || width < 400 ? leastText : 1.1 * leastText);
  return {
    width: width / scale,
    height: height / scale,
    leastScale: Math.min(1, leastLabel / scale),
  };
}

/** `before` is the stage's last frame, whose backdrop is used again if the step leaves it alone. */
export function compose(show: Show, room: Room, camera: Camera = {}, before?: Composed): Composed {
  const steady = { show: steadyPart(show), room, camera };
  const { frame: _, layout: __, ...old } = before?.backdrop ?? {};
  const make = show.step.chapter === "why" ? whyBackdrop : backdropOf;
  const backdrop = before && isAlike(old, steady, 4) ? before.backdrop : make(steady);
  const context = { ...backdrop, show, frame: new Frame(backdrop.frame) };
  const { layers, scene, step } = show;
  if (step.chapter === "decode" && layers.tape) codewordTape(context);
  if (scene && show.open && layers.sequences) working(context);
  if (scene && show.open && layers.fields) openFields(context);
  if (layers.legend && !isPreparing(show) && step.chapter !== "why") legend(context);
  return { ...context, backdrop, height: room.height < Infinity ? room.height : heightOf(context) };
}

/** A show without what only the open level's working depends on. It holds for several steps. */
function steadyPart(show: Show): Show {
  const { step } = show;
  if (!show.open || !(fieldOf(step) || step.part === "sum")) return show;
  const part = step.chapter === "decode" ? "blanks" : "write";
  return { ...show, step: { ...step, part }, isAsking: false };
}

/** Whether two values are the same, or objects whose parts are, down to this depth. */
function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (depth === 0 || !(a instanceof Object && b instanceof Object)) return false;
  const names = new Set([...Object.keys(a), ...Object.keys(b)] as (keyof object)[]);
  return [...names].every((name) => isAlike(a[name], b[name], depth - 1));
}

function isPreparing({ step }: Show): boolean {
  return step.part === "pad" || step.part === "fold";
}

/** The layout, and every layer but those that change from one field to the next. */
function backdropOf({ show, room, camera }: Pick<Context, "show" | "room" | "camera">): Context {
  const { layers, scene, step } = show;
  const isDecoding = step.chapter === "decode";
  const tapeHeight = isDecoding ? codewordTapeHeight : stringTapeHeight;
  const top =
    (show.title ? TITLE : 0) + (layers.tape ? tapeHeight(show, room) : 0) + restorationHeight(show);
  const bottom = room.height - (layers.legend ? legendHeight(show, room) : 0);
  const layout = layoutOf(show, room, camera, columnsOf(show, room.width), [top, bottom]);
  const context = { frame: new Frame(), show, room, camera, layout };

  const all: Layer[] = [title];
  if (layers.tape && !isDecoding) all.push(stringTape);
  if (isPreparing(show)) all.push(preparation);
  else if (layout.hasDiagram) all.push(bands, tree, diagram, widths);
  if (layers.sequences && step.chapter !== "build") {
    all.push(!scene ? fieldSizes : step.part === "expand" ? expansion : sequences);
    if (scene && layers.fields && step.part !== "expand") all.push(fields);
  }
  for (const layer of all) layer(context);
  return context;
}

/** The height of a figure that takes what it needs. Its diagram keeps room for rows not yet drawn. */
function heightOf({ frame, show, layout }: Context): number {
  const isWhole = show.layers.diagram && layout.bottom < Infinity;
  const ends = [...frame.shapes.values()].map(({ shape, group }) => group.y + shape.y + 18);
  return Math.max(isWhole ? layout.bottom : layout.top, ...ends);
}
