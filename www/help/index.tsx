import { signal } from "@preact/signals";
import type { FunctionComponent, JSX } from "preact";
import { useKeys } from "../shell/keys";
import { Dialog } from "../ui/Dialog";
import { Glossary } from "./Glossary";
import { Keys } from "./Keys";
import { Paper } from "./Paper";
import { Primer } from "./Primer";
import { helpIsOpen } from "./ViewLink";
import "./help.css";

const TOPICS: Record<string, FunctionComponent> = { Primer, Glossary, Keys, Paper };

const topic = signal("Primer");
const KEYS = { "?": () => void (helpIsOpen.value = true) };

export function HelpButton(): JSX.Element {
  useKeys(KEYS);
  const Topic = TOPICS[topic.value] ?? Primer;
  return (
    <>
      <button type="button" class="quiet" aria-haspopup="dialog" onClick={KEYS["?"]}>
        Help
      </button>
      <Dialog open={helpIsOpen} title="Help" wide>
        <nav class="tabs" aria-label="Help topics">
          {Object.keys(TOPICS).map((name) => (
            <button
              key={name}
              type="button"
              aria-current={name === topic.value || undefined}
              onClick={() => (topic.value = name)}
            >
              {name}
            </button>
          ))}
        </nav>
        <section
          key={topic.value}
          class="stack help"
          aria-label={topic.value}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it.
          tabIndex={0}
        >
          <Topic />
        </section>
      </Dialog>
    </>
  );
}
