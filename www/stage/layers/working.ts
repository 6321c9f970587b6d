// The working of the open level, as the paper sets it out: Sᵢ₋₁ with its repeats struck, then U,
// and Sᵢ beneath U. What a field makes of Sᵢ is added below by `fieldWorking`.
import { LEVEL_FIELDS, type Level, type LevelEntry, type Scene } from "../../model/codec";
import { fieldOf } from "../../model/steps";
import { classes } from "../../ui/classes";
import { type Entrance, inTurn, type Pen, type Point, rounded } from "../frame";
import { type Context, type Layer, type Page, pageOf, range, sequenceLabel, tints } from "../layer";
import { rowOf } from "../layout";
import { TILE } from "../metrics";
import { isSent } from "../show";
import { curvesOf } from "./diagram";
import { fieldWorking, speaksOf } from "./fieldWorking";
import { cellOf } from "./sequences";

/** The open level's sequence, and where its entries stand. */
export interface Sheet {
  level: Level;
  /** Draws with y measured from the line of Sᵢ. */
  pen: Pen;
  page: Page;
  cell: number;
  /** The middle of the cell of an entry. */
  x: (index: number) => number;
}

/** The heights of U and of its brackets, above Sᵢ. */
const [U, BRACKET] = [-44, -25];

/** What a blank says once its type has been read. */
const TYPES = { root: "", carried: "", typeOne: "I", typeTwo: "II" };

export const working: Layer = (context) => {
  const { show, layout, frame } = context;
  const { open, step } = show;
  if (!open) return;
  const [above, level] = (show.scene as Scene).levels.slice(open - 2) as [Level, Level];
  const isStriking = step.part === "strike";
  const field = fieldOf(step);
  const follow = field ? level.entries.findIndex((entry) => speaksOf(field, entry)) : 0;
  const upper = sheetOf(context, above, isStriking ? "entries" : undefined);
  const sheet = sheetOf(context, level, isStriking ? undefined : "entries", follow);

  struck(context, upper);
  sequenceLabel(sheet.pen, `U ${open}`, layout.working.left, U);
  if (isStriking) closedUp(context, upper, sheet);
  else {
    beneath(context, above, sheet);
    entries(context, sheet);
  }
  const depth = isStriking ? 0 : fieldWorking(context, sheet);
  const { left, width } = layout.working;
  (isStriking ? upper : sheet).page.drawPager(sheet.pen, left + width, layout.pagerDrop);

  // The band reaches down behind the working.
  if (layout.isStacked || (depth === 0 && layout.fieldsDrop === 0)) return;
  const height = Math.max(depth, layout.pagerDrop && layout.pagerDrop + 12);
  const x = left - 49;
  const box = { x, y: 0, width: context.room.width - x, height, radius: 7, class: "band" };
  frame.pen("sheet", open, layout.textRows.y(open))({ type: "box", key: `sheet ${open}`, ...box });
};

/** `list` names a sheet whose pages can be turned. Another shows its start. */
function sheetOf(context: Context, level: Level, list: string | undefined, follow = 0): Sheet {
  const { frame, camera, layout } = context;
  const { i } = level.facts;
  // Unless it is the one in hand, the sequence above keeps to its own column, beside its fields.
  const isAbove = i !== context.show.open;
  const { left, width } = isAbove && !list ? layout.sequence : layout.working;
  const cell = cellOf(context, level, width);
  const size = Math.floor(width / cell + 0.01);
  const page = pageOf(list ? camera : {}, list ?? "", level.entries.length, size, follow);
  const pen = frame.pen("working", i, layout.textRows.y(i), isAbove ? undefined : "current");
  return { level, pen, page, cell, x: (index) => left + (index - page.start + 0.5) * cell };
}

