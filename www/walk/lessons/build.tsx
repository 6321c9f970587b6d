import type { JSX } from "preact";
import type { Encoding, Summary } from "../../../pkg/bddzip.js";
import { classes } from "../../ui/classes";
import { count, whole } from "../../ui/format";
import { Sym, symbolText, Var } from "../../ui/math";
import { Chip } from "../parts/Chip";
import { abridged } from "../parts/window";
import { LARGEST_TREE } from "../picture/Collapse";
import { steps } from "../position";
import { blockBits, blocks, row } from "../rows";
import type { Step } from "../steps";
import { NICKNAMES, vertexCount } from "../tree";
import { Cards } from "./Cards";
import { are, Correction, K, Lesson, vertices } from "./Lesson";

interface Props {
  step: Step;
  summary: Summary;
  encoding: Encoding;
}

export function BuildLesson(props: Props): JSX.Element {
  switch (props.step.part) {
    case "pad":
      return <Pad {...props} />;
    case "fold":
      return <Fold {...props} />;
    case "tree":
      return <Tree {...props} />;
    case "merge":
      return <Merge {...props} />;
    case "drop":
      return <Drop {...props} />;
    default:
      return <Numbering {...props} />;
  }
}

const SHOWN_BITS = 96;

function Pad({ summary: { length, paddedLength }, encoding: { padded } }: Props): JSX.Element {
  const kept = padded.slice(Math.max(0, length - SHOWN_BITS), length);
  const rule =
    length === 0
      ? "The empty string is taken as a single 0."
      : "Each missing right half is filled with a copy of its left half, smallest first. Copies usually add fewer vertices than zeros would.";
  return (
    <Lesson
      title={`Pad ${count(length, "bit")} to ${whole(paddedLength)}`}
      lead={`The paper needs a length that is a power of two. ${rule}`}
    >
      <p class="bits specimen">
        {kept.length < length && "…"}
        {kept}
        <ins>{abridged(padded.slice(length), SHOWN_BITS)}</ins>
      </p>
      <p class="muted">
        A file records the true length, {whole(length)}, so the decoder can cut the padding off.
      </p>
    </Lesson>
  );
}

function Fold({ summary: { paddedLength, k }, encoding: { padded, bits } }: Props): JSX.Element {
  const folds = Math.log2(paddedLength) - k;
  return (
    <Lesson
      title={`Fold ${count(paddedLength, "bit")} to ${whole(bits.length)}`}
      lead={`The paper needs a string whose halves differ. While they are equal, keep only one: ${count(folds, "fold")} here, as the string is ${whole(2 ** folds)} copies of its first ${k === 0 ? "bit" : count(bits.length, "bit")}.`}
    >
      <p class="bits specimen">
        {abridged(bits, SHOWN_BITS)}
        <del>{abridged(padded.slice(bits.length), SHOWN_BITS)}</del>
      </p>
      <p class="muted">The decoder repeats what is left until it has the true length.</p>
    </Lesson>
  );
}

function Tree({ step, summary }: Props): JSX.Element {
  const { k } = summary;
  return (
    <Lesson
      steady
      title="The decision tree"
      lead={
        <>
          Read the {whole(2 ** k)} bits as the truth table of a function of <K /> ={" "}
          {count(k, "variable")}. Each level tests one: the dashed 0-edge picks the left half of a
          block, and the solid 1-edge the right half. The leaves spell the string
          {k > 4 && k <= LARGEST_TREE ? ", filled for 1 and hollow for 0" : ""}.
        </>
      }
    >
      <Countdown step={step} summary={summary} />
    </Lesson>
  );
}

