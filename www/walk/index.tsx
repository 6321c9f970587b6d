// The Walk: the input, the stage, the step's sentence and the controls.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Address } from "../figures/Address";
import { Linked } from "../figures/marks";
import { twoTo } from "../model/amounts";
import { isPicture } from "../model/cells";
import { embedded, presenting } from "../model/frame";
import { flipBit } from "../model/input";
import { goTo, index, isLinked, playing, speed, step } from "../model/position";
import { isDefault } from "../model/source";
import { encoder, lengthOf, reading, refusal, type Walked, walked } from "../model/walk";
import { bias, biasAt, isOutdated } from "../model/why";
import type { Action } from "../stage/frame";
import { Stage } from "../stage/Stage";
import { Words } from "../text/Say";
import { classes } from "../ui/classes";
import { isAsking } from "./asking";
import { flipCodeword } from "./CodewordTools";
import { Controls } from "./Controls";
import { InputBar } from "./input/InputBar";
import { large, PictureEditor } from "./input/PictureEditor";
import { Marked } from "./Marked";
import { hasSentence, Sentence } from "./Sentence";
import { clickFlips, cue, decoding, followCentre, marks, scene, show } from "./scene";
import "./walk.css";

const isProving = computed(() => step.value.chapter === "why");

export function WalkTab(): JSX.Element {
  useEffect(followCentre, []);
  const hasInput = !embedded.value && !presenting.value;
  const drawn = hasInput && reading.value && isPicture(reading.value) ? reading.value : undefined;
  const walk = walked.value;
  return (
    <>
      {hasInput && <InputBar />}
      {walk ? (
        <Linked
          marks={marks}
          class={classes("walk", {
            stale: !!refusal.value,
            outdated: isProving.value && isOutdated.value,
            proving: isProving.value,
            wordless: !hasSentence.value,
            large: !!drawn && large.value,
          })}
          aria-busy={encoder.busy}
        >
          <section class="walk-stage" aria-label="Stage" inert={!!refusal.value}>
            {!walk.string && !isProving.value && <Switches walk={walk} />}
            <TheStage />
            <Marked />
            <Waiting />
          </section>
          {drawn && <PictureEditor read={drawn} />}
          <Sentence walk={walk} />
          <Controls />
        </Linked>
      ) : (
        <p class="walk-empty muted">
          {refusal.value ? <Words of="picture.unread" /> : encoder.busy.value && "Working…"}
        </p>
      )}
    </>
  );
}

function TheStage(): JSX.Element | undefined {
  const timing = {
    at: index.value - Number(isAsking.value) / 2,
    isLinked: isLinked.value,
    speed: playing.value ? Number(speed.value) : 1,
  };
  return show.value && <Stage show={show.value} timing={timing} onAction={act} fills />;
}

function act(action: Action, event: MouseEvent): boolean {
  if (action.type === "flipCodeword") flipCodeword(action.position);
  if (action.type === "drag") bias.value = biasAt(action.part);
  if (action.type === "visit") {
    goTo({
      chapter: decoding.value ? "decode" : "encode",
      level: action.level,
      part: action.field,
    });
  }
  if (action.type !== "flip") return true;
  // A finger may only have meant to scroll, so it traces a path unless the user has chosen flips.
  const flips = clickFlips.value ?? (event as PointerEvent).pointerType !== "touch";
  const isFlip = flips && !event.shiftKey && !!scene.value;
  if (isFlip) flipBit(action.position);
  return isFlip;
}

/** In place of a string that is not written out, the variables that pick one of its bits. */
function Switches({ walk }: { walk: Walked }): JSX.Element {
  const shown = scene.value;
  return (
    <Address
      of={shown ?? walk.routes}
      length={decoding.value && shown ? twoTo(shown.k) : lengthOf(walk)}
      level={cue.value.band?.[0]}
      hidesValue={!cue.value.valuesKnown}
    />
  );
}

/** Says that the picture is not yet that of the input. CSS holds it back while the wait is short. */
function Waiting(): JSX.Element | false {
  // The page's first call only warms the worker up.
  return encoder.busy.value && !isDefault.value && <p class="waiting note held-back">Working…</p>;
}
