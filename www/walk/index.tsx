import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { Address } from "../figures/Address";
import { Linked } from "../figures/marks";
import { Sequences } from "../figures/Sequences";
import { Strip } from "../figures/Strip";
import { twoTo } from "../model/amounts";
import { isPicture } from "../model/cells";
import { embedded, presenting } from "../model/frame";
import { flipBit } from "../model/input";
import { step } from "../model/position";
import { encoder, lengthOf, reading, refusal, type Walked, walked } from "../model/walk";
import { Words } from "../text/Say";
import { classes } from "../ui/classes";
import { CodewordBar } from "./CodewordBar";
import { Controls } from "./Controls";
import { InputBar } from "./input/InputBar";
import { large, PictureEditor } from "./input/PictureEditor";
import { Lesson } from "./Lesson";
import { Picture } from "./Picture";
import {
  band,
  bitsKnown,
  blockLevel,
  clickFlips,
  coding,
  decoding,
  marks,
  merging,
  named,
  rowsKnown,
  scene,
  terminalsKnown,
} from "./scene";
import "./walk.css";

/** A phone has room for one of the string and the codeword. Routes have no other step to show in. */
const focus = computed(() => {
  if (!scene.value && walked.value?.routes) return "string";
  return coding.value && step.value.part !== "expand" ? "codeword" : step.value.chapter;
});
const blocksWear = computed(() => (named.value ? "name" : merging.value ? "mark" : undefined));

const inHand = computed(() => step.value.level && blockLevel.value);

export function WalkTab(): JSX.Element {
  const hasInput = !embedded.value && !presenting.value;
  const drawn = hasInput && reading.value && isPicture(reading.value) ? reading.value : undefined;
  const isListed = coding.value && !!scene.value?.k;
  return (
    <>
      {hasInput && <InputBar />}
      {walked.value ? (
        <Linked
          marks={marks}
          class={classes("walk", {
            stale: !!refusal.value,
            listed: isListed,
            drawn: !!drawn,
            large: !!drawn && large.value,
          })}
          data-focus={focus}
          aria-busy={encoder.busy}
        >
          <TheString walk={walked.value} />
          <Picture />
          <Lesson walk={walked.value} />
          {(isListed || drawn) && (
            <div class="side">
              {drawn && <PictureEditor read={drawn} />}
              {isListed && (
                <section class="side-sequences" aria-labelledby="sequences">
                  <h2 id="sequences" class="caption">
                    Sequences
                  </h2>
                  <TheSequences />
                </section>
              )}
            </div>
          )}
          <CodewordBar walk={walked.value} />
          <Controls sequences={isListed && <TheSequences />} />
        </Linked>
      ) : (
        <p class="walk-empty muted">
          {refusal.value ? <Words of="picture.unread" /> : encoder.busy.value && "Working…"}
        </p>
      )}
    </>
  );
}

function TheString({ walk }: { walk: Walked }): JSX.Element {
  const [shown, { bits, string }] = [scene.value, walk];
  const [k, padded] = [shown?.k ?? 0, string?.padded ?? bits];
  const output = (bitsKnown.value && shown?.bits) || "";
  const length = decoding.value ? 2 ** k : padded.length;
  return (
    <section class="bar string" aria-labelledby="string">
      <h2 id="string" class="caption">
        {decoding.value ? "Output" : "String"}
      </h2>
      {(decoding.value ? shown?.isSpelt : string) ? (
        <Strip
          scene={shown}
          bits={decoding.value ? output : padded}
          length={length}
          given={decoding.value ? length : bits.length}
          level={blockLevel.value}
          labels={blocksWear.value}
          flip={clickFlips.value && !decoding.value && shown ? flipBit : undefined}
        />
      ) : (
        <Address
          of={shown ?? walk.routes}
          length={decoding.value ? twoTo(k) : lengthOf(walk)}
          level={band.value?.[0]}
          hidesValue={!terminalsKnown.value}
        />
      )}
    </section>
  );
}

function TheSequences(): JSX.Element | undefined {
  const current = inHand.value;
  const known = decoding.value ? rowsKnown.value : (current ?? Infinity);
  return scene.value && <Sequences scene={scene.value} known={known} current={current} />;
}
