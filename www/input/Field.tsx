// The field, and beneath it the reason why its text cannot be read.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { InputError } from "../../pkg/bddzip.js";
import { remember } from "../shell/link";
import { count, sentence } from "../ui/format";
import { openFile } from "./files";
import { KINDS } from "./kinds";
import { input, refusal } from "./reading";
import { dontCare, edit, kind, load, text } from "./source";

/** A browser takes seconds to lay out much more than this. */
const LONGEST_SHOWN = 100_000;
const MOST_ROWS = 12;

export function Field(): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const isShown = text.value.length <= LONGEST_SHOWN;
  const shown = isShown ? text.value : "";
  const rows = shown.split("\n", MOST_ROWS).length;
  const select = (position: number) => {
    // The parser counts characters, and the field UTF-16 units with "\n" for every line end.
    const end = (length: number) =>
      [...shown].slice(0, length).join("").replaceAll("\r\n", "\n").length;
    field.current?.focus();
    field.current?.setSelectionRange(end(position - 1), end(position));
  };
  return (
    <div class="input-field-place">
      <div class="input-field" style={{ "--rows": rows }}>
        <textarea
          ref={field}
          class="bits"
          rows={1}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          aria-label="Input"
          aria-invalid={refusal.value !== undefined}
          aria-describedby={refusal.value && "refusal"}
          placeholder={
            isShown
              ? KINDS[kind.value].hint
              : `${count(text.value.length, "character")}, too long to show`
          }
          value={shown}
          onInput={({ currentTarget }) => edit(currentTarget.value)}
          onPaste={paste}
          onKeyDown={({ key, currentTarget }) => key === "Escape" && currentTarget.blur()}
        />
        {rows > 1 && (
          <small aria-hidden="true">{count(shown.trimEnd().split("\n").length, "line")}</small>
        )}
        {refusal.value && <Refusal error={refusal.value} select={isShown ? select : undefined} />}
      </div>
    </div>
  );
}

/** An image, or a text too long for the field, goes past it. */
function paste(event: ClipboardEvent & { currentTarget: HTMLTextAreaElement }): void {
  const pasted = event.clipboardData?.getData("text") ?? "";
  const file = event.clipboardData?.files[0];
  if (pasted.length > LONGEST_SHOWN) {
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    event.preventDefault();
    remember();
    edit(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
  } else if (file && !pasted) {
    event.preventDefault();
    openFile(file);
  }
}

interface RefusalProps {
  error: InputError;
  select: ((position: number) => void) | undefined;
}

function Refusal({ error, select }: RefusalProps): JSX.Element {
  const { message, code, position, likelyKind } = error;
  return (
    <div class="error input-refusal">
      <p id="refusal" role="alert">
        {sentence(message)}{" "}
        {input.value && <span class="muted">The last good picture stays below.</span>}
      </p>
      <div class="cluster">
        {likelyKind && (
          <Remedy act={() => load({ kind: likelyKind, text: text.value })}>
            {`Read as ${KINDS[likelyKind].label}`}
          </Remedy>
        )}
        {code === "dont-care" &&
          [0, 1].map((bit) => (
            <Remedy key={bit} act={() => (dontCare.value = bit)}>{`Read them as ${bit}`}</Remedy>
          ))}
        {position && select && <Remedy act={() => select(position)}>Show me where</Remedy>}
      </div>
    </div>
  );
}

/** The button goes once it has worked, so the focus belongs in the field. */
function Remedy({ act, children }: { act: () => void; children: string }): JSX.Element {
  return (
    <button
      type="button"
      // Taking the focus would open or shut the field, and move the button from under the pointer.
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ currentTarget }) => {
        currentTarget.closest(".input-field")?.querySelector("textarea")?.focus();
        act();
      }}
    >
      {children}
    </button>
  );
}
