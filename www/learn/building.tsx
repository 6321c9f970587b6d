// The figures that lead from a string to its sequences.

import { signal, useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Grid } from "../figures/Grid";
import { Linked, Marks, useMarks } from "../figures/marks";
import { Bars } from "../figures/sizes";
import { attemptAt, isKnown } from "../model/attempts";
import { drawing } from "../model/cells";
import type { Level, Scene } from "../model/codec";
import { kept } from "../model/kept";
import { TRIANGLE } from "../model/kinds";
import { pathTo, turnAt } from "../model/path";
import { useWork } from "../model/worker/queue";
import { Figure } from "../stage/Figure";
import type { Action } from "../stage/frame";
import { Words } from "../text/Say";
import { Tabs } from "../ui/controls";
import { count, flipped } from "../ui/format";
import { listen } from "../ui/listen";
import { Roving } from "../ui/Roving";
import { Variable } from "../ui/scripts";
import { priceOf } from "./lesson";

/** On paper, a figure shows what playing with it would lead to. */
const printing = signal(false);
listen(["beforeprint", "afterprint"], ({ type }) => (printing.value = type === "beforeprint"));

export function TriangleFigure({ length }: { length: number }): JSX.Element {
  const drawn = kept("learn drawing", TRIANGLE);
  const text = drawn.value;
  const cells = useMemo(() => Uint8Array.from(text.replaceAll("\n", ""), Number), [text]);
  const price = useWork(text, async (task) => (text === TRIANGLE ? length : priceOf(text, task)));
  const bar = (label: string, value: number, current = false) => ({
    label,
    value,
    current,
    // A constant has no codeword, which is not the same as one that costs nothing.
    text: value ? count(value, "bit") : "all alike: no codeword",
  });
  // The grid has no diagram beside it to mark.
  const marks = useMemo(() => new Marks(), []);
  return (
    <figure class="triangle">
      <Linked marks={marks}>
        <Grid
          cells={cells}
          cellOf={Number}
          level={1}
          onDraw={(next) => (drawn.value = drawing(next))}
        />
      </Linked>
      <div class="stack" aria-live="polite">
        <Bars
          label="Sizes"
          bars={[bar("cell by cell", cells.length), bar("in this code", price ?? length, true)]}
        />
        <Reset changed={text !== TRIANGLE} reset={() => (drawn.value = TRIANGLE)}>
          Back to the triangle
        </Reset>
      </div>
    </figure>
  );
}

function Reset({
  changed,
  reset,
  children,
}: {
  changed: boolean;
  reset: () => void;
  children: string;
}): JSX.Element {
  return (
    <button type="button" class="link reset" aria-disabled={!changed} onClick={reset}>
      {children}
    </button>
  );
}

interface PlayProps {
  scene: Scene;
  /** The level whose blocks the string is cut into, and whether they wear their names. */
  level?: number;
  named?: boolean;
  children: (scene: Scene) => ComponentChildren;
}

/** A figure beneath a string whose bits can be flipped. */
function Playable({ scene: example, level = 1, named, children }: PlayProps): JSX.Element {
  const original = example.bits ?? "";
  const [bits, section] = [useSignal(original), useMarks()];
  const played = useWork(bits.value, async ({ ask }) =>
    bits.value === original ? example : (await ask("quiz", { bits: bits.value })).scene,
  );
  const scene = played ?? example;
  // Once it shows another string, the words around the figure no longer speak of it.
  const marks = useMemo(
    () => (scene.bits === original ? section : new Marks(signal(scene))),
    [scene],
  );
  const isFolded = scene.k < example.k;
  const flip = (action: Action) => {
    if (action.type === "flip") bits.value = flipped(bits.value, action.position);
    return true;
  };
  return (
    <Linked marks={marks}>
      <figure>
        <Figure
          scene={scene}
          layers="tape"
          bits={bits.value}
          cut={isFolded ? 1 : level}
          isNamed={!!named && !isFolded}
          onAction={flip}
        />
        {isFolded ? (
          <p class="note">
            <Words of="play.equal" />
          </p>
        ) : (
          children(scene)
        )}
        <Reset changed={bits.value !== original} reset={() => (bits.value = original)}>
          Back to our string
        </Reset>
      </figure>
    </Linked>
  );
}

export function TreeFigure({ scene }: { scene: Scene }): JSX.Element {
  return (
    <Playable scene={scene}>
      {(scene) => <Figure scene={scene} layers="diagram" labels="block" mergedFrom={scene.k + 2} />}
    </Playable>
  );
}

