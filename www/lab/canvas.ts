// A chart on a canvas, by uPlot.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type uPlot from "uplot";
import { decimal } from "../ui/format";
import type { Chart } from "./charts";
import "uplot/dist/uPlot.min.css";

interface Pointer {
  /** The x under the pointer, or undefined when it leaves. */
  onHover: (x: number | undefined) => void;
  onPick: (x: number) => void;
}

/** A ref for the box that the plot fills. Every chart given to it must have the same lines. */
export function usePlot(chart: Chart, pointer: Pointer): RefObject<HTMLDivElement | null> {
  const [host, plot, latest] = [useRef<HTMLDivElement>(null), useRef<uPlot>(null), useRef(chart)];
  latest.current = chart;
  useLayoutEffect(() => plot.current?.setData(data(chart)));
  useLayoutEffect(() => {
    const rebuild = async () => {
      // uPlot is slow to start, and most visits never open the Lab.
      const { default: Plot } = await import("uplot");
      if (!host.current) return;
      plot.current?.destroy();
      const settings = options(host.current, () => latest.current, pointer);
      plot.current = new Plot(settings, data(latest.current), host.current);
    };
    const [observer, dark] = [
      new ResizeObserver(rebuild),
      matchMedia("(prefers-color-scheme: dark)"),
    ];
    observer.observe(host.current as Element);
    dark.addEventListener("change", rebuild);
    return () => {
      observer.disconnect();
      dark.removeEventListener("change", rebuild);
      plot.current?.destroy();
    };
  }, []);
  return host;
}

function data({ x, y, lines }: Chart): uPlot.AlignedData {
  const xs = Array.from({ length: x.last - x.first + 1 }, (_, index) => x.first + index);
  const drawn = (value: number | undefined) =>
    y.logarithmic && value === 0 ? null : (value ?? null);
  return [xs, ...lines.map(({ values }) => xs.map((_, index) => drawn(values[index])))];
}

function options(host: HTMLElement, chart: () => Chart, pointer: Pointer): uPlot.Options {
  const style = getComputedStyle(host);
  const token = (name: string) => style.getPropertyValue(`--${name}`);
  const em = Math.round(Number.parseFloat(style.fontSize));
  const font = `${em}px ${style.fontFamily}`;
  const rule = { stroke: token("line"), width: 1 };
  const axis = {
    font,
    labelFont: font,
    labelSize: 1.3 * em,
    stroke: token("muted"),
    grid: rule,
    ticks: { show: false },
    gap: em / 3,
  };
  const { x, y, lines } = chart();
  const xAt = (plot: uPlot, left: number) => Math.round(plot.posToVal(left, "x"));
  const margin = 0.4;

  return {
    width: host.clientWidth,
    height: host.clientHeight,
    padding: [em / 2, em / 2, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
    scales: {
      x: { time: false, range: () => [chart().x.first - margin, chart().x.last + margin] },
      y: y.logarithmic
        ? { distr: 3, range: (_, _least, most) => [0.7, Math.max(most ?? 0, 10) * 1.5] }
        : { range: (_, least, most) => [Math.min(least ?? 0, 0) * 1.06, (most ?? 1) * 1.06] },
    },
    axes: [
      { ...axis, label: x.label, size: 1.4 * em, space: 2.2 * em, incrs: [1, 2, 4, 8] },
      {
        ...axis,
        label: y.label,
        size: 2.9 * em,
        space: 1.7 * em,
        ...(y.logarithmic && {
          splits: (_, _axis, _least, most) => decades(most),
          filter: (_, all) => all,
        }),
        values: (_, ticks) =>
          ticks.map((tick) =>
            tick < 1000 ? decimal(tick) : tick < 1e6 ? `${tick / 1e3}K` : `${tick / 1e6}M`,
          ),
      },
    ],
    series: [
      {},
      ...lines.map(({ colour, dash }): uPlot.Series => {
        const stroke = token(`lab-${colour}`);
        const fill = colour === "tuned" ? token("panel") : stroke;
        return {
          stroke,
          width: em / 6,
          dash: dash?.map((length) => (length * devicePixelRatio * em) / 13),
          points: { show: !dash, size: em * 0.55, width: em / 8, fill },
        };
      }),
    ],
    hooks: {
      drawClear: [(plot) => shade(plot, chart().chosen, token("accent-soft"))],
      setCursor: [
        (plot) => {
          const { left = -1 } = plot.cursor;
          pointer.onHover(left < 0 ? undefined : xAt(plot, left));
        },
      ],
      ready: [
        (plot) =>
          plot.over.addEventListener("click", (event) =>
            pointer.onPick(xAt(plot, event.clientX - plot.over.getBoundingClientRect().left)),
          ),
      ],
    },
  };
}

/** 1, 10, 100, … up to `most`. */
function decades(most: number): number[] {
  return Array.from({ length: Math.floor(Math.log10(most)) + 1 }, (_, power) => 10 ** power);
}

/** A band behind the current sample. */
function shade(plot: uPlot, x: number | undefined, colour: string): void {
  if (x === undefined) return;
  const [left, right] = [plot.valToPos(x - 0.4, "x", true), plot.valToPos(x + 0.4, "x", true)];
  plot.ctx.save();
  plot.ctx.fillStyle = colour;
  plot.ctx.fillRect(left, plot.bbox.top, right - left, plot.bbox.height);
  plot.ctx.restore();
}
