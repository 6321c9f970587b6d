// The essay's questions. Nothing is locked behind an answer.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { Answer } from "../figures/Answer";
import { Given, task } from "../figures/Given";
import type { Question, Quiz } from "../model/codec";
import { integer, linkKey } from "../model/link";
import { useWork } from "../model/worker/queue";
import { Say, Words } from "../text/Say";
import { Tabs } from "../ui/controls";

interface ChoicesProps {
  question: string;
  /** The passage of each answer, and of the reply to it. */
  answers: { label: string; reply: string; right: boolean }[];
}

export function Choices({ question, answers }: ChoicesProps): JSX.Element {
  const chosen = useSignal<number | undefined>(undefined);
  const { label, reply, right } = answers[chosen.value ?? -1] ?? {};
  return (
    <div class="asked">
      <Say of={question} plain />
      <Tabs
        boxed
        label="Answers"
        options={answers.map(({ label }, at) => [at, <Words key={at} of={label} plain />])}
        value={chosen.value}
        onChange={(at) => (chosen.value = at)}
      />
      <div role="status">
        {reply && (
          <div class={right ? "success" : "error"} data-repeats={reply === label}>
            <Say of={reply} plain />
          </div>
        )}
      </div>
    </div>
  );
}

export function Choose({ name, right }: { name: string; right: number }): JSX.Element {
  const answers = [1, 2].map((n) => ({
    label: `ask.${name}.${n}`,
    reply: `ask.${name}.${n}`,
    right: n === right,
  }));
  return <Choices question={`ask.${name}`} answers={answers} />;
}

/** One of Practice's questions, with its diagnosis. */
export function Pose({
  quiz,
  name,
  children,
}: {
  quiz: Quiz;
  name: string;
  children?: ComponentChildren;
}): JSX.Element {
  const question = quiz.questions.find((each) => each.name === name) as Question;
  return (
    <div class="asked" data-question={name}>
      <p>
        <b>
          <Words of={task(question)} plain />
        </b>{" "}
        {children}
      </p>
      <Given scene={quiz.scene} question={question} />
      <Answer scene={quiz.scene} question={question} />
    </div>
  );
}

const seed = linkKey("own", 2, integer(1, 999_998), "learn");

/** A string of Practice's, which uses all six fields. */
export function OwnString(): JSX.Element {
  const quiz = useWork(String(seed.value), async ({ ask }) => {
    const { guided } = await ask("exercise", { k: 4, seed: seed.value });
    return ask("quiz", { bits: guided.scene.bits ?? "" });
  });
  if (!quiz) return <div class="asked own-waiting" />;
  return (
    <Pose quiz={quiz} name="codeword">
      <button type="button" class="link" onClick={() => seed.value++}>
        Another string
      </button>
    </Pose>
  );
}
