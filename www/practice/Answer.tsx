// The answer box, and what the page says back.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { announce } from "../ui/announce";
import { classes } from "../ui/classes";
import { Prose } from "../ui/Prose";
import { check, say, type Verdict } from "./check";
import { listed } from "./level";
import { type Question, wantsSymbols } from "./questions";
import { readSymbols } from "./reading";
import { task } from "./rules";
import { type Attempt, asked, attemptAt, questions } from "./state";
import { hint, working } from "./working";

const TONES = { right: "success", wrong: "error", unreadable: "note" };

export function Answer({ question }: { question: Question }): JSX.Element {
  const attempt = attemptAt(question);
  const { typed, verdict, hinted, revealed } = attempt.value;
  const change = (part: Partial<Attempt>) => (attempt.value = { ...attempt.value, ...part });
  const box = useRef<HTMLInputElement>(null);
  const response = useRef<HTMLDivElement>(null);
  const solved = verdict?.is === "right";
  const isShown = solved || revealed;
  const next = questions.value[questions.value.indexOf(question) + 1];

  useLayoutEffect(() => {
    if (verdict || hinted || revealed) response.current?.scrollIntoView({ block: "nearest" });
  }, [verdict, hinted, revealed]);

  const advance = () => {
    if (!next) return;
    asked.value = next.name;
    announce(task(next));
    box.current?.focus();
  };
  const submit = (event: Event) => {
    event.preventDefault();
    if (solved) advance();
    else change({ verdict: check(question, typed) });
  };
  return (
    <>
      <form class="answer" onSubmit={submit}>
        <label>
          Your answer
          <input
            ref={box}
            class="bits"
            value={typed}
            maxLength={1000}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-describedby="answer-format"
            aria-invalid={verdict && !solved}
            onInput={(event) => change({ typed: event.currentTarget.value, verdict: undefined })}
          />
        </label>
        <div class="cluster">
          <button type="submit" class="primary" aria-disabled={solved && !next}>
            {solved && next ? "Next" : "Check"}
          </button>
          <button type="button" aria-disabled={isShown} onClick={() => change({ hinted: true })}>
            Hint
          </button>
          <button type="button" aria-disabled={isShown} onClick={() => change({ revealed: true })}>
            Reveal
          </button>
          <button type="button" class="quiet" aria-disabled={!next} onClick={advance}>
            Skip
          </button>
        </div>
        <small id="answer-format">
          <Format question={question} typed={typed} />
        </small>
      </form>
      <div ref={response} class="stack response" role="status">
        {verdict && <Judged verdict={verdict} />}
        {hinted && !isShown && (
          <p class="note">
            <Prose>{hint(question)}</Prose>
          </p>
        )}
        {isShown && <Solution question={question} />}
      </div>
    </>
  );
}

function Format({ question, typed }: { question: Question; typed: string }): JSX.Element {
  if (question.kind === "types") return <>Bits, or I and II with spaces between. Enter checks.</>;
  if (!wantsSymbols(question)) return <>Bits, spaced as you like. Enter checks.</>;
  const read = readSymbols(typed);
  if ("value" in read) return <Prose>{`Read as ${listed(read.value)}`}</Prose>;
  return (
    <>
      Type <code>A20^3 A21</code> for <Prose>A20^3 A21</Prose>. Enter checks.
    </>
  );
}

function Judged({ verdict }: { verdict: Verdict }): JSX.Element {
  return (
    <div class={TONES[verdict.is]}>
      {verdict.is === "wrong" && <Echo {...verdict} />}
      <p>{verdict.is === "unreadable" ? verdict.problem : <Prose>{say(verdict)}</Prose>}</p>
    </div>
  );
}

/** The answer as it was read, with its first mistake marked. */
function Echo({ given, at, unit }: Extract<Verdict, { is: "wrong" }>): JSX.Element {
  const gap = unit === "bit" ? "" : " ";
  return (
    <p class={unit === "bit" ? "echo bits" : "echo"} aria-hidden="true">
      <Prose>{given.slice(0, at).join(gap) + gap}</Prose>
      <mark>
        <Prose>{given[at] ?? "?"}</Prose>
      </mark>
      <Prose>{gap + given.slice(at + 1).join(gap)}</Prose>
    </p>
  );
}

function Solution({ question }: { question: Question }): JSX.Element {
  const { answer, label, kind } = question;
  const hasLongLines = ["decode", "codeword", "typeOne", "typeTwo"].includes(kind);
  return (
    <div class="solution">
      <p class="given-line">
        {wantsSymbols(question) ? (
          <Prose>{`${label} = ${answer}`}</Prose>
        ) : (
          <b class="bits">{answer}</b>
        )}
      </p>
      <ul class={classes({ "one-a-line": hasLongLines })}>
        {working(question).map((line, at) => (
          <li key={at}>
            <Prose>{line}</Prose>
          </li>
        ))}
      </ul>
    </div>
  );
}
