// Practice: exercise (by size and seed) → questions → the student's answer → its check.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { setBits } from "../input";
import { integer, remember } from "../shell/link";
import { tab } from "../shell/view";
import { Prose } from "../ui/Prose";
import { goTo } from "../walk/position";
import { Answer } from "./Answer";
import { Contents, isSolved } from "./Contents";
import { SIZES, type Size } from "./exercise";
import { Given } from "./Given";
import type { Question } from "./questions";
import { Reference } from "./Reference";
import { task } from "./rules";
import {
  asked,
  exercise,
  MAX_SEED,
  openExercise,
  question,
  questions,
  seed,
  size,
  worksheet,
} from "./state";
import { Worksheet } from "./Worksheet";
import "./practice.css";

export function PracticeTab(): JSX.Element {
  const [shown, current] = [exercise.value, question.value];
  return (
    <div class="practice" data-exercise={shown && `${shown.size}.${shown.seed}`}>
      <Toolbar />
      {shown && worksheet.value && (
        <Worksheet
          exercise={shown}
          title={`BDD coding, exercise ${shown.seed} (${shown.size} bits)`}
        />
      )}
      {current && !worksheet.value && (
        <div class="practice-panels">
          <Asking question={current} />
          <Reference question={current} />
        </div>
      )}
    </div>
  );
}

function Toolbar(): JSX.Element {
  const chooseSeed = (field: HTMLInputElement) => {
    const chosen = integer(1, MAX_SEED).parse(field.value);
    if (chosen === undefined) field.reportValidity();
    else openExercise(size.value, chosen);
  };
  const toggleWorksheet = () => {
    remember();
    worksheet.value = !worksheet.value;
  };
  return (
    <div class="cluster practice-bar">
      <h2>Practice</h2>
      <label>
        Size{" "}
        <select
          value={size.value}
          onChange={(event) => openExercise(event.currentTarget.value as Size, seed.value)}
        >
          {SIZES.map((bits) => (
            <option key={bits} value={bits}>
              {bits} bits
            </option>
          ))}
        </select>
      </label>
      <label>
        Exercise{" "}
        <input
          type="number"
          required
          min={1}
          max={MAX_SEED}
          value={seed.value}
          onChange={(event) => chooseSeed(event.currentTarget)}
        />
      </label>
      <button type="button" onClick={() => openExercise(size.value, (seed.value % MAX_SEED) + 1)}>
        Another
      </button>
      <button type="button" aria-pressed={worksheet.value} onClick={toggleWorksheet}>
        Worksheet
      </button>
      {worksheet.value ? (
        <button type="button" class="primary" onClick={() => print()}>
          Print
        </button>
      ) : (
        <span class="muted practice-score">
          {questions.value.filter(isSolved).length} of {questions.value.length} solved
        </span>
      )}
    </div>
  );
}

function Asking({ question }: { question: Question }): JSX.Element {
  const isStale = exercise.value?.size !== size.value || exercise.value.seed !== seed.value;
  return (
    <section class="panel stack asking" aria-label="Question" data-question={question.name}>
      <Contents current={question} />
      {question.name !== asked.value && !isStale && (
        <p class="note">This exercise has no question “{asked.value}”, so here is its first.</p>
      )}
      <div class="cluster asking-head">
        <h3>
          <Prose>{task(question)}</Prose>
        </h3>
        <button type="button" class="quiet" onClick={() => watch(question)}>
          Watch it in the Walk
        </button>
      </div>
      <Given question={question} />
      <Answer question={question} />
    </section>
  );
}

function watch({ kind, level, encoding }: Question): void {
  remember();
  batch(() => {
    setBits(encoding.bits);
    tab.value = "walk";
    if (kind === "codeword") goTo({ chapter: "build" });
    else if (kind === "decode") goTo({ chapter: "decode", level: level.i });
    else goTo({ chapter: "encode", level: kind === "terminal" ? undefined : level.i, part: kind });
  });
}
