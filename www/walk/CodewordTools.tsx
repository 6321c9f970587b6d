// The ways to read the whole codeword, copy it, damage it and replace it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { copy } from "../model/clipboard";
import type { Scene } from "../model/codec";
import { remember } from "../model/link";
import { goTo, step, walkThrough } from "../model/position";
import { decodeInstead, LONGEST_CODEWORD, MOST_VARIABLES, ownScene } from "../model/walk";
import { Say, Words } from "../text/Say";
import { Check, NumberField, wholeNumber } from "../ui/controls";
import { DialogButton } from "../ui/Dialog";
import { flipped } from "../ui/format";
import { clickedBit, decoding, flipsCodeword, scene } from "./scene";

function decode(own: { codeword: string; k: number }): void {
  remember();
  decodeInstead(own);
  goTo({ chapter: "decode", part: "expand" });
}

export function flipCodeword(position: number): void {
  const { codeword, k } = scene.value as Scene;
  clickedBit.value = position;
  decode({ codeword: flipped(codeword, position), k });
}

export function CodewordTools(): JSX.Element | null {
  const { chapter, part } = step.value;
  const own = decoding.value ? ownScene.value : undefined;
  const restore = () => {
    remember();
    decodeInstead();
  };
  if (
    !scene.value ||
    chapter === "build" ||
    chapter === "why" ||
    (chapter === "encode" && part !== "total")
  )
    return null;
  return (
    <>
      {own?.bits && part === "expand" && (
        <button type="button" class="link" onClick={() => walkThrough(own.bits ?? "")}>
          Walk through this string
        </button>
      )}
      {own && (
        <button type="button" class="link" onClick={restore}>
          Restore the original
        </button>
      )}
      {decoding.value && (
        <Check value={flipsCodeword.value} onChange={(on) => (flipsCodeword.value = on)}>
          Flip a bit
        </Check>
      )}
      <DialogButton class="link" label="Codeword…" title="Copy or replace the codeword">
        {(close) => <Paste close={close} />}
      </DialogButton>
    </>
  );
}

/** It is no form, since a sandboxed frame blocks those. */
function Paste({ close }: { close: () => void }): JSX.Element {
  const [text, k] = [useSignal(scene.peek()?.codeword ?? ""), useSignal(scene.peek()?.k || 1)];
  const copied = useSignal("");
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
        <button type="button" onClick={async () => (copied.value = await copy(codeword))}>
          Copy
        </button>
        <small role="status">{copied.value && <Words of={copied.value} plain />}</small>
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
