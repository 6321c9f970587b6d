// The diagram's panel: it picks the picture that suits the step and the size.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { layOut } from "../../diagram/layout";
import { stale } from "../../input/reading";
import { count } from "../../ui/format";
import { step } from "../position";
import { walked } from "../record";
import { decoding, rowsKnown, source, terminalsKnown, tier, variables } from "../scene";
import type { Step } from "../steps";
import { mergedFrom, vertexCount, widthsAt } from "../tree";
import { classic } from "../view";
import { Caption } from "./Caption";
import { Collapse, LARGEST_TREE } from "./Collapse";
import { Neighbourhood } from "./Neighbourhood";
import { Rows } from "./Rows";
import { Stage } from "./Stage";
import { Widths } from "./Widths";
import "./picture.css";

const laidOut = (classic: boolean) =>
  computed(() => {
    const { levels, vertices, k } = source.value;
    return layOut(levels, vertices, { classic, variables: variables.value, k });
  });
const [leveled, textbook] = [laidOut(false), laidOut(true)];

/** The room that a decision tree needs, beside a narrow diagram. */
const TREE_WIDTH = 370;

export function Picture(): JSX.Element {
  const summary = walked.value?.walk.summary;
  const now = step.value;
  const merged = mergedFrom(now, source.value.k);
  const drawn =
    tier.value === "everything" &&
    (merged === undefined || source.value.k <= LARGEST_TREE || now.part === "drop");
  return (
    <section class="panel picture" aria-label="Diagram">
      {drawn ? <Drawing /> : <Outline />}
      {summary && now.chapter === "build" && (
        <p class="tally">{count(vertexCount(summary, now), "vertex", "vertices")}</p>
      )}
      <p class="picture-state stale-note" hidden={!stale.value}>
        Showing the last input that could be read
      </p>
      <p class="picture-state busy-note" aria-hidden="true">
        Working…
      </p>
      <div class="picture-foot">
        {drawn || tier.value !== "everything" ? (
          <Caption />
        ) : (
          <p class="caption muted">
            The tree is too large to draw: these are the widths of its levels.
          </p>
        )}
        {drawn && (
          <label title="Hide the waypoints, as in a textbook">
            <input
              type="checkbox"
              checked={classic.value}
              onChange={() => (classic.value = !classic.value)}
            />{" "}
            Classic
          </label>
        )}
      </div>
    </section>
  );
}

/** The levels that a step is about. */
function bandOf({ level, part }: Step): [number, number] | undefined {
  const last = source.value.k + 1;
  if (part === "terminal") return [last, last];
  if (!level) return undefined;
  if (part === "strike") return [level - 1, level - 1];
  return [part === "merge" ? level : Math.max(level - 1, 1), level];
}

function Drawing(): JSX.Element {
  const { levels, k } = source.value;
  const now = step.value;
  const merged = mergedFrom(now, k);
  const dropped = now.part === "drop";
  const collapsing =
    merged !== undefined && k > 0 && k <= LARGEST_TREE && !(dropped && classic.value);
  const layout = classic.value && !collapsing ? textbook.value : leveled.value;
  const frame = k > 3 ? Math.max(layout.width, TREE_WIDTH) : Math.max(layout.width, 2 ** k * 40);
  const band = bandOf(now);
  return (
    <Stage layout={layout} frame={frame} band={band}>
      {collapsing ? (
        <Collapse layout={layout} levels={levels} frame={frame} merged={merged} dropped={dropped} />
      ) : (
        <Rows
          layout={layout}
          known={rowsKnown.value}
          reached={band?.[1] ?? k + 1}
          hidesValues={!terminalsKnown.value}
        />
      )}
    </Stage>
  );
}

function Outline(): JSX.Element {
  const { levels, k } = source.value;
  const summary = walked.value?.walk.summary;
  const read = Array.from({ length: k + 1 }, (_, at) =>
    at < rowsKnown.value ? levels[at]?.row.length : undefined,
  );
  return (
    <div class="outline">
      <Widths
        widths={decoding.value || !summary ? read : widthsAt(summary, step.value)}
        band={bandOf(step.value)}
      />
      {tier.value === "windows" && <Neighbourhood />}
    </div>
  );
}
