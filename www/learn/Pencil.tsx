// The last exercise: a grid of levels by fields, checked cell by cell.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Judged } from "../figures/Answer";
import { TheString } from "../figures/Given";
import { LEVEL_FIELDS, type Quiz } from "../model/codec";
import { integer, linkKey, remember } from "../model/link";
import { walkThrough } from "../model/position";
import { useWork } from "../model/worker/queue";
import { Formula, fieldName } from "../text/notation";
import { Words } from "../text/Say";
import { attemptIn, type Cell, type Direction, judge } from "./cells";
import "./pencil.css";

const MAX_SEED = 999_998;
/** The exercise that each grid takes its string from. */
const SEEDS = {
  encode: linkKey("own", 2, integer(1, MAX_SEED), "learn"),
  decode: linkKey("received", 2, integer(1, MAX_SEED), "learn"),
};
const K = 4;

/** The cells of each row, in the order in which one fills them. */
function rowsOf(direction: Direction): Cell[][] {
  const kinds: Cell["kind"][] =
    direction === "encode" ? ["sequence", ...LEVEL_FIELDS] : [...LEVEL_FIELDS, "sequence"];
  const end: Cell["kind"][] = direction === "encode" ? ["terminal"] : ["terminal", "string"];
  const levels = Array.from({ length: K }, (_, at) =>
    kinds.map((kind) => ({ level: at + 2, kind })),
  );
  return [...levels, end.map((kind) => ({ level: K + 1, kind }))];
}

/** It is drawn before its string arrives, so that the text does not move. */
export function Pencil({ direction }: { direction: Direction }): JSX.Element {
  const seed = SEEDS[direction];
  const another = () => {
    remember();
    seed.value = (seed.value % MAX_SEED) + 1;
  };
  const quiz = useWork(seed.value, async ({ ask }) => {
    const { guided, received } = await ask("exercise", { k: K, seed: seed.value });
    return ask("quiz", { bits: (direction === "encode" ? guided : received).scene.bits ?? "" });
  });
  const rows = rowsOf(direction);
  const cells = quiz
    ? rows.flat().map((cell) => [cell, attemptIn(quiz, direction, cell)] as const)
    : [];
  const checks = useSignal(0);
  useWork(`${quiz?.scene.bits} ${checks.value}`, async (task) => {
    for (const [cell, attempt] of cells) {
      const { typed, verdict } = attempt.value;
      if (!quiz || verdict || !typed.trim()) continue;
      const judged = await judge(task, quiz, direction, cell, typed);
      if (attempt.value.typed === typed) attempt.value = { typed, verdict: judged };
    }
  });
  const isDone = quiz && cells.every(([, { value }]) => value.verdict?.is === "right");
  return (
    <div class="asked pencil wide" data-direction={direction}>
      <p>
        <b>
          <Words of={`grid.${direction}`} plain />
        </b>
        <button type="button" class="link" onClick={another}>
          Another string
        </button>
        <button
          type="button"
          class="link"
          onClick={() => quiz && walkThrough(quiz.scene.bits ?? "", { chapter: direction })}
        >
          Watch it in the Walk
        </button>
      </p>
      <div class="pencil-given">
        {quiz && direction === "encode" && <TheString scene={quiz.scene} />}
        {quiz && direction === "decode" && (
          <p class="given-line">
            <code>{quiz.scene.codeword}</code>
          </p>
        )}
      </div>
      {rows.map((row, at) => (
        <Row
          key={at}
          {...{ row, quiz, direction }}
          check={() => checks.value++}
          name={at < K ? `Level ${at + 2}` : "End"}
        />
      ))}
      <div role="status">
        {isDone && (
          <p class="success">
            <Words of="grid.done" plain />
          </p>
        )}
      </div>
    </div>
  );
}

interface RowProps {
  name: string;
  row: Cell[];
  quiz: Quiz | undefined;
  direction: Direction;
  check: () => void;
}

function Row({ name, row, quiz, direction, check }: RowProps): JSX.Element {
  const cells = row.map((cell) => ({ ...cell, attempt: quiz && attemptIn(quiz, direction, cell) }));
  const wrong = cells.find(({ attempt }) => (attempt?.value.verdict?.is ?? "right") !== "right");
  return (
    <fieldset class="pencil-row" aria-label={name}>
      <b aria-hidden="true">{name}</b>
      {cells.map(({ attempt, ...cell }) => {
        const { typed = "", verdict } = attempt?.value ?? {};
        return (
          <label key={cell.kind} data-field={cell.kind} data-verdict={verdict?.is}>
            <span>{labelOf(cell)}</span>
            <input
              class="bits"
              value={typed}
              disabled={!attempt}
              maxLength={200}
              autocomplete="off"
              autocapitalize="off"
              spellcheck={false}
              aria-invalid={verdict && verdict.is !== "right"}
              onBlur={check}
              onKeyDown={({ key }) => key === "Enter" && check()}
              onInput={({ currentTarget }) =>
                attempt && (attempt.value = { typed: currentTarget.value })
              }
            />
          </label>
        );
      })}
      <div role="status">
        {wrong?.attempt?.value.verdict && (
          <>
            <b>{labelOf(wrong)}</b>
            <Judged
              verdict={wrong.attempt.value.verdict}
              format={wrong.kind === "sequence" ? "symbols" : "bits"}
            />
          </>
        )}
      </div>
    </fieldset>
  );
}

function labelOf({ level, kind }: Cell): JSX.Element | string {
  if (kind === "sequence") return <Formula>{`S_${level}`}</Formula>;
  return kind === "string" ? "the string" : fieldName(kind);
}
