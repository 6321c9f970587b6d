import type { JSX } from "preact";
import type { Summary } from "../../../pkg/bddzip.js";
import { count } from "../../ui/format";
import { goTo, goToIndex } from "../position";
import type { Chapter } from "../steps";
import { Lesson, vertices } from "./Lesson";

export function Overview({ summary }: { summary: Summary }): JSX.Element {
  const { length, k, codewordLength } = summary;
  const start = (
    <p class="cluster">
      <button type="button" class="primary" onClick={() => goToIndex(1)}>
        Start the walk
      </button>
      <span class="muted">
        or press <kbd>→</kbd>
      </span>
    </p>
  );
  if (k === 0) {
    return (
      <Lesson
        title={length === 0 ? "The empty string" : "A constant string"}
        lead={`${length === 0 ? "There are no bits at all" : "No bit differs from another"}, so there is nothing to decide: the diagram is one terminal, with no levels to send. A string with both a 0 and a 1 has more to show.`}
      >
        {start}
      </Lesson>
    );
  }
  const chapter = (name: Chapter, label: string, text: string) => (
    <li>
      <button type="button" class="link" onClick={() => goTo({ chapter: name })}>
        {label}
      </button>
      <span>{text}</span>
    </li>
  );
  return (
    <Lesson
      title={`${count(length, "bit")} as a diagram of ${vertices(summary.vertices)}`}
      lead="Cut a string in half, and the halves in half, and keep each distinct block only once. The result is a binary decision diagram. The code of Kieffer, Flajolet and Yang sends that diagram, row by row, in place of the string."
    >
      <ol class="contents">
        {chapter(
          "build",
          "Build",
          `Collapse a tree of ${vertices(2 ** (k + 1) - 1)} into the diagram.`,
        )}
        {chapter(
          "encode",
          "Encode",
          `Write its ${k + 1} rows as a codeword of ${count(codewordLength, "bit")}.`,
        )}
        {chapter("decode", "Decode", "Get the diagram and the string back from those bits.")}
      </ol>
      {start}
      <p class="muted tip">
        Point at a vertex (a circle) to see the bits that it stands for. Click a bit of the string
        to flip it, or type a string of your own.
      </p>
    </Lesson>
  );
}
