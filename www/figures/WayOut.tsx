// The link from an embedded view to the whole page.
import type { JSX } from "preact";
import { linkTo } from "../model/link";

export function WayOut(): JSX.Element {
  return (
    <a href={linkTo({ embed: undefined })} target="_blank" rel="noopener">
      Open in bddzip
    </a>
  );
}
