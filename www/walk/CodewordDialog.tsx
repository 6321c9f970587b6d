import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { remember } from "../shell/link";
import { Dialog } from "../ui/Dialog";
import { whole } from "../ui/format";
import { Var } from "../ui/math";
import { goTo } from "./position";
import { decodeInstead, LONGEST_CODEWORD, MOST_VARIABLES } from "./record";
import { source } from "./scene";

/** A button that lets the user copy the codeword, or give the decoder another. */
export function CodewordDialog(): JSX.Element {
  const open = useSignal(false);
  return (
    <>
      <button type="button" class="link" aria-haspopup="dialog" onClick={() => (open.value = true)}>
        Paste one…
      </button>
      <Dialog open={open} title="Decode a codeword">
        <Form onDone={() => (open.value = false)} />
      </Dialog>
    </>
  );
}

function faultOf(text: string, k: string): string | undefined {
  const stray = /[^01\s]/u.exec(text);
  if (stray)
    return `Character ${whole(stray.index + 1)} is “${stray[0]}”, but a codeword has only 0 and 1.`;
  if (text.replace(/\s/g, "").length > LONGEST_CODEWORD)
    return `The page steps through codewords of up to ${whole(LONGEST_CODEWORD)} bits.`;
  if (!/^\d+$/.test(k) || +k < 1 || +k > MOST_VARIABLES)
    return `k must be a whole number from 1 to ${MOST_VARIABLES}.`;
  return undefined;
}

function Form({ onDone }: { onDone: () => void }): JSX.Element {
  const text = useSignal(source.peek().codeword);
  const k = useSignal(String(source.peek().k || 1));
  const fault = faultOf(text.value, k.value.trim());
  const submit = (event: Event) => {
    event.preventDefault();
    if (fault) return;
    remember();
    decodeInstead({ codeword: text.value.replace(/\s/g, ""), k: Number(k.value) });
    goTo({ chapter: "decode", part: "expand" });
    onDone();
  };
  return (
    <form class="stack" onSubmit={submit}>
      <p>
        The decoder needs the bits and <Var of="k" />, the number of variables. You will see how it
        ends, and can step back from there.
      </p>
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
      <div class="cluster">
        <label>
          <Var of="k" />{" "}
          <input
            size={3}
            inputMode="numeric"
            value={k}
            onInput={(event) => (k.value = event.currentTarget.value)}
          />
        </label>
        <button type="submit" class="primary" aria-disabled={fault !== undefined}>
          Decode
        </button>
      </div>
      {fault && (
        <p class="error" role="alert">
          {fault}
        </p>
      )}
    </form>
  );
}
