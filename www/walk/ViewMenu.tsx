// The choices of how the stage looks and behaves.
import type { JSX } from "preact";
import { classic, LABELS, labels, walked } from "../model/walk";
import { Words } from "../text/Say";
import { Check, plainly, Tabs } from "../ui/controls";
import { Popover } from "../ui/Popover";
import { asksFirst } from "./asking";
import { hasSentence } from "./Sentence";
import { clickFlips, show } from "./scene";

export function ViewMenu(): JSX.Element {
  return (
    <Popover class="upwards view-menu" label="View">
      {() => <Choices />}
    </Popover>
  );
}

function Choices(): JSX.Element {
  return (
    <div class="stack">
      <Check value={asksFirst.value} onChange={(on) => (asksFirst.value = on)}>
        <Words of="view.ask" plain />
      </Check>
      <Check value={hasSentence.value} onChange={(on) => (hasSentence.value = on)}>
        Show the sentence
      </Check>
      <Check value={!!show.value?.classic} onChange={(on) => (classic.value = on)}>
        Classic: no waypoints, as in a textbook
      </Check>
      <div class="cluster">
        Label vertices by
        <Tabs
          boxed
          label="Label vertices by"
          options={plainly(LABELS)}
          value={show.value?.labels}
          onChange={(chosen) => (labels.value = chosen)}
        />
      </div>
      {walked.value?.string && (
        <div class="cluster">
          A click on a bit
          <Tabs
            boxed
            label="A click on a bit"
            options={[
              [true, "flips it"],
              [false, "traces its path"],
            ]}
            value={clickFlips.value ?? !matchMedia("(pointer: coarse)").matches}
            onChange={(flips) => (clickFlips.value = flips)}
          />
        </div>
      )}
    </div>
  );
}
