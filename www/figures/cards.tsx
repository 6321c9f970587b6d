// Small tables whose columns wrap like words, and come a page at a time.
import type { ComponentChildren, JSX } from "preact";
import { roughly } from "../model/amounts";
import type { Block, Field, FieldView, Level, LevelEntry } from "../model/codec";
import { LEVEL_FIELDS } from "../model/codec";
import { FieldBits, Formula } from "../text/notation";
import { Words } from "../text/Say";
import { classes } from "../ui/classes";
import { abridged, whole } from "../ui/format";
import { usePage } from "../ui/Pager";
import { Roving } from "../ui/Roving";
import { sym } from "../ui/scripts";
import "./cards.css";

/** A symbol that can be marked, or a blank. It belongs inside a `Roving`. */
export function chip(symbol: string | undefined, shown = symbol): JSX.Element {
  return shown ? sym(shown, symbol) : <span class="blank">?</span>;
}

interface CardsProps<T> {
  items: T[];
  /** What they are, in the plural. */
  noun: string;
  /** The label of each line of a card. */
  lines: ComponentChildren[];
  size?: number;
  class?: string;
  children: (item: T, index: number) => ComponentChildren[];
}

export function Cards<T>({
  items,
  noun,
  lines,
  size = items.length > 12 ? 8 : 12,
  class: name,
  children,
}: CardsProps<T>): JSX.Element {
  const { start, end, pager } = usePage(items.length, size, noun, undefined, items);
  const card = (content: ComponentChildren[]) =>
    content.map((line, at) => <div key={at}>{line}</div>);
  return (
    <div class={classes("cards", name)}>
      <div class="card-labels">{card(lines)}</div>
      <Roving label={noun} class="card-list">
        {items.slice(start, end).map((item, at) => (
          <div key={at} class="card">
            {card(children(item, start + at))}
          </div>
        ))}
      </Roving>
      {pager}
    </div>
  );
}

interface BeneathProps {
  above: Level;
  level: Level;
  /** The field in hand. The entries that it speaks of take its colour, and any bit of their own. */
  field?: Field | undefined;
  /** For a decoder, how many of the level's fields it has read. */
  read?: number | undefined;
}

/** The longest U that is shown on one page. */
export const LONGEST_WHOLE = 8;

const TYPES = { root: "", carried: "", typeOne: "I", typeTwo: "II" };

/** U with Sᵢ written beneath it, as the paper does. */
export function Beneath({ above, level, field, read = Infinity }: BeneathProps): JSX.Element {
  const has = (needed: Field | undefined) => !needed || LEVEL_FIELDS.indexOf(needed) < read;
  const hasBits = field === "types" || field === "firstAppearances";
  const isTyped = field !== undefined && field !== "frequencies";
  const speaksOf = ({ kind, knownAfter }: LevelEntry) =>
    field === "types"
      ? kind !== "carried"
      : field === "powers" || hasBits
        ? kind === "typeTwo"
        : knownAfter === field;
  const bits = level.fields.find(({ name }) => name === field)?.bits ?? "";
  const groups: { entry: LevelEntry; bit: string | undefined }[][] = [];
  let spoken = 0;
  for (const entry of level.entries) {
    (groups[entry.parent] ??= []).push({
      entry,
      bit: field && speaksOf(entry) ? (bits[spoken++] ?? "") : undefined,
    });
  }
  const lines = [<Formula key="u">U</Formula>, <Formula key="s">{`S_${level.facts.i}`}</Formula>];
  return (
    <Cards
      class={`beneath digits-${String(level.facts.highest).length}`}
      items={above.row}
      noun="symbols of U"
      size={above.row.length > LONGEST_WHOLE ? 4 : LONGEST_WHOLE}
      lines={[...lines, ...(isTyped ? ["type"] : []), ...(hasBits ? ["bits"] : [])]}
    >
      {({ symbol }, place) => {
        const cells = (cell: (entry: LevelEntry, bit: string | undefined) => ComponentChildren) =>
          groups[place]?.map(({ entry, bit }, side) => (
            <span key={side} data-field={bit === undefined ? undefined : field}>
              {cell(entry, bit)}
            </span>
          ));
        return [
          chip(symbol),
          cells((entry) => chip(has(entry.knownAfter) ? entry.symbol : undefined)),
          ...(isTyped ? [cells(({ kind }) => kind && TYPES[kind])] : []),
          ...(hasBits ? [cells((_, bit) => bit && <FieldBits field={field} bits={bit} />)] : []),
        ];
      }}
    </Cards>
  );
}

/** Sᵢ with its repeats struck out, above what is left. */
export function Struck({ level }: { level: Level }): JSX.Element {
  const lines = [<Formula key="s">{`S_${level.facts.i}`}</Formula>, <Formula key="u">U</Formula>];
  return (
    <Cards
      items={level.entries}
      noun="entries"
      lines={lines}
      size={level.entries.length > 24 ? 12 : 24}
    >
      {({ symbol, repeat }) => [
        repeat ? <s key="s">{chip(symbol)}</s> : chip(symbol),
        !repeat && chip(symbol),
      ]}
    </Cards>
  );
}

/** The frequencies or the powers, number by number. A decoder's cards start from the bits. */
export function Unary({
  field,
  level,
  reading,
}: {
  field: FieldView;
  level: Level;
  reading?: boolean;
}): JSX.Element {
  const { name, runs } = field;
  const inOrder = (lines: ComponentChildren[]) => (reading ? lines.reverse() : lines);
  return (
    <Cards
      items={runs}
      noun="numbers"
      lines={inOrder(["symbol", name === "powers" ? "power" : "count", "bits"])}
    >
      {({ bits, symbol }, at) => {
        const hidesPower = reading && name === "frequencies" && at >= level.facts.carried;
        return inOrder([
          chip(symbol, hidesPower ? symbol?.replace(/(\^.*)?$/, "^?") : symbol),
          whole(bits.length),
          <FieldBits key="bits" field={name} bits={bits.length > 16 ? "00…01" : bits} />,
        ]);
      }}
    </Cards>
  );
}

/** A level's distinct blocks, each with the mark that it has in the string and the diagram. */
export function Blocks({ level: { row, facts } }: { level: Level }): JSX.Element {
  const mark = ({ symbol, mark }: Block, place: number) => (
    <button type="button" tabIndex={-1} class="chip" data-mark={symbol} data-tint={place % 8}>
      {mark}
    </button>
  );
  const hasMarks = facts.blockBits > 1;
  return (
    <Cards
      items={row}
      noun="distinct blocks"
      lines={[...(hasMarks ? ["letter"] : []), "block", "copies"]}
    >
      {(block, place) => [
        ...(hasMarks ? [mark(block, place)] : []),
        <code key="bits" data-mark={block.symbol}>
          {abridged(block.bits, 16, facts.blockBits)}
        </code>,
        <Words key="copies" of="verbatim" values={{ text: roughly(block.copies) }} />,
      ]}
    </Cards>
  );
}
