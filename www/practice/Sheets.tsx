// A set of different worksheets, or their keys, for one print.
import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { Fragment } from "preact";
import { tab } from "../model/frame";
import { integer, linkKey, oneOf } from "../model/link";
import { Job } from "../model/worker/job";
import { NumberField, Tabs, wholeNumber } from "../ui/controls";
import { makeExercise, type Numbered, seed, seedAfter, size, worksheet } from "./state";
import { AnswerKey, Worksheet } from "./Worksheet";

const MAX_SHEETS = 100;
const CHOICES = [
  ["questions", "Questions"],
  ["keys", "Keys"],
  ["both", "Both"],
] as const;
const NAMES = CHOICES.map(([name]) => name);

const count = linkKey("sheets", 1, integer(1, MAX_SHEETS), "practice");
const chosen = linkKey<(typeof NAMES)[number] | undefined>(
  "print",
  undefined,
  oneOf(NAMES),
  "practice",
);
/** One key is easy to take off the pile, but a class's keys are not. */
const printed = computed(() => chosen.value ?? (count.value === 1 ? "both" : "questions"));

const exercises = signal<Numbered[]>([]);
const job = new Job();
effect(() => {
  if (tab.value !== "practice" || !worksheet.value) return;
  const [bits, first, wanted] = [size.value, seed.value, count.value];
  job.run(async (task) => {
    // Two seeds can give the same three strings, and then the later one is passed over.
    const byStrings = new Map<string, Numbered>();
    for (let next = first; byStrings.size < wanted; next = seedAfter(next)) {
      const made = await makeExercise(task, bits, next);
      const strings = [made.guided, made.received, made.alone].map(({ scene }) => scene.bits);
      if (!byStrings.has(strings.join())) byStrings.set(strings.join(), made);
    }
    exercises.value = [...byStrings.values()];
  });
});

export function Sheets(): JSX.Element {
  return (
    <>
      <div class="cluster practice-bar">
        <span class="cluster">
          Different sheets
          <NumberField
            label="Different sheets"
            value={count.value}
            notation={wholeNumber(1, MAX_SHEETS)}
            onChange={(sheets) => (count.value = sheets)}
          />
        </span>
        <Tabs
          boxed
          label="What to print"
          options={CHOICES}
          value={printed.value}
          onChange={(choice) => (chosen.value = choice)}
        />
        <button type="button" class="primary" disabled={job.busy} onClick={() => print()}>
          Print
        </button>
      </div>
      <div class="sheets" aria-busy={job.busy}>
        {exercises.value.map((exercise) => (
          <Fragment key={`${exercise.size}.${exercise.seed}`}>
            {printed.value !== "keys" && <Worksheet exercise={exercise} />}
            {printed.value !== "questions" && <AnswerKey exercise={exercise} />}
          </Fragment>
        ))}
      </div>
    </>
  );
}
