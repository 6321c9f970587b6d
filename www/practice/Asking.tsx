// One question, with the way to the others.
import type { JSX } from "preact";
import { Answer } from "../figures/Answer";
import { Given, task } from "../figures/Given";
import type { Field } from "../model/codec";
import { walkThrough } from "../model/position";
import type { Step } from "../model/steps";
import { fieldName, formula } from "../text/notation";
import { Say, Words } from "../text/Say";
import { announce } from "../ui/announce";
import { Tabs } from "../ui/controls";
import { asked, isSolved, job, type Posed, questions, unsolvedAfter } from "./state";

export function Asking({ question }: { question: Posed }): JSX.Element {
  const { scene, name } = question;
  const following = unsolvedAfter(question);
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
          onClick={() =>
            walkThrough(name === "find" ? question.answer : (scene.bits ?? ""), stepOf(question))
          }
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
  if (kind === "pieces") return { chapter: "why", part: "blocks" };
  if (kind === "codeword" || kind.startsWith("find")) return { chapter: "build" };
  if (kind === "decode") return { chapter: "decode", level };
  if (kind === "merge") return { chapter: "build", part: kind, level };
  if (kind === "number") return { chapter: "build", part: kind };
  return {
    chapter: "encode",
    level: kind === "terminal" ? undefined : level,
    part: kind as Field | "write",
  };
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

function label({ kind, level, name }: Posed): JSX.Element | string {
  if (kind === "write" || kind === "decode") return formula(`S_${level}`, undefined);
  if (kind === "merge" || kind === "number")
    return `${kind === "merge" ? "merge" : "name"} ${level}`;
  const own = { codeword: "a whole codeword", pieces: "mark the pieces", find: "find a string" };
  return own[name as keyof typeof own] ?? fieldName(kind as Field);
}
