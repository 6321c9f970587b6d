// What is said at the beginning of an exercise, and at its end.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { attemptAt } from "../model/attempts";
import { walkThrough } from "../model/position";
import { Words } from "../text/Say";
import {
  asked,
  exercise,
  isSolved,
  type Numbered,
  openExercise,
  question,
  questions,
  SIZES,
  seedAfter,
} from "./state";

export function Milestone(): JSX.Element {
  const isOver = questions.value.every(isSolved);
  return (
    <>
      {!isOver && <Beginning />}
      <div class="milestone" role="status">
        {isOver && exercise.value && <End {...exercise.value} />}
      </div>
    </>
  );
}

function Beginning(): JSX.Element {
  const first = questions.value.find((each) => each === question.value || !isSolved(each));
  return (
    <p class="milestone muted">
      <Words of="exercise.beginning" values={{ questions: questions.value.length }} plain />{" "}
      {first && question.value !== first && (
        <button type="button" class="link" onClick={() => (asked.value = first.name)}>
          {first === questions.value[0] ? "Start with the first" : "Go to the first unsolved"}
        </button>
      )}
    </p>
  );
}

function End({ size, seed, guided }: Numbered): JSX.Element {
  const all = questions.value;
  const revealed = all.filter((each) => attemptAt(each.scene, each).value.revealed).length;
  const longer = SIZES[SIZES.indexOf(size) + 1];
  const box = useRef<HTMLDivElement>(null);
  // On a phone, the last answer is typed far below.
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), []);
  return (
    <div ref={box} class="success cluster">
      <span>
        <Words of="exercise.end" values={{ questions: all.length, revealed }} plain />
      </span>
      <button type="button" onClick={() => openExercise(size, seedAfter(seed))}>
        Try another
      </button>
      {longer && (
        <button type="button" onClick={() => openExercise(longer, seed)}>
          Try {longer} bits
        </button>
      )}
      <button
        type="button"
        onClick={() => walkThrough(guided.scene.bits ?? "", { chapter: "why" })}
      >
        See why the code works
      </button>
    </div>
  );
}
