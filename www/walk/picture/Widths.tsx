import type { JSX } from "preact";
import { classes } from "../../ui/classes";
import { whole } from "../../ui/format";
import { Roving } from "../parts/Roving";

interface Props {
  /** For each level from 1; undefined where the decoder does not know it yet. */
  widths: (number | undefined)[];
  band: [number, number] | undefined;
}

/** The diagram's outline, where it is too large to draw. */
export function Widths({ widths, band }: Props): JSX.Element {
  const most = Math.max(...widths.map((width) => width ?? 0));
  return (
    <Roving label="Width of each level" class="widths">
      <div class="width muted">
        <span>level</span>
        <span />
        <span>width</span>
      </div>
      {widths.map((width, at) => (
        <div
          key={at}
          class={classes("width", { current: band && at + 1 >= band[0] && at + 1 <= band[1] })}
        >
          <span>{at + 1}</span>
          <span>
            {width && <span class="width-bar" style={{ width: `${(100 * width) / most}%` }} />}
          </span>
          <span>{width ? whole(width) : "?"}</span>
        </div>
      ))}
    </Roving>
  );
}
