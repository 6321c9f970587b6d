import type { JSX } from "preact";
import type { Source, SourceState } from "../model/codec";
import { remember } from "../model/link";
import { MAX_STATES, sourceSpelling } from "../model/sourceSpelling";
import { Words } from "../text/Say";
import { type Notation, NumberField, plainly, Select, Tabs } from "../ui/controls";
import { EXAMPLES } from "./examples";
import { KINDS, type Kind, kindOf, source } from "./settings";
import { experiment, failure } from "./sweep";

const KIND_LABELS: Record<Kind, string> = { coin: "Coin", markov: "Markov", table: "Table" };

const OWN = "Your own source";

const NUMBER = String.raw`-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const RATIO = new RegExp(String.raw`^(${NUMBER})\s*(?:(%)|/\s*(${NUMBER}))?$`, "i");

const PROBABILITY: Notation = {
  expected: "a number such as 0.25, 1/4 or 25%",
  parse(text) {
    // Many keyboards offer only a decimal comma.
    const [, above, percent, below = 1] = RATIO.exec(text.replaceAll(",", ".")) ?? [];
    const value = Number(above) / (percent ? 100 : Number(below));
    return Number.isFinite(value) ? value : undefined;
  },
};

/** What each kind held when it was left. */
const setAside: Partial<Record<Kind, Source>> = {
  coin: { coin: 0.1 },
  markov: { markov: [0.1, 0.7] },
};

function choose(next: Source): void {
  setAside[kindOf(source.value)] = source.value;
  remember();
  source.value = next;
}

function chooseKind(kind: Kind): void {
  // The first table shows the coin or the chain written out.
  const table = experiment.value?.info.states ?? [{ p: 0.5, next: [1, 1] }];
  if (kind !== kindOf(source.value)) choose(setAside[kind] ?? { table });
}

export function SourceEditor(): JSX.Element {
  const shown = source.value;
  const example = EXAMPLES.find(
    ({ source }) => sourceSpelling.format(source) === sourceSpelling.format(shown),
  );
  return (
    <>
      <Select
        label="Example source"
        options={plainly([...EXAMPLES.map(({ name }) => name), ...(example ? [] : [OWN])])}
        value={example?.name ?? OWN}
        onChange={(chosen) => choose(EXAMPLES.find(({ name }) => name === chosen)?.source ?? shown)}
      />
      <p class="lab-line">
        <Words of={example ? `source.${example.name}` : "lab.own"} plain />
      </p>
      <Tabs
        boxed
        label="Kind of source"
        options={KINDS.map((kind) => [kind, KIND_LABELS[kind]])}
        value={kindOf(shown)}
        onChange={chooseKind}
      />
      {"coin" in shown && (
        <Row label="P(1)" state={1} p={shown.coin} onChange={(coin) => (source.value = { coin })} />
      )}
      {"markov" in shown && <Markov chain={shown.markov} />}
      {"table" in shown && <Table table={shown.table} />}
    </>
  );
}

interface ProbabilityProps {
  label: string;
  state: number;
  p: number;
  onChange: (p: number) => void;
}

function Probability({ state, p, ...props }: ProbabilityProps): JSX.Element {
  const refused = failure.value?.state === state;
  return <NumberField {...props} value={p} notation={PROBABILITY} refused={refused} />;
}

function Row({ note, ...props }: ProbabilityProps & { note?: string }): JSX.Element {
  return (
    <div class="lab-row">
      <span>
        {props.label} <small>{note}</small>
      </span>
      <Probability {...props} />
    </div>
  );
}

function Markov({ chain: [zero, one] }: { chain: [number, number] }): JSX.Element {
  const set = (...markov: [number, number]) => (source.value = { markov });
  return (
    <>
      <Row label="P(1 after 0)" note="state 1" state={1} p={zero} onChange={(p) => set(p, one)} />
      <Row label="P(1 after 1)" note="state 2" state={2} p={one} onChange={(p) => set(zero, p)} />
    </>
  );
}

function Table({ table }: { table: SourceState[] }): JSX.Element {
  const states = table.map((_, index) => index + 1);
  const set = (table: SourceState[]) => (source.value = { table });
  const edit = (state: number, row: SourceState) => set(table.with(state - 1, row));
  const add = () => {
    if (table.length < MAX_STATES) set([...table, { p: 0.5, next: [1, 1] }]);
  };
  const remove = () => {
    if (table.length === 1) return;
    const kept = (next: number) => (next < table.length ? next : 1);
    remember();
    set(table.slice(0, -1).map(({ p, next }) => ({ p, next: [kept(next[0]), kept(next[1])] })));
  };
  return (
    <>
      <table class="lab-states">
        <caption>It starts in state 1.</caption>
        <thead>
          <tr>
            {["State", "P(1)", "After 0", "After 1"].map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.map(({ p, next }, index) => {
            const state = index + 1;
            const lead = (bit: number, to: number) =>
              edit(state, { p, next: bit ? [next[0], to] : [to, next[1]] });
            return (
              <tr key={state}>
                <th scope="row">{state}</th>
                <td>
                  <Probability
                    label={`P(1) in state ${state}`}
                    state={state}
                    p={p}
                    onChange={(p) => edit(state, { p, next })}
                  />
                </td>
                {next.map((to, bit) => (
                  <td key={bit}>
                    <Select
                      label={`After a ${bit} in state ${state}`}
                      invalid={!states.includes(to)}
                      options={plainly([...new Set([...states, to])])}
                      value={to}
                      onChange={(to) => lead(bit, to)}
                    />
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      <div class="lab-row">
        <button type="button" aria-disabled={table.length === MAX_STATES} onClick={add}>
          Add a state
        </button>
        <button type="button" aria-disabled={table.length === 1} onClick={remove}>
          Remove last
        </button>
      </div>
    </>
  );
}
