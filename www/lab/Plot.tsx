import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { presenting } from "../model/frame";
import { Words } from "../text/Say";
import { usePlot } from "./canvas";
import { CHARTS, type Chart, type Line } from "./charts";
import { chosenK, type PlotName, view } from "./settings";
import { current } from "./sweep";

export function Plot({ name }: { name: PlotName }): JSX.Element {
  const chart = CHARTS[name]();
  const alone = view.value === name;
  const hovered = useSignal<number | undefined>(undefined);
  const host = usePlot(chart, {
    onHover: (x) => (hovered.value = x),
    onPick: (x) => (chart.chosen === undefined ? (hovered.value = x) : (chosenK.value = x)),
  });
  return (
    <section class="panel lab-plot" data-plot={name} aria-labelledby={`lab-${name}`}>
      <div class="lab-row">
        <h3 id={`lab-${name}`}>{chart.title}</h3>
        {!presenting.value && (
          <button
            type="button"
            class="link"
            aria-describedby={`lab-${name}`}
            onClick={() => (view.value = alone ? "plots" : name)}
          >
            {alone ? "All four" : "Enlarge"}
          </button>
        )}
      </div>
      <p class="lab-sentence">
        <Words of={name === "levels" && !current.value ? "lab.unreached" : `plot.${name}`} />
      </p>
      <div
        ref={host}
        class="lab-canvas"
        role="img"
        aria-label="A plot. The Table view has its numbers."
      />
      <Legend chart={chart} hovered={hovered} />
    </section>
  );
}

/** Names the lines, and reads them off under the pointer, or else at the place of most interest. */
function Legend({ chart, hovered }: { chart: Chart; hovered: { value?: number } }): JSX.Element {
  const { x, chosen, lines } = chart;
  const first = lines[0]?.values.map((value) => value ?? 0) ?? [];
  const at = hovered.value ?? chosen ?? x.first + Math.max(first.indexOf(Math.max(...first)), 0);
  return (
    <ul class="lab-legend">
      <li>
        {chosen === undefined ? "Level" : "k ="} {at}:
      </li>
      {lines.map((line) => (
        <li key={line.label}>
          <Swatch line={line} /> {line.label} <b>{line.texts[at - x.first] ?? "–"}</b>
        </li>
      ))}
    </ul>
  );
}

function Swatch({ line: { colour, dash } }: { line: Line }): JSX.Element {
  return (
    <svg viewBox="0 0 20 8" aria-hidden="true" style={{ color: `var(--lab-${colour})` }}>
      <path d="M0 4h20" stroke-dasharray={dash?.join(" ")} />
      {!dash && <circle cx="10" cy="4" r="2.8" class={colour} />}
    </svg>
  );
}
