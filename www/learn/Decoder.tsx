// The receiver's section: one decoder stays in view, and keeps pace with the prose beside it.
import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Scene } from "../model/codec";
import { Figure } from "../stage/Figure";
import { Formula } from "../text/notation";
import { Say, Words } from "../text/Say";
import { classes } from "../ui/classes";
import { sym } from "../ui/scripts";
import { type Sample, type Stop, sampleOf } from "./lesson";
import "./decoder.css";

interface Props {
  scene: Scene;
  stops: Stop[];
}

export function Decoder({ scene, stops }: Props): JSX.Element {
  const at = useSignal(0);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const follow = () => (at.value = stopInView(root.current as Element));
    follow();
    addEventListener("scroll", follow, true);
    return () => removeEventListener("scroll", follow, true);
  }, []);
  return (
    <div ref={root} class="decoder wider">
      <Pinned scene={scene} stops={stops} at={at} />
      {stops.map(({ name, step, count, read }, index) => {
        const values = {
          count,
          n: 2 ** scene.k,
          bits: read && { field: read.field, bits: read.bits },
          rivals: read && <Rivals scene={scene} level={step.level} rival={read.rival} />,
        };
        return (
          <div key={name} class={classes("stack receiving", { current: index === at.value })}>
            <Say of={`receiving.${name}`} values={values} />
          </div>
        );
      })}
    </div>
  );
}

/** The last stop whose text has come up to the decoder, which is beside it or above it. */
function stopInView({ children }: Element): number {
  const [figure, ...stops] = [...children].map((child) => child.getBoundingClientRect());
  const isBeside = figure && stops.every(({ left }) => left >= figure.right);
  const line = !figure ? 0 : isBeside ? figure.top + 0.35 * figure.height : figure.bottom + 80;
  return Math.max(
    0,
    stops.findLastIndex(({ top }) => top <= line),
  );
}

function Pinned({ scene, stops, at }: Props & { at: Signal<number> }): JSX.Element {
  const { step, count } = stops[at.value] as Stop;
  const before = stops[at.value - 1]?.count ?? count;
  return (
    <figure data-step={[step.level, step.part].join(" ").trim()}>
      <Figure scene={scene} layers="tape diagram sequences" step={step} at={at.value} fills />
      <figcaption>
        <Words of="possible" values={{ before, count, changed: before !== count }} plain />
      </figcaption>
    </figure>
  );
}

/** Our string above its rival, with their differences marked. */
function Rivals({
  scene,
  level = scene.k + 1,
  rival,
}: {
  scene: Scene;
  level: number | undefined;
  rival: Sample;
}): JSX.Element {
  const line = (own: Sample, other: Sample) => (
    <div key={own.bits}>
      <code>
        {[...own.bits].map((bit, place) =>
          bit === other.bits[place] ? bit : <mark key={place}>{bit}</mark>,
        )}
      </code>
      <span>
        <Formula>{`S_${level} =`}</Formula>
        {own.symbols.map((symbol, place) => {
          const Tag = symbol === other.symbols[place] ? "span" : "mark";
          return <Tag key={place}>{sym(symbol)}</Tag>;
        })}
      </span>
    </div>
  );
  const ours = sampleOf(scene, level);
  return <div class="rivals">{[line(ours, rival), line(rival, ours)]}</div>;
}
