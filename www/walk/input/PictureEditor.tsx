// The picture's panel. It stands beside the diagram, so that a vertex can show its tiles.

import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Grid } from "../../figures/Grid";
import { type Cells, cellsOf, resized, rowFinder, sideOf } from "../../model/cells";
import type { ParsedInput } from "../../model/codec";
import { resampled } from "../../model/image";
import { draw } from "../../model/input";
import { remember } from "../../model/link";
import { order, text, zOrder } from "../../model/source";
import { refusal } from "../../model/walk";
import { Words } from "../../text/Say";
import { Check, Select, Tabs } from "../../ui/controls";
import { cue } from "../scene";

const SIDES = [4, 8, 16, 32, 64, 128, 256];
export const large = signal(false);

export function PictureEditor({ read }: { read: ParsedInput }): JSX.Element {
  const [cells, cellOf] = useMemo(() => [cellsOf(read), rowFinder(read)], [read]);
  const side = sideOf(cells);
  const replace = (others: Cells) => {
    remember();
    draw(others);
  };
  const scan = (z: boolean) =>
    batch(() => {
      order.value = [];
      zOrder.value = z;
    });
  return (
    <section class="drawing" aria-label="Drawing" inert={!!refusal.value}>
      <Grid cells={cells} cellOf={cellOf} level={cue.value.cut} onDraw={draw} />
      <div class="cluster">
        <Tabs
          boxed
          label="Scan"
          options={[
            [false, "By rows"],
            [true, "Z-order"],
          ]}
          value={order.value.length > 0 ? undefined : zOrder.value}
          onChange={scan}
        />
        <Select
          label="Size"
          options={[...new Set([...SIDES, side])].map((size) => [size, `${size} × ${size}`])}
          value={side}
          onChange={(size) => replace(resampled(text.value, size) ?? resized(cells, size))}
        />
        <button type="button" onClick={() => replace(new Uint8Array(cells.length))}>
          Clear
        </button>
        <Check value={large.value} onChange={(on) => (large.value = on)}>
          Large
        </Check>
      </div>
      <small>
        <Words of="input.grid" plain />
      </small>
    </section>
  );
}
