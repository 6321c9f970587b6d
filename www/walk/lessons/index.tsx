// The panel that explains the step.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { remember } from "../../shell/link";
import { announce } from "../../ui/announce";
import { whole } from "../../ui/format";
import { goTo, index, missingStep, step, steps } from "../position";
import type { Walked } from "../record";
import { source } from "../scene";
import { CHAPTERS, type Chapter, stepName } from "../steps";
import { BuildLesson } from "./build";
import { DecodeLesson } from "./decode";
import { EncodeLesson } from "./encode";
import { Overview } from "./overview";
import { Total } from "./total";
import "./lessons.css";

const TITLES: Record<Chapter, string> = {
  overview: "Overview",
  build: "Build",
  encode: "Encode",
  decode: "Decode",
};

const STACKED = matchMedia("(max-width: 799px)");

export function LessonPanel({ walked }: { walked: Walked }): JSX.Element {
  const body = useRef<HTMLDivElement>(null);
  const now = step.value;
  useLayoutEffect(() => {
    const [title, lead] = ["h2", ".lead"].map(
      (part) => body.current?.querySelector(part)?.textContent,
    );
    announce(
      `Step ${index.value + 1} of ${steps.value.length}. ${TITLES[now.chapter]}. ${title}. ${lead}`,
    );
  }, [now]);
  const opened = useRef({ now, walked });
  useEffect(() => {
    body.current?.scrollTo(0, 0);
    // New input may change the step too, but must not scroll its field away.
    const last = opened.current;
    if (STACKED.matches && last.walked === walked && stepName(last.now) !== stepName(now))
      revealLead();
    opened.current = { now, walked };
  }, [now, walked]);
  const open = (chapter: Chapter) => {
    remember();
    goTo({ chapter });
  };
  return (
    <section class="panel lesson" aria-label="Explanation" data-step={stepName(now)}>
      <nav class="tabs" aria-label="Chapters">
        {CHAPTERS.map((chapter) => (
          <button
            key={chapter}
            type="button"
            aria-current={chapter === now.chapter ? "step" : undefined}
            disabled={!steps.value.some((step) => step.chapter === chapter)}
            onClick={() => open(chapter)}
          >
            {TITLES[chapter]}
          </button>
        ))}
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and keys must reach it. */}
      <div class="lesson-body" ref={body} tabIndex={0}>
        {missingStep.value && (
          <p class="error" role="alert">
            The link asks for step {whole(missingStep.value)}, but this walk ends here, at step{" "}
            {steps.value.length}.
          </p>
        )}
        <Explanation walked={walked} />
      </div>
    </section>
  );
}

/** Scrolls a step's sentence into sight, with as much of the diagram above it as fits. */
function revealLead(): void {
  const [picture, title, lead, controls] = [".picture", ".lesson h2", ".lead", ".controls"].map(
    (part) => document.querySelector(part)?.getBoundingClientRect(),
  );
  if (!picture || !title || !lead || !controls) return;
  const hidden = lead.bottom - controls.top;
  if (hidden > 0 || title.top < 0) scrollBy(0, Math.max(picture.top, hidden + 8));
}

function Explanation({ walked }: { walked: Walked }): JSX.Element {
  const { summary, encoding } = walked.walk;
  const now = step.value;
  if (now.chapter === "decode")
    return <DecodeLesson key={now.level} step={now} source={source.value} walked={walked} />;
  if (now.part === "total" || !encoding) return <Total walk={walked.walk} />;
  if (now.chapter === "build")
    return <BuildLesson key={now.level} step={now} summary={summary} encoding={encoding} />;
  if (now.chapter === "encode")
    return <EncodeLesson key={now.level} step={now} encoding={encoding} />;
  return <Overview summary={summary} />;
}
