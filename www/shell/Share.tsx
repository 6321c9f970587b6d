import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { DialogButton } from "../ui/Dialog";
import { fitsInLink, linkTo } from "./link";

/** Mail and chat programs often cut links longer than this. */
const SAFE_LENGTH = 2000;

export function ShareButton(): JSX.Element {
  return (
    <DialogButton label="Share" title="Share this view">
      <Links />
    </DialogButton>
  );
}

function Links(): JSX.Element {
  const link = linkTo({ embed: undefined, present: undefined });
  if (!fitsInLink(link))
    return <p>This input is too long for a link. Send it as a file instead.</p>;
  const source = linkTo({ embed: "", present: undefined }).replaceAll("&", "&amp;");
  const frame = `<iframe src="${source}" title="bddzip" width="100%" height="640" allowfullscreen></iframe>`;
  return (
    <div class="stack">
      <p>The link holds the input, the step and the view.</p>
      <Copyable label="Link" value={link} />
      <Copyable label="Frame for a course page" value={frame} />
      {link.length > SAFE_LENGTH && (
        <p class="note">This link is long. Some mail and chat programs will cut it.</p>
      )}
      {location.protocol === "file:" && (
        <p class="note">
          This page was opened from your disk, so the link works only here. Others can add the part
          from # onwards to the address of their own copy.
        </p>
      )}
    </div>
  );
}

function Copyable({ label, value }: { label: string; value: string }): JSX.Element {
  const outcome = useSignal("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(value);
      outcome.value = "Copied.";
    } catch {
      outcome.value = "The browser would not copy it. Select the text and copy it yourself.";
    }
  };
  return (
    <div class="copyable">
      <label>
        {label}
        <input
          class="bits"
          readOnly
          value={value}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <button type="button" aria-label={`Copy ${label.toLowerCase()}`} onClick={copy}>
        Copy
      </button>
      <small role="status">{outcome}</small>
    </div>
  );
}
