// The part of the page's state that lives in the link, as `#key=value&flag`.
//
// Each key belongs to one tab, or to the page. A link holds the keys of the page and of its own
// tab, and opening it leaves the other tabs alone. The history entry holds every key, for a reload.
import { batch, computed, effect, type Signal, signal } from "@preact/signals";
import { wholeNumber } from "../ui/controls";
import { abridged } from "../ui/format";
import { notice } from "./notice";

/** How a value is spelt in the link. `parse` gives undefined for a text that it cannot read. */
export interface Spelling<T> {
  parse: (text: string) => T | undefined;
  format(value: NonNullable<T>): string;
}

export const text: Spelling<string> = { parse: (value) => value, format: (value) => value };

/** A key that stands alone, as in `&embed`. */
export const flag: Spelling<boolean> = {
  parse: (value) =>
    ["", "1", "true"].includes(value) ? true : ["0", "false"].includes(value) ? false : undefined,
  format: (value) => (value ? "" : "0"),
};

export function integer(least: number, most: number): Spelling<number> {
  return { parse: wholeNumber(least, most).parse, format: String };
}

export function oneOf<const T extends string>(choices: readonly T[]): Spelling<T> {
  return { parse: (value) => choices.find((choice) => choice === value), format: String };
}

export const TABS = ["walk", "learn", "practice", "lab", "files"] as const;
export type Tab = (typeof TABS)[number];
export type Owner = Tab | "page";

interface Key {
  owner: Owner;
  /** Takes the link's text, or the fallback if there is none. False if it could not be read. */
  read: (value: string | undefined) => boolean;
  /** The escaped value, or undefined while it is the fallback. */
  write: () => string | undefined;
}

const EVERY_OWNER: Owner[] = ["page", ...TABS];
const keys = new Map<string, Key>();
/** The link that the page was opened with. */
const opening = split(currentHash()).values;

/** A signal that the link keeps under `name`. Call it as the module loads. */
export function linkKey<T>(
  name: string,
  fallback: NoInfer<T>,
  spelling: Spelling<T>,
  owner: Owner,
): Signal<T> {
  if (keys.has(name)) throw new Error(`the link key ${name} is declared twice`);
  const value = signal(fallback);
  // Both are cached, since the value may be a whole file and every step rewrites the link.
  const written = computed(() => {
    const now = value.value ?? undefined;
    if (now === undefined || now === fallback) return undefined;
    const spelt = spelling.format(now);
    return fallback != null && spelt === spelling.format(fallback) ? undefined : spelt;
  });
  const escaped = computed(() => written.value && escapeValue(written.value));
  const read = (spelt: string | undefined) => {
    const parsed = spelt === undefined ? fallback : spelling.parse(spelt);
    if (spelt !== written.value) value.value = parsed ?? fallback;
    return spelt === undefined || parsed !== undefined;
  };
  keys.set(name, { owner, read, write: () => escaped.value });
  // Read at once, so that no work starts on the fallback.
  read(opening.get(name));
  return value;
}

export const tab = linkKey("tab", "walk", oneOf(TABS), "page");

/** Firefox refuses an address of a million characters, and all browsers slow down before that. */
const LONGEST_HASH = 300_000;
/** Browsers ignore a page that rewrites its address often, so only so many writes go at once. */
const PROMPT_WRITES = 10;
const PROMPT_WRITE_RETURNS_MS = 10_000;
const LONGEST_PROMPT_HASH = 5000;
const WRITE_DELAY_MS = 200;
let promptWrites = PROMPT_WRITES;

let timer: ReturnType<typeof setTimeout> | undefined;
let startsEntry = false;

/** Counts the times that the address, not the page, has set the keys. */
export const linksOpened = signal(0);

/** Call before a change that Back should undo. Other changes replace the current entry. */
export function remember(): void {
  save();
  startsEntry = true;
}

/** A link to the present view, with some keys changed, or dropped with undefined. */
export function linkTo(changes: Record<string, string | undefined> = {}): string {
  return `${location.href.split("#")[0]}#${hash(["page", tab.value], changes)}`;
}

