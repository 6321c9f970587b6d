// How far the sweep has come, the button that stops or continues it, and why it failed.
import type { JSX } from "preact";
import { Say } from "../text/Say";
import { count } from "../ui/format";
import { FIRST_K, lastK } from "./settings";
import { done, failure, job, sweep } from "./sweep";

function total(): number {
  return lastK.value - FIRST_K + 1;
}

export function isFinished(): boolean {
  return done.value === total() && !job.busy.value;
}

export function Progress(): JSX.Element {
  const idle = isFinished() || (!job.busy.value && failure.value !== undefined);
  const k = Math.min(FIRST_K + done.value, lastK.value);
  const unfinished = job.busy.value ? `Measuring k = ${k}…` : `Stopped at k = ${k}`;
  const status = isFinished() ? `Done: ${done.value} of ${count(total(), "point")}` : unfinished;
  return (
    <>
      <progress aria-label="Points measured" value={done.value} max={total()} />
      <div class="lab-row">
        <small class="lab-status">{status}</small>
        <button
          type="button"
          aria-disabled={idle}
          onClick={job.busy.value ? () => job.cancel() : idle ? undefined : () => sweep()}
        >
          {job.busy.value || idle ? "Cancel" : "Continue"}
        </button>
      </div>
    </>
  );
}

export function Failure(): JSX.Element | undefined {
  return (
    failure.value && (
      <div class="error" role="alert">
        <Say of={failure.value.said} plain />
      </div>
    )
  );
}
