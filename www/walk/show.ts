// What the stage shows of a walk at one step. The page, the slides and the still all start here.
import type { Labels, Scene } from "../model/codec";
import type { Step } from "../model/steps";
import type { Walked } from "../model/walk";
import { cueOf, type Show, type WhyShow } from "../stage/show";
import { count, raised, whole } from "../ui/format";

/** What the user has chosen. Whatever is left out is up to the step. */
export interface Choices {
  /** What the decoder made of a codeword of the user's own. */
  own?: Scene | undefined;
  isAsking?: boolean;
  labels?: Labels | undefined;
  classic?: boolean | undefined;
  pinned?: string | undefined;
  why?: WhyShow | undefined;
}

const LAYERS = {
  tape: true,
  diagram: true,
  variables: true,
  sequences: true,
  fields: true,
  legend: true,
};

/** Whether the input names a function of variables, and does not spell out a string. */
export function isFunction({ kind }: Walked): boolean {
  return !/^(bits|hex|text|picture|pbm|rom)$/.test(kind);
}

/** A function's formula as it was typed, or else the name of its output or of its file. */
function nameOf({ kind, source, output, options, variables }: Walked): string {
  const isTyped = /^(formula|m..terms)$/.test(kind) && typeof source === "string";
  // Of several equations, the text is not the formula of the one that is shown.
  if (isTyped && output === undefined) return source.slice(0, 2000).trim().replace(/\s+/g, " ");
  return (
    [output, options.fileName].filter(Boolean).join(" of ") ||
    `A function of ${count(variables.length, "variable")}`
  );
}

/** Only a function has a title. It must not name one that the diagram no longer stands for. */
function titleOf(walk: Walked, own: Scene | undefined): string | undefined {
  if (!isFunction(walk)) return undefined;
  if (own) return "Another codeword";
  const flips = walk.options.flips?.length;
  return flips ? `${count(flips, "row")} flipped in ${nameOf(walk)}` : nameOf(walk);
}

/** Why argues about the string that is coded, so its title says how that differs from the input. */
function titleInWhy(walk: Walked): string | undefined {
  const { summary, string, options, variables } = walk;
  const isOrdered = options.order?.length || options.findOrder || options.onesFirst;
  const changes = [
    string && summary.length < summary.paddedLength && "padding",
    !isFunction(walk) && isOrdered && "ordering",
    summary.k < variables.length && "folding",
  ].filter((change) => typeof change === "string");
  const own = titleOf(walk, undefined);
  if (changes.length === 0 || summary.k === 0) return own;
  const after = new Intl.ListFormat("en-GB").format(changes);
  return own ? `After ${after}: ${own}` : `x is your string after ${after}`;
}

export function showOf(walk: Walked, step: Step, choices: Choices = {}): Show {
  const { summary, string, roundTrip, variables } = walk;
  const own = step.chapter === "decode" ? choices.own : undefined;
  const scene = own ?? walk.scene;
  const cue = cueOf(scene, step, choices.isAsking);
  // A function opens as a textbook draws it, unless a link points at something that that lacks.
  const isTextbook = step.chapter === "overview" && isFunction(walk);
  const length = string ? whole(summary.length) : `2${raised(variables.length)}`;
  return {
    ...cue,
    scene,
    summary: own ? undefined : summary,
    layers: LAYERS,
    labels: choices.labels ?? (cue.isNamed && !isTextbook ? "name" : "variable"),
    classic: choices.classic ?? (isTextbook && !choices.pinned?.includes("^")),
    title: step.chapter === "why" ? titleInWhy(walk) : titleOf(walk, own),
    string: string && { bits: string.padded ?? walk.bits, given: walk.bits.length },
    restored: own ? undefined : string?.restored,
    why: step.chapter === "why" ? choices.why : undefined,
    sent: own && own.k === walk.scene?.k ? { scene: walk.scene, summary } : undefined,
    verdict: own
      ? undefined
      : { sizes: `${length} → ${count(summary.codewordLength, "bit")}`, roundTrip },
  };
}
