// The Lab on a projector. Each plot and each line of the proof is a slide, and a clicker turns
// them. The foot stands in for the sidebar: it names the source, and can stop the sweep.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { present } from "../model/frame";
import { Words } from "../text/Say";
import { useKeys } from "../ui/keys";
import { Failure, isFinished, Progress } from "./Progress";
import { LINE_NAMES, line, PLOT_NAMES, view } from "./settings";
import { experiment } from "./sweep";

const SLIDES = [
  ...PLOT_NAMES.map((show) => ({ show, line: LINE_NAMES[0] })),
  ...LINE_NAMES.map((line) => ({ show: "proof" as const, line })),
];

/** The slide on show, from 0. The table is no slide, and counts as coming after them all. */
function place(): number {
  if (view.value === "table") return SLIDES.length;
  if (view.value === "proof") return PLOT_NAMES.length + LINE_NAMES.indexOf(line.value);
  return view.value === "plots" ? 0 : PLOT_NAMES.indexOf(view.value);
}

function turnTo(at: number): void {
  const slide = SLIDES[at];
  if (!slide) return;
  batch(() => {
    view.value = slide.show;
    line.value = slide.line;
  });
}

const back = () => turnTo(place() - 1);
const forward = () => turnTo(place() + 1);

const KEYS = {
  ArrowLeft: back,
  ArrowRight: forward,
  PageUp: back,
  PageDown: forward,
  Home: () => turnTo(0),
  End: () => turnTo(SLIDES.length - 1),
  Escape: () => present(false),
};

export function Presenter(): JSX.Element {
  useKeys(KEYS);
  const at = place();
  return (
    <div class="lab-presenter">
      <p>
        <SourceName />
      </p>
      <Failure />
      {!isFinished() && <Progress />}
      <nav class="lab-row" aria-label="Slides">
        <button type="button" aria-label="Previous slide" aria-disabled={at === 0} onClick={back}>
          ←
        </button>
        <span aria-live="polite">{SLIDES[at] && `${at + 1} of ${SLIDES.length}`}</span>
        <button
          type="button"
          aria-label="Next slide"
          aria-disabled={!SLIDES[at + 1]}
          onClick={forward}
        >
          →
        </button>
      </nav>
    </div>
  );
}

function SourceName(): JSX.Element | null {
  const source = experiment.value?.source;
  if (!source) return null;
  if ("table" in source) return <Words of="lab.states" values={{ states: source.table.length }} />;
  if ("coin" in source) return <Words of="lab.coin" values={{ p: probability(source.coin) }} />;
  const [afterZero = "", afterOne = ""] = source.markov.map(probability);
  return <Words of="lab.markov" values={{ afterZero, afterOne }} />;
}

/** Four significant digits, so that 1/3 is short and 0.0001 is not 0. */
function probability(p: number): string {
  return String(Number(p.toPrecision(4)));
}
