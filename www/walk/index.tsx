import type { JSX } from "preact";
import { stale } from "../input/reading";
import { classes } from "../ui/classes";
import { CodewordBar } from "./CodewordBar";
import { Controls } from "./Controls";
import { LessonPanel } from "./lessons";
import { markAt, pinned, pointed } from "./marks";
import { Picture } from "./picture";
import { busy, walked } from "./record";
import { Sequences } from "./Sequences";
import { Strip } from "./Strip";
import { source } from "./scene";
import "./walk.css";
import "./bars.css";

/** Every view is linked to the others through these. */
const MARKING = {
  // A finger does not hover: its tap pins.
  onPointerMove: (event: PointerEvent) =>
    event.pointerType !== "touch" && (pointed.value = markAt(event)),
  onPointerLeave: () => (pointed.value = undefined),
  onFocusIn: (event: FocusEvent) => (pointed.value = markAt(event)),
  onFocusOut: () => (pointed.value = undefined),
  onClick: (event: MouseEvent) => {
    const mark = markAt(event);
    if (mark) pinned.value = mark === pinned.value ? undefined : mark;
  },
};

export function WalkTab(): JSX.Element {
  const record = walked.value;
  if (!record) {
    return (
      <p class="walk-empty muted">
        {stale.value ? "This input cannot be read, so there is nothing to draw yet." : "Working…"}
      </p>
    );
  }
  const listed = source.value.levels.length > 0;
  return (
    <div
      class={classes("walk", { listed, stale: stale.value })}
      aria-busy={busy.value}
      {...MARKING}
    >
      <Strip />
      <Picture />
      <LessonPanel walked={record} />
      {listed && <Sequences />}
      <CodewordBar walk={record.walk} />
      <Controls />
    </div>
  );
}
