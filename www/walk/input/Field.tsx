// The field, and beneath it the reason why its text cannot be read.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { InputError } from "../../model/codec";
import { isTypable, openFile } from "../../model/input";
import { KINDS } from "../../model/kinds";
import { remember } from "../../model/link";
import {
  bytes,
  dontCare,
  edit,
  fileName,
  isOurs,
  kind,
  order,
  readAs,
  text,
} from "../../model/source";
import { decoded, refusal, walked } from "../../model/walk";
import { spoken } from "../../text/Say";
import { count, sentence } from "../../ui/format";
import { Search } from "./Order";
import { OtherOutput } from "./Output";
import { ReadAs } from "./ReadAs";

/** A browser takes seconds to lay out much more than this. */
const LONGEST_SHOWN = 100_000;
const MOST_ROWS = 12;

export function Field(): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const replacesAll = useRef(false);
  const whole = bytes.value ? decoded.value : text.value;
  const isShown = whole.length <= LONGEST_SHOWN && (!bytes.value || isTypable(whole));
  const shown = isShown ? whole : "";
  const hint = bytes.value
    ? spoken("input.bytes", { name: fileName.value ?? "", length: bytes.value.length })
    : isShown
      ? (KINDS[kind.value].hint ?? spoken("input.format"))
      : spoken("input.long", { length: whole.length });
  const rows = shown.split("\n", MOST_ROWS).length;
  const select = (position: number) => {
    // The parser counts characters, and the field UTF-16 units with "\n" for every line end.
    const end = (length: number) =>
      [...shown].slice(0, length).join("").replaceAll("\r\n", "\n").length;
    field.current?.setSelectionRange(end(position - 1), end(position));
  };
  return (
    <div class="input-field-place">
      <div class="input-field" style={{ "--rows": rows }}>
        <textarea
          ref={field}
          class="bits drop-target"
          rows={1}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          aria-label="Input"
          aria-invalid={refusal.value !== undefined}
          aria-describedby={refusal.value && "refusal"}
          placeholder={hint}
          value={shown}
          onBeforeInput={({ currentTarget }) =>
            (replacesAll.current = isAllSelected(currentTarget))
          }
          onInput={({ currentTarget }) => edit(currentTarget.value, replacesAll.current)}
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

function isAllSelected({ value, selectionStart, selectionEnd }: HTMLTextAreaElement): boolean {
  return selectionEnd - selectionStart === value.length;
}

/** A paste replaces an example of ours. An image, or a text too long for the field, goes past it. */
function paste(event: ClipboardEvent & { currentTarget: HTMLTextAreaElement }): void {
  const pasted = event.clipboardData?.getData("text") ?? "";
  const files = [...(event.clipboardData?.files ?? [])];
  const field = event.currentTarget;
  // The browser then pastes over the selection, so its own Undo still works.
  if (pasted && isOurs.value && field.selectionStart === field.selectionEnd) field.select();
  if (pasted.length > LONGEST_SHOWN) {
    const { value, selectionStart, selectionEnd } = field;
    event.preventDefault();
    remember();
    const joined = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    edit(joined, isAllSelected(field));
  } else if (files.length > 0 && !pasted) {
    event.preventDefault();
    openFile(files);
  }
}

function Refusal({
  error,
  select,
}: {
  error: InputError;
  select: ((position: number) => void) | undefined;
}): JSX.Element {
  const { message, code, position, likelyKind } = error;
  const isForeign = code === "not-a-bit" && !isTypable(decoded.value);
  // The button goes once it has worked, so the focus belongs in the field.
  const remedy = (label: string, act: () => void) => (
    <button
      key={label}
      type="button"
      // Taking the focus would open or shut the field, and move the button from under the pointer.
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ currentTarget }) => {
        currentTarget.closest(".input-field")?.querySelector("textarea")?.focus();
        act();
      }}
    >
      {label}
    </button>
  );
  return (
    <div class="error input-refusal">
      <p id="refusal" role="alert">
        {sentence(message)} {isForeign && `${spoken("input.binary")} `}
        {walked.value && spoken("input.stale")}
      </p>
      <div class="cluster">
        {likelyKind && remedy(`Read as ${KINDS[likelyKind].label}`, () => readAs(likelyKind))}
        {code === "dont-care" &&
          [0, 1].map((bit) => remedy(`Read them as ${bit}`, () => (dontCare.value = bit)))}
        {code === "too-many-vertices" && <Search />}
        {code === "too-many-vertices" && <OtherOutput of={error} />}
        {/^too-(many-vertices|large-to-reorder)$/.test(code) &&
          order.value.length > 0 &&
          remedy("Reset the order", () => (order.value = []))}
        {position && select && remedy("Show me where", () => select(position))}
        <ReadAs />
      </div>
    </div>
  );
}