/** Sᵢ₋₁, with a stroke through each repeat. */
function struck({ show, layout }: Context, { level, pen, page, cell, x }: Sheet): void {
  const { i, repeats } = level.facts;
  const isStriking = show.step.part === "strike";
  const isNew = isStriking || show.step.part === "blanks";
  const tint = tints(show, i);
  // A sequence that is cut short gives its last cell to an ellipsis.
  const isCut = !isStriking && page.end < level.entries.length;
  sequenceLabel(pen, `S ${i}`, layout.working.left, 0, i);
  let strokes = 0;
  for (const index of range(page.start, page.end - Number(isCut))) {
    const { symbol, repeat } = level.entries[index] as LevelEntry;
    const at = { x: x(index), y: 0 };
    const named = { symbol, mark: symbol, label: symbol, tint: tint(symbol), class: "entry" };
    pen({ type: "symbol", key: `entry ${i} ${index}`, ...at, width: cell - 2, ...named });
    if (!repeat || (isStriking && show.isAsking)) continue;
    const entrance = isNew ? { beat: inTurn(strokes++, repeats, 0.5), beats: 0.4 } : undefined;
    const points = `${-cell / 2 + 3},${TILE / 2 - 2} ${cell / 2 - 3},${2 - TILE / 2}`;
    pen({ type: "line", key: `stroke ${i} ${index}`, ...at, points, class: "stroke", entrance });
  }
  const dots = { type: "text", text: "…", size: 15, anchor: "middle", class: "quiet" } as const;
  if (isCut) pen({ ...dots, key: `more ${i}`, x: x(page.end - 1), y: 0 });
}

/** U as the strike leaves it: the first appearances, side by side. */
function closedUp({ show }: Context, upper: Sheet, { level, pen }: Sheet): void {
  const { entries, facts } = upper.level;
  const key = (place: number) => `u ${level.facts.i} ${place}`;
  const cell = { type: "symbol", y: U, width: upper.cell - 2 } as const;
  if (show.isAsking) {
    pen({ ...cell, key: "u blank", x: upper.x(upper.page.start), symbol: undefined });
    return;
  }
  const firsts = range(0, upper.page.end).filter((index) => !entries[index]?.repeat);
  const skipped = firsts.filter((index) => index < upper.page.start).length;
  const tint = tints(show, facts.i);
  firsts.slice(skipped).forEach((index, at, all) => {
    const symbol = entries[index]?.symbol;
    const beat = (facts.repeats ? 1 : 0) + inTurn(at, all.length, 0.3);
    const entrance = { beat, from: `entry ${facts.i} ${index}` };
    const named = { symbol, mark: symbol, label: symbol, tint: tint(symbol), class: "u", entrance };
    pen({ ...cell, key: key(skipped + at), x: upper.x(upper.page.start + at), ...named });
  });
}

/** U, with each symbol above a bracket that spans its entries. */
function beneath({ show }: Context, above: Level, { level, pen, page, cell, x }: Sheet): void {
  const { i } = level.facts;
  const shown = range(page.start, page.end);
  const parentOf = (index: number) => level.entries[index]?.parent ?? 0;
  for (const place of new Set(shown.map(parentOf))) {
    const own = shown.filter((index) => parentOf(index) === place);
    const middle = (x(own[0] ?? 0) + x(own.at(-1) ?? 0)) / 2;
    const symbol = above.row[place]?.symbol;
    const first = above.entries.findIndex((entry) => entry.symbol === symbol);
    const isNew = show.step.part === "blanks";
    const entrance = isNew ? { beat: 0.5, from: `entry ${i - 1} ${first}` } : undefined;
    const named = { symbol, mark: symbol, label: symbol, class: "u", entrance };
    pen({ type: "symbol", key: `u ${i} ${place}`, x: middle, y: U, width: cell - 2, ...named });
    const half = rounded((own.length * cell) / 2 - 2);
    const points = `${-half},8 ${-half},2 ${half},2 ${half},8`;
    const bracket = { points, class: "bracket", entrance: { beat: isNew ? 1.3 : 0, beats: 0.4 } };
    pen({ type: "line", key: `bracket ${i} ${place}`, x: middle, y: BRACKET, ...bracket });
  }
}

