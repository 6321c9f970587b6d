// What stands beside a question: its diagram and its rule.
import type { JSX } from "preact";
import { Figure } from "../diagram/Figure";
import { layOut } from "../diagram/layout";
import { FIELDS, LEVEL_FIELDS } from "../ui/fields";
import { Prose } from "../ui/Prose";
import { ClassicFigure } from "./Given";
import type { LevelField, Question } from "./questions";
import { RULES, WHY_EMPTY } from "./rules";
import { withoutDiagram } from "./state";

export function Reference({ question }: { question: Question }): JSX.Element {
  const { kind, level } = question;
  const isGuided = kind !== "decode" && kind !== "codeword";
  const hasDiagram = isGuided && !withoutDiagram.value;
  // The second rule for a sequence is for working without the diagram, which needs the room.
  const rules = kind === "write" && hasDiagram ? RULES.write.slice(0, 1) : RULES[kind];
  const empty = level.record.fields.filter(({ bits }) => !bits);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it.
    <section class="panel stack reference" aria-label="Diagram and rule" tabIndex={0}>
      {isGuided && (
        <label>
          <input
            type="checkbox"
            checked={withoutDiagram.value}
            onChange={(event) => (withoutDiagram.value = event.currentTarget.checked)}
          />{" "}
          Hide the diagram, and work from the string
        </label>
      )}
      {hasDiagram && <ClassicFigure encoding={question.encoding} />}
      {kind === "decode" && <SoFar question={question} />}
      <h3>The rule</h3>
      {rules.map((rule) => (
        <p key={rule}>
          <Prose>{rule}</Prose>
        </p>
      ))}
      {kind === "codeword" && <AllRules />}
      {isGuided && kind !== "write" && empty.length > 0 && (
        <details>
          <summary>Why level {level.i} has fewer than six fields</summary>
          {empty.map(({ name }) => (
            <p key={name}>
              <Prose>{`No ${FIELDS[name].label}: ${WHY_EMPTY[name as LevelField]}.`}</Prose>
            </p>
          ))}
        </details>
      )}
    </section>
  );
}

function SoFar({ question: { encoding, level } }: { question: Question }): JSX.Element {
  const layout = layOut(encoding.levels.slice(0, level.i - 1), [], {
    k: encoding.levels.length - 1,
  });
  return (
    <Figure
      layout={layout}
      label={`Another string’s diagram, decoded down to level ${level.i - 1}`}
    />
  );
}

/** All that it takes to encode a string. */
export function AllRules(): JSX.Element {
  return (
    <dl class="all-rules">
      {(["write", ...LEVEL_FIELDS, "terminal"] as const).map((kind) => (
        <div key={kind}>
          <dt>{kind === "write" ? "sequences" : FIELDS[kind].label}</dt>
          <dd>
            <Prose>{RULES[kind].join(" ")}</Prose>
          </dd>
        </div>
      ))}
    </dl>
  );
}
