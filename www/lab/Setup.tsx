// The panel in which an experiment is set up and run.
import type { JSX } from "preact";
import { remember } from "../shell/link";
import { count, sentence } from "../ui/format";
import { mistypings, type Notation, NumberField } from "./NumberField";
import { SourceEditor } from "./SourceEditor";
import { FIRST_K, LAST_K, lastK, MAX_SEED, seed } from "./settings";
import { experiment, failure, points, resume, running, stop, upToDate } from "./sweep";

const SEED: Notation = {
  expected: `a whole number from 0 to ${MAX_SEED}`,
  parse: (text) => (/^\d+$/.test(text) && Number(text) <= MAX_SEED ? Number(text) : undefined),
};

export function Setup(): JSX.Element {
  const errors = [...mistypings.value, ...(failure.value ? [sentence(failure.value.message)] : [])];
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
          name="Seed"
          value={seed.value}
          notation={SEED}
          onChange={(value) => (seed.value = value)}
        />
        <button type="button" onClick={nextSeed}>
          Next seed
        </button>
      </div>
      <p class="lab-sentence">
        A sample <i>x</i> is the source’s first <i>n</i>&nbsp;=&nbsp;2
        <sup>
          <i>k</i>
        </sup>{" "}
        bits, and μ(<i>x</i>) is its probability. An ideal code that knew the source would spend
        −log₂&nbsp;μ(<i>x</i>) bits. The theorem says that the paper’s code comes close without
        knowing it.
      </p>
      <div class="lab-run">
        {errors.map((error) => (
          <p key={error} class="error" role="alert">
            {error}
          </p>
        ))}
        {!failure.value && <Rate />}
        <Sweep />
      </div>
    </section>
  );
}

function Rate(): JSX.Element | null {
  const info = experiment.value?.info;
  if (!info) return null;
  const rate = info.entropyRate;
  return (
    <p class="lab-rate">
      <i>s</i> = {count(info.states.length, "state")}. Entropy rate:{" "}
      <b>{rate > 0 && rate < 1e-3 ? rate.toPrecision(2) : rate.toFixed(3)}</b> bits per sample.
    </p>
  );
}

function Sweep(): JSX.Element {
  const [done, total] = [upToDate.value ? points.value.length : 0, lastK.value - FIRST_K + 1];
  const finished = done === total && !running.value;
  const idle = finished || (!running.value && failure.value !== undefined);
  const k = Math.min(FIRST_K + done, lastK.value);
  const unfinished = running.value ? `Measuring k = ${k}…` : `Stopped at k = ${k}`;
  const status = finished ? `Done: ${done} of ${count(total, "point")}` : unfinished;
  return (
    <>
      <label class="lab-row">
        <span>
          Sweep <i>k</i> from {FIRST_K} to
        </span>
        <select
          value={lastK.value}
          onChange={(event) => (lastK.value = Number(event.currentTarget.value))}
        >
          {Array.from({ length: LAST_K - FIRST_K + 1 }, (_, index) => (
            <option key={index}>{FIRST_K + index}</option>
          ))}
        </select>
      </label>
      <progress aria-label="Points measured" value={done} max={total} />
      <div class="lab-row">
        <small class="lab-status">{status}</small>
        <button
          type="button"
          aria-disabled={idle}
          onClick={running.value ? stop : idle ? undefined : resume}
        >
          {running.value || idle ? "Cancel" : "Continue"}
        </button>
      </div>
    </>
  );
}
