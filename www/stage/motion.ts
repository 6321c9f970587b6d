// Moves the stage from one frame to the next, with the Web Animations API. The document already
// holds the new frame, so to finish a move early is only to cancel its animations.
import { sum } from "../ui/format";
import { elementOf, wording } from "./elements";
import type { Entrance, Frame, Group, Point, Shape } from "./frame";
import { elementAt, groupOf, type Painted } from "./paint";
import { create } from "./svg";

export interface Move {
  /** Whether shapes make their entrances. Otherwise what stays glides, and the rest fades. */
  isScripted: boolean;
  /** Whether the picture starts afresh, so that nothing glides from the frame before. */
  isFresh: boolean;
  /** The length of a beat, in milliseconds. */
  beat: number;
}

/** One animation. A scripted one waits for the glides that make room for it. */
interface Track {
  element: Element;
  keyframes: Keyframe[];
  entrance?: Entrance | undefined;
  beats?: number;
}

/** With more, a frame would take too long to draw, and the eye could follow none of them. */
const MAX_TRACKS = 450;
const EASING = "cubic-bezier(0.45, 0, 0.25, 1)";
const FADE_IN = [{ opacity: 0 }, {}];
const FADE_OUT = [{ opacity: 1 }, { opacity: 0 }];

/** Starts the move, and gives the way to finish it at once. */
export function play(before: Painted, after: Painted, root: Element, move: Move): () => void {
  const tracks: Track[] = [];
  const ghosts: Element[] = [];
  let hasGlides = false;
  const { glideBeat } = after.frame;
  const late = move.isScripted && glideBeat ? { beat: glideBeat } : undefined;
  const isKept = ({ plane }: Group) =>
    !move.isFresh || plane === "string" || plane === "legend" || plane === "bands";

  for (const group of after.frame.groups.values()) {
    const [old, element] = [
      before.frame.groups.get(group.key),
      after.groups.get(group.key)?.element,
    ];
    if (!old || !element || !isKept(group) || Math.abs(old.y - group.y) < 0.5) continue;
    const keyframes = [{ transform: `translate(0, ${old.y}px)` }, {}];
    tracks.push({ element, keyframes, entrance: late });
    hasGlides ||= !late;
  }

  for (const [key, { shape, group }] of after.frame.shapes) {
    const entrance = move.isScripted ? shape.entrance : undefined;
    const element = entrance?.transient ? create(elementOf(shape)) : elementAt(after, key);
    if (!element) continue;
    if (entrance?.transient) {
      after.groups.get(group.key)?.element.append(element);
      ghosts.push(element);
    }
    const oldElement = elementAt(before, key);
    const old = oldElement && isKept(group) ? before.frame.shapes.get(key) : undefined;
    const keyframes =
      old && glide(old.shape, old.group.key === group.key ? 0 : old.group.y - group.y, shape);
    if (keyframes) {
      // An entrance from elsewhere is for a shape that is new.
      const cue = entrance && !entrance.from ? entrance : late;
      const shown = entrance?.transient ? seenUntilTheEnd(keyframes) : keyframes;
      tracks.push({ element, keyframes: shown, entrance: cue });
      hasGlides ||= !cue;
      if (!entrance?.crossfades || !old || !oldElement || oldElement === element) continue;
      element.before(oldElement);
      ghosts.push(oldElement);
      const leaving = [{ opacity: 1 }, { opacity: 0, transform: placed(old.shape, shape) }];
      tracks.push(
        { element, keyframes: FADE_IN, entrance },
        { element: oldElement, keyframes: leaving, entrance },
      );
    } else if (!old) {
      const keyframes = arrival(shape, group, entrance, [after.frame, before.frame]);
      if (keyframes) tracks.push({ element, keyframes, entrance, beats: entrance ? 1 : 0.6 });
    } else if (entrance && oldElement && wording(old.shape) !== wording(shape)) {
      // The old wording stands until the new one arrives.
      element.before(oldElement);
      ghosts.push(oldElement);
      const keyframes = arrival(shape, group, entrance, [after.frame]) ?? FADE_IN;
      const beats = entrance.from || entrance.crossfades ? 1 : 0.5;
      tracks.push({ element, keyframes, entrance, beats });
      tracks.push({ element: oldElement, keyframes: FADE_OUT, entrance, beats });
    }
  }

  for (const element of departures(before, after)) {
    root.querySelector(".leaving")?.append(element);
    ghosts.push(element);
    tracks.push({ element, keyframes: FADE_OUT, beats: 0.35 });
  }
  for (const ghost of ghosts) {
    ghost.classList.add("transient");
    ghost.setAttribute("aria-hidden", "true");
  }

  const lead = hasGlides ? 0.9 : 0;
  const animations = (tracks.length > MAX_TRACKS ? [] : tracks).map(
    ({ element, keyframes, entrance, beats = 1 }) =>
      element.animate(keyframes, {
        delay: move.beat * (entrance ? lead + entrance.beat : 0),
        duration: move.beat * (entrance?.beats ?? beats),
        easing: EASING,
        fill: "backwards",
      }),
  );
  const stop = () => {
    for (const animation of animations.splice(0)) animation.cancel();
    for (const ghost of ghosts.splice(0)) ghost.remove();
  };
  Promise.allSettled(animations.map(({ finished }) => finished)).then(stop);
  return stop;
}

