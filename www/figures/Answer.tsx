// The box for an answer, and what the codec says back.
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { attemptAt, isKnown, submit } from "../model/attempts";
import type { Question, Scene, Verdict } from "../model/codec";
import { formula } from "../text/notation";
import { Say, Words } from "../text/Say";
import { classes } from "../ui/classes";
import "./answer.css";

interface Props {
  scene: Scene;
  question: Question;
  /** Goes on to the next question, if there is one. */
  next?: (() => void) | undefined;
}

const FORMATS: Partial<Record<Question["kind"], string>> = {
  merge: "blocks",
  pieces: "pieces",
  number: "symbols",
  write: "symbols",
  decode: "symbols",
  types: "types",
};

/** It is no form, since a sandboxed frame blocks those. */
export function Answer({ scene, question, next }: Props): JSX.Element {
  const attempt = attemptAt(scene, question);
  const { typed, verdict, hinted, revealed } = attempt.value;
  const change = (part: Partial<typeof attempt.value>) =>
    (attempt.value = { ...attempt.value, ...part });
  const [box, response] = [useRef<HTMLInputElement>(null), useRef<HTMLDivElement>(null)];
  const [format, formatId] = [FORMATS[question.kind] ?? "bits", useId()];
  const solved = verdict?.is === "right";
  const isShown = isKnown(attempt.value);

  useLayoutEffect(() => {
    const isInUse = box.current?.closest(".answer")?.contains(document.activeElement);
    if (isInUse) response.current?.scrollIntoView({ block: "nearest" });
  }, [verdict, hinted, revealed]);
  const advance = () => {
    next?.();
    box.current?.focus();
  };
  const go = solved && next ? advance : () => submit(scene, question);
  return (
    <div class="answer">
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
          enterKeyHint="go"
          aria-describedby={formatId}
          aria-invalid={verdict && !solved}
          onInput={(event) => change({ typed: event.currentTarget.value, verdict: undefined })}
          onKeyDown={({ key }) => key === "Enter" && go()}
        />
      </label>
      <div class="cluster">
        <button type="button" class="primary" onClick={go}>
          {solved && next ? "Next" : "Check"}
        </button>
        <button
          type="button"
          aria-disabled={isShown}
          onClick={() => isShown || change({ hinted: true })}
        >
          Hint
        </button>
        <button
          type="button"
          aria-disabled={isShown}
          onClick={() => isShown || change({ revealed: true })}
        >
          Reveal
        </button>
        {next && (
          <button type="button" class="quiet" onClick={advance}>
            Skip
          </button>
        )}
      </div>
      <small id={formatId}>
        <Words of={`format.${format}`} plain />
      </small>
      <div ref={response} class="stack response" role="status">
        {verdict && <Judged verdict={verdict} format={format} />}
        {hinted && !isShown && (
          <div class="note">
            <Say of={question.hint} />
          </div>
        )}
        {isShown && (
          <div class="solution">
            <p class="given-line">{spelt(question.answer, format)}</p>
            <ul
              class={classes({
                long: /^(number|decode|codeword|type(One|Two)|pieces|find.*)$/.test(question.kind),
              })}
            >
              {question.working.map((line, at) => (
                <li key={at}>
                  <Words of={line} plain />
                </li>
              ))}
            </ul>
          </div>
        )}
      </div>
    </div>
  );
}

function spelt(text: string, format: string): JSX.Element {
  return format === "symbols" ? formula(text, undefined) : <code>{text}</code>;
}

export function Judged({ verdict, format }: { verdict: Verdict; format: string }): JSX.Element {
  if (verdict.is !== "wrong") {
    return (
      <div class={{ right: "success", unreadable: "note", unfit: "error" }[verdict.is]}>
        <Say of={verdict.is === "right" ? "verdict.right" : verdict.reason} />
      </div>
    );
  }
  const { given, at, reason } = verdict;
  const unit = { symbols: "entry", blocks: "block", pieces: "piece" }[format] ?? "bit";
  const gap = unit === "bit" ? "" : " ";
  return (
    <div class="error">
      <p class="given-line" aria-hidden="true">
        {spelt(given.slice(0, at).join(gap) + gap, format)}
        <mark>{spelt(given[at] ?? "?", format)}</mark>
        {spelt(gap + given.slice(at + 1).join(gap), format)}
      </p>
      <Say
        of="verdict.wrong"
        values={{ unit, place: at + 1, missing: at === given.length, reason }}
      />
    </div>
  );
}
