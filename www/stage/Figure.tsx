// A part of the stage, as a figure among text.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useMarks } from "../figures/marks";
import type { Scene } from "../model/codec";
import type { Step } from "../model/steps";
import type { Action } from "./frame";
import { Stage } from "./Stage";
import { cueOf, type Layers, type Show } from "./show";

interface Props
  extends Partial<
    Pick<
      Show,
      "labels" | "classic" | "rowsKnown" | "mergedFrom" | "cut" | "isNamed" | "summary" | "why"
    >
  > {
  scene: Scene;
  /** The layers to draw, by their names with spaces between. */
  layers: `${keyof Layers}${string}`;
  /** The step whose picture it is. Without one it is the overview's. */
  step?: Step;
  /** The string to show along the top. */
  bits?: string;
  /** Its place in a series of steps. A move to the next one is played out. */
  at?: number;
  fills?: boolean;
  onAction?: (action: Action) => boolean;
}

export function Figure({
  scene,
  layers,
  step = { chapter: "overview" },
  bits,
  at = 0,
  fills,
  onAction,
  summary,
  why,
  ...own
}: Props): JSX.Element {
  const looking = useMarks().looking.value;
  const show = useMemo(
    (): Show => ({
      ...cueOf(scene, step),
      scene,
      layers: Object.fromEntries(layers.split(" ").map((name) => [name, true])),
      labels: "name",
      classic: false,
      string: bits === undefined ? undefined : { bits, given: bits.length },
      looking,
      summary,
      why,
      ...own,
    }),
    [scene, layers, bits, looking, summary, why, JSON.stringify([step, own])],
  );
  return <Stage show={show} fills={fills} timing={{ at }} onAction={onAction} />;
}