export function MergeFigure({ scene }: { scene: Scene }): JSX.Element {
  const { facts, row } = scene.levels[scene.k - 1] as Level;
  const blocks = Array.from({ length: facts.blocks }, (_, at) =>
    pathTo(scene, at * facts.blockBits, facts.i).at(-1),
  );
  const merged = kept("learn merged", "");
  const gone = merged.value.match(/\d+/g)?.map(Number) ?? [];
  const state = useSignal<{ picked?: number; unlike?: boolean }>({});
  const { picked, unlike } = state.value;
  const merge = (all: number[]) => {
    merged.value = all.join();
    state.value = {};
  };
  const isDone = gone.length === facts.blocks - facts.distinct;
  const pick = (at: number) => {
    if (picked === undefined || picked === at) state.value = picked === at ? {} : { picked: at };
    else if (blocks[at] === blocks[picked]) merge([...gone, Math.max(at, picked)]);
    else state.value = { unlike: true };
  };
  const repeats = blocks.flatMap((block, at) => (block?.first === at ? [] : at));
  return (
    <figure>
      <div class="pick">
        {blocks.map((block, at) => (
          <button
            key={at}
            type="button"
            class="bits"
            aria-pressed={picked === at}
            aria-disabled={gone.includes(at)}
            data-tint={
              block && gone.some((other) => blocks[other] === block)
                ? row.indexOf(block)
                : undefined
            }
            onClick={() => gone.includes(at) || isDone || pick(at)}
          >
            {block?.bits}
          </button>
        ))}
      </div>
      <p class="cluster">
        <span role="status">
          <Words
            of={isDone ? "merge.done" : unlike ? "merge.unlike" : "merge.pick"}
            values={facts}
            plain
          />
        </span>
        <button type="button" class="link" onClick={() => merge(isDone ? [] : repeats)}>
          {isDone ? "Start again" : "Do it for me"}
        </button>
      </p>
      <Figure
        scene={scene}
        layers="diagram"
        labels="block"
        mergedFrom={isDone || printing.value ? 1 : scene.k + 1}
      />
    </figure>
  );
}

/** The truth table, a row to a column, above the tree in which a chosen row is a path. */
export function TableFigure({ scene }: { scene: Scene }): JSX.Element {
  const marks = useMemo(() => new Marks(signal(scene), undefined, signal("bit.7")), []);
  const turns = (at: number) => scene.variables.map((_, level) => turnAt(scene, at, level + 1));
  return (
    <figure>
      <Linked marks={marks}>
        <Roving label="Rows of the truth table" class="truth">
          <div>
            {[
              ...scene.variables.map((name) => <Variable key={name} of={name} />),
              <b key="bit">bit</b>,
            ]}
          </div>
          {[...(scene.bits ?? "")].map((bit, at) => (
            <button key={at} type="button" tabIndex={-1} class="bits" data-mark={`bit.${at}`}>
              {turns(at).map((turn, level) => (
                <span key={level}>{turn}</span>
              ))}
              <b>{bit}</b>
            </button>
          ))}
        </Roving>
        <Figure scene={scene} layers="diagram" labels="variable" mergedFrom={scene.k + 2} />
      </Linked>
    </figure>
  );
}

export function WaypointsFigure({ scene }: { scene: Scene }): JSX.Element {
  return (
    <Playable scene={scene}>
      {(scene) => <Figure scene={scene} layers="diagram" labels="block" />}
    </Playable>
  );
}

/** The blocks beside their symbols. Those of level 4 wait for the reader's answer. */
export function NamingFigure({ scene: example }: { scene: Scene }): JSX.Element {
  const isAsked = !isKnown(attemptAt(example, { name: "4.number" }).value);
  return (
    <Playable scene={example}>
      {(scene) => (
        <div class="pair">
          <Figure scene={scene} layers="diagram" labels="block" />
          <Figure
            scene={scene}
            layers="diagram"
            rowsKnown={isAsked && scene === example ? 3 : Infinity}
          />
        </div>
      )}
    </Playable>
  );
}

export function RowsFigure({ scene }: { scene: Scene }): JSX.Element {
  const i = useSignal(scene.k + 1);
  const level = i.value;
  return (
    <Playable scene={scene} level={level - 1} named>
      {(scene) => (
        <>
          <Tabs
            boxed
            label="Level"
            options={scene.levels.slice(1).map(({ facts }) => [facts.i, `Level ${facts.i}`])}
            value={level}
            onChange={(chosen) => (i.value = chosen)}
          />
          <Figure
            scene={scene}
            layers="diagram sequences"
            step={{ chapter: "encode", level, part: "write" }}
          />
        </>
      )}
    </Playable>
  );
}
