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
  const opened = useRef(now);
  useEffect(() => {
    body.current?.scrollTo(0, 0);
    // Where the panels are stacked, a step would otherwise change text that is out of sight.
    const lead = body.current?.querySelector(".lead")?.getBoundingClientRect();
    const moved = stepName(opened.current) !== stepName(now);
    if (moved && lead && lead.top > innerHeight * 0.8)
      document.querySelector(".picture")?.scrollIntoView();
    opened.current = now;
  }, [now]);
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
