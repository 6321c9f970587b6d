// What the stage is asked to show: a diagram, and how much of it a step has revealed. Nothing is
// on show before the walk has introduced it, and in Decode, nothing that the decoder has yet to read.
import type { Drawing, Field, Labels, Scene, Summary, WalkView, Why } from "../model/codec";
import { fieldOf, order, type Step } from "../model/steps";

/** What a step reveals. */
export interface Cue {
  step: Step;
  /** Whether the step's result is still blank, so that a class can be asked for it. */
  isAsking: boolean;
  /** The level whose working is shown. */
  open: number | undefined;
  /** The first and the last level that the step is about. */
  band: [number, number] | undefined;
  /** The level whose symbols have colours. */
  tinted: number | undefined;
  /** The level whose blocks the string is cut into. */
  cut: number;
  /** How many rows of the diagram are drawn. */
  rowsKnown: number;
  /** Whether the terminals show their values. */
  valuesKnown: boolean;
  /** Whether the vertices have their names. */
  isNamed: boolean;
  /** While the tree collapses, the highest level that is merged. The rows above it are the tree's. */
  mergedFrom: number | undefined;
}

export interface Show extends Cue {
  /** Absent for a diagram that is too large to step through, of which `summary` gives the sizes. */
  scene: Scene | undefined;
  summary?: Summary | undefined;
  /** The layers that are drawn. */
  layers: Layers;
  labels: Labels;
  /** Whether the waypoints are left out. */
  classic: boolean;
  /** The part to draw, of a diagram that is too large to draw whole. */
  part?: Drawing | undefined;
  /** The place in each row of a path to mark on the bars of such a diagram. */
  path?: number[] | undefined;
  /** The level to bring into view, where the step is about none. */
  looking?: number | undefined;
  /** The symbol that the user has pinned, which a cropped diagram brings into view. */
  pinned?: string | undefined;
  /** The name of a function, such as its formula. Its edges are then called 0 and 1. */
  title?: string | undefined;
  string?: UserString | undefined;
  /** How the decoded string becomes the user's own again. */
  restored?: NonNullable<WalkView["string"]>["restored"] | undefined;
  /** The diagram whose codeword was sent, where the decoder was given another of the same k. */
  sent?: Pick<Show, "scene" | "summary"> | undefined;
  /** What a click on a bit of the codeword does. */
  flipsCodeword?: boolean;
  /** What the Why chapter draws, once the codec has worked it out. */
  why?: WhyShow | undefined;
  /** The position in the codeword that was clicked last. */
  clicked?: number | undefined;
  /** The sizes before and after, and whether a real decode gave the input back. */
  verdict?: { sizes: string; roundTrip: boolean } | undefined;
}

export interface WhyShow {
  facts: Why;
  /** The coin's probability of a 1. */
  bias: number;
  /** The k for which Lemma 4 is drawn. */
  k: number;
  /** Whether the string is a picture read in Z-order, so that its pieces are tiles. */
  isPicture: boolean;
}

export interface Layers {
  /** The string, or in Decode the codeword, along the top. */
  tape?: boolean;
  diagram?: boolean;
  /** The variable of each level, beside its number. */
  variables?: boolean;
  /** The sequences with the open level's working. */
  sequences?: boolean;
  fields?: boolean;
  legend?: boolean;
}

export interface UserString {
  /** The string after padding. */
  bits: string;
  /** How many of the bits are the user's own. */
  given: number;
  /** The positions that the user has flipped. */
  flipped?: number[];
  /** The position to bring into view. */
  follow?: number | undefined;
}

/** The steps that have a result to ask a class for. */
export function hasQuestion({ chapter, level, part }: Step): boolean {
  if (chapter === "why") return true;
  if (chapter === "build") return part === "merge" || part === "drop" || part === "number";
  return chapter !== "overview" && level !== 1 && part !== "total" && part !== "refusal";
}

export function cueOf(scene: Scene | undefined, step: Step, isAsking = false): Cue {
  const { chapter, level, part } = step;
  const last = (scene?.k ?? 0) + 1;
  const open = chapter !== "build" && level && level > 1 ? level : undefined;
  const isDecoding = chapter === "decode";
  const isRowWhole =
    (part === "done" && !isAsking) ||
    (part === "refusal" && !!scene?.levels[(level ?? 0) - 1]?.row.length);
  const numbering = order(step) - order({ chapter: "build", part: "number" });
  const top = part === "terminal" ? last : open ? open - 1 : level;
  const subject = part === "strike" ? top : level;
  return {
    step,
    isAsking,
    open,
    band: top ? [top, level ?? top] : undefined,
    tinted: isAsking && (part === "merge" || part === "strike") ? undefined : subject,
    cut: subject ?? cutOf(step, last),
    rowsKnown: isDecoding && level ? level - Number(!isRowWhole) : last,
    valuesKnown: !isDecoding || !(level || (part === "terminal" && isAsking)),
    isNamed: chapter === "overview" || numbering > 0 || (numbering === 0 && !isAsking),
    mergedFrom: mergedFrom(step, last, isAsking),
  };
}

function cutOf({ part }: Step, last: number): number {
  if (part === "terminal" || part === "tree") return last;
  if (part === "pad" || part === "fold") return 1;
  // Blocks of eight bits are easy to tell apart.
  return Math.max(last - 3, Math.min(last, 2));
}

function mergedFrom({ part, level = 1 }: Step, last: number, isAsking: boolean) {
  if (part === "tree") return last + 1;
  if (part === "merge") return level + Number(isAsking);
  return part === "drop" && isAsking ? 1 : undefined;
}

/** Whether a field has been written, or read, by this step. */
export function isSent({ step, isAsking }: Cue, field: Field, level?: number): boolean {
  if (step.chapter === "overview") return true;
  const ahead = order({ chapter: step.chapter, level, part: field }) - order(step);
  return step.chapter !== "build" && (isAsking ? ahead < 0 : ahead <= 0);
}

/** Whether this is the step that writes or reads a field. */
export function isCurrent({ step }: Cue, field: Field, level?: number): boolean {
  return fieldOf(step) === field && step.level === level;
}

/** The drawing of the whole diagram, or else of a part of it. */
export function drawingOf({ scene, classic, part, mergedFrom }: Show): Drawing | undefined {
  if (mergedFrom !== undefined) return scene && hasTree(scene) ? scene.drawing : undefined;
  return (classic ? scene?.classic : scene?.drawing) ?? part;
}

/** Whether the decision tree is small enough to draw. It has 2^(k+1) − 1 vertices. */
export function hasTree(scene: Scene): boolean {
  return scene.k <= 8 && !!scene.drawing;
}

/** The number of levels. */
export function depthOf({ scene, summary }: Show): number {
  return ((scene ?? summary)?.k ?? 0) + 1;
}
