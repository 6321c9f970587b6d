// The codeword's length over the string's, as the string grows.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Bars } from "../figures/sizes";
import type { Task } from "../model/worker/job";
import { count, whole } from "../ui/format";

const [FIRST, LAST] = [4, 16];
const KS = Array.from({ length: LAST - FIRST + 1 }, (_, at) => FIRST + at);
const LINES = { fair: "a fair coin", biased: "a biased coin", parity: "parity" };

/** For each kind of string, the length of its codeword at each k. */
export type Growth = Record<keyof typeof LINES, number[]>;

export async function growth({ call }: Task): Promise<Growth> {
  const lengths: Growth = { fair: [], biased: [], parity: [] };
  for (const k of KS) {
    const coin = async (p: number) =>
      (await call("blockSummary", await call("sampleSource", { coin: p }, 1, k))).codewordLength;
    const { bits } = await call("parseInput", [..."abcdefghijklmnop".slice(0, k)].join(" ^ "), {
      kind: "formula",
    });
    lengths.fair.push(await coin(0.5));
    lengths.biased.push(await coin(0.1));
    lengths.parity.push((await call("summary", bits)).codewordLength);
  }
  return lengths;
}

/** The k from which the codeword stays shorter than the string. */
export function paysFrom(lengths: number[]): number {
  return FIRST + 1 + lengths.findLastIndex((length, at) => length >= 2 ** (FIRST + at));
}

/** The ratio at the top of the plot. */
const HIGHEST = 4.5;

export function GrowthFigure({ growth }: { growth: Growth }): JSX.Element {
  const k = useSignal(FIRST);
  const x = (k: number) => (100 * (k - FIRST)) / (LAST - FIRST);
  const y = (ratio: number) => 100 * (1 - ratio / HIGHEST);
  const names = Object.keys(LINES) as (keyof Growth)[];
  // A constant sample has no codeword, which is not the same as one that costs nothing.
  const points = (lengths: number[]) =>
    KS.flatMap((k, at) => (lengths[at] ? `${x(k)},${y((lengths[at] ?? 0) / 2 ** k)}` : []));
  const bars = names.map((name) => {
    const value = growth[name][k.value - FIRST] || undefined;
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
          <path class="rules" d={`M0 ${y(1)}H100M${x(k.value)} 0V100`} />
          {names.map((name) => (
            <polyline key={name} class={name} points={points(growth[name]).join(" ")} />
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
