// Learn: the essay of text/learn.md, with its figures put in.
import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { Fragment } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Linked, Marks } from "../figures/marks";
import { WayOut } from "../figures/WayOut";
import { embedded, presenting } from "../model/frame";
import { linksOpened, linkTo } from "../model/link";
import { heading } from "../text/passages";
import { Say, type Values, Words } from "../text/Say";
import { useKeys } from "../ui/keys";
import { pure } from "../ui/pure";
import { KEYS, RELEASING } from "./clicker";
import type { Lesson } from "./lesson";
import {
  alone,
  course,
  followReader,
  neighbour,
  PARTS,
  SECTIONS,
  section,
  turn,
  turns,
} from "./place";
import { valuesOf } from "./values";
import "./learn.css";

export function LearnTab(): JSX.Element {
  const lesson = useMemo((): Lesson => JSON.parse(LESSON_JSON), []);
  const values = useMemo(() => valuesOf(lesson), []);
  // The first screen does not wait for the figures beneath it.
  const [isWhole, setWhole] = useState(() => section.peek() !== undefined);
  useEffect(() => setWhole(true), []);
  const shown = alone.value ? [alone.value] : course.value.slice(0, isWhole ? undefined : 1);
  useKeys(presenting.value ? KEYS : {});
  useLayoutEffect(followReader, [alone.value, course.value, linksOpened.value, turns.value]);
  return (
    <article class="learn" {...(presenting.value && RELEASING)}>
      <h2 class={alone.value ? "visually-hidden" : undefined}>Compression by diagram</h2>
      {!alone.value && <Contents />}
      {shown.map((name) => (
        <Fragment key={name}>
          {!alone.value && <PartHeading before={name} />}
          <Section name={name} lesson={lesson} values={values} />
        </Fragment>
      ))}
      {alone.value && <Turner />}
    </article>
  );
}

function title(name: string | undefined): string {
  return heading(`learn.${name}`);
}

/** It alone is rendered again as the reader's place changes in the link. */
function Link({
  to,
  ...props
}: {
  to: Record<string, string | undefined>;
  class?: string;
  "aria-label"?: string;
  children: ComponentChildren;
}): JSX.Element {
  return <a href={linkTo({ section: undefined, depth: undefined, ...to })} {...props} />;
}

function Contents(): JSX.Element {
  return (
    <nav class="learn-contents" aria-label="Sections">
      {[...PARTS].map(([part, sections], at) => {
        const isShown = course.value.includes(sections[0] ?? "");
        return (
          <div key={part}>
            <Link to={{ part }} class="part-name">
              Part {at + 1}: {heading(`part.${part}`)}
            </Link>
            <small>
              <Words of={`part.${part}`} plain />
            </small>
            {isShown && (
              <ol start={SECTIONS.indexOf(sections[0] ?? "") + 1}>
                {sections.map((name) => (
                  <li key={name}>
                    <Link to={{ section: name }}>{title(name)}</Link>
                  </li>
                ))}
              </ol>
            )}
          </div>
        );
      })}
    </nav>
  );
}

/** The name of the part that this section opens, if it opens one. */
function PartHeading({ before }: { before: string }): JSX.Element | false {
  const at = [...PARTS.values()].findIndex(([first]) => first === before);
  return (
    at >= 0 && (
      <p class="part-heading">
        Part {at + 1}: {heading(`part.${[...PARTS.keys()][at]}`)}
      </p>
    )
  );
}

/** Its words and its figures share their marks. */
const Section = pure(
  ({ name, lesson, values }: { name: string; lesson: Lesson; values: Values }) => {
    const marks = useMemo(() => new Marks(signal(lesson.quiz.scene)), []);
    return (
      <Linked marks={marks} id={`learn-${name}`} class="learn-section" tabIndex={-1}>
        <Link to={{ section: name }} class="anchor" aria-label={`Link to “${title(name)}”`}>
          {SECTIONS.indexOf(name) + 1}
        </Link>
        <Say of={`learn.${name}`} values={values} />
      </Linked>
    );
  },
);

function Turner(): JSX.Element {
  const button = (by: number, sign: string) =>
    neighbour(by) && (
      <button type="button" class={by > 0 ? "primary" : undefined} onClick={() => turn(by)}>
        {sign.replace("…", title(neighbour(by)))}
      </button>
    );
  return (
    <nav class="cluster learn-turner" aria-label="Sections">
      {button(-1, "← …")}
      {button(1, "… →")}
      {embedded.value && <WayOut />}
    </nav>
  );
}
