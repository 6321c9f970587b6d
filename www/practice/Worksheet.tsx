// An exercise on paper: the questions with the rules, and the key.
import type { JSX } from "preact";
import { Received, Recipe, Sequence, TheString } from "../figures/Given";
import { LEVEL_FIELDS, type Level, type Scene } from "../model/codec";
import { Figure } from "../stage/Figure";
import { Formula, fieldName } from "../text/notation";
import { Say } from "../text/Say";
import { type Numbered, withoutDiagram, withWaypoints } from "./state";
import "./worksheet.css";

export function Worksheet({ exercise }: { exercise: Numbered }): JSX.Element {
  const { guided, received, alone, richest } = exercise;
  const [above, level] = received.scene.levels.slice(richest - 2) as [Level, Level];
  return (
    <section class="panel sheet" aria-label={`Worksheet ${exercise.seed}`}>
      <header>
        <h3>{titleOf(exercise)}</h3>
        <span class="name-line">Name</span>
      </header>
      <div class="sheet-opening">
        <div class="stack">
          <Say of="sheet.first" plain />
          <TheString scene={guided.scene} />
          <Say of="sheet.encode" plain />
          {!withoutDiagram.value && <Say of="rule.classic" plain />}
        </div>
        {!withoutDiagram.value && <Diagram scene={guided.scene} />}
      </div>
      <Levels scene={guided.scene} />
      <div class="stack sheet-task">
        <Say of="sheet.decode" values={{ level: richest }} plain />
        <Received above={above} level={level} />
        <p class="blank-line">
          <Formula>{`S_${richest} =`}</Formula>
        </p>
      </div>
      <div class="stack sheet-task">
        <Say of="sheet.alone" plain />
        <TheString scene={alone.scene} />
        <p class="blank-line">
          <Formula>σ =</Formula>
        </p>
      </div>
      <div class="sheet-rules">
        <h4>The rules</h4>
        <Recipe />
        <Say of="rule.decode" plain />
      </div>
    </section>
  );
}

export function AnswerKey({ exercise }: { exercise: Numbered }): JSX.Element {
  const { guided, received, alone, richest } = exercise;
  return (
    <section class="panel sheet answer-key" aria-label={`Answer key ${exercise.seed}`}>
      <h3>Answer key: {titleOf(exercise)}</h3>
      <h4>
        1. <code>{guided.scene.bits}</code>
      </h4>
      {withoutDiagram.value && <Diagram scene={guided.scene} />}
      <Levels scene={guided.scene} filled />
      <h4>2.</h4>
      <Sequence level={received.scene.levels[richest - 1] as Level} />
      <div class="stack sheet-task">
        <h4>
          3. <code>{alone.scene.codeword}</code>
        </h4>
        <div class="sheet-opening">
          <Diagram scene={alone.scene} />
          <div>
            <Levels scene={alone.scene} filled />
          </div>
        </div>
      </div>
    </section>
  );
}

function titleOf({ seed, size }: Numbered): string {
  return `BDD coding, exercise ${seed} (${size} bits)`;
}

function Diagram({ scene }: { scene: Scene }): JSX.Element {
  return <Figure scene={scene} layers="diagram variables" classic={!withWaypoints.value} />;
}

function Levels({
  scene: { levels, codeword },
  filled,
}: {
  scene: Scene;
  filled?: boolean;
}): JSX.Element {
  return (
    <table class="sheet-levels">
      <thead>
        <tr>
          {LEVEL_FIELDS.map((field) => (
            <th key={field}>{fieldName(field)}</th>
          ))}
        </tr>
      </thead>
      {levels.slice(1).map((level) => (
        <tbody key={level.facts.i}>
          <tr>
            <td colSpan={6}>
              <Sequence level={filled ? level : { ...level, entries: [] }} />
            </td>
          </tr>
          <tr>
            {level.fields.map(({ name, bits }) => (
              <td key={name} class="bits">
                {filled && (bits || "–")}
              </td>
            ))}
          </tr>
        </tbody>
      ))}
      <tbody>
        <tr>
          <td colSpan={3}>Terminal bit: {filled && codeword.slice(-1)}</td>
          <td colSpan={3}>Bits in all: {filled && codeword.length}</td>
        </tr>
      </tbody>
    </table>
  );
}
