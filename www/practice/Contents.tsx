// The parts of the exercise, and the questions of the part in hand.
import type { JSX } from "preact";
import { Prose } from "../ui/Prose";
import type { Question } from "./questions";
import { asked, attemptAt, questions } from "./state";

export function isSolved(question: Question): boolean {
  return attemptAt(question).value.verdict?.is === "right";
}

export function Contents({ current }: { current: Question }): JSX.Element {
  const within = (name: string) => questions.value.filter(({ part }) => part === name);
  const parts = [...new Set(questions.value.map(({ part }) => part))];
  const open = (choices: Question[]) => {
    asked.value = (choices.find((choice) => !isSolved(choice)) ?? choices[0] ?? current).name;
  };
  return (
    <nav class="stack questions" aria-label="Questions">
      <div class="tabs">
        {parts.map((part) => (
          <button
            key={part}
            type="button"
            aria-current={part === current.part || undefined}
            onClick={() => open(within(part))}
          >
            {part}
            {within(part).every(isSolved) && <Tick />}
          </button>
        ))}
      </div>
      <div class="cluster">
        {within(current.part).map((question) => (
          <button
            key={question.name}
            type="button"
            aria-pressed={question === current}
            onClick={() => open([question])}
          >
            <Prose>{question.label}</Prose>
            {isSolved(question) && <Tick />}
          </button>
        ))}
      </div>
    </nav>
  );
}

function Tick(): JSX.Element {
  return (
    <span class="solved" role="img" aria-label="solved">
      ✓
    </span>
  );
}
