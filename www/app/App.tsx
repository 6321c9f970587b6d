// The shell: the tabs, and what is on screen.
import type { FunctionComponent, JSX } from "preact";
import { FilesTab } from "../files";
import { LabTab } from "../lab";
import { LearnTab } from "../learn";
import { embedded, openTab, present, presenting, TABS, type Tab, tab } from "../model/frame";
import { notice } from "../model/notice";
import { PracticeTab } from "../practice";
import { Say } from "../text/Say";
import { Tooltip } from "../text/Tooltip";
import { Announcer } from "../ui/announce";
import { classes } from "../ui/classes";
import { Tabs } from "../ui/controls";
import { WalkTab } from "../walk";
import { ExportButton } from "../walk/Export";
import { Slides } from "../walk/Slides";
import { HelpButton } from "./Help";
import { ShareButton } from "./Share";
import "./app.css";

const VIEWS: Record<Tab, [label: string, View: FunctionComponent]> = {
  walk: ["Walk", WalkTab],
  learn: ["Learn", LearnTab],
  practice: ["Practice", PracticeTab],
  lab: ["Lab", LabTab],
  files: ["Files", FilesTab],
};

export function App(): JSX.Element {
  const [label, View] = VIEWS[tab.value];
  // The walk has its own way out of presenting.
  const bare = embedded.value || (presenting.value && tab.value === "walk");
  return (
    <>
      <Slides />
      <div class={classes("app", { bare })}>
        {!bare && <Header />}
        <main aria-label={label}>
          {bare && <h1 class="visually-hidden">bddzip</h1>}
          <View />
          <Notice />
          <Announcer />
          <Tooltip />
        </main>
      </div>
    </>
  );
}

function Header(): JSX.Element {
  return (
    <header class="masthead">
      <h1>bddzip</h1>
      <Tabs
        label="Tabs"
        options={TABS.map((name) => [name, VIEWS[name][0]])}
        value={tab.value}
        onChange={openTab}
      />
      <div class="masthead-actions">
        <ShareButton />
        {tab.value === "walk" && <ExportButton />}
        <button
          type="button"
          class="quiet"
          aria-pressed={presenting.value}
          onClick={() => present(!presenting.value)}
        >
          Present
        </button>
        <HelpButton />
      </div>
    </header>
  );
}

function Notice(): JSX.Element | undefined {
  return (
    notice.value && (
      <div class="notice" role="alert">
        <Say of={notice.value} plain />
        <button type="button" onClick={() => (notice.value = undefined)}>
          Dismiss
        </button>
      </div>
    )
  );
}
