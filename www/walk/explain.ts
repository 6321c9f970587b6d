// For each step, its passage of text/walk.md, and the numbers that go into it.
import { roughly, twoTo } from "../model/amounts";
import { type Field, LEVEL_FIELDS, type Level, type Scene } from "../model/codec";
import { PAPER, SIX_FIELDS } from "../model/kinds";
import { bare } from "../model/path";
import { fieldOf, type Step } from "../model/steps";
import { lengthOf, type Walked } from "../model/walk";
import { hasTree } from "../stage/show";
import { entropyOf } from "../text/entropy";
import { fieldName } from "../text/notation";
import type { Values } from "../text/Say";
import { abridged, sentence, sum, whole } from "../ui/format";
import { explainWhy } from "./explainWhy";
import { type Choices, isFunction } from "./show";

/** The value `corrects` says that the passage's note corrects the paper. */
type Explanation = [key: string, values: Values];

export function explain(
  step: Step,
  walk: Walked,
  { own, isAsking, why }: Choices = {},
): Explanation {
  const [key, values] = step.chapter === "why" ? explainWhy(step, why) : answer(step, walk, own);
  if (!isAsking || key === "why.waiting" || key === "why.constant") return [key, values];
  const isField = step.level && fieldOf(step);
  return [
    isField ? `question.${step.chapter}.field` : `question.${key}`,
    { ...values, corrects: false },
  ];
}

function answer(step: Step, walk: Walked, own: Scene | undefined): Explanation {
  const { chapter, part, level } = step;
  const { summary, string, variables } = walk;
  const scene = own ?? walk.scene;
  const { levels: _, ...numbers } = summary;
  const sizes = { ...numbers, length: lengthOf(walk), written: !!string, logic: isFunction(walk) };
  if (!scene || part === "total") return ["encode.total", { ...sizes, ...total(walk) }];
  if (chapter === "overview") {
    const kind = isFunction(walk) || !string ? "function" : "string";
    return [
      `overview.${kind}${scene.k ? "" : ".constant"}`,
      { ...sizes, ...overview(walk, scene) },
    ];
  }
  const key = `${chapter}.${part}`;
  if (part === "fold") {
    const idle = variables.length - scene.k;
    const paddedLength = twoTo(variables.length);
    return [key, { ...sizes, paddedLength, kept: twoTo(scene.k), copies: twoTo(idle), idle }];
  }
  if (chapter === "build") return [key, { ...build(step, walk, scene), ...sizes }];
  if (part === "expand") return [key, expand(walk, scene)];
  if (part === "terminal") {
    const names = scene.levels.at(-1)?.row.map(({ symbol }) => symbol) ?? [];
    const [lower, higher] = names.sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)));
    const value = scene.codeword.slice(-1);
    return [
      key,
      { field: { field: part }, lower, higher, value, bit: { field: part, bits: value } },
    ];
  }
  if (level !== 1) return [key, ofLevel(step, scene)];
  const start = { rows: scene.k + 1, k: scene.k, length: scene.codeword.length };
  return chapter === "encode"
    ? ["encode.root", start]
    : ["decode.start", { ...start, corrects: true }];
}

function overview(walk: Walked, scene: Scene): Values {
  const { summary, variables } = walk;
  const idle = variables.length - scene.k;
  // Each bit that is left after folding stands for 2^idle rows of the truth table.
  const ones = scene.levels.at(-1)?.row.find(({ bits }) => bits === "1")?.copies ?? 0;
  return {
    grows: !!walk.string && summary.codewordLength >= summary.length,
    short: summary.length <= 128,
    variables: variables.length,
    rows: twoTo(variables.length),
    ones: roughly(ones, idle),
    always: ones > 0,
    idle,
  };
}

function build({ part, level = 1 }: Step, walk: Walked, scene: Scene): Values {
  const { summary } = walk;
  if (part === "number") {
    const blocks = scene.levels.flatMap(({ row }) => row);
    const waypoint = blocks.find(({ symbol }) => symbol.includes("^"))?.symbol ?? "";
    const renumbered = blocks.filter(({ canonical }) => canonical);
    const [first] = renumbered;
    return {
      waypoint,
      target: bare(waypoint),
      drop: Number(waypoint.split("^")[1]) - 1,
      renumbered: renumbered.length,
      corrects: renumbered.length > 0,
      example: first?.symbol,
      canonical: first?.canonical,
    };
  }
  /** How many vertices are left once the tree is merged from this level down. */
  const left = (merged: number) =>
    roughly(
      sum(summary.levels.map((each) => (each.level < merged ? 2 ** (each.level - 1) : each.width))),
    );
  // Beside one power of two, another is easier to read than its digits.
  const inDigits = walk.string ? undefined : 10;
  return {
    ...(scene.levels[level - 1] as Level).facts,
    blocks: twoTo(level - 1, inDigits),
    blockBits: twoTo(scene.k + 1 - level, inDigits),
    tree: left(Infinity),
    left: left(level),
    root: abridged(scene.variables[0] ?? "", 12),
    leaves: level > scene.k,
    undrawn: !hasTree(scene),
    shaded: scene.k > 6 && hasTree(scene),
    all: summary.quasiReducedVertices,
    idle: summary.quasiReducedVertices - summary.vertices,
  };
}