/** Sᵢ, with a blank for each entry that is not known at this step. */
function entries(context: Context, { level, pen, page, cell, x }: Sheet): void {
  const { show, layout } = context;
  const { i } = level.facts;
  const field = fieldOf(show.step);
  const tint = tints(show, i);
  sequenceLabel(pen, `S ${i}`, layout.working.left, 0, i);
  for (const index of range(page.start, page.end)) {
    const entry = level.entries[index] as LevelEntry;
    const symbol = isKnown(context, level, entry) ? entry.symbol : undefined;
    const isAside = field && field !== "frequencies" && !speaksOf(field, entry);
    pen({
      type: "symbol",
      key: `entry ${i} ${index}`,
      ...{ x: x(index), y: 0, width: cell - 2, symbol, mark: symbol, label: symbol },
      hint: !symbol && isSent(show, "types", i) && entry.kind ? TYPES[entry.kind] : undefined,
      tint: isAside ? undefined : tint(symbol),
      class: classes("entry", { aside: isAside }),
      entrance: entrance(
        context,
        level,
        index,
        x(index),
        inTurn(
          entry.parent - (level.entries[page.start]?.parent ?? 0),
          (page.end - page.start) / 1.5,
        ),
      ),
    });
  }
}

function isKnown({ show }: Context, { facts, fields }: Level, { knownAfter }: LevelEntry): boolean {
  const { step, isAsking } = show;
  if (step.chapter !== "decode") return !(isAsking && step.part === "write");
  if (!knownAfter) return !(isAsking && step.part === "blanks");
  // An entry that the counts force is filled in when the level is complete.
  const isForced = !fields[LEVEL_FIELDS.indexOf(knownAfter)]?.bits;
  if (isForced && step.part === "done") return !isAsking;
  return isForced ? step.part === "refusal" : isSent(show, knownAfter, facts.i);
}

function entrance(
  context: Context,
  level: Level,
  index: number,
  x: number,
  turn: number,
): Entrance | undefined {
  const { step } = context.show;
  const { parent, kind } = level.entries[index] as LevelEntry;
  const from = `u ${level.facts.i} ${parent}`;
  if (step.chapter === "decode") {
    if (step.part === "blanks") return { beat: 1.5 + turn, ...(kind === "carried" && { from }) };
    return { beat: (step.part === "done" ? 0 : 1.5) + turn / 2, beats: 0.5 };
  }
  if (step.part !== "write") return undefined;
  if (context.show.isAsking) return { beat: 0 };
  const [start, ...via] = route(context, level, index);
  if (!start) return { beat: turn, from };
  // It passes beneath the nodes and the entries that lie in its way.
  const y = context.layout.textRows.y(level.facts.i) + TILE + 8;
  const detour = [
    { x: (via.at(-1)?.x ?? 0) + 20, y },
    { x: x - 12, y },
  ];
  return {
    beat: 5.5 * turn,
    beats: 2.2,
    from: start,
    via: [...via, ...(context.layout.isStacked ? [] : detour)],
  };
}

/** Points along the edge that an entry stands for, if that edge is on the stage. */
function route(context: Context, { facts, entries }: Level, index: number): Point[] {
  const { show, layout } = context;
  const { symbol, parent } = entries[index] as LevelEntry;
  const source = show.scene?.levels[facts.i - 2]?.row[parent]?.symbol;
  const edges = rowOf(layout.view.drawing, facts.i - 1)?.edges ?? [];
  const edge = edges.find(({ from, to }) => from === source && to === symbol);
  const [curve] = edge && show.layers.diagram ? curvesOf(context, facts.i - 1, edge) : [];
  const { left, width } = layout.diagram;
  if (!curve?.every(({ x }) => x >= left && x <= left + width)) return [];
  return range(0, 5).map((part) => {
    const [t, s] = [part / 4, 1 - part / 4];
    const weights = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
    const along = (axis: "x" | "y") =>
      curve.reduce((total, point, at) => total + point[axis] * (weights[at] ?? 0), 0);
    return { x: along("x"), y: along("y") };
  });
}
