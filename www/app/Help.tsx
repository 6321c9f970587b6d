import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { TERMS } from "../text/passages";
import { Say } from "../text/Say";
import { plainly, Tabs } from "../ui/controls";
import { DialogButton } from "../ui/Dialog";
import { useKeys } from "../ui/keys";
import { Scroller } from "../ui/Scroller";

const TOPICS = ["Glossary", "Keys", "Paper", "Reading"];
const topic = signal("Glossary");
const open = signal(false);
const KEYS = { "?": () => void (open.value = true) };

export function HelpButton(): JSX.Element {
  useKeys(KEYS);
  return (
    <DialogButton label="Help" title="Help" open={open} wide>
      {(close) => (
        <>
          <Tabs
            label="Help topics"
            options={plainly(TOPICS)}
            value={topic.value}
            onChange={(name) => (topic.value = name)}
          />
          <Scroller
            key={topic.value}
            class={`stack help ${topic.value}`}
            aria-label={topic.value}
            // The help would hide the view that a link leads to.
            onClick={({ target }) => (target as Element).closest("a") && close()}
          >
            {topic.value === "Glossary" ? (
              TERMS.map((term) => (
                <div key={term}>
                  <Say of={term} plain />
                </div>
              ))
            ) : (
              // The words of a title are not the glossary's terms.
              <Say of={`help.${topic.value}`} plain={topic.value === "Reading"} />
            )}
          </Scroller>
        </>
      )}
    </DialogButton>
  );
}
