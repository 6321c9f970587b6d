// The codeword's panel, and the ways to give the decoder another.
import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Codeword, type Progress } from "../figures/Codeword";
import { type Field, LEVEL_FIELDS, type Scene } from "../model/codec";
import { remember } from "../model/link";
import { goTo, step } from "../model/position";
import { order, type Step } from "../model/steps";
import {
  decodeInstead,
  LONGEST_CODEWORD,
  lengthOf,
  MOST_VARIABLES,
  ownScene,
  type Walked,
} from "../model/walk";
import { FieldLabel } from "../text/notation";
import { Say, Words } from "../text/Say";
import { classes } from "../ui/classes";
import { Check, NumberField, wholeNumber } from "../ui/controls";
import { DialogButton } from "../ui/Dialog";
import { abridged, flipped, sum } from "../ui/format";
import { pure } from "../ui/pure";
import { coding, decoding, scene } from "./scene";

const flipping = signal(false);

function stepAt(name: Field | undefined, level: number | undefined): Step {
  const chapter = decoding.value ? "decode" : "encode";
  return name
    ? { chapter, level, part: name }
    : { chapter, level: scene.value?.levels.length, part: "refusal" };
}

function progress(name: Field | undefined, level: number | undefined): Progress {
  const ahead = order(stepAt(name, level)) - order(step.value);
  return ahead < 0 ? "done" : ahead > 0 ? "ahead" : "current";
}

const visit = (name: Field | undefined, level: number | undefined) => goTo(stepAt(name, level));

function decode(own: { codeword: string; k: number }): void {
  remember();
  decodeInstead(own);
  goTo({ chapter: "decode", part: "expand" });
}

function flip(at: number): void {
  const { codeword, k } = scene.value as Scene;
  decode({ codeword: flipped(codeword, at), k });
}

export function CodewordBar({ walk }: { walk: Walked }): JSX.Element {
  const [shown, { chapter, level }] = [scene.value, step.value];
  // The legend names a field once the walk has met it.
  const isPast = (name: Field, level?: number) =>
    decoding.value || progress(name, level) !== "ahead";
  const isMet = (field: Field) =>
    !shown ||
    shown.levels.some(({ facts, fields }) =>
      fields.some(({ name, bits }) => name === field && bits && isPast(name, facts.i)),
    );
  const met = [...LEVEL_FIELDS.filter(isMet), ...(isPast("terminal") ? ["terminal"] : [])];
  return (
    <section class="bar codeword-bar" aria-labelledby="codeword">
      <h2 id="codeword" class="caption">
        Codeword
      </h2>
      {!shown ? (
        <Shares walk={walk} />
      ) : !shown.k || chapter === "build" ? (
        <p class="codeword muted">
          <Words of={shown.k ? "codeword.unsent" : "codeword.constant"} plain />
        </p>
      ) : coding.value ? (
        <Codeword
          {...{ progress, visit, level }}
          scene={shown}
          reading={decoding.value}
          flip={decoding.value && flipping.value ? flip : undefined}
        />
      ) : (
        <p class="codeword bits plain">{abridged(shown.codeword, 256)}</p>
      )}
      <Foot walk={walk} met={met.join()} />
    </section>
  );
}

const Foot = pure(({ walk, met }: { walk: Walked; met: string }) => {
  const { summary, roundTrip } = walk;
  const own = decoding.value && ownScene.value;
  const restore = () => {
    remember();
    decodeInstead();
  };
  return (
    <div class="codeword-foot">
      <div class="legend">
        {met.match(/\w+/g)?.map((field) => (
          <FieldLabel key={field} field={field as Field} />
        ))}
      </div>
      {decoding.value && (
        <Check value={flipping.value} onChange={(on) => (flipping.value = on)}>
          Flip a bit
        </Check>
      )}
      <DialogButton
        class={classes("link", { early: !coding.value })}
        label="Paste one…"
        title="Decode a codeword"
      >
        {(close) => <Paste close={close} />}
      </DialogButton>
      {own ? (
        <button type="button" class="link" onClick={restore}>
          Restore the original
        </button>
      ) : (
        <p class="verdict">
          <b>
            <Words
              of="codeword.sizes"
              values={{ length: lengthOf(walk), sent: summary.codewordLength }}
              plain
            />
          </b>
          {" · "}
          <span class={roundTrip ? "good" : "bad"}>
            {roundTrip ? "decodes ✓" : "does not decode ✗"}
          </span>
        </p>
      )}
    </div>
  );
});

/** With more levels, their parts would be too thin to see, so each field has one part. */
const MOST_SHARED = 40;

/** Where there are too many bits to show: each field's share of them. */
function Shares({
  walk: {
    summary: { levels },
  },
}: {
  walk: Walked;
}): JSX.Element {
  const total = (name: Field, at: number) => ({
    name,
    length: sum(levels.map(({ fields }) => fields[at]?.length ?? 0)),
  });
  const shares =
    levels.length > MOST_SHARED ? LEVEL_FIELDS.map(total) : levels.flatMap(({ fields }) => fields);
  return (
    <div
      class="codeword shares"
      role="img"
      aria-label="Each field’s share of the codeword, as in the table"
    >
      {shares.map(({ name, length }, at) => (
        <span key={at} data-field={name} style={{ flexGrow: length }} />
      ))}
    </div>
  );
}

/** It is no form, since a sandboxed frame blocks those. */
function Paste({ close }: { close: () => void }): JSX.Element {
  const [text, k] = [useSignal(scene.peek()?.codeword ?? ""), useSignal(scene.peek()?.k || 1)];
  const [codeword, stray] = [text.value.replace(/\s/g, ""), /[^01\s]/u.exec(text.value)];
  const fault = stray ? "paste.stray" : codeword.length > LONGEST_CODEWORD && "paste.long";
  const submit = ({ currentTarget }: Event) => {
    if (fault || (currentTarget as Element).closest("dialog")?.querySelector(".mistyped")) return;
    decode({ codeword, k: k.value });
    close();
  };
  return (
    <div class="stack">
      <Say of="paste" />
      <label class="stack">
        Codeword
        <textarea
          class="bits"
          rows={4}
          spellcheck={false}
          value={text}
          onInput={(event) => (text.value = event.currentTarget.value)}
        />
      </label>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears Enter from the field inside. */}
      <div
        class="cluster"
        onKeyDown={(event) =>
          event.key === "Enter" && event.target instanceof HTMLInputElement && submit(event)
        }
      >
        <i>k</i>
        <NumberField
          label="k"
          value={k.value}
          notation={wholeNumber(1, MOST_VARIABLES)}
          onChange={(value) => (k.value = value)}
        />
        <button type="button" class="primary" aria-disabled={!!fault} onClick={submit}>
          Decode
        </button>
      </div>
      {fault && (
        <div class="error" role="alert">
          <Say
            of={fault}
            values={{
              position: (stray?.index ?? 0) + 1,
              character: stray?.[0],
              limit: LONGEST_CODEWORD,
            }}
            plain
          />
        </div>
      )}
    </div>
  );
}
