// The outline of a diagram that has too many levels for a bar each.
import type { JSX } from "preact";
import { twoTo } from "../model/amounts";
import { Words } from "../text/Say";
import { whole } from "../ui/format";
import "./sizes.css";

interface Props {
  /** Undefined for a level that is not known yet. */
  widths: (number | undefined)[];
  /** The level in hand. Without one, the widest is named. */
  level: number | undefined;
  /** The place in each row of a path to draw. */
  path: number[] | undefined;
}

export function Profile({ widths, level, path }: Props): JSX.Element {
  const known = widths.filter((width) => width !== undefined);
  const widest = known.reduce((a, b) => Math.max(a, b), 1);
  const named = Math.min(level ?? known.indexOf(widest) + 1, known.length);
  const width = known[named - 1] ?? 1;
  // On a logarithmic scale, a tree is a triangle.
  const reach = (width: number) => (1 + Math.log2(width)).toFixed(1);
  const side = known.map((width, at) => `H${reach(width)}V${at + 1}`).join("");
  const room = Math.max(8, +reach(widest));
  const points = path?.slice(0, known.length).map((place, at) => {
    const width = known[at] ?? 1;
    return `${(((2 * place + 1) / width - 1) * +reach(width)).toFixed(2)},${at + 0.5}`;
  });
  // Only a level of the tree can be this wide.
  const values = {
    level: named,
    width: width > 2 ** 26 ? twoTo(named - 1) : width,
  };
  return (
    <figure class="profile">
      <small>level 1</small>
      <svg
        viewBox={`${-room} 0 ${2 * room} ${widths.length}`}
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <path d={`M0 0${side}H0M0 0${side.replaceAll("H", "H-")}H0`} />
        <path class="current" d={`M-${reach(width)} ${named - 0.5}H${reach(width)}`} />
        {points && <polyline points={points.join(" ")} />}
      </svg>
      <small>level {whole(widths.length)}</small>
      <figcaption>
        <Words of="profile" values={values} plain />
        <small>
          <Words of="profile.scale" plain />
        </small>
      </figcaption>
    </figure>
  );
}
