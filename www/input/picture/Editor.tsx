// The picture's panel. It leaves the diagram free, so that pointing at a vertex can show its tiles.
import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { remember } from "../../shell/link";
import { classes } from "../../ui/classes";
import { type Reading, stale } from "../reading";
import { edit, order, text, zOrder } from "../source";
import { type Cells, cellsOf, drawing, resized, sideOf } from "./cells";
import { Grid } from "./Grid";
import { resampled } from "./image";

const SIDES = [4, 8, 16, 32, 64, 128, 256];

const open = signal(true);
const large = signal(false);

export function PictureEditor({ read }: { read: Reading }): JSX.Element {
  return (
    <>
      <button type="button" aria-pressed={open.value} onClick={() => (open.value = !open.value)}>
        Grid
      </button>
      {open.value && <Panel read={read} />}
    </>
  );
}

function Panel({ read }: { read: Reading }): JSX.Element {
  const cells = useMemo(() => cellsOf(read), [read]);
  const side = sideOf(cells);
  const replace = (others: Cells) => {
    remember();
    edit(drawing(others));
  };
  return (
    <section
      class={classes("popover drawing", { large: large.value })}
      aria-label="Picture"
      inert={stale.value}
    >
      <div class="cluster">
        <Scan label="By rows" z={false} />
        <Scan label="Z-order" z />
        <button
          type="button"
          class="enlarge"
          aria-pressed={large.value}
          onClick={() => (large.value = !large.value)}
        >
          Large
        </button>
        <select
          aria-label="Size"
          value={side}
          onChange={({ currentTarget: { value } }) =>
            replace(resampled(text.value, +value) ?? resized(cells, +value))
          }
        >
          {[...new Set([...SIDES, side])].map((size) => (
            <option key={size} value={size}>
              {size} × {size}
            </option>
          ))}
        </select>
        <button type="button" onClick={() => replace(new Uint8Array(cells.length))}>
          Clear
        </button>
      </div>
      <Grid read={read} cells={cells} />
      <small>
        Draw, or drop an image. Point at a vertex to see where its tile repeats. The <i>y</i>’s pick
        a row and the <i>x</i>’s a column; Z-order takes them in turn.
      </small>
    </section>
  );
}

function Scan({ label, z }: { label: string; z: boolean }): JSX.Element {
  const choose = () =>
    batch(() => {
      order.value = [];
      zOrder.value = z;
    });
  return (
    <button
      type="button"
      aria-pressed={order.value.length === 0 && zOrder.value === z}
      onClick={choose}
    >
      {label}
    </button>
  );
}
