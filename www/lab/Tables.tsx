// The plots' own numbers, for those who cannot use a canvas or want the digits.
import type { JSX } from "preact";
import { Say } from "../text/Say";
import { classes } from "../ui/classes";
import { CHARTS, type Chart } from "./charts";
import { saveLevels } from "./csv";
import { chosenK } from "./settings";

export function Tables(): JSX.Element {
  return (
    <section class="panel lab-sheet" aria-label="The plots as tables">
      <Table caption="The sweep" charts={[CHARTS.rate(), CHARTS.redundancy(), CHARTS.total()]} />
      <Say of="lab.table" />
      <Table caption="The current sample" charts={[CHARTS.levels()]} />
      <button type="button" onClick={saveLevels}>
        Export every sample’s levels as CSV
      </button>
    </section>
  );
}

/** Charts with the same x, side by side. */
function Table({ caption, charts }: { caption: string; charts: [Chart, ...Chart[]] }): JSX.Element {
  const [{ x, chosen, lines }] = charts;
  const columns = charts.flatMap((chart) => chart.lines);
  const xs = lines[0]?.values.map((_, index) => x.first + index) ?? [];
  return (
    <table class="lab-table">
      <caption>{caption}</caption>
      <colgroup />
      {charts.map(({ title, lines }) => (
        <colgroup key={title} span={lines.length} />
      ))}
      <thead>
        <tr>
          <th rowSpan={2} scope="col">
            {chosen === undefined ? "Level" : "k"}
          </th>
          {charts.map(({ title, lines }) => (
            <th key={title} colSpan={lines.length} scope="colgroup">
              {title}
            </th>
          ))}
        </tr>
        <tr>
          {columns.map(({ label }, column) => (
            <th key={column} scope="col" class="number">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {xs.map((at, row) => (
          <tr key={at} class={classes({ chosen: at === chosen })}>
            <th scope="row">
              {chosen === undefined ? (
                at
              ) : (
                <button
                  type="button"
                  class="quiet"
                  aria-label={`k = ${at}`}
                  aria-pressed={at === chosen}
                  onClick={() => (chosenK.value = at)}
                >
                  {at}
                </button>
              )}
            </th>
            {columns.map(({ texts }, column) => (
              <td key={column} class="number">
                {texts[row]}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