function ofLevel({ chapter, part, level: i = 2 }: Step, scene: Scene): Values {
  const [above, level] = scene.levels.slice(i - 2) as [Level, Level];
  const { facts, fields } = level;
  if (part === "strike") return { ...above.facts, next: i };
  const common = { ...facts, above: i - 1 };
  const { refusal } = scene;
  if (refusal && part === "refusal") {
    return {
      ...common,
      ...refusal,
      reason: sentence(refusal.reason),
      field: { field: refusal.field },
    };
  }
  const field = fields.find(({ name }) => name === part);
  if (!field) {
    const printed = fields.filter(({ name }) => name !== "firstAppearances");
    const omitted = facts.length - facts.printed;
    return {
      ...common,
      empty: fields.filter(({ bits }) => !bits).length,
      terms: printed.map(({ bits }) => whole(bits.length)).join(" + "),
      lengths: fields.flatMap(({ bits }) => (bits ? whole(bits.length) : [])).join(" + "),
      omitted,
      corrects: part === "sum" && omitted > 0,
    };
  }
  const isReading = chapter === "decode";
  const slip = scene.bits === PAPER && i === 5;
  return {
    ...common,
    ...entropyOf(field),
    field: { field: field.name },
    rule: { key: `question.${chapter}.${field.name}`, values: common },
    width: field.bits.length,
    mixed: facts.carried > 0 && facts.fresh > 0,
    both: facts.ones > 0 && facts.twos > 0,
    rival: !!fields.at(-1)?.bits,
    slip,
    corrects:
      field.name === "frequencies"
        ? isReading
          ? slip
          : facts.reordered
        : field.name === "firstAppearances" && !isReading,
  };
}

function total(walk: Walked): Values {
  const { summary, string, roundTrip, source } = walk;
  const { k, length, codewordLength, printedLength, levels } = summary;
  // Nobody would store the string instead, so the fair rival is what the user gave.
  const given = string ? 0 : 8 * new Blob([source as BlobPart]).size;
  const isSent = (field: Field) =>
    levels.some(({ fields }) => fields.some(({ name, length }) => name === field && length));
  const unused = LEVEL_FIELDS.filter((field) => !isSent(field));
  return {
    roundTrip,
    given,
    summands:
      k > 0 &&
      k <= 8 &&
      [
        ...levels.slice(1).map(({ fields }) => whole(sum(fields.map(({ length }) => length)))),
        1,
      ].join(" + "),
    paperFileBytes: string?.paperFileBytes,
    tunedFileBytes: string?.tunedFileBytes,
    tunedLength: string?.tunedLength,
    filed: k > 0 && !!string,
    shrinks: k > 0 && !!string && codewordLength < length,
    grows: k > 0 && !!string && codewordLength >= length,
    unwritten: k > 0 && !string,
    loses: codewordLength > given,
    unstepped: !walk.scene,
    reorderable: !walk.scene && !string,
    rows: k + 1,
    ratio: String(Number((codewordLength / length).toPrecision(3))),
    omitted: codewordLength - printedLength,
    corrects: codewordLength > printedLength,
    unused: k > 0 && unused.length,
    fields: unused.map((field) => {
      const level = field === "typeOne" ? 5 : 4;
      return { key: "unused", values: { field, name: fieldName(field), bits: SIX_FIELDS, level } };
    }),
  };
}

function expand(walk: Walked, scene: Scene): Values {
  const [sent, bits] = [walk.scene, scene.bits ?? ""];
  // A diagram has just one codeword.
  const isSame = scene.k === sent?.k && scene.codeword === sent.codeword;
  const restored = isSame ? (walk.string?.restored ?? []) : [];
  const isBack = isSame && walk.roundTrip;
  return {
    length: twoTo(scene.k),
    other: !isSame,
    written: !!scene.bits || !!walk.string,
    back: isBack && !!walk.string && restored.length === 0,
    undone: isBack && restored.length > 0,
    diagram: isBack && !walk.string,
    changes: restored.map(({ step }) => ({ key: `undoing.${step}`, values: {} })),
    differences:
      !isSame &&
      sent?.k === scene.k &&
      [...bits].filter((bit, at) => bit !== sent.bits?.[at]).length,
    resized: !!walk.string?.restored.length,
  };
}
