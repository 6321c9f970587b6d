// Practice: an exercise, by size and seed, to solve or to print; and the work that a class hands in.
import { batch, computed } from "@preact/signals";
import type { JSX } from "preact";
import { remember } from "../model/link";
import { NumberField, Select, Tabs, wholeNumber } from "../ui/controls";
import { Asking } from "./Asking";
import { HandInButton } from "./HandIn";
import { Marks } from "./Marks";
import { Milestone } from "./Milestone";
import { Reference } from "./Reference";
import { Sheets } from "./Sheets";
import {
  exercise,
  handedIn,
  isSolved,
  MAX_SEED,
  openExercise,
  question,
  questions,
  SIZES,
  seed,
  seedAfter,
  size,
  worksheet,
} from "./state";
import "./practice.css";

const USES = [
  ["solve", "Solve"],
  ["print", "Worksheet"],
  ["mark", "Mark a class"],
] as const;
type Use = (typeof USES)[number][0];

const use = computed(
  (): Use => (handedIn.value !== undefined ? "mark" : worksheet.value ? "print" : "solve"),
);

function choose(chosen: Use): void {
  remember();
  batch(() => {
    worksheet.value = chosen === "print";
    handedIn.value = chosen === "mark" ? "" : undefined;
  });
}

export function PracticeTab(): JSX.Element {
  const [shown, current] = [exercise.value, question.value];
  return (
    <div class="practice" data-exercise={shown && `${shown.size}.${shown.seed}`}>
      <Toolbar />
      {use.value === "mark" && <Marks />}
      {use.value === "print" && <Sheets />}
      {use.value === "solve" && current && (
        <>
          <Milestone />
          <div class="practice-panels">
            <Asking question={current} />
            <Reference question={current} />
          </div>
        </>
      )}
    </div>
  );
}

function Toolbar(): JSX.Element {
  return (
    <div class="cluster practice-bar">
      <h2 class="visually-hidden">Practice</h2>
      <Tabs boxed label="Use" options={USES} value={use.value} onChange={choose} />
      {use.value !== "mark" && <ExerciseChoice />}
      {use.value === "solve" && exercise.value && (
        <span class="cluster practice-score">
          <span class="muted">
            {questions.value.filter(isSolved).length} of {questions.value.length} solved
          </span>
          <HandInButton exercise={exercise.value} />
        </span>
      )}
    </div>
  );
}

function ExerciseChoice(): JSX.Element {
  return (
    <>
      <Select
        named
        label="Size"
        options={SIZES.map((bits) => [bits, `${bits} bits`])}
        value={size.value}
        onChange={(bits) => openExercise(bits, seed.value)}
      />
      <span class="cluster">
        Exercise
        <NumberField
          label="Exercise"
          value={seed.value}
          notation={wholeNumber(1, MAX_SEED)}
          onChange={(chosen) => openExercise(size.value, chosen)}
        />
        <button type="button" onClick={() => openExercise(size.value, seedAfter(seed.value))}>
          Another
        </button>
      </span>
    </>
  );
}
