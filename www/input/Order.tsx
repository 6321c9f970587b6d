// The variables in their order, and the ways to change it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { InputOptions } from "../../pkg/bddzip.js";
import { remember } from "../shell/link";
import { notice } from "../shell/notice";
import { announce } from "../ui/announce";
import { classes } from "../ui/classes";
import { count, sentence } from "../ui/format";
import { Var } from "../ui/math";
import { Cancelled, Job } from "../worker/job";
import type { Reading } from "./reading";
import { options, order, text, zOrder } from "./source";

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

export function Order({ read }: { read: Reading }): JSX.Element {
  // The order that was asked for shows at once, before the parser has caught up.
  const names = order.value.length === read.variables.length ? order.value : read.variables;
  const list = useRef<HTMLOListElement>(null);
  const dragged = useSignal<string | undefined>(undefined);
  const moved = useRef<string | undefined>(undefined);
  const chips = () => [...(list.current?.querySelectorAll("button") ?? [])];

  // An element that moves in the document loses the focus.
  useLayoutEffect(() => {
    if (moved.current !== undefined) chips()[names.indexOf(moved.current)]?.focus();
    moved.current = undefined;
  });

  const move = (name: string, wanted: number) => {
    const to = Math.max(0, Math.min(wanted, names.length - 1));
    if (names[to] === name) return;
    moved.current = name;
    setOrder(names.filter((other) => other !== name).toSpliced(to, 0, name), read);
    announce(`${name} is variable ${to + 1} of ${names.length}.`);
  };
  const drag = ({ clientX, clientY }: PointerEvent) => {
    if (dragged.value === undefined) return;
    const distances = chips().map((chip) => {
      const { x, y, width, height } = chip.getBoundingClientRect();
      return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
    });
    move(dragged.value, distances.indexOf(Math.min(...distances)));
  };

  return (
    <div class="input-order">
      <span id="order-label" class="muted">
        Variables
      </span>
      <ol
        ref={list}
        aria-labelledby="order-label"
        onPointerMove={drag}
        onLostPointerCapture={({ target }) =>
          target === list.current && (dragged.value = undefined)
        }
      >
        {names.map((name, at) => (
          <li key={name}>
            <button
              type="button"
              class={classes({ dragged: dragged.value === name })}
              aria-label={name}
              title={`Drag ${name}, or move it with ← and →. The first variable is the root.`}
              onPointerDown={({ pointerId }) => {
                dragged.value = name;
                list.current?.setPointerCapture(pointerId);
              }}
              onKeyDown={(event) => {
                const step = STEPS[event.key];
                if (step === undefined || event.altKey) return;
                event.preventDefault();
                move(name, at + step);
              }}
            >
              <Name name={name} />
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Name({ name }: { name: string }): JSX.Element {
  const [, letter, digits] = /^(\p{L})(\d+)$/u.exec(name) ?? [];
  return <Var of={letter ?? name} sub={digits} />;
}

function setOrder(names: string[], { ownOrder }: Reading): void {
  order.value = !zOrder.value && String(names) === String(ownOrder) ? [] : names;
}

const search = new Job();

/** A search, and the source that it is about. */
interface Verdict {
  state: keyof typeof LABELS;
  text: string;
  options: InputOptions;
}

export function Search({ read }: { read: Reading }): JSX.Element {
  const verdict = useSignal<Verdict | undefined>(undefined);
  const declare = (state: Verdict["state"]) => {
    verdict.value = { state, text: text.value, options: options.value };
  };
  const last = verdict.value;
  const state = last?.text === text.value && last.options === options.value ? last.state : "idle";

  // A result for an older source must not reorder a newer one.
  useLayoutEffect(() => (state === "searching" ? () => search.cancel() : undefined), [state]);

  const find = async () => {
    declare("searching");
    const found = await search.call("findOrder", text.value, options.value);
    if (String(found.order) !== String(read.variables)) {
      remember();
      setOrder(found.order, read);
    }
    const outcome = found.exact ? "exact" : "good";
    declare(outcome);
    announce(`${count(found.vertices, "vertex", "vertices")}. ${LABELS[outcome]}.`);
  };
  const fail = (error: Error) => {
    declare("idle");
    if (!(error instanceof Cancelled)) notice.value = sentence(error.message);
  };
  const click = () => (state === "searching" ? declare("idle") : find().catch(fail));
  return (
    <button type="button" class="input-search" disabled={read.variables.length < 2} onClick={click}>
      {LABELS[state]}
    </button>
  );
}

const LABELS = {
  idle: "Find a good order",
  searching: "Stop searching…",
  exact: "No order is better",
  good: "Best order found",
};
