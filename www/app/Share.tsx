import type { JSX } from "preact";
import { Copyable } from "../figures/Copyable";
import { fitsInLink, linkTo } from "../model/link";
import { Say } from "../text/Say";
import { DialogButton } from "../ui/Dialog";

/** Mail and chat programs often cut links longer than this. */
const SAFE_LENGTH = 2000;

export function ShareButton(): JSX.Element {
  return (
    <DialogButton label="Share" title="Share this view">
      {() => <Links />}
    </DialogButton>
  );
}

function Links(): JSX.Element {
  const link = linkTo({ embed: undefined, present: undefined });
  const source = linkTo({ embed: "", present: undefined }).replaceAll("&", "&amp;");
  const frame = `<iframe src="${source}" title="bddzip" width="100%" height="640" allowfullscreen></iframe>`;
  const values = {
    link: <Copyable label="Link" value={link} />,
    frame: <Copyable label="Frame for a course page" value={frame} />,
    long: link.length > SAFE_LENGTH,
    local: location.protocol === "file:",
  };
  return (
    <div class="stack">
      <Say of={fitsInLink(link) ? "share" : "share.tooLong"} values={values} plain />
    </div>
  );
}
