// The link that a student hands in.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Copyable } from "../figures/Copyable";
import { Job } from "../model/worker/job";
import { Say } from "../text/Say";
import { DialogButton } from "../ui/Dialog";
import { type Numbered, questionsOf } from "./state";
import { linkToWork, workOn } from "./work";

const job = new Job();

export function HandInButton({ exercise }: { exercise: Numbered }): JSX.Element {
  return (
    <DialogButton label="Hand in" title="Hand in your answers" class="">
      {() => <HandIn exercise={exercise} />}
    </DialogButton>
  );
}

function HandIn({ exercise }: { exercise: Numbered }): JSX.Element {
  const work = workOn(exercise);
  const link = useSignal("");
  useEffect(
    () => job.run(async (task) => (link.value = await linkToWork(task, work))),
    [JSON.stringify(work)],
  );
  const values = {
    seed: `${exercise.seed}`,
    size: exercise.size,
    questions: questionsOf(exercise).length,
    answered: work.answers.filter(([, typed]) => typed.trim()).length,
    link: link.value ? <Copyable label="Link" value={link.value} /> : <p>Working…</p>,
  };
  return (
    <div class="stack">
      <Say of="handIn" values={values} plain />
    </div>
  );
}
