// What a question is asked about: enough to answer it, and nothing that is the answer.
import type { JSX } from "preact";
import { attemptAt, isKnown } from "../model/attempts";
import { LEVEL_FIELDS, type Level, type Phrase, type Question, type Scene } from "../model/codec";
import { pathTo } from "../model/path";
import { Figure } from "../stage/Figure";
import { FieldBits, FieldLabel, Formula, fieldName } from "../text/notation";
import { Say } from "../text/Say";
import { Cards, chip } from "./cards";

export function task({ kind, level: i }: Question): Phrase {
  const field = LEVEL_FIELDS.find((name) => name === kind);
  return field
    ? { key: "task.field", values: { i, name: fieldName(field) } }
    : { key: `task.${kind}`, values: { i } };
}

export function Given({ scene, question }: { scene: Scene; question: Question }): JSX.Element {
  const { kind, level: i } = question;
  const [above, level] = scene.levels.slice(i - 2) as [Level, Level];
  if (question.name === "find") return <Say of="given.find" />;
  switch (kind) {
    case "pieces":
    case "codeword":
      return <TheString scene={scene} />;
    case "merge":
      return <TheString scene={scene} cut={level.facts.blockBits} />;
    case "number":
      return (
        <>
          <Row level={above} named />
          <Row level={level} named={isKnown(attemptAt(scene, question).value)} />
          <Say of="given.highest" values={above.facts} />
        </>
      );
    case "write":
      return (
        <>
          {i === 2 ? <TheString scene={scene} /> : <Blocks scene={scene} level={above} />}
          <Sequence level={above} />
          <Say of="given.highest" values={above.facts} />
        </>
      );
    case "decode":
      return <Received above={above} level={level} />;
    default:
      return (
        <>
          {kind === "terminal" && <TheString scene={scene} />}
          <Figure
            scene={scene}
            layers="sequences"
            step={{ chapter: "encode", level: i, part: "write" }}
          />
        </>
      );
  }
}

export function TheString({
  scene: { bits = "" },
  cut = 4,
}: {
  scene: Scene;
  cut?: number;
}): JSX.Element {
  return (
    <p class="given-line">
      <Formula>x = </Formula>
      <code>{bits.replace(new RegExp(`.{${cut}}(?=.)`, "g"), "$& ")}</code>
    </p>
  );
}

export function Sequence({ level: { facts, entries } }: { level: Level }): JSX.Element {
  return (
    <p class="given-line">
      <Formula>{`S_${facts.i} = ${entries.map(({ symbol }) => symbol).join(" ")}`}</Formula>
    </p>
  );
}

/** A level's distinct blocks, with their symbols or with blanks for them. */
function Row({ level: { row, facts }, named }: { level: Level; named: boolean }): JSX.Element {
  return (
    <Cards items={row} noun={`blocks of level ${facts.i}`} lines={[`level ${facts.i}`, "symbol"]}>
      {({ bits, symbol }) => [
        <code key="bits">{bits.padEnd(Math.min(facts.blockBits, 33), "…")}</code>,
        chip(named ? symbol : undefined),
      ]}
    </Cards>
  );
}

/** The string cut into the blocks of a level, each above its symbol. */
function Blocks({ scene, level: { facts } }: { scene: Scene; level: Level }): JSX.Element {
  const starts = Array.from({ length: facts.blocks }, (_, at) => at * facts.blockBits);
  return (
    <Cards items={starts} noun="blocks" lines={["string", `level ${facts.i}`]} size={32}>
      {(start) => [
        <code key="bits">{scene.bits?.slice(start, start + facts.blockBits)}</code>,
        chip(pathTo(scene, start, facts.i).at(-1)?.symbol),
      ]}
    </Cards>
  );
}

export function Received({ above, level }: { above: Level; level: Level }): JSX.Element {
  return (
    <>
      <Sequence level={above} />
      <Say of="given.highest" values={above.facts} />
      <dl class="given-fields">
        {level.fields.map(({ name, bits }) => (
          <div key={name}>
            <dt>
              <FieldLabel field={name} />
            </dt>
            <dd>
              {bits ? <FieldBits field={name} bits={bits} /> : <span class="muted">empty</span>}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** All that it takes to encode a string. */
export function Recipe(): JSX.Element {
  return (
    <div class="recipe">
      {[
        "rule.number",
        "rule.write",
        "symbolOrder",
        ...LEVEL_FIELDS,
        "rank",
        "entropy",
        "terminal",
      ].map((key) => (
        <div key={key} data-field={key}>
          <Say of={key} plain />
        </div>
      ))}
    </div>
  );
}
