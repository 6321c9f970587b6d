// Learn: the essay of text/learn.md, with its figures put in.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Linked, Marks } from "../figures/marks";
import { WayOut } from "../figures/WayOut";
import { embedded, present, presenting } from "../model/frame";
import { linkKey, linksOpened, linkTo, oneOf, remember } from "../model/link";
import { useWork } from "../model/worker/queue";
import learn from "../text/learn.md";
import { heading } from "../text/passages";
import { Say, type Values } from "../text/Say";
import { useKeys } from "../ui/keys";
import { type Lesson, prepare } from "./lesson";
import { valuesOf } from "./values";
import "./learn.css";

const SECTIONS = Object.keys(learn).flatMap((key) => /^learn\.(.*)/.exec(key)?.[1] ?? []);
const section = linkKey<string | undefined>("section", undefined, oneOf(SECTIONS), "learn");
let prepared: Lesson | undefined;

function turn(by: number): void {
  const to = SECTIONS[Math.max(0, SECTIONS.indexOf(section.value ?? "")) + by];
  if (!to) return;
  remember();
  section.value = to;
}

/** A clicker has only two keys: they scroll through a section, and then turn to the next. */
function page(by: number): void {
  const essay = document.querySelector(".learn") as Element;
  const before = essay.scrollTop;
  essay.scrollBy(0, 0.8 * by * essay.clientHeight);
  if (essay.scrollTop === before) turn(by);
}

const KEYS = {
  ArrowLeft: () => turn(-1),
  ArrowRight: () => turn(1),
  PageUp: () => page(-1),
  PageDown: () => page(1),
  Escape: () => present(false),
};

/** Brings a section into view, and lets the keys go on from there. */
function visit(name: string | undefined, alone = false): void {
  const target = document.getElementById(`learn-${name}`);
  // A frame must not take the focus from the page around it, or scroll that.
  if (!embedded.value) target?.focus({ preventScroll: true });
  if (alone) for (const box of [window, target?.closest(".learn")]) box?.scrollTo(0, 0);
  else target?.scrollIntoView();
}

export function LearnTab(): JSX.Element {
  const lesson = useWork("", async (task) => (prepared ??= await prepare(task))) ?? prepared;
  const values = useMemo(() => lesson && valuesOf(lesson), [lesson]);
  // On a projector or in a course page, a section stands alone.
  const alone = presenting.value || embedded.value;
  const shown = alone ? [section.value ?? SECTIONS[0] ?? ""] : SECTIONS;
  useKeys(presenting.value ? KEYS : {});
  useLayoutEffect(
    () => visit(alone ? shown[0] : section.value, alone),
    [lesson, alone, section.value, linksOpened.value],
  );
  if (!lesson || !values) return <p class="learn-waiting muted">Working…</p>;
  return (
    <article class="learn">
      <h2 class={alone ? "visually-hidden" : undefined}>Compression by diagram</h2>
      {!alone && <Contents />}
      {shown.map((name) => (
        <Section key={name} name={name} lesson={lesson} values={values} />
      ))}
      {alone && <Turner at={SECTIONS.indexOf(shown[0] ?? "")} />}
    </article>
  );
}

function title(name: string | undefined): string {
  return heading(`learn.${name}`);
}

function Contents(): JSX.Element {
  return (
    <nav class="learn-contents" aria-label="Sections">
      <ol>
        {SECTIONS.map((name) => (
          <li key={name}>
            <a href={linkTo({ section: name })} onClick={() => visit(name)}>
              {title(name)}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}

/** Its words and its figures share their marks. */
function Section({
  name,
  lesson,
  values,
}: {
  name: string;
  lesson: Lesson;
  values: Values;
}): JSX.Element {
  const marks = useMemo(() => new Marks(signal(lesson.quiz.scene)), []);
  return (
    <Linked marks={marks} id={`learn-${name}`} class="learn-section" tabIndex={-1}>
      <a class="anchor" href={linkTo({ section: name })} aria-label={`Link to “${title(name)}”`}>
        {SECTIONS.indexOf(name) + 1}
      </a>
      <Say of={`learn.${name}`} values={values} />
    </Linked>
  );
}

function Turner({ at }: { at: number }): JSX.Element {
  const button = (by: number, sign: string) =>
    SECTIONS[at + by] && (
      <button type="button" class={by > 0 ? "primary" : undefined} onClick={() => turn(by)}>
        {sign.replace("…", title(SECTIONS[at + by]))}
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
