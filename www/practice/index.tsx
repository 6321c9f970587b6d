// Practice: an exercise, by size and seed; its questions; and the student's answers.
import type { JSX } from "preact";
import { Answer } from "../figures/Answer";
import { Given, task } from "../figures/Given";
import { remember } from "../model/link";
import { walkThrough } from "../model/position";
import type { Step } from "../model/steps";
import { fieldName, formula } from "../text/notation";
import { Say, Words } from "../text/Say";
import { announce } from "../ui/announce";
import { NumberField, Select, Tabs, wholeNumber } from "../ui/controls";
import { Reference } from "./Reference";
import {
  asked,
  exercise,
  isSolved,
  job,
  MAX_SEED,
  openExercise,
  type Posed,
  question,
  questions,
  SIZES,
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
  const toggleWorksheet = () => {
    remember();
    worksheet.value = !worksheet.value;
  };
  return (
    <div class="cluster practice-bar">
      <h2 class="visually-hidden">Practice</h2>
      <Select
        named
        label="Size"
        options={SIZES.map((bits) => [bits, `${bits} bits`])}
        value={size.value}
        onChange={(bits) => openExercise(bits, seed.value)}
      />
      Exercise
      <NumberField
        label="Exercise"
        value={seed.value}
        notation={wholeNumber(1, MAX_SEED)}
        onChange={(chosen) => openExercise(size.value, chosen)}
      />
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

function Asking({ question }: { question: Posed }): JSX.Element {
  const { scene, name } = question;
  const following = questions.value[questions.value.indexOf(question) + 1];
  const next = () => {
    asked.value = following?.name ?? name;
    setTimeout(() => announce(document.querySelector(".asking h3")?.textContent ?? ""));
  };
  return (
    <section class="panel stack asking" aria-label="Question" data-question={name}>
      <Contents current={question} />
      {name !== asked.value && !job.busy.value && (
        <div class="note">
          <Say of="practice.absent" values={{ asked: asked.value }} plain />
        </div>
      )}
      <div class="cluster asking-head">
        <h3>
          <Words of={task(question)} />
        </h3>
        <button
          type="button"
          class="link"
          onClick={() => walkThrough(scene.bits ?? "", stepOf(question))}
        >
          Watch it in the Walk
        </button>
      </div>
      <Given scene={scene} question={question} />
      <Answer scene={scene} question={question} next={following && next} />
    </section>
  );
}

function stepOf({ kind, level }: Posed): Step {
  if (kind === "codeword") return { chapter: "build" };
  if (kind === "decode") return { chapter: "decode", level };
  if (kind === "merge") return { chapter: "build", part: kind, level };
  if (kind === "number") return { chapter: "build", part: kind };
  return { chapter: "encode", level: kind === "terminal" ? undefined : level, part: kind };
}

/** The parts of the exercise, and the questions of the part in hand. */
function Contents({ current }: { current: Posed }): JSX.Element {
  const within = (name: string) => questions.value.filter(({ part }) => part === name);
  const parts = [...new Set(questions.value.map(({ part }) => part))];
  const open = (choices: Posed[]) =>
    (asked.value = (choices.find((choice) => !isSolved(choice)) ?? choices[0] ?? current).name);
  const tick = (solved: boolean) =>
    solved && (
      <span class="good" role="img" aria-label="solved">
        {" "}
        ✓
      </span>
    );
  return (
    <div class="stack questions">
      <Tabs
        label="Parts"
        options={parts.map((part) => [part, [part, tick(within(part).every(isSolved))]])}
        value={current.part}
        onChange={(part) => open(within(part))}
      />
      <Tabs
        boxed
        label="Questions"
        options={within(current.part).map((each) => [each, [label(each), tick(isSolved(each))]])}
        value={current}
        onChange={(each) => open([each])}
      />
    </div>
  );
}

function label({ kind, level }: Posed): JSX.Element | string {
  if (kind === "write" || kind === "decode") return formula(`S_${level}`, undefined);
  if (kind === "merge" || kind === "number")
    return `${kind === "merge" ? "merge" : "name"} ${level}`;
  return kind === "codeword" ? "a whole codeword" : fieldName(kind);
}
