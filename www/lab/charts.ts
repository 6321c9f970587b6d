// What each plot shows.
import { whole } from "../ui/format";
import { FIRST_K, lastK, type PlotName, tuned } from "./settings";
import { current, currentK, experiment, lz78Redundancy, type Point, points } from "./sweep";

export interface Line {
  label: string;
  /** A colour token of lab.css. */
  colour: "paper" | "tuned" | "lz78" | "gzip" | "sample" | "theory";
  /** Without one, the line is solid and has dots. */
  dash?: number[];
  /** One for each whole x from the first, as far as is known. */
  values: (number | undefined)[];
  /** The values as the legend writes them. */
  texts: string[];
}

export interface Chart {
  title: string;
  x: { label: string; first: number; last: number };
  y: { label: string; logarithmic?: boolean };
  /** The current sample's place, on the plots that have k for x. */
  chosen?: number;
  lines: Line[];
}

const DASHED = [7, 4];
const DOTTED = [2, 3];
const LONG_DASHED = [12, 3];
const DASH_DOTTED = [8, 3, 2, 3];

type Look = Pick<Line, "label" | "colour" | "dash">;

const TUNED: Look = { label: "Tuned code", colour: "tuned" };
const LZ78: Look = { label: "LZ78", colour: "lz78", dash: DASH_DOTTED };
const WORST: Look = { label: "Worst case", colour: "theory", dash: DOTTED };

function perSample(look: Look, value: (point: Point) => number, measured = points.value): Line {
  const values = measured.map(value);
  return { ...look, values, texts: values.map(threePlaces) };
}

/** A constant has no codeword, which is not the same as one that costs nothing. */
function papersCode(value: (point: Point) => number): Line {
  const text = (point: Point) =>
    point.foldedK === 0
      ? "constant"
      : `${point.foldedK < point.k ? "folded, " : ""}${threePlaces(value(point))}`;
  const values = points.value.map((point) => (point.foldedK === 0 ? undefined : value(point)));
  return { label: "Paper’s code", colour: "paper", values, texts: points.value.map(text) };
}

/** No line if the tuned code is off. Once it is on again, its line grows as the sweep catches up. */
function tunedCode(value: (point: Point) => number): Line[] {
  const measured = points.value.filter((point) => point.isTuned);
  return tuned.value ? [perSample(TUNED, value, measured)] : [];
}

function threePlaces(value: number): string {
  return value.toFixed(3).replace("-", "−");
}

function counted(look: Look, counts: number[], values = counts): Line {
  return { ...look, values, texts: counts.map((count) => whole(Math.round(count))) };
}

function overK(): Pick<Chart, "x" | "chosen"> {
  const x = { label: "k, for a sample of n = 2ᵏ bits", first: FIRST_K, last: lastK.value };
  return { x, chosen: currentK.value };
}

function rate(): Chart {
  const entropyRate = experiment.value?.info.entropyRate ?? 0;
  return {
    ...overK(),
    title: "Bits per sample",
    y: { label: "bits ÷ n" },
    lines: [
      papersCode((point) => point.codewordLength / point.n),
      ...tunedCode((point) => point.tunedLength / point.n),
      perSample(LZ78, (point) => point.lz78.length / point.n),
      perSample(
        { label: "gzip", colour: "gzip", dash: LONG_DASHED },
        (point) => point.gzipLength / point.n,
      ),
      perSample(
        { label: "Ideal, −log₂\u00a0μ", colour: "sample", dash: DOTTED },
        (point) => -point.log2Mu / point.n,
      ),
      perSample({ label: "Entropy rate", colour: "theory", dash: DASHED }, () => entropyRate),
    ],
  };
}

function redundancy(): Chart {
  const theorem: Look = {
    label: "Theorem’s leading term, (16\u00a0+\u00a04\u00a0log₂\u00a0s)/k",
    colour: "theory",
    dash: DASHED,
  };
  return {
    ...overK(),
    title: "Redundancy",
    y: { label: "(bits + log₂ μ) ÷ n" },
    lines: [
      papersCode((point) => point.redundancy),
      ...tunedCode((point) => point.tunedRedundancy),
      perSample(LZ78, lz78Redundancy),
      perSample(theorem, (point) => point.leadingTerm),
    ],
  };
}

function levels(): Chart {
  const levels = current.value?.levels ?? [];
  return {
    title: `Vertices per level at k = ${currentK.value}`,
    x: { label: "level", first: 1, last: currentK.value + 1 },
    y: { label: "vertices", logarithmic: true },
    lines: [
      counted(
        { label: "This sample", colour: "paper" },
        levels.map((level) => level.vertices),
      ),
      counted(
        WORST,
        levels.map((level) => level.worstVertices),
      ),
    ],
  };
}

function total(): Chart {
  // Drawn as they are, the counts would span six decades and the curves would all but coincide.
  const scaled = (look: Look, count: (point: Point) => number) =>
    counted(
      look,
      points.value.map(count),
      points.value.map((point) => (count(point) * point.k) / point.n),
    );
  return {
    ...overK(),
    title: "Vertices in all",
    y: { label: "vertices ÷ (2ᵏ/k)" },
    lines: [
      scaled({ label: "|V(G)|", colour: "paper" }, (point) => point.vertices),
      scaled(WORST, (point) => point.worstVertices),
      scaled({ label: "2·2ᵏ/k", colour: "theory", dash: DASHED }, (point) => point.liawLin),
    ],
  };
}

/** Each reads the sweep's signals, so a component that calls one follows them. */
export const CHARTS: Record<PlotName, () => Chart> = { rate, redundancy, levels, total };
