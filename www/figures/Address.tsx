// In place of a string that is not written out: its length, and the variables that pick one bit.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Routes, Scene, Value } from "../model/codec";
import { placesOf, routesOf, startOf, turnsTo } from "../model/routes";
import { Words } from "../text/Say";
import { classes } from "../ui/classes";
import { usePage } from "../ui/Pager";
import { pure } from "../ui/pure";
import { Roving } from "../ui/Roving";
import { useFollowing } from "../ui/Scroller";
import { Variable } from "../ui/scripts";
import { type Marks, useMarks } from "./marks";
import "./address.css";

/** The switches on a page: all those of any scene. */
const PAGE = 500;

interface Props {
  /** Without one there is no path to follow. */
  of: Scene | Routes | undefined;
  length: Value;
  /** The level whose variable is in hand. */
  level?: number | undefined;
  hidesValue?: boolean;
}

/** A bit that was searched for, and the first variable that had to change. */
type Found = { routes: Routes; position: bigint; level: number };

export function Address({ of, length, level, hidesValue }: Props): JSX.Element {
  const routes = useMemo(() => (of && "levels" in of ? routesOf(of) : of), [of]);
  const k = routes?.variables.length ?? 0;
  const [last, onFound] = useState<Found>();
  const found = last?.routes === routes ? last : undefined;
  const follow = found && found.level - 1;
  const { start, end, pager } = usePage(k, PAGE, "switches", follow, found ?? routes);
  return (
    <div class="address">
      <p>
        <Words of="address" values={{ length, traced: k > 0 }} plain />
      </p>
      {pager}
      {routes && k > 0 && (
        <>
          {!hidesValue && <Outcome {...{ routes, onFound }} />}
          <Row {...{ routes, level, found, start, end }} />
        </>
      )}
    </div>
  );
}

/** The pinned bit, or the first of the pinned block. */
function chosen(marks: Marks, routes: Routes): bigint {
  const { level = 1, place = 0 } = marks.meaningOf(marks.pinned.value) ?? {};
  return marks.position.value ?? startOf(routes, level, place);
}

function choose(marks: Marks, position: bigint): void {
  marks.pinned.value = `bit.${position}`;
}

function Outcome(props: { routes: Routes; onFound: (found: Found) => void }): JSX.Element {
  const { routes, onFound } = props;
  const marks = useMarks();
  const from = chosen(marks, routes);
  const terminal = placesOf(routes, from).at(-1) ?? 0;
  const value = terminal ^ Number(routes.firstBit);
  const findOther = () => {
    const position = startOf(routes, routes.halves.length + 1, 1 - terminal);
    const level = turnsTo(routes, position ^ from).indexOf(1) + 1;
    choose(marks, position);
    marks.looking.value = level;
    onFound({ routes, position, level });
  };
  return (
    <p class="address-outcome">
      <Words of="address.value" values={{ value }} plain />{" "}
      <button type="button" class="link" onClick={findOther}>
        Find a {1 - value}
      </button>
    </p>
  );
}

interface RowProps {
  routes: Routes;
  level: number | undefined;
  found: Found | undefined;
  start: number;
  end: number;
}

/** It follows the step or a search, and not the marks, so that a click does not scroll it. */
const Row = pure((props: RowProps) => (
  <Roving label="Values of the variables" class="address-row" element={useFollowing()}>
    <Switches {...props} />
  </Roving>
));

function Switches({ routes, level, found, start, end }: RowProps): JSX.Element[] {
  const marks = useMarks();
  const position = chosen(marks, routes);
  const turns = turnsTo(routes, position);
  const current = level ?? (found?.position === position && found.level);
  return routes.variables.slice(start, end).map((name, offset) => {
    const i = start + offset + 1;
    const toggle = () => {
      choose(marks, position ^ (1n << BigInt(turns.length - i)));
      marks.looking.value = i;
    };
    return (
      <button
        key={i}
        type="button"
        tabIndex={-1}
        class={classes({ current: i === current })}
        aria-label={name}
        aria-pressed={turns[i - 1] === 1}
        onClick={toggle}
      >
        <span class="bits">{turns[i - 1]}</span>
        <Variable of={name} />
      </button>
    );
  });
}
