import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { WayOut } from "../figures/WayOut";
import { embedded, present, presenting } from "../model/frame";
import { remember } from "../model/link";
import {
  goTo,
  goToIndex,
  index,
  playing,
  SPEEDS,
  skipLevel,
  speed,
  step,
  steps,
  togglePlay,
} from "../model/position";
import { CHAPTERS, type Chapter } from "../model/steps";
import { walked } from "../model/walk";
import { Select, Tabs } from "../ui/controls";
import { capitalised } from "../ui/format";
import { Icon, IconButton } from "../ui/Icon";
import { useKeys } from "../ui/keys";
import { pure } from "../ui/pure";
import { asksFirst, backward, forward, isAsking } from "./asking";
import { hasSentence } from "./Sentence";
import { marks } from "./scene";
import { ViewMenu } from "./ViewMenu";

const KEYS = {
  ArrowLeft: backward,
  ArrowRight: forward,
  // A clicker has only these two keys, and must reach every step.
  PageUp: () => (presenting.value ? backward() : skipLevel(-1)),
  PageDown: () => (presenting.value ? forward() : skipLevel(1)),
  Home: () => goToIndex(0),
  End: () => goToIndex(Infinity),
  " ": togglePlay,
  a: () => (asksFirst.value = !asksFirst.value),
  s: () => (hasSentence.value = !hasSentence.value),
  Escape: () => {
    if (!marks.pinned.value) present(false);
    marks.pinned.value = marks.pointed.value = undefined;
  },
};

const at = computed(() => index.value + 1);
const place = computed(() => `${at.value} of ${steps.value.length}`);
const isFirst = computed(() => at.value === 1);
const isLast = computed(() => at.value === steps.value.length && !isAsking.value);
const chapter = computed(() => step.value.chapter);
const PHONE = matchMedia("(max-width: 699px)");

export function Controls(): JSX.Element {
  useKeys(KEYS);
  useEffect(() => () => void (playing.value = false), []);
  return (
    <section class="controls" aria-label="Steps">
      <IconButton
        name="back"
        label="Previous step"
        shortcut="←"
        disabled={isFirst.value}
        onClick={backward}
      />
      <button
        type="button"
        class="primary next"
        aria-label={isAsking.value ? "Show the answer" : "Next step"}
        title="Next step (→)"
        aria-disabled={isLast}
        onClick={forward}
      >
        {isAsking.value ? "Show" : "Next"} <Icon name="next" />
      </button>
      <IconButton
        name={playing.value ? "pause" : "play"}
        label={playing.value ? "Pause" : "Play"}
        shortcut="Space"
        onClick={togglePlay}
      />
      <Chapters />
      <Slider />
      {(playing.value || speed.value !== "1") && (
        <Select
          label="Speed"
          options={SPEEDS.map((times) => [times, `${times}×`])}
          value={speed.value}
          onChange={(times) => (speed.value = times)}
        />
      )}
      <ViewMenu />
      {presenting.value && (
        <button
          type="button"
          class="quiet"
          aria-label="Stop presenting"
          onClick={() => present(false)}
        >
          Stop
        </button>
      )}
      {embedded.value && <WayOut />}
    </section>
  );
}

const Chapters = pure(() => {
  const open = (chapter: Chapter) => {
    remember();
    goTo({ chapter });
  };
  const chapters = CHAPTERS.filter((name) => steps.value.some((step) => step.chapter === name));
  return (
    <Tabs
      label="Chapters"
      options={chapters.map((name) => [name, capitalised(name)])}
      value={chapter.value}
      onChange={open}
    />
  );
});

function Slider(): JSX.Element {
  const slider = useRef<HTMLInputElement>(null);
  const shown = useRef(walked.peek());
  // A phone's screen holds one step. New input may change the step too, but must keep its field.
  useEffect(() => {
    const isStep = shown.current === walked.peek() && at.value > 1;
    if (PHONE.matches && isStep) slider.current?.closest(".walk")?.scrollIntoView({ block: "end" });
    shown.current = walked.peek();
  }, [PHONE.matches && at.value, walked.value]);
  return (
    <>
      <input
        ref={slider}
        type="range"
        aria-label="Step"
        aria-valuetext={place.value}
        min={1}
        max={steps.value.length}
        value={at.value}
        onInput={(event) => goToIndex(event.currentTarget.valueAsNumber - 1)}
      />
      <span class="step-count">{place}</span>
    </>
  );
}
