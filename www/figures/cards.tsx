// Small tables whose columns wrap like words, and come a page at a time.
import type { ComponentChildren, JSX } from "preact";
import { usePage } from "../ui/Pager";
import { Roving } from "../ui/Roving";
import { sym } from "../ui/scripts";
import "./cards.css";

/** A symbol that can be marked, or a blank. It belongs inside a `Roving`. */
export function chip(symbol: string | undefined): JSX.Element {
  return symbol ? sym(symbol, symbol) : <span class="blank">?</span>;
}

interface CardsProps<T> {
  items: T[];
  /** What they are, in the plural. */
  noun: string;
  /** The label of each line of a card. */
  lines: ComponentChildren[];
  size?: number;
  children: (item: T, index: number) => ComponentChildren[];
}

export function Cards<T>({
  items,
  noun,
  lines,
  size = items.length > 12 ? 8 : 12,
  children,
}: CardsProps<T>): JSX.Element {
  const { start, end, pager } = usePage(items.length, size, noun, undefined, items);
  const card = (content: ComponentChildren[]) =>
    content.map((line, at) => <div key={at}>{line}</div>);
  return (
    <div class="cards">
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
