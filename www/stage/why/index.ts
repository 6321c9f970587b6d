// The figures of the Why chapter, which follow Section 4 of the paper.
//
// `goal` sorts the codeword into two heaps. `pieces` cuts the string, `price` and `states` bound
// the orders by it (Lemma 3), `few` bounds the entries (Lemma 4), and `total` adds up. `relatives`
// sets the code beside grammars and LZ78. `strip` and `chart` draw what they share.
import { columnsOf } from "../columns";
import { Frame } from "../frame";
import type { Context } from "../layer";
import { TITLE, title } from "../layers/legend";
import { layoutOf } from "../layout";
import type { Board, Figure } from "./board";
import { few } from "./few";
import { goal } from "./goal";
import { blocks, pieces } from "./pieces";
import { price } from "./price";
import { relatives } from "./relatives";
import { states } from "./states";
import { total } from "./total";

const FIGURES: Record<string, Figure> = { goal, blocks, pieces, price, states, few, total };

/** The room at the foot of a wide stage, which the sentence takes for the paper's inequality. */
const FOOT = 34;
/** The least height of a figure. On a narrow stage its parts stand one beneath another. */
const [MIN_HEIGHT, MIN_NARROW_HEIGHT] = [400, 700];

export function whyBackdrop({
  show,
  room,
  camera,
}: Pick<Context, "show" | "room" | "camera">): Context {
  const isNarrow = room.width < 760;
  const [top, bottom] = [show.title ? TITLE : 0, room.height - (isNarrow ? 0 : FOOT)];
  const bare = { ...show, scene: undefined, summary: undefined, layers: {} };
  const layout = layoutOf(bare, room, camera, columnsOf(bare, room.width), [top, bottom]);
  const context = { frame: new Frame(), show, room, camera, layout };
  title(context);
  const { why, step } = show;
  if (!why || why.facts.k === 0) return context;
  if (step.part === "relatives") return relatives(context, why);

  const isLong = isNarrow && /price|states|total/.test(step.part ?? "");
  const height = Math.max(bottom - top, isLong ? MIN_NARROW_HEIGHT : MIN_HEIGHT);
  layout.overflow = Math.floor(height - (bottom - top));
  layout.scroll = Math.max(0, Math.min(camera.scroll ?? 0, layout.overflow));
  const origin = top - layout.scroll;
  const pen: Board["pen"] = (name, y) => context.frame.pen("sequences", `why ${name}`, origin + y);
  const board = {
    ...why,
    context,
    pen,
    origin,
    width: room.width,
    height,
    isNarrow,
    isAsking: show.isAsking,
  };
  FIGURES[step.part ?? ""]?.(board);
  return context;
}
