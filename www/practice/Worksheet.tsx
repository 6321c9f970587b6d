// The exercise on paper: the questions, the rules, and the key on a page of its own.
import type { JSX } from "preact";
import type { Encoding } from "../../pkg/bddzip.js";
import { FIELDS, LEVEL_FIELDS } from "../ui/fields";
import { Prose } from "../ui/Prose";
import type { Exercise } from "./exercise";
import { ClassicFigure, Received, TheString } from "./Given";
import { bitsOf, type Level, levelsOf, listed, symbolsOf } from "./level";
import { AllRules } from "./Reference";
import { RULES } from "./rules";
import { withoutDiagram } from "./state";
import "./worksheet.css";

export function Worksheet({ exercise, title }: { exercise: Exercise; title: string }): JSX.Element {
  const { guided, received, alone } = exercise;
  const richest = levelsOf(received).reduce((a, b) => (sent(b) > sent(a) ? b : a));
  return (
    <div class="sheets">
      <section class="panel sheet" aria-label="Worksheet">
        <header>
          <h3>{title}</h3>
          <span class="name-line">Name</span>
        </header>
        <div class="sheet-opening">
          <div class="stack">
            <h4>1. Encode this string</h4>
            <TheString bits={guided.bits} />
            <p>
              <Prose>
                S1 is A1. Write each further sequence, and beneath it the bits of its six fields.
                Put a dash for an empty field. The rules follow the questions.
              </Prose>
            </p>
          </div>
          {!withoutDiagram.value && <ClassicFigure encoding={guided} />}
        </div>
        <Levels encoding={guided} />
        <div class="stack sheet-task">
          <h4>2. Decode level {richest.i} of another string</h4>
          <Received level={richest} />
          <p class="blank-line">
            <Prose>{`S${richest.i} =`}</Prose>
          </p>
        </div>
        <div class="stack sheet-task">
          <h4>3. Draw this string’s diagram on a spare sheet, and give its whole codeword</h4>
          <TheString bits={alone.bits} />
          <p class="blank-line">σ =</p>
        </div>
        <div class="stack sheet-task sheet-rules">
          <h4>The rules</h4>
          <AllRules />
          <p>
            <b>decoding</b> <Prose>{RULES.decode.join(" ")}</Prose>
          </p>
        </div>
      </section>
      <section class="panel sheet answer-key" aria-label="Answer key">
        <h3>Answer key: {title}</h3>
        <h4>
          1. x = <span class="bits">{guided.bits}</span>
        </h4>
        <Levels encoding={guided} filled />
        <h4>
          2. <Prose>{`S${richest.i} = ${listed(symbolsOf(richest.places))}`}</Prose>
        </h4>
        <h4>
          3. σ = <span class="bits">{alone.codeword}</span>
        </h4>
        <Levels encoding={alone} filled />
      </section>
    </div>
  );
}

function sent({ record }: Level): number {
  return record.fields.filter(({ bits }) => bits).length;
}

function Levels({ encoding, filled }: { encoding: Encoding; filled?: boolean }): JSX.Element {
  const { codeword } = encoding;
  return (
    <table class="sheet-levels">
      <thead>
        <tr>
          {LEVEL_FIELDS.map((field) => (
            <th key={field}>{FIELDS[field].label}</th>
          ))}
        </tr>
      </thead>
      {levelsOf(encoding).map((level) => (
        <tbody key={level.i}>
          <tr>
            <td colSpan={6}>
              <Prose>{`S${level.i} = ${filled ? listed(symbolsOf(level.places)) : ""}`}</Prose>
            </td>
          </tr>
          <tr>
            {LEVEL_FIELDS.map((field) => (
              <td key={field} class="bits">
                {filled && (bitsOf(level, field) || "–")}
              </td>
            ))}
          </tr>
        </tbody>
      ))}
      <tbody>
        <tr>
          <td colSpan={3}>Terminal bit: {filled && codeword.slice(-1)}</td>
          <td colSpan={3}>Bits in all: {filled && codeword.length}</td>
        </tr>
      </tbody>
    </table>
  );
}
