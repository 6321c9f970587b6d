// The diagram's panel: it picks the picture that suits the step and the size.
import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { Diagram } from "../figures/Diagram";
import { Profile } from "../figures/Profile";
import { Bars } from "../figures/sizes";
import type { Drawing, Scene, Summary } from "../model/codec";
import { isTall } from "../model/path";
import { isDefault } from "../model/source";
import { classic, encoder, LABELS, labels, refusal, walked } from "../model/walk";
import { Job } from "../model/worker/job";
import { Words } from "../text/Say";
import { classes } from "../ui/classes";
import { Check, plainly, Tabs } from "../ui/controls";
import { Popover } from "../ui/Popover";
import { Scroller } from "../ui/Scroller";
import { Caption } from "./Caption";
import {
  band,
  blockLevel,
  centre,
  clickFlips,
  coding,
  decoding,
  isClassic,
  mergedFrom,
  merging,
  rowsKnown,
  scene,
  terminalsKnown,
  traced,
  worn,
} from "./scene";

export function Picture(): JSX.Element {
  const [shown, merged] = [scene.value, mergedFrom.value];
  const isDrawn = shown?.drawing && (!merged || shown.tree);
  const sizes = traced.value ? "route" : "sizes";
  return (
    <section class="picture-panel" aria-label="Picture">
      {shown && isDrawn ? <Whole shown={shown} /> : <Outline />}
      <State />
      <div class="picture-foot">
        <Caption
          otherwise={isDrawn ? undefined : !shown ? sizes : shown.drawing ? "tree" : "part"}
        />
        {shown && (
          <Popover class="upwards" label="View">
            {() => <Choices />}
          </Popover>
        )}
      </div>
    </section>
  );
}

/** Why the picture is not that of the input. CSS holds "Working…" back while the wait is short. */
function State(): JSX.Element | undefined {
  // The page's first call only warms the worker up.
  const isWorking = encoder.busy.value && !isDefault.value;
  if (!refusal.value)
    return isWorking ? <p class="picture-state note held-back">Working…</p> : undefined;
  return (
    <p class="picture-state note">
      <Words of="picture.stale" plain />
      {isWorking && <b class="held-back">Working…</b>}
    </p>
  );
}

function Whole({ shown }: { shown: Scene }): JSX.Element {
  const isDropped = mergedFrom.value === 0 && (isClassic.value || !shown.tree);
  return (
    <Diagram
      scene={shown}
      labels={worn.value}
      classic={isClassic.value}
      known={rowsKnown.value}
      band={band.value}
      hidesValues={!terminalsKnown.value}
      sequences={coding.value}
      mergedFrom={isDropped ? undefined : mergedFrom.value}
      marked={merging.value}
      movable
    />
  );
}

/** How the diagram is drawn, here and in an export. */
export function Looks(): JSX.Element {
  return (
    <>
      <div class="cluster">
        Vertices wear their
        <Tabs
          boxed
          label="Vertices wear their"
          options={plainly(LABELS)}
          value={worn.value}
          onChange={(chosen) => (labels.value = chosen)}
        />
      </div>
      <Check value={isClassic.value} onChange={(on) => (classic.value = on)}>
        Classic: no waypoints, as in a textbook
      </Check>
    </>
  );
}

function Choices(): JSX.Element {
  return (
    <div class="stack">
      <Looks />
      {walked.value?.string && (
        <div class="cluster">
          A click on a bit
          <Tabs
            boxed
            label="A click on a bit"
            options={[
              [true, "flips it"],
              [false, "traces its path"],
            ]}
            value={clickFlips.value}
            onChange={(flips) => (clickFlips.value = flips)}
          />
        </div>
      )}
    </div>
  );
}

/** How many vertices each level has while the tree is merged from level `merged` down. */
export function widths({ levels }: Summary, merged = 1): number[] {
  return levels.map(({ level, width, vertices }) =>
    merged === 0 ? vertices : level < merged ? 2 ** (level - 1) : width,
  );
}

/** Where the diagram is too large to draw: the width of each level, and a part of it. */
function Outline(): JSX.Element {
  const [shown, summary] = [scene.value, walked.value?.summary];
  const read = Array.from({ length: (shown?.k ?? 0) + 1 }, (_, at) =>
    at < rowsKnown.value ? shown?.levels[at]?.row.length : undefined,
  );
  const [first = 0, last = 0] = band.value ?? [];
  const values = decoding.value || !summary ? read : widths(summary, mergedFrom.value);
  const bar = (value: number | undefined, at: number) => ({
    label: at + 1,
    value,
    current: at + 1 >= first && at + 1 <= last,
  });
  return (
    <div class={classes("outline", { split: shown && !shown.drawing })}>
      {(shown ? isTall(shown) : !walked.value?.string) ? (
        <Profile
          widths={values}
          level={shown?.drawing ? band.value && blockLevel.value : shown && centre.value.level}
          path={mergedFrom.value === undefined ? traced.value : undefined}
        />
      ) : (
        <Scroller aria-label="Width of each level">
          <Bars label="Widths" bars={values.map(bar)} />
        </Scroller>
      )}
      {shown && !shown.drawing && <Neighbourhood shown={shown} />}
    </div>
  );
}

const job = new Job();

function Neighbourhood({ shown }: { shown: Scene }): JSX.Element | undefined {
  const drawn = useSignal<{ of: Scene; drawing: Drawing } | undefined>(undefined);
  useSignalEffect(() => {
    const [of, around] = [scene.value, centre.value];
    if (!of || of.drawing) return;
    const { codeword, k, variables } = of;
    job.run(
      async ({ ask }) =>
        (drawn.value = {
          of,
          drawing: await ask("around", { codeword, k, variables, ...around }),
        }),
    );
  });
  const drawing = drawn.value?.of === shown ? drawn.value.drawing : undefined;
  return (
    drawing && (
      <Diagram
        scene={shown}
        drawing={drawing}
        labels={worn.value}
        known={rowsKnown.value}
        hidesValues={!terminalsKnown.value}
        sequences={coding.value}
      />
    )
  );
}
