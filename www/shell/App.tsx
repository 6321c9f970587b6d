import type { FunctionComponent, JSX } from "preact";
import { ExportButton } from "../export";
import { FilesTab } from "../files";
import { HelpButton } from "../help";
import { InputBar, InputTray } from "../input";
import { LabTab } from "../lab";
import { PracticeTab } from "../practice";
import { Announcer } from "../ui/announce";
import { classes } from "../ui/classes";
import { WalkTab } from "../walk";
import { Notice } from "./notice";
import { ShareButton } from "./Share";
import { embedded, openTab, present, presenting, TABS, type Tab, tab } from "./view";
import "./shell.css";

const VIEWS: Record<Tab, { label: string; View: FunctionComponent }> = {
  walk: { label: "Walk", View: WalkTab },
  practice: { label: "Practice", View: PracticeTab },
  lab: { label: "Lab", View: LabTab },
  files: { label: "Files", View: FilesTab },
};

export function App(): JSX.Element {
  const { label, View } = VIEWS[tab.value];
  // The walk has its own way out of presenting.
  const bare = embedded.value || (presenting.value && tab.value === "walk");
  return (
    <div class={classes("app", { bare })}>
      {!bare && <Header />}
      <main aria-label={label}>
        {bare && <h1 class="visually-hidden">bddzip</h1>}
        {tab.value === "walk" && !bare && <InputTray />}
        <View />
        <Notice />
        <Announcer />
      </main>
    </div>
  );
}

function Header(): JSX.Element {
  return (
    <header class="masthead">
      <h1>bddzip</h1>
      <div class="masthead-input">{tab.value === "walk" && <InputBar />}</div>
      <nav class="tabs" aria-label="Tabs">
        {TABS.map((name) => (
          <button
            key={name}
            type="button"
            aria-current={tab.value === name ? "page" : undefined}
            onClick={() => openTab(name)}
          >
            {VIEWS[name].label}
          </button>
        ))}
      </nav>
      <div class="masthead-actions">
        <ShareButton />
        <ExportButton />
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
