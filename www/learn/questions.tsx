// The essay's questions. Nothing is locked behind an answer.
import type { JSX } from "preact";
import { Answer } from "../figures/Answer";
import { Given, task } from "../figures/Given";
import type { Question, Quiz } from "../model/codec";
import { kept } from "../model/kept";
import { Say, Words } from "../text/Say";
import { Tabs } from "../ui/controls";

/** A choice of two answers, of which `right` counts from 1. */
export function Choose({ name, right }: { name: string; right: 1 | 2 }): JSX.Element {
  const chosen = kept(`learn ${name}`, 0);
  return (
    <div class="asked">
      <Say of={`ask.${name}`} plain />
      <Tabs
        boxed
        label="Answers"
        options={[1, 2].map((n) => [n, <Words key={n} of={`ask.${name}.${n}`} plain />])}
        value={chosen.value}
        onChange={(n) => (chosen.value = n)}
      />
      <div role="status">
        {[1, 2].includes(chosen.value) && (
          <div class={chosen.value === right ? "reply success" : "reply error"}>
            <Say of={`ask.${name}.${chosen.value}`} plain />
          </div>
        )}
      </div>
    </div>
  );
}

/** One of Practice's questions, with its diagnosis. */
export function Pose({ quiz, name }: { quiz: Quiz; name: string }): JSX.Element {
  const question = quiz.questions.find((each) => each.name === name) as Question;
  return (
    <div class="asked" data-question={name}>
      <p>
        <b>
          <Words of={task(question)} plain />
        </b>
      </p>
      <Given scene={quiz.scene} question={question} />
      <Answer scene={quiz.scene} question={question} />
    </div>
  );
}
