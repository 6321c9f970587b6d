import type { JSX } from "preact";
import type { Level, Scene } from "../model/codec";
import { classes } from "../ui/classes";
import { whole } from "../ui/format";
import { pure } from "../ui/pure";
import { Roving } from "../ui/Roving";
import { useFollowing } from "../ui/Scroller";
import { Variable } from "../ui/scripts";
import { chip } from "./cards";

/** How much of a long Sᵢ is listed. The level's own steps page through the rest. */
const [LONGEST, LISTED] = [64, 4];

/** S₁ to the last sequence that is `known`. */
export const Sequences = pure(
  ({ scene, known, current }: { scene: Scene; known: number; current: number | undefined }) => {
    const box = useFollowing();
    return (
      <Roving label="Entries of the sequences" class="sequences" element={box}>
        {scene.levels.slice(0, known).map((level, at) => (
          <div
            key={at}
            class={classes("sequence", { current: at + 1 === current })}
            data-level={at + 1}
          >
            <Variable of={`S${at + 1}`} />
            <Entries level={level} most={scene.drawing ? LONGEST : LISTED} />
          </div>
        ))}
      </Roving>
    );
  },
);

const Entries = pure(
  ({ level: { entries }, most }: { level: Level; most: number }): JSX.Element => (
    <span>
      {entries.slice(0, most).map(({ symbol }) => chip(symbol))}
      {entries.length > most && <small>and {whole(entries.length - most)} more</small>}
    </span>
  ),
);
