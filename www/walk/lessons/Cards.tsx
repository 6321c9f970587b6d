import type { ComponentChildren, JSX } from "preact";
import { Roving } from "../parts/Roving";
import { useWindow } from "../parts/window";

interface Props<T> {
  items: T[];
  /** What they are, in the plural. */
  noun: string;
  /** The label of each line of a card. */
  lines: ComponentChildren[];
  children: (item: T, index: number) => ComponentChildren[];
}

/** Small columns of a few lines each, which wrap like words. */
export function Cards<T>({ items, noun, lines, children }: Props<T>): JSX.Element {
  const { start, end, pager } = useWindow(items.length, noun);
  const card = (content: ComponentChildren[]) =>
    content.map((line, at) => <span key={at}>{line}</span>);
  return (
    <div>
      <Roving label={noun} class="cards">
        <div class="card card-labels">{card(lines)}</div>
        <div class="card-list">
          {items.slice(start, end).map((item, at) => (
            <div key={start + at} class="card">
              {card(children(item, start + at))}
            </div>
          ))}
        </div>
      </Roving>
      {pager}
    </div>
  );
}
