import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { whole } from "./format";

export interface Page {
  start: number;
  end: number;
  /** Says which part is shown, and moves it. Null if all is. */
  pager: JSX.Element | null;
}

/**
 * A page of `size` from `length` things called `noun`. It turns to `follow` when that changes, and
 * back to the start for another `list`.
 */
export function usePage(
  length: number,
  size: number,
  noun: string,
  follow?: number,
  list?: object,
): Page {
  const first = Math.floor((follow ?? 0) / size);
  const [turned, turn] = useState({ page: first, follow, list });
  const last = Math.max(0, Math.ceil(length / size) - 1);
  const moved = (follow !== undefined && follow !== turned.follow) || list !== turned.list;
  const page = Math.min(moved ? first : turned.page, last);
  const [start, end] = [page * size, Math.min(length, (page + 1) * size)];
  const button = (sign: string, label: string, to: number) => (
    <button
      type="button"
      class="link"
      aria-label={`${label} ${noun}`}
      aria-disabled={to === page}
      onClick={() => turn({ page: to, follow, list })}
    >
      {sign}
    </button>
  );
  const pager = last > 0 && (
    <div class="pager">
      {last > 9 && button("«", "First", 0)}
      {button("‹", "Earlier", Math.max(page - 1, 0))}
      {`${whole(start + 1)}–${whole(end)} of ${whole(length)}`}
      {button("›", "Later", Math.min(page + 1, last))}
      {last > 9 && button("»", "Last", last)}
    </div>
  );
  return { start, end, pager: pager || null };
}
