// For each step, its passage of text/walk.md, and the numbers and figures that go into it.
import { Beneath, Blocks, Cards, chip, LONGEST_WHOLE, Struck, Unary } from "../figures/cards";
import { Ranking } from "../figures/Ranking";
import { Bars, ByLevel } from "../figures/sizes";
import { roughly, twoTo } from "../model/amounts";
import { type Field, LEVEL_FIELDS, type Level, type Scene, type Value } from "../model/codec";
import { embedded, presenting } from "../model/frame";
import { PAPER, SIX_FIELDS } from "../model/kinds";
import { bare, isTall } from "../model/path";
import { steps, walkThrough } from "../model/position";
import type { Step } from "../model/steps";
import { lengthOf, ownScene, type Walked } from "../model/walk";
import { fieldName } from "../text/notation";
import { type Values, Words } from "../text/Say";
import { abridged, sentence, sum, whole } from "../ui/format";
import { widths } from "./Picture";
import { Expansions, FieldTable, Notation } from "./tables";

type Explanation = [key: string, values: Values];

export function explain(step: Step, walk: Walked, scene: Scene | undefined): Explanation {
  const { chapter, part, level } = step;
  const { summary, string, variables } = walk;
  const { levels: _, ...numbers } = summary;
  const sizes = { ...numbers, length: lengthOf(walk), written: !!string };
  if (!scene || part === "total") return ["encode.total", { ...sizes, ...total(walk) }];
  if (chapter === "overview") {
    return [
      !scene.k ? "overview.constant" : string ? "overview" : "overview.unwritten",
      {
        ...sizes,
        grows: summary.codewordLength >= summary.length,
        hasInput: !presenting.value && !embedded.value,
        short: summary.length <= 128,
        variables: variables.length,
        idle: variables.length - scene.k,
        digits: variables.length <= MOST_IN_DIGITS && whole(String(1n << BigInt(variables.length))),
      },
    ];
  }
  const key = `${chapter}.${part}`;
  if (part === "fold" && !string) {
    return [
      "build.unwritten",
      { ...sizes, kept: twoTo(scene.k), idle: variables.length - scene.k },
    ];
  }
  if (chapter === "build") return [key, { ...sizes, ...build(step, walk, scene) }];
  if (part === "expand") return [scene.isSpelt ? key : "decode.unwritten", expand(walk, scene)];
  if (part === "terminal") {
    const [lower, higher] =
      scene.levels
        .at(-1)
        ?.row.map(({ symbol }) => symbol)
        .sort((a, b) => +a.slice(1) - +b.slice(1)) ?? [];
    const value = scene.codeword.slice(-1);
    return [
      key,
      { field: { field: part }, lower, higher, value, bit: { field: part, bits: value } },
    ];
  }
  if (level === 1) {
    return [
      chapter === "encode" ? "encode.root" : "decode.start",
      { rows: scene.k + 1, k: scene.k, length: scene.codeword.length },
    ];
  }
  return [key, ofLevel(step, scene)];
}

const SHOWN_BITS = 96;
/** The highest power of two whose digits fit on a line. */
const MOST_IN_DIGITS = 80;
/** How many of a tall tree's latest stages are listed beneath its first. */
const LATEST_STAGES = 3;

const amount = (key: string, value: Value) => (
  <Words of={`amount.${key}`} values={{ value }} plain />
);

function build({ part, level = 1 }: Step, walk: Walked, scene: Scene): Values {
  const { summary } = walk;
  const padded = walk.string?.padded ?? walk.bits;
  const specimen = (end: number, Tag: "ins" | "del") => (
    <p class="bits specimen">
      {end > SHOWN_BITS && "…"}
      {padded.slice(Math.max(0, end - SHOWN_BITS), end)}
      <Tag>{abridged(padded.slice(end), SHOWN_BITS)}</Tag>
    </p>
  );
  const kept = 2 ** scene.k;
  if (part === "pad") return { figure: specimen(summary.length, "ins") };
  if (part === "fold") return { kept, copies: padded.length / kept, figure: specimen(kept, "del") };
  if (part === "number") {
    const blocks = scene.levels.flatMap(({ row }) => row);
    const waypoint = blocks.find(({ symbol }) => symbol.includes("^"))?.symbol ?? "";
    const renumbered = blocks.filter(({ canonical }) => canonical);
    const figure = (
      <Cards items={renumbered} noun="renumbered vertices" lines={["here", "by (ii)"]}>
        {({ symbol, canonical = 0 }) => [chip(symbol), whole(canonical)]}
      </Cards>
    );
    return {
      waypoint,
      target: bare(waypoint),
      drop: Number(waypoint.split("^")[1]) - 1,
      renumbered: renumbered.length,
      figure,
    };
  }

  const stages = steps.value.filter(
    ({ part }) => part === "tree" || part === "merge" || part === "drop",
  );
  const now = stages.findIndex((stage) => stage.part === part && (stage.level ?? 1) === level);
  const listed = stages
    .slice(0, now + 1)
    .filter((_, at) => !isTall(scene) || at === 0 || at > now - LATEST_STAGES);
  const bars = listed.map((stage, at) => ({
    label: stage.level ? `merge level ${stage.level}` : at ? "drop tests" : "the tree",
    value: sum(widths(summary, stage.level ?? (at ? 0 : Infinity))),
    current: stage === stages[now],
  }));
  const own = scene.levels[level - 1] as Level;
  // Beside one power of two, another is easier to read than its digits.
  const inDigits = walk.string ? undefined : 10;
  return {
    ...own.facts,
    blocks: twoTo(level - 1, inDigits),
    blockBits: twoTo(scene.k + 1 - level, inDigits),
    countdown: (
      <Bars
        label="Vertices left"
        bars={bars.map((bar) => ({ ...bar, text: amount("vertices", roughly(bar.value)) }))}
      />
    ),
    figure: <Blocks level={own} />,
    leaves: level > scene.k,
    shaded: scene.k > 3 && !!scene.tree,
    all: summary.quasiReducedVertices,
    idle: summary.quasiReducedVertices - summary.vertices,
  };
}

