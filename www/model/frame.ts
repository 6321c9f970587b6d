// Which tab is open, and how the page is framed.
import { effect } from "@preact/signals";
import { flag, linkKey, oneOf, remember } from "./link";

export const TABS = ["walk", "learn", "practice", "lab", "files"] as const;
export type Tab = (typeof TABS)[number];

export const tab = linkKey("tab", "walk", oneOf(TABS));
/** A bare view for an iframe. */
export const embedded = linkKey("embed", false, flag);
/** Large type, for a projector. */
export const presenting = linkKey("present", false, flag);

export function openTab(name: Tab): void {
  remember();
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
