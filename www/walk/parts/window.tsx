import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { whole } from "../../ui/format";
import { tier } from "../scene";

export interface Window {
  start: number;
  end: number;
  /** Says which part is shown, and moves it. Null if all is. */
  pager: JSX.Element | null;
}

interface Options {
  size?: number;
  /** An index to bring into the window whenever it changes. */
  follow?: number | undefined;
}

/** A window on a list of `length` things called `noun`. */
export function useWindow(
  length: number,
  noun: string,
  { size = windowSize(), follow }: Options = {},
): Window {
  const [turned, turn] = useState({ page: Math.floor((follow ?? 0) / size), follow });
  const last = Math.max(0, Math.ceil(length / size) - 1);
  const moved = follow !== undefined && follow !== turned.follow;
  const page = Math.min(moved ? Math.floor(follow / size) : turned.page, last);
  const [start, end] = [page * size, Math.min(length, (page + 1) * size)];
  const button = (label: string, sign: string, to: number) => (
    <button
      type="button"
      class="quiet"
      aria-label={`${label} ${noun}`}
      aria-disabled={to === page}
      onClick={() => turn({ page: to, follow })}
    >
      {sign}
    </button>
  );
  const pager = (
    <div class="pager">
      {button("First", "«", 0)}
      {button("Earlier", "‹", Math.max(page - 1, 0))}
      <span>
        {noun} {whole(start + 1)}–{whole(end)} of {whole(length)}
      </span>
      {button("Later", "›", Math.min(page + 1, last))}
      {button("Last", "»", last)}
    </div>
  );
  return { start, end, pager: last > 0 ? pager : null };
}

export function windowSize(): number {
  return tier.value === "everything" ? 512 : 24;
}

/** The start of a long run of bits. */
export function abridged(bits: string, most = 32): string {
  return bits.length > most ? `${bits.slice(0, most)}…` : bits;
}

/** Scrolls `box`, and nothing around it, so that its current part is in view. */
export function revealCurrent(box: Element | null): void {
  const part = box?.querySelector(".current")?.getBoundingClientRect();
  if (!box || !part) return;
  const frame = box.getBoundingClientRect();
  if (part.left < frame.left || part.right > frame.right) {
    box.scrollLeft += part.left - frame.left - Math.max(0, frame.width - part.width) / 2;
  }
  if (part.top < frame.top || part.bottom > frame.bottom) {
    box.scrollTop += part.top - frame.top - Math.max(0, frame.height - part.height) / 2;
  }
}
