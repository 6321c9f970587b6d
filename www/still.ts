// The first screen's stage as markup. The build runs this, and the page shows the result as a still
// while its script loads.
import type { Walked } from "./model/walk";
import { compose, roomOf } from "./stage/compose";
import { elementOf } from "./stage/elements";
import { PLANES } from "./stage/frame";
import { groupOf } from "./stage/paint";
import { markup, svg } from "./stage/svg";
import { showOf } from "./walk/show";

/** The page's fonts come with its script. This scales the system's to about the same widths. */
const FALLBACK = "text{font-size-adjust:ch-width 0.52}text.mono{font-size-adjust:ch-width 0.6}";

/** An SVG of the overview, for a stage of this many pixels, with `css` as its styles. */
export function still(walk: Walked, width: number, height: number, css: string): string {
  const show = showOf(walk, { chapter: "overview" });
  const room = roomOf(show, { width, height, leastText: 12 / 13, leastLabel: 9 / 13 });
  const all = [...compose(show, room).frame.groups.values()];
  const groups = PLANES.flatMap((name) => all.filter(({ plane }) => plane === name));
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    class: "picture",
    viewBox: `0 0 ${room.width} ${room.height}`,
  };
  const drawn = groups.map((group) => groupOf(group, ...group.shapes.map(elementOf)));
  // Nothing in a still can be pointed at or chosen.
  const unused = / (data-(?!field)[\w-]+|aria-label|role|tabindex)="[^"]*"/g;
  return markup(svg("svg", root, svg("style", {}, css + FALLBACK), ...drawn)).replace(unused, "");
}