function Merge({ step, summary, encoding: { levels, bits } }: Props): JSX.Element {
  const level = step.level ?? 1;
  const record = levels[level - 1];
  const all = blocks(levels, level);
  const size = bits.length / all.length;
  const copies = new Map<number, number>();
  for (const { vertex } of all) copies.set(vertex, (copies.get(vertex) ?? 0) + 1);
  const lettered = copies.size <= NICKNAMES.length;
  const lead =
    size === 1
      ? `The ${whole(all.length)} leaves have only two values, so two terminals can serve them all.`
      : `The ${whole(all.length)} subtrees on this level are the string's blocks of ${count(size, "bit")}. Only ${whole(copies.size)} are distinct: keep one of each, and send the edges from above to it.`;
  return (
    <Lesson
      steady
      title={`Level ${level}: merge equal ${size === 1 ? "leaves" : "subtrees"}`}
      lead={lead}
    >
      <Countdown step={step} summary={summary} />
      <Cards
        items={record ? row(record) : []}
        noun="distinct blocks"
        lines={["block", "copies", lettered && "marked"]}
      >
        {(letter, place) => [
          <button
            key="block"
            type="button"
            tabIndex={-1}
            class="chip bits"
            data-mark={symbolText(letter)}
          >
            {abridged(blockBits(levels, bits, level, letter.vertex), 16)}
          </button>,
          whole(copies.get(letter.vertex) ?? 0),
          lettered && <Var key="name" of={NICKNAMES[place] ?? ""} />,
        ]}
      </Cards>
    </Lesson>
  );
}

function Drop({ step, summary }: Props): JSX.Element {
  const idle = summary.quasiReducedVertices - summary.vertices;
  const lead =
    idle === 0
      ? "No two subtrees are equal now: this is the quasi-reduced diagram. A test whose edges both lead to the same place could be dropped, but there is none here."
      : `No two subtrees are equal now: that is the quasi-reduced diagram. But at ${whole(idle)} of its ${vertices(summary.quasiReducedVertices)} both edges lead to the same place, so the test decides nothing. Each shrinks to a waypoint that edges only pass through.`;
  return (
    <Lesson steady title="Drop tests with equal children" lead={lead}>
      <Countdown step={step} summary={summary} />
      <p>
        What is left is the reduced ordered binary decision diagram, or ROBDD. Each string has
        exactly one.
      </p>
    </Lesson>
  );
}

function Numbering({ encoding }: Props): JSX.Element {
  const waypoint = encoding.levels.flatMap(row).find(({ power }) => power !== 1);
  const renumbered = encoding.vertices.filter(({ index, canonical }) => index !== canonical);
  return (
    <Lesson
      title="Number the vertices"
      lead={
        <>
          Read the rows from the top, each from left to right. Number a vertex when you first meet
          it, or a waypoint that leads to it: <Sym vertex={1} power={1} /> to{" "}
          <Sym vertex={encoding.vertices.length} power={1} />.
        </>
      }
    >
      {waypoint && (
        <p>
          A waypoint takes its vertex's name and a power <Var of="q" />, which says that the vertex
          lies <Var of="q" />
          &nbsp;−&nbsp;1 levels further down. So <Sym {...waypoint} /> is{" "}
          {count((waypoint.power ?? 1) - 1, "level")} above{" "}
          <Sym vertex={waypoint.vertex} power={1} />.
        </p>
      )}
      {renumbered.length > 0 && (
        <>
          <Correction>
            Its Property (ii) numbers the vertices breadth first, but its Definition 7, and any
            decoder, needs this order. They disagree here: {vertices(renumbered.length)}{" "}
            {are(renumbered.length)} numbered differently.
          </Correction>
          <Cards items={renumbered} noun="renumbered vertices" lines={["here", "by (ii)"]}>
            {({ index, canonical }) => [
              <Chip key="here" letter={{ vertex: index, power: 1 }} />,
              whole(canonical),
            ]}
          </Cards>
        </>
      )}
    </Lesson>
  );
}

/** The falling count of vertices. Stages still to come keep their room. */
function Countdown({ step, summary }: Omit<Props, "encoding">): JSX.Element {
  const stages = steps.value.filter(
    ({ part }) => part === "tree" || part === "merge" || part === "drop",
  );
  const most = 2 ** (summary.k + 1) - 1;
  return (
    <ol class="countdown" aria-label="Vertices left">
      {stages.map((stage, at) => {
        const left = at <= stages.indexOf(step) ? vertexCount(summary, stage) : undefined;
        return (
          <li key={at} class={classes({ current: stage === step })}>
            <span>
              {stage.level
                ? `merge level ${stage.level}`
                : stage.part === "tree"
                  ? "the tree"
                  : "drop tests"}
            </span>
            <span>
              <span
                class="width-bar"
                style={{ width: `${(100 * (left ?? 0)) / most}%` }}
                hidden={!left}
              />
            </span>
            <span>{left && whole(left)}</span>
          </li>
        );
      })}
    </ol>
  );
}