export function fitsInLink(link: string): boolean {
  return link.length <= LONGEST_HASH;
}

/** Keeps the keys and the address in step from now on. */
export function startLink(): void {
  load();
  addEventListener("popstate", () => {
    clearTimeout(timer);
    startsEntry = false;
    load();
  });

  let started = false;
  effect(() => {
    for (const key of keys.values()) key.write();
    // An entry that has just been opened does not yet hold what has happened in the other tabs.
    void linksOpened.value;
    if (started) saveSoon();
    started = true;
  });
}

function currentHash(): string {
  return typeof history.state === "string" ? history.state : location.hash.slice(1);
}

function keysOf(owners: Owner[]): [string, Key][] {
  return [...keys].filter(([, { owner }]) => owners.includes(owner));
}

function hash(owners: Owner[], changes: Record<string, string | undefined> = {}): string {
  const pairs = keysOf(owners).flatMap(([name, key]) => {
    const value = name in changes ? changes[name] && escapeValue(changes[name]) : key.write();
    if (value === undefined) return [];
    return value === "" ? name : `${name}=${value}`;
  });
  return pairs.join("&");
}

function escapeValue(value: string): string {
  // A lone surrogate would make `encodeURIComponent` throw.
  return encodeURIComponent(value.replace(/\p{Surrogate}/gu, "\ufffd")).replaceAll("%2C", ",");
}

/** Not `URLSearchParams`, which would read the + of a formula as a space. */
function split(whole: string): { values: Map<string, string>; garbled: string[] } {
  const values = new Map<string, string>();
  const garbled: string[] = [];
  for (const pair of whole.split("&").filter(Boolean)) {
    const [name = "", ...value] = pair.split("=");
    try {
      values.set(name, decodeURIComponent(value.join("=")));
    } catch {
      garbled.push(name);
    }
  }
  return { values, garbled };
}

function load(): void {
  const { values, garbled } = split(currentHash());
  const owners: Owner[] = ["page", oneOf(TABS).parse(values.get("tab") ?? "") ?? "walk"];
  // A link that names the keys of another tab sets that tab too. Back and Forward do not.
  if (typeof history.state !== "string") {
    owners.push(...[...values.keys()].flatMap((name) => keys.get(name)?.owner ?? []));
  }
  batch(() => {
    const unread = keysOf(owners).filter(([name, key]) => !key.read(values.get(name)));
    const unknown = [...values.keys()].filter((name) => !keys.has(name));
    const fault = (key: string, name: string) => ({
      key,
      values: { name: abridged(name, 24), value: abridged(values.get(name) ?? "", 24) },
    });
    const faults = [
      ...garbled.map((name) => fault("link.garbled", name)),
      ...unread.map(([name]) => fault("link.unread", name)),
      ...unknown.map((name) => fault("link.unknown", name)),
    ].slice(0, 3);
    notice.value = faults.length > 0 ? { key: "link.ignored", values: { faults } } : undefined;
    linksOpened.value++;
  });
}

function saveSoon(): void {
  clearTimeout(timer);
  if (promptWrites === 0 || hash(EVERY_OWNER).length > LONGEST_PROMPT_HASH) {
    timer = setTimeout(save, WRITE_DELAY_MS);
    return;
  }
  queueMicrotask(save);
  promptWrites--;
  setTimeout(() => promptWrites++, PROMPT_WRITE_RETURNS_MS);
}

function save(): void {
  clearTimeout(timer);
  const [whole, shared] = [hash(EVERY_OWNER), hash(["page", tab.value])];
  const method = startsEntry ? "pushState" : "replaceState";
  startsEntry = false;
  // What the address has no place or no room for rides in the history entry.
  const shown = fitsInLink(shared) ? shared : "";
  const state = shown === whole ? null : whole;
  const isSame = whole === currentHash();
  if (isSame && state === history.state) return;
  const address = location.href.split("#")[0] + (shown && `#${shown}`);
  try {
    history[isSame ? "replaceState" : method](state, "", address);
  } catch {
    // A sandboxed frame or a huge input: the view is right, only the address lags.
  }
}
