// Linked views. Whatever has `data-mark` can be pointed at, and lights up with all that it means.
// A mark is a symbol (`A8^3`), a position of the string (`bit.21`) or an order (`typeOne.5`).
import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { createContext, type HTMLAttributes, type JSX } from "preact";
import { useContext, useEffect, useId } from "preact/hooks";
import type { Field, Scene } from "../model/codec";
import { blockAt, find, pathTo } from "../model/path";

export interface Meaning {
  /** For a position, these are its path: one on each level. */
  symbols: string[];
  level: number;
  place?: number;
  position?: bigint;
  field?: Field;
}

export class Marks {
  /** What the pointer is over, or has the focus. */
  readonly pointed = signal<string | undefined>(undefined);
  readonly mark = computed(() => this.pointed.value ?? this.pinned.value);
  readonly meaning = computed(() => this.meaningOf(this.mark.value));
  /** The pinned position of the string, which needs no scene. */
  readonly position = computed(() => {
    const [name, digits = ""] = this.pinned.value?.split(".") ?? [];
    return name === "bit" ? BigInt(digits) : undefined;
  });
  /** The level that a tall diagram shows, where no step has one in hand. */
  readonly looking = signal(1);

  constructor(
    readonly scene: ReadonlySignal<Scene | undefined> = signal(undefined),
    /** How many rows are on show. */
    readonly known: ReadonlySignal<number> = signal(Infinity),
    readonly pinned: Signal<string | undefined> = signal(undefined),
  ) {}

  /** Undefined if this diagram has no such thing, or the decoder has yet to learn of it. */
  meaningOf(mark: string | undefined): Meaning | undefined {
    const scene = mark && this.scene.value;
    if (!scene) return undefined;
    const [name, digits = ""] = mark.split(".");
    const number = Number(digits);
    if (name === "bit") {
      const position = BigInt(digits);
      const symbols = pathTo(scene, position, this.known.value).map(({ symbol }) => symbol);
      return { symbols, level: symbols.length, position };
    }
    const sent = scene.levels[number - 1]?.fields.find((field) => field.name === name);
    if (sent && number <= this.known.value + 1) {
      return { symbols: [...new Set(sent.order?.sequence)], level: number, field: sent.name };
    }
    const found = find(scene, mark);
    return found && found.level <= this.known.value ? { symbols: [mark], ...found } : undefined;
  }

  /** Whether a position of the string is marked, or lies in a marked block. */
  covers(position: number): boolean {
    const [marked, scene] = [this.meaning.value, this.scene.value];
    if (!marked || !scene) return false;
    if (marked.position !== undefined) return position === Number(marked.position);
    const block = pathTo(scene, position, marked.level)[marked.level - 1];
    return block !== undefined && marked.symbols.includes(block.symbol);
  }
}

const Context = createContext(new Marks());

export function useMarks(): Marks {
  return useContext(Context);
}

function markAt({ target }: Event): string | undefined {
  const element = target instanceof Element ? target.closest("[data-mark]") : null;
  return element?.getAttribute("data-mark") ?? undefined;
}

/** Of figures that are linked within others, the innermost hears an event. */
function isOwn({ target, currentTarget }: Event): boolean {
  return (target as Element).closest("[data-linked]") === currentTarget;
}

/** More than any page of a table shows, and than any path has. */
const MOST_MARKED = 512;
/** The most levels of a string that is written out. */
const MOST_TWIGS = 27;

/** The figures inside it share their marks. */
export function Linked({
  marks,
  ...props
}: { marks: Marks } & HTMLAttributes<HTMLDivElement>): JSX.Element {
  const id = useId();
  const { pointed, pinned } = marks;
  useEffect(() => {
    // One style rule does the marking, so that pointing at something redraws no table.
    const sheet = new CSSStyleSheet();
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    const rule = computed(() => {
      const { symbols = [], position } = marks.meaning.value ?? {};
      const lit = [marks.mark.value, ...symbols.slice(0, MOST_MARKED)];
      const scene = marks.scene.value;
      // In the tree, a path lights its own twigs and not all that equal them.
      const twigs =
        position === undefined || !scene
          ? []
          : symbols
              .slice(0, MOST_TWIGS)
              .map((_, at) => `[data-twig="${at} ${blockAt(scene, position, at)}"]`);
      const others = lit.map(
        (mark) => `[data-mark="${mark}"]${twigs[0] ? ":not([data-twig])" : ""}`,
      );
      const selectors = [...others, ...twigs].map(
        (selector) =>
          `[data-linked="${id}"] ${selector}:not([data-linked="${id}"] [data-linked] *)`,
      );
      return lit[0]
        ? `${selectors} { --marked: var(--mark); --marked-line: var(--mark-line) }`
        : "";
    });
    const stop = effect(() => sheet.replaceSync(rule.value));
    return () => {
      stop();
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }, [marks, id]);
  const handlers = {
    // A finger does not hover: its tap pins.
    onPointerMove: (event: PointerEvent) =>
      event.pointerType !== "touch" && isOwn(event) && (pointed.value = markAt(event)),
    onPointerLeave: () => (pointed.value = undefined),
    onFocusIn: (event: FocusEvent) => isOwn(event) && (pointed.value = markAt(event)),
    onFocusOut: () => (pointed.value = undefined),
    onClick: (event: MouseEvent) => {
      const mark = markAt(event);
      if (mark && isOwn(event)) pinned.value = mark === pinned.value ? undefined : mark;
    },
  };
  return (
    <Context.Provider value={marks}>
      <div data-linked={id} {...handlers} {...props} />
    </Context.Provider>
  );
}
