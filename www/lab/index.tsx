// The Lab: Section 4 of the paper as an experiment.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { setBits } from "../input";
import { remember } from "../shell/link";
import { tab } from "../shell/view";
import { classes } from "../ui/classes";
import { count } from "../ui/format";
import { saveSweep } from "./csv";
import { Plot } from "./Plot";
import { ProofView } from "./Proof";
import { Setup } from "./Setup";
import { chosenK, FIRST_K, lastK, PLOT_NAMES, view } from "./settings";
import {
  current,
  currentK,
  experiment,
  failure,
  followSettings,
  LAST_WALKED_K,
  points,
  running,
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
  const alone = PLOT_NAMES.find((name) => name === view.value);
  const shown = alone ? "plots" : view.value;
  return (
    <div class="lab">
      <Setup />
      <div class="lab-results">
        <h2 class="visually-hidden">Results</h2>
        <div class="lab-bar">
          <nav class="tabs" aria-label="Results">
            {VIEWS.map(([name, label]) => (
              <button
                key={name}
                type="button"
                aria-current={shown === name ? "true" : undefined}
                onClick={() => (view.value = name)}
              >
                {label}
              </button>
            ))}
          </nav>
          <Sample />
          <button type="button" aria-disabled={points.value.length === 0} onClick={saveSweep}>
            Export CSV
          </button>
        </div>
        <Caveat />
        {shown === "plots" && (
          <div class={classes("lab-plots", { alone: alone !== undefined })}>
            {(alone ? [alone] : PLOT_NAMES).map((name) => (
              <Plot key={name} name={name} />
            ))}
          </div>
        )}
        {shown === "proof" && <ProofView />}
        {shown === "table" && <Tables />}
      </div>
    </div>
  );
}

function Caveat(): JSX.Element | null {
  const classCount = experiment.value?.info.closedClasses ?? 0;
  if (classCount > 0 && !upToDate.value && (failure.value || !running.value)) {
    return <p class="note">These results are for the earlier settings.</p>;
  }
  if (classCount < 2) return null;
  return (
    <p class="note">
      This source settles in one of {classCount} sets of states. The entropy rate is their mean; a
      sample follows just one.
    </p>
  );
}

function Sample(): JSX.Element {
  const k = currentK.value;
  const bits = current.value?.bits;
  const description = `k = ${k}, ${count(2 ** k, "bit")}`;
  const open = () => {
    if (bits === undefined) return;
    remember();
    batch(() => {
      setBits(bits);
      tab.value = "walk";
    });
  };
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
      <button type="button" class="lab-open" aria-disabled={bits === undefined} onClick={open}>
        {k > LAST_WALKED_K ? `Walk: k ≤ ${LAST_WALKED_K}` : "Open in Walk"}
      </button>
    </>
  );
}
