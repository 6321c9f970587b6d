// The lecturer's view of a class's work: a table, a CSV file and the commonest mistakes.
import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { task } from "../figures/Given";
import { saveCsv } from "../model/csv";
import { tab } from "../model/frame";
import { kept } from "../model/kept";
import { Job } from "../model/worker/job";
import { Say, Words } from "../text/Say";
import { abridged, capitalised } from "../ui/format";
import { Scroller } from "../ui/Scroller";
import { commonMistakes, having, type Line, markLines, OUTCOMES } from "./marking";
import { handedIn } from "./state";

const MISTAKES_SHOWN = 5;

/** It names students, so it stays out of the link, and lasts only as long as the browser's tab. */
const pasted = () => kept("hand-ins", "", "sessionStorage");

const text = computed(() => (handedIn.value ? `#hand-in=${handedIn.value}` : pasted().value));
const result = signal({ text: "", lines: [] as Line[] });
const job = new Job();
effect(() => {
  if (tab.value !== "practice" || handedIn.value === undefined) return;
  const now = text.value;
  job.run(async (task) => (result.value = { text: now, lines: await markLines(task, now) }));
});

export function Marks(): JSX.Element {
  const isStale = result.value.text !== text.value;
  const { lines } = result.value;
  const marked = lines.filter((line) => line.marked);
  return (
    <section class="stack marks" aria-label="Marks">
      <Say of={handedIn.value ? "marks.one" : "marks"} plain />
      {!handedIn.value && (
        <textarea
          aria-label="Links that were handed in"
          placeholder="Name, link"
          rows={5}
          wrap="off"
          spellcheck={false}
          value={pasted().value}
          onInput={(event) => (pasted().value = event.currentTarget.value)}
        />
      )}
      <div class="stack marks-result" aria-busy={isStale} inert={isStale}>
        <Faults lines={lines} />
        {marked.length > 0 && (
          <>
            <Mistakes lines={marked} />
            <div class="cluster">
              <h3>
                <Words of="marks.count" values={{ marked: marked.length }} plain />
              </h3>
              <button type="button" onClick={() => saveMarks(lines)}>
                Save as CSV
              </button>
            </div>
            <Table lines={marked} />
          </>
        )}
      </div>
    </section>
  );
}

function Faults({ lines }: { lines: Line[] }): JSX.Element | false {
  const faulty = lines.filter(({ fault }) => fault);
  return (
    faulty.length > 0 && (
      <div class="error" role="alert">
        {faulty.map(({ number, name, fault }) => (
          <Say
            key={number}
            of="marks.fault"
            values={{
              number,
              name: abridged(name, 40),
              why: { key: `marks.${fault}`, values: {} },
            }}
            plain
          />
        ))}
      </div>
    )
  );
}

function Mistakes({ lines }: { lines: Line[] }): JSX.Element | false {
  const mistakes = commonMistakes(lines).slice(0, MISTAKES_SHOWN);
  return (
    mistakes.length > 0 && (
      <>
        <h3>The commonest first mistakes</h3>
        <ol>
          {mistakes.map(({ question, reason, line, lines }, at) => (
            <li key={at}>
              <Words
                of="marks.mistake"
                values={{ links: lines, number: line.number, task: task(question), reason }}
                plain
              />
            </li>
          ))}
        </ol>
      </>
    )
  );
}

function Table({ lines }: { lines: Line[] }): JSX.Element {
  const headings = ["Line", "Name", "Exercise", ...OUTCOMES.map(capitalised), "Wrong in"];
  return (
    <Scroller aria-label="Marks by student">
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(
            ({ number, name, marked }) =>
              marked && (
                <tr key={number}>
                  <td>{number}</td>
                  <td>{name}</td>
                  <td>
                    {marked.seed} ({marked.size} bits)
                  </td>
                  {OUTCOMES.map((outcome) => (
                    <td key={outcome}>{having(outcome, marked).length}</td>
                  ))}
                  <td>{having("wrong", marked).join(", ")}</td>
                </tr>
              ),
          )}
        </tbody>
      </table>
    </Scroller>
  );
}

function saveMarks(lines: Line[]): void {
  saveCsv("bddzip-marks.csv", [
    ["line", "name", "size", "seed", ...OUTCOMES, "wrong_in", "fault"],
    ...lines.map(({ number, name, marked, fault }) => [
      number,
      name,
      marked?.size,
      marked?.seed,
      ...OUTCOMES.map((outcome) => marked && having(outcome, marked).length),
      marked && having("wrong", marked).join(" "),
      fault,
    ]),
  ]);
}
