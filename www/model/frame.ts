// Which tab is open, and how the page is framed.
import { effect } from "@preact/signals";
import { flag, linkKey, remember, type Tab, tab } from "./link";
import { notice } from "./notice";

export { TABS, type Tab, tab } from "./link";

/** A bare view for an iframe. */
export const embedded = linkKey("embed", false, flag, "page");
/** Large type, for a projector. */
export const presenting = linkKey("present", false, flag, "page");

export function openTab(name: Tab): void {
  remember();
  // A notice is about the tab that raised it.
  notice.value = undefined;
  tab.value = name;
}

export function present(on: boolean): void {
  presenting.value = on;
  // Where full screen is refused, large type in the window is still of use.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

effect(() => void document.documentElement.classList.toggle("presenting", presenting.value));

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement) presenting.value = false;
});

/** A link to another view, such as `#bits=0110`, that stays framed as this one is. */
export function framedLink(hash: string): string {
  return hash + (embedded.value ? "&embed" : "") + (presenting.value ? "&present" : "");
}
