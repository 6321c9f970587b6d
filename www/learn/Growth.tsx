// The codeword's length over the string's, as the string grows.
import type { JSX } from "preact";
import { Bars } from "../figures/sizes";
import { kept } from "../model/kept";
import { count, whole } from "../ui/format";
import { FIRST, type Growth, KS, LAST } from "./lengths";

const LINES = { fair: "a fair coin", biased: "a biased coin", parity: "parity" };
/** The ratio at the top of the plot. */
const HIGHEST = 4.5;

export function GrowthFigure({ lengths, floors }: Growth): JSX.Element {
  const k = kept("learn growth", 10);
  const x = (k: number) => (100 * (k - FIRST)) / (LAST - FIRST);
  const y = (ratio: number) => 100 * (1 - ratio / HIGHEST);
  const names = Object.keys(LINES) as (keyof typeof LINES)[];
  // A constant sample has no codeword, which is not the same as one that costs nothing.
  const points = (lengths: number[]) =>
    KS.flatMap((k, at) => (lengths[at] ? `${x(k)},${y((lengths[at] ?? 0) / 2 ** k)}` : []));
  const bars = names.map((name) => {
    const value = lengths[name][k.value - FIRST] || undefined;
    return {
      label: <span class={`swatch ${name}`}>{LINES[name]}</span>,
      value,
      text: value ? count(value, "bit") : "all 0, so none",
    };
  });
  return (
    <figure class="growth">
      <div
        class="growth-plot"
        role="img"
        aria-label="Codeword length over string length, against k. The bars below give the numbers."
      >
        {[1, 2, 3, 4].map((ratio) => (
          <small key={ratio} style={{ top: `${y(ratio)}%` }}>
            {ratio}×
          </small>
        ))}
        <small class="break-even" style={{ top: `${y(1)}%` }}>
          break-even
        </small>
        <small class="axis">codeword ÷ string</small>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <path class="rules" d={`M${x(k.value)} 0V100`} />
          {Object.entries(floors).map(([name, floor]) => (
            <path key={name} class={name} d={`M0 ${y(floor)}H100`} />
          ))}
          {names.map((name) => (
            <polyline key={name} class={name} points={points(lengths[name]).join(" ")} />
          ))}
        </svg>
      </div>
      <div class="growth-ks" aria-hidden="true">
        {KS.filter((k) => k % 2 === 0).map((k) => (
          <small key={k}>{k === FIRST ? `k = ${k}` : k}</small>
        ))}
      </div>
      <input
        type="range"
        aria-label="k"
        min={FIRST}
        max={LAST}
        value={k.value}
        onInput={(event) => (k.value = event.currentTarget.valueAsNumber)}
      />
      <Bars
        label="Lengths"
        bars={[
          {
            label: `the string, k = ${k.value}`,
            value: 2 ** k.value,
            text: `${whole(2 ** k.value)} bits`,
          },
          ...bars,
        ]}
      />
    </figure>
  );
}
