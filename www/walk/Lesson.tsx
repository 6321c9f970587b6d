// The panel that explains the step.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { index, missingStep, step, steps } from "../model/position";
import { stepName } from "../model/steps";
import type { Walked } from "../model/walk";
import { Say, spoken } from "../text/Say";
import { announce } from "../ui/announce";
import { classes } from "../ui/classes";
import { explain } from "./explain";
import { StillPossible } from "./StillPossible";
import { scene } from "./scene";

export function Lesson({ walk }: { walk: Walked }): JSX.Element {
  const body = useRef<HTMLElement>(null);
  const [now, name] = [step.value, stepName(step.value)];
  useLayoutEffect(() => {
    const [title = "", lead = ""] = ["h3", "h3 + *"].map(
      (part) => body.current?.querySelector(part)?.textContent ?? "",
    );
    announce(
      spoken("step.spoken", {
        at: index.value + 1,
        total: steps.value.length,
        chapter: now.chapter,
        title,
        lead,
      }),
    );
    requestAnimationFrame(() => body.current?.scrollTop && body.current.scrollTo(0, 0));
  }, [now]);
  const [key, values] = explain(now, walk, scene.value);
  return (
    <section
      ref={body}
      class={classes("lesson", { steady: !!values.beneath && now.part !== "sum" })}
      aria-label="Explanation"
      data-step={name}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, so keys must reach it.
      tabIndex={0}
    >
      {missingStep.value && (
        <div class="error" role="alert">
          <Say
            of="step.missing"
            values={{ asked: missingStep.value, last: steps.value.length }}
            plain
          />
        </div>
      )}
      <Say of={key} values={values} />
      <StillPossible />
    </section>
  );
}
