// The Lab: Section 4 of the paper as an experiment.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { presenting } from "../model/frame";
import { walkThrough } from "../model/position";
import { Say } from "../text/Say";
import { classes } from "../ui/classes";
import { Tabs } from "../ui/controls";
import { count } from "../ui/format";
import { saveSweep } from "./csv";
import { Plot } from "./Plot";
import { Presenter } from "./Presenter";
import { ProofView } from "./Proof";
import { Setup } from "./Setup";
import { chosenK, FIRST_K, lastK, PLOT_NAMES, tuned, view } from "./settings";
import {
  current,
  currentK,
  experiment,
  failure,
  followSettings,
  job,
  LAST_WALKED_K,
  points,
  upToDate,
} from "./sweep";
import { Tables } from "./Tables";
import "./lab.css";

const VIEWS = [
  ["plots", "Plots"],
  ["proof", "Proof"],
  ["table", "Table"],
] as const;

export function LabTab(): JSX.Element {
  useLayoutEffect(followSettings, []);
  const enlarged = PLOT_NAMES.find((name) => name === view.value);
  // A projector has room for one plot at a time.
  const alone = enlarged ?? (presenting.value && view.value === "plots" ? "rate" : undefined);
  const shown = alone ? "plots" : view.value;
  return (
    <div class="lab">
      {!presenting.value && <Setup />}
      <div class="lab-results">
        <h2 class="visually-hidden">Results</h2>
        <div class="lab-bar">
          <Tabs<typeof view.value>
            label="Results"
            options={VIEWS}
            value={shown}
            onChange={(name) => (view.value = name)}
          />
          <Sample />
          {!presenting.value && (
            <button type="button" aria-disabled={points.value.length === 0} onClick={saveSweep}>
              Export CSV
            </button>
          )}
        </div>
        <Caveat />
        {shown === "plots" && (
          <div class={classes("lab-plots", { alone: alone !== undefined })}>
            {(alone ? [alone] : PLOT_NAMES).map((name) => (
              // A canvas keeps the lines that it was made with.
              <Plot key={`${name} ${tuned.value}`} name={name} />
            ))}
          </div>
        )}
        {shown === "proof" && <ProofView />}
        {shown === "table" && <Tables />}
        {presenting.value && <Presenter />}
      </div>
    </div>
  );
}

function Caveat(): JSX.Element | null {
  const classes = experiment.value?.info.closedClasses ?? 0;
  const isOld = classes > 0 && !upToDate.value && (failure.value || !job.busy.value);
  if (!isOld && classes < 2) return null;
  return (
    <div class="note">
      <Say of={isOld ? "lab.earlier" : "lab.classes"} values={{ classes }} />
    </div>
  );
}

function Sample(): JSX.Element {
  const k = currentK.value;
  const bits = current.value?.bits;
  const description = `k = ${k}, ${count(2 ** k, "bit")}`;
  return (
    <>
      <label class="lab-sample">
        Sample
        <input
          type="range"
          aria-label="Sample"
          aria-valuetext={description}
          min={FIRST_K}
          max={lastK.value}
          value={k}
          onInput={(event) => (chosenK.value = event.currentTarget.valueAsNumber)}
        />
        <span>{description}</span>
      </label>
      <button
        type="button"
        class="lab-open"
        aria-disabled={bits === undefined}
        onClick={() => bits && walkThrough(bits)}
      >
        {k > LAST_WALKED_K ? `Walk: k ≤ ${LAST_WALKED_K}` : "Open in Walk"}
      </button>
    </>
  );
}
