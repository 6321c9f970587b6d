// The panel in which an experiment is set up and run.
import type { JSX } from "preact";
import { remember } from "../model/link";
import { Say } from "../text/Say";
import { Check, NumberField, plainly, Select, wholeNumber } from "../ui/controls";
import { Failure, Progress } from "./Progress";
import { SourceEditor } from "./SourceEditor";
import { FIRST_K, LAST_K, lastK, MAX_SEED, seed, tuned } from "./settings";
import { experiment, failure } from "./sweep";

export function Setup(): JSX.Element {
  const nextSeed = () => {
    remember();
    seed.value = (seed.value + 1) % (MAX_SEED + 1);
  };
  return (
    <section class="panel lab-setup" aria-labelledby="lab-source">
      <h2 id="lab-source">Source</h2>
      <SourceEditor />
      <div class="lab-row">
        <span class="lab-label">Seed</span>
        <NumberField
          label="Seed"
          value={seed.value}
          notation={wholeNumber(0, MAX_SEED)}
          onChange={(value) => (seed.value = value)}
        />
        <button type="button" onClick={nextSeed}>
          Next seed
        </button>
      </div>
      <div class="lab-sentence">
        <Say of="lab.sample" />
      </div>
      <div class="lab-run">
        {failure.value ? <Failure /> : <Rate />}
        <Sweep />
      </div>
    </section>
  );
}

function Rate(): JSX.Element | null {
  const info = experiment.value?.info;
  if (!info) return null;
  const rate = info.entropyRate;
  const shown = rate > 0 && rate < 1e-3 ? rate.toPrecision(2) : rate.toFixed(3);
  return <Say of="lab.rate" values={{ states: info.states.length, rate: shown }} />;
}

function Sweep(): JSX.Element {
  return (
    <>
      <Select
        named
        label={`Sweep k from ${FIRST_K} to`}
        options={plainly(Array.from({ length: LAST_K - FIRST_K + 1 }, (_, at) => FIRST_K + at))}
        value={lastK.value}
        onChange={(k) => (lastK.value = k)}
      />
      <Check value={tuned.value} onChange={(value) => (tuned.value = value)}>
        Tuned code (slower)
      </Check>
      <Progress />
    </>
  );
}