/** The transform that takes a shape from its own place to a point. */
function placed(shape: Shape, { x, y }: Point): string {
  return `translate(${x - shape.x}px, ${y - shape.y}px)`;
}

/** From a shape's old place and size to its new ones. Undefined if they are the same. */
function glide(old: Shape, drop: number, shape: Shape): Keyframe[] | undefined {
  if (old.type === "edge" && shape.type === "edge") {
    if (old.path === shape.path) return undefined;
    const isAlike = old.path.split("C").length === shape.path.split("C").length;
    return isAlike ? morph(old.path, shape.path) : FADE_IN;
  }
  const from = { x: old.x, y: old.y + drop };
  const isResized =
    old.type === "box" &&
    shape.type === "box" &&
    (old.width !== shape.width || old.height !== shape.height);
  const isMoved = Math.hypot(from.x - shape.x, from.y - shape.y) >= 0.5;
  if (!isMoved && !isResized) return undefined;
  const size = (of: Shape) =>
    of.type === "box" && isResized && { width: `${of.width}px`, height: `${of.height}px` };
  return [
    { transform: placed(shape, from), ...size(old) },
    { transform: placed(shape, shape), ...size(shape) },
  ];
}

/** Safari cannot animate a path, so there an edge shows only once its ends have arrived. */
function morph(from: string, to: string): Keyframe[] {
  if (!CSS.supports("d", "none")) return [{ opacity: 0 }, { opacity: 0, offset: 0.8 }, {}];
  return [{ d: `path("${from}")` }, { d: `path("${to}")` }];
}

/** How a new shape comes in: along its way from its source, or else by fading in where it is. */
function arrival(
  shape: Shape,
  group: Group,
  entrance: Entrance | undefined,
  frames: Frame[],
): Keyframe[] | undefined {
  if (shape.type === "edge" && entrance && !entrance.transient && !entrance.crossfades) {
    // The edge is drawn out from its upper end.
    const [start = "", ...curves] = shape.path.slice(1).split("C");
    const stub = `M${start}${`C${start} ${start} ${start}`.repeat(curves.length)}`;
    return morph(stub, shape.path);
  }
  const { from, via = [], transient } = entrance ?? {};
  const source =
    typeof from === "string" ? frames.map((frame) => frame.find(from)).find(Boolean) : from;
  if (!source) return transient ? undefined : FADE_IN;
  const at = ({ x, y }: Point) => placed(shape, { x, y: y - group.y });
  // A long leg gets more of the time than a short one, though not in proportion.
  const way = [source, ...via, { x: shape.x, y: group.y + shape.y }];
  const legs = way
    .slice(1)
    .map(
      ({ x, y }, index) =>
        Math.hypot(x - (way[index]?.x ?? 0), y - (way[index]?.y ?? 0)) ** 0.5 + 0.1,
    );
  const stops = via.map((point, index) => ({
    transform: at(point),
    offset: 0.03 + (0.93 * sum(legs.slice(0, index + 1))) / sum(legs),
  }));
  const keyframes = [
    { transform: at(source), opacity: 0 },
    { opacity: 1, offset: 0.02 },
    ...stops,
    { transform: placed(shape, shape) },
  ];
  return transient ? seenUntilTheEnd(keyframes) : keyframes;
}

/** A transient shape is hidden at rest, so its animation must show it. */
function seenUntilTheEnd([first, ...rest]: Keyframe[]): Keyframe[] {
  return [
    { opacity: 1, ...first },
    ...rest.slice(0, -1),
    { opacity: 1, offset: 0.97 },
    { ...rest.at(-1), opacity: 0 },
  ];
}

/** The elements that the new frame has dropped, gathered again by group so that they can fade. */
function departures(before: Painted, after: Painted): Element[] {
  return [...before.groups.values()].flatMap(({ group, shapes }) => {
    const gone = [...shapes].filter(([key]) => !after.frame.shapes.has(key));
    // What fades lies on top, where a band or a block would hide what stands on it.
    if (gone.length === 0 || ["bands", "string", "sheet"].includes(group.plane)) return [];
    const leaving = create(groupOf(group));
    leaving.append(...gone.map(([, { element }]) => element));
    return [leaving];
  });
}
