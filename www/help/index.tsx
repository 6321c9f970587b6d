import { signal } from "@preact/signals";
import type { FunctionComponent, JSX } from "preact";
import { useKeys } from "../shell/keys";
import { Dialog } from "../ui/Dialog";
import { Glossary } from "./Glossary";
import { Keys } from "./Keys";
import { Paper } from "./Paper";
import { Primer } from "./Primer";
import "./help.css";

const TOPICS: Record<string, FunctionComponent> = { Primer, Glossary, Keys, Paper };

const open = signal(false);
const topic = signal("Primer");
const KEYS = { "?": () => void (open.value = true) };

export function HelpButton(): JSX.Element {
  useKeys(KEYS);
  const Topic = TOPICS[topic.value] ?? Primer;
  // A link leads to a view of this page, which the dialog would hide.
  const closeOnLink = ({ target }: Event) => {
    if (target instanceof Element && target.closest("a[href^='#']")) open.value = false;
  };
  return (
    <>
      <button type="button" class="quiet" aria-haspopup="dialog" onClick={KEYS["?"]}>
        Help
      </button>
      <Dialog open={open} title="Help" wide>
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
        {/* biome-ignore lint/a11y/useKeyWithClickEvents: Enter on a link is a click. */}
        <section
          key={topic.value}
          class="stack help"
          aria-label={topic.value}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it.
          tabIndex={0}
          onClick={closeOnLink}
        >
          <Topic />
        </section>
      </Dialog>
    </>
  );
}
