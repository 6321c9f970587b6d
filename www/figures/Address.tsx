// In place of a string that is not written out: its length, and the variables that pick one bit.
import type { JSX } from "preact";
import type { Scene, Value } from "../model/codec";
import { bitAt, startOf, turnAt } from "../model/path";
import { Words } from "../text/Say";
import { classes } from "../ui/classes";
import { pure } from "../ui/pure";
import { Roving } from "../ui/Roving";
import { useFollowing } from "../ui/Scroller";
import { Variable } from "../ui/scripts";
import { type Marks, useMarks } from "./marks";
import "./bars.css";

interface Props {
  /** Without one there is no path to follow. */
  scene: Scene | undefined;
  length: Value;
  /** The level whose variable is in hand. */
  level?: number | undefined;
  hidesValue?: boolean;
}

export function Address({ scene, length, level, hidesValue }: Props): JSX.Element {
  return (
    <div class="address">
      <p>
        <Words of="address" values={{ length, traced: !!scene?.k }} plain />
      </p>
      {!!scene?.k && (
        <>
          {!hidesValue && <Outcome scene={scene} />}
          <Row scene={scene} level={level} />
        </>
      )}
    </div>
  );
}

/** The pinned bit, or the first of the pinned block. */
function chosen(marks: Marks, scene: Scene): bigint {
  const { position, level = 1, place } = marks.meaningOf(marks.pinned.value) ?? {};
  return position ?? (place === undefined ? 0n : startOf(scene, level, place));
}

function choose(marks: Marks, position: bigint): void {
  marks.pinned.value = `bit.${position}`;
}

function Outcome({ scene }: { scene: Scene }): JSX.Element {
  const marks = useMarks();
  const value = bitAt(scene, chosen(marks, scene));
  const other = scene.levels[scene.k]?.row.findIndex(({ bits }) => bits !== value) ?? 0;
  return (
    <p class="address-outcome">
      <Words of="address.value" values={{ value }} plain />{" "}
      <button
        type="button"
        class="link"
        onClick={() => choose(marks, startOf(scene, scene.k + 1, other))}
      >
        Find a {1 - Number(value)}
      </button>
    </p>
  );
}

type RowProps = { scene: Scene; level: number | undefined };

/** It follows the step, and not the marks, so that a click does not scroll it. */
const Row = pure((props: RowProps) => (
  <Roving label="Values of the variables" class="address-row" element={useFollowing()}>
    <Switches {...props} />
  </Roving>
));

function Switches({ scene, level }: RowProps): JSX.Element[] {
  const marks = useMarks();
  const position = chosen(marks, scene);
  return scene.variables.map((name, at) => {
    const turn = turnAt(scene, position, at + 1);
    const toggle = () => {
      choose(marks, position ^ (1n << BigInt(scene.k - at - 1)));
      marks.looking.value = at + 1;
    };
    return (
      <button
        key={at}
        type="button"
        tabIndex={-1}
        class={classes({ current: at + 1 === level })}
        aria-label={name}
        aria-pressed={turn === 1}
        onClick={toggle}
      >
        <span class="bits">{turn}</span>
        <Variable of={name} />
      </button>
    );
  });
}