function ofLevel({ chapter, part, level: i = 2 }: Step, scene: Scene): Values {
  const [above, level] = scene.levels.slice(i - 2) as [Level, Level];
  const { facts, fields } = level;
  if (part === "strike") return { ...above.facts, next: i, figure: <Struck level={above} /> };
  const reading = chapter === "decode";
  const field = fields.find(({ name }) => name === part);
  const read = !reading
    ? undefined
    : part === "blanks"
      ? 0
      : field && LEVEL_FIELDS.indexOf(field.name) + 1;
  const common = {
    ...facts,
    above: i - 1,
    beneath: <Beneath key="beneath" above={above} level={level} field={field?.name} read={read} />,
  };
  if (scene.refusal && part === "refusal") {
    return {
      ...common,
      ...scene.refusal,
      reason: sentence(scene.refusal.reason),
      field: { field: scene.refusal.field },
    };
  }
  if (!field) {
    const empty = fields.filter(({ bits }) => !bits).length;
    return {
      ...common,
      empty,
      figure: <FieldTable level={level} />,
      notation: <Notation level={level} />,
    };
  }
  const Figure = field.order ? Ranking : Unary;
  return {
    ...common,
    field: { field: field.name },
    width: field.bits.length,
    // One page of a long row adds nothing to a field that has a figure of its own.
    ...(above.row.length > LONGEST_WHOLE &&
      !/^(types|first)/.test(field.name) && { beneath: null }),
    figure: <Figure key={field.name} field={field} level={level} reading={reading} />,
    mixed: facts.carried > 0 && facts.fresh > 0,
    both: facts.ones > 0 && facts.twos > 0,
    ranked: !!field.order?.ranking,
    rival: !!fields.at(-1)?.bits,
    slip: scene.bits === PAPER && i === 5,
  };
}

function total(walk: Walked): Values {
  const { summary, string, roundTrip, source } = walk;
  const { k, length, codewordLength, printedLength, levels } = summary;
  // Nobody would store the string instead, so the fair rival is what the user gave.
  const given = string ? 0 : 8 * new Blob([source as BlobPart]).size;
  const bar = (label: string, value: number | undefined) => ({
    label,
    value,
    text: value === undefined ? "does not pay" : amount("bits", value),
  });
  const isSent = (field: Field) =>
    levels.some(({ fields }) => fields.some(({ name, length }) => name === field && length));
  const unused = LEVEL_FIELDS.filter((field) => !isSent(field));
  const bars = [
    string ? bar("the string", length) : bar("the input", given),
    { ...bar("the paper’s code", codewordLength), current: true },
    ...(string ? [bar("the tuned code", string.tunedLength)] : []),
  ];
  return {
    ...{
      roundTrip,
      paperFileBytes: string?.paperFileBytes,
      tunedFileBytes: string?.tunedFileBytes,
    },
    filed: k > 0 && !!string,
    shrinks: k > 0 && !!string && codewordLength < length,
    grows: k > 0 && !!string && codewordLength >= length,
    unwritten: k > 0 && !string,
    loses: codewordLength > given,
    unstepped: !walk.scene,
    reorderable: !walk.scene && !string && !presenting.value && !embedded.value,
    rows: k + 1,
    ratio: String(Number((codewordLength / length).toPrecision(3))),
    omitted: codewordLength - printedLength,
    unused: k > 0 && unused.length,
    fields: unused.map((field) => {
      const values = {
        field,
        name: fieldName(field),
        bits: SIX_FIELDS,
        level: field === "typeOne" ? 5 : 4,
      };
      return { key: "unused", values };
    }),
    sizes: <Bars label="Sizes" bars={bars} />,
    figure: <ByLevel levels={levels.slice(1)} />,
  };
}

function expand(walk: Walked, scene: Scene): Values {
  const [sent, bits] = [walk.scene, scene.bits ?? ""];
  // A diagram has just one codeword.
  const same = scene.k === sent?.k && scene.codeword === sent.codeword;
  const adopt = (
    <p class="cluster">
      <span class="bits specimen">{abridged(bits, SHOWN_BITS)}</span>
      <button type="button" onClick={() => walkThrough(bits)}>
        Walk through this string
      </button>
    </p>
  );
  return {
    ...{
      same,
      adopt,
      k: scene.k,
      length: twoTo(scene.k),
      original: lengthOf(walk),
      own: !!ownScene.value,
    },
    resized: same && walk.summary.length !== bits.length,
    differences:
      sent?.k === scene.k && [...bits].filter((bit, at) => bit !== sent.bits?.[at]).length,
    figure: <Expansions scene={scene} />,
  };
}
