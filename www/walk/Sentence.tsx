// The step's title and sentence, in one fixed place. Whatever else its passage says is a note.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { flippedBits, undoFlips } from "../model/input";
import { flag, linkKey } from "../model/link";
import { index, missingStep, step, steps } from "../model/position";
import { stepName } from "../model/steps";
import { ownScene, refusal, type Walked } from "../model/walk";
import { isWorking } from "../model/why";
import { Say, spoken, titled } from "../text/Say";
import { announce } from "../ui/announce";
import { classes } from "../ui/classes";
import { count } from "../ui/format";
import { Popover } from "../ui/Popover";
import { isAsking } from "./asking";
import { CodewordTools } from "./CodewordTools";
import { explain } from "./explain";
import { Shrinking } from "./Shrinking";
import { StillPossible } from "./StillPossible";
import { decoding, whyShow } from "./scene";
import { WhyTools } from "./WhyTools";

export const hasSentence = linkKey("sentence", true, flag, "walk");

export function Sentence({ walk }: { walk: Walked }): JSX.Element {
  const words = useRef<HTMLDivElement>(null);
  const now = step.value;
  useLayoutEffect(() => {
    const [title = "", lead = ""] = [...(words.current?.children ?? [])].map(
      (part) => part.textContent ?? "",
    );
    const place = { at: index.value + 1, total: steps.value.length, chapter: now.chapter };
    announce(spoken("step.spoken", { ...place, title, lead }));
  }, [now, isAsking.value]);

  const isWhy = now.chapter === "why";
  const own = decoding.value ? ownScene.value : undefined;
  const [key, values] = refusal.value
    ? ["stale", {}]
    : explain(now, walk, { own, isAsking: isAsking.value, why: isWhy ? whyShow.value : undefined });
  const shrinking = now.chapter === "overview" && <Shrinking />;
  const { title, lead, notes } = titled(
    key,
    {
      ...values,
      shrinking,
      offers: values.grows,
      live: true,
      busy: isWhy && isWorking.value,
    },
    isWhy,
  );
  const hasCorrection = values.corrects;
  return (
    <section
      class={classes("lesson", { "visually-hidden": !hasSentence.value })}
      data-step={stepName(now)}
      aria-labelledby="explanation"
    >
      <h2 id="explanation" class="visually-hidden">
        Explanation
      </h2>
      <div ref={words} class="sentence">
        {title}
        {lead}
      </div>
      {!refusal.value && hasSentence.value && (
        <div class="lesson-tools">
          {!isAsking.value && <StillPossible />}
          {flippedBits.value.length > 0 && (
            <button type="button" class="link" onClick={undoFlips}>
              Undo {count(flippedBits.value.length, "flipped bit")}
            </button>
          )}
          <CodewordTools />
          <WhyTools />
          {notes.length > 0 && (
            <Popover
              class="upwards lesson-notes"
              label={hasCorrection ? "Correction to the paper" : "More"}
            >
              {() => <div class="stack">{notes}</div>}
            </Popover>
          )}
        </div>
      )}
      {missingStep.value && (
        <div class="error lesson-error" role="alert">
          <Say
            of="step.missing"
            values={{ asked: missingStep.value, last: steps.value.length }}
            plain
          />
        </div>
      )}
    </section>
  );
}
