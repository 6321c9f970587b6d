// The first screen's stage as markup. The build runs this, and the page shows the result as a still
// while its script loads.
import { render } from "preact-render-to-string";
import type { Walked } from "./model/walk";
import { compose, roomOf } from "./stage/compose";
import { Picture } from "./stage/Picture";
import { showOf } from "./walk/show";

/** An SVG of the overview, for a stage of this many pixels, with `css` as its styles. */
export function still(walk: Walked, width: number, height: number, css: string): string {
  const show = showOf(walk, { chapter: "overview" });
  const room = roomOf(show, { width, height, leastText: 12 / 13, leastLabel: 9 / 13 });
  const svg = render(<Picture composed={compose(show, room)} />);
  return svg
    .replace(/ (data-(?!field)[\w-]+|aria-label|role|tabindex)="[^"]*"/g, "")
    .replace(">", ` xmlns="http://www.w3.org/2000/svg"><style>${css}</style>`);
}
