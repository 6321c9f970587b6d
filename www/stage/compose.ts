// Composes a frame of the stage. A level is one row, which runs through the diagram, its sequence
// and its fields.
//
// `show` says what is revealed, `columns` and `layout` say where it goes, and each of `layers/` adds
// one kind of thing to a `Frame`. None of these touches the document, so the build runs them too.
import { columnsOf, naturalWidth } from "./columns";
import { Frame } from "./frame";
import type { Context, Layer } from "./layer";
import { bands } from "./layers/bands";
import { codewordTape, codewordTapeHeight } from "./layers/codeword";
import { diagram } from "./layers/diagram";
import { expansion, restorationHeight } from "./layers/expansion";
import { fields } from "./layers/fields";
import { legend, legendHeight, TITLE, title } from "./layers/legend";
import { preparation } from "./layers/preparation";
import { sequences } from "./layers/sequences";
import { fieldSizes, widths } from "./layers/sizes";
import { stringTape, stringTapeHeight } from "./layers/string";
import { tree } from "./layers/tree";
import { working } from "./layers/working";
import { type Camera, layoutOf, type Room } from "./layout";
import type { Show } from "./show";

export interface Composed extends Context {
  /** The height that the frame takes. */
  height: number;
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
  const fitting = Math.min(
    width / Math.max(AMPLE_WIDTH, naturalWidth(show)),
    height / AMPLE_HEIGHT,
  );
  const scale = Math.max(fitting, height < Infinity || width < 400 ? leastText : 1.1 * leastText);
  return {
    width: width / scale,
    height: height / scale,
    leastScale: Math.min(1, leastLabel / scale),
  };
}

export function compose(show: Show, room: Room, camera: Camera = {}): Composed {
  const columns = columnsOf(show, room.width);
  const isDecoding = show.step.chapter === "decode";
  const tapeHeight = isDecoding ? codewordTapeHeight : stringTapeHeight;
  const head = (show.title ? TITLE : 0) + (show.layers.tape ? tapeHeight(show, room) : 0);
  const foot = show.layers.legend ? legendHeight(show, room) : 0;
  const top = head + restorationHeight(show);
  const layout = layoutOf(show, room, camera, columns, [top, room.height - foot]);
  const context = { frame: new Frame(), show, room, camera, layout };
  for (const layer of layersOf(context)) if (layer) layer(context);
  return { ...context, height: room.height < Infinity ? room.height : heightOf(context) + foot };
}

/** A layer may take a shape's starting point from the layers before it. */
function layersOf({ show, layout }: Context): (Layer | false | undefined)[] {
  const { layers, scene } = show;
  const { chapter, part } = show.step;
  const around = [title, layers.tape && (chapter === "decode" ? codewordTape : stringTape)];
  if (part === "pad" || part === "fold") return [...around, preparation];
  const picture = layout.hasDiagram ? [bands, tree, diagram, widths] : [];
  const text = !scene
    ? [fieldSizes]
    : part === "expand"
      ? [expansion]
      : [sequences, working, layers.fields && fields];
  const hasText = layers.sequences && chapter !== "build";
  return [...around, ...picture, ...(hasText ? text : []), layers.legend && legend];
}

/** The height of a figure that takes what it needs. Its diagram keeps room for rows not yet drawn. */
function heightOf({ frame, show, layout }: Context): number {
  const isWhole = show.layers.diagram && layout.bottom < Infinity;
  const ends = [...frame.shapes.values()].map(({ shape, group }) => group.y + shape.y + 18);
  return Math.max(isWhole ? layout.bottom : layout.top, ...ends);
}
