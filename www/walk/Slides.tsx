// The walk, or one chapter of it, as slides to print: a step to a page.
import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { steps } from "../model/position";
import { CHAPTERS, type Step, stepName } from "../model/steps";
import { classic, labels, ownScene, type Walked, walked } from "../model/walk";
import { isWanted } from "../model/why";
import { compose, roomOf } from "../stage/compose";
import { Picture } from "../stage/Picture";
import { titled, Words } from "../text/Say";
import { classes } from "../ui/classes";
import { Select } from "../ui/controls";
import { capitalised, count } from "../ui/format";
import { listen } from "../ui/listen";
import { explain } from "./explain";
import { hasSentence } from "./Sentence";
import { whyShow } from "./scene";
import { showOf } from "./show";

/** A browser takes minutes to print many more. */
const MAX_SLIDES = 300;
/** The stage of a slide of 1280 × 720, in pixels. export.css gives the rest to the sentence. */
const SIZE = { width: 1232, height: 580, leastText: 0.9, leastLabel: 0.7 };

/** The steps that are being printed. */
const printed = signal<Step[]>([]);

export function SlidesChoice({ close }: { close: () => void }): JSX.Element {
  const chapter = useSignal("");
  const within = (name: string) => steps.value.filter((step) => !name || step.chapter === name);
  const chosen = within(chapter.value);
  const choices = ["", ...CHAPTERS].filter((name) => within(name).length > 0);
  const label = (name: string) =>
    `${capitalised(name) || "The whole walk"}, ${count(within(name).length, "slide")}`;
  const isTooLong = chosen.length > MAX_SLIDES;
  const isWaiting = !whyShow.value && chosen.some(({ chapter }) => chapter === "why");
  useEffect(() => {
    isWanted.value = true;
    return () => (isWanted.value = false);
  }, []);
  const start = () => {
    close();
    printed.value = chosen;
  };
  return (
    <div class="slides-choice">
      <div class="slide-preview" inert>
        {chosen[0] && walked.value && <Slide walk={walked.value} step={chosen[0]} />}
      </div>
      <div class="stack">
        <Select
          label="Slides"
          options={choices.map((name) => [name, label(name)])}
          value={chapter.value}
          onChange={(name) => (chapter.value = name)}
        />
        <button type="button" disabled={isTooLong || isWaiting} onClick={start}>
          Print slides
        </button>
        <small>
          <Words
            of={isTooLong ? "export.manySlides" : "export.slides"}
            values={{ limit: MAX_SLIDES }}
            plain
          />
        </small>
      </div>
    </div>
  );
}

/** The pages that are printed in place of the page itself. They exist only until the print ends. */
export function Slides(): JSX.Element | null {
  const [all, walk] = [printed.value, walked.value];
  useEffect(() => {
    if (all.length === 0) return undefined;
    const stop = listen(["afterprint", "keydown", "pointerdown"], () => (printed.value = []));
    print();
    return stop;
  }, [all]);
  if (all.length === 0 || !walk) return null;
  return (
    <div class="slides">
      {all.map((step) => (
        <Slide key={stepName(step)} walk={walk} step={step} />
      ))}
    </div>
  );
}

function Slide({ walk, step }: { walk: Walked; step: Step }): JSX.Element {
  const own = step.chapter === "decode" ? ownScene.value : undefined;
  const why = step.chapter === "why" ? whyShow.value : undefined;
  const show = showOf(walk, step, { own, labels: labels.value, classic: classic.value, why });
  const [key, values] = explain(step, walk, { own, why });
  const { title, lead } = titled(key, values, !!why);
  return (
    <div class="slide">
      <Picture composed={compose(show, roomOf(show, SIZE))} />
      {hasSentence.value && (
        <div class={classes("slide-sentence", { proving: !!why })}>
          {title}
          {lead}
        </div>
      )}
    </div>
  );
}
