// The variables in their order, and the ways to change it.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ParsedInput } from "../../model/codec";
import { remember } from "../../model/link";
import { content, options, order, text, zOrder } from "../../model/source";
import { refusal, walked } from "../../model/walk";
import { Job } from "../../model/worker/job";
import { spoken } from "../../text/Say";
import { announce } from "../../ui/announce";
import { classes } from "../../ui/classes";
import { count } from "../../ui/format";
import { usePage } from "../../ui/Pager";
import { Variable } from "../../ui/scripts";

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

/** The variables on a page of the tray. */
const PAGE = 64;
/** With more, the tray takes a line of its own. */
const FEW = 16;

export function Order({ read }: { read: ParsedInput }): JSX.Element {
  // The order that was asked for shows at once, before the parser has caught up.
  const names = order.value.length === read.variables.length ? order.value : read.variables;
  const list = useRef<HTMLOListElement>(null);
  const dragged = useSignal<string | undefined>(undefined);
  const moved = useRef<string | undefined>(undefined);
  const latest = useSignal<number | undefined>(undefined);
  const { start, end, pager } = usePage(names.length, PAGE, "variables", latest.value);
  const chips = () => [...(list.current?.querySelectorAll("button") ?? [])];

  // An element that moves in the document loses the focus.
  useLayoutEffect(() => {
    if (moved.current !== undefined) chips()[names.indexOf(moved.current) - start]?.focus();
    moved.current = undefined;
  });

  const move = (name: string, wanted: number) => {
    const to = Math.max(0, Math.min(wanted, names.length - 1));
    if (names[to] === name) return;
    moved.current = name;
    latest.value = to;
    setOrder(names.filter((other) => other !== name).toSpliced(to, 0, name), read.ownOrder);
    announce(spoken("input.moved", { name, place: to + 1, all: names.length }));
  };
  const drag = ({ clientX, clientY }: PointerEvent) => {
    if (dragged.value === undefined) return;
    const distances = chips().map((chip) => {
      const { x, y, width, height } = chip.getBoundingClientRect();
      return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
    });
    move(dragged.value, start + distances.indexOf(Math.min(...distances)));
  };

  return (
    <div
      class={classes("cluster input-order", { many: names.length > FEW })}
      inert={!!refusal.value}
    >
      <span id="order-label">Variables</span>
      <ol
        ref={list}
        aria-labelledby="order-label"
        onPointerMove={drag}
        onLostPointerCapture={({ target }) =>
          target === list.current && (dragged.value = undefined)
        }
      >
        {names.slice(start, end).map((name, at) => (
          <li key={name}>
            <button
              type="button"
              class={classes({ dragged: dragged.value === name })}
              aria-label={name}
              title={spoken("input.order")}
              onPointerDown={({ pointerId }) => {
                dragged.value = name;
                list.current?.setPointerCapture(pointerId);
              }}
              onKeyDown={(event) => {
                const step = STEPS[event.key];
                if (step === undefined || event.altKey) return;
                event.preventDefault();
                move(name, start + at + step);
              }}
            >
              <Variable of={name} />
            </button>
          </li>
        ))}
      </ol>
      {pager}
      <Search read={read} />
      {order.value.length > 0 && (
        <button
          type="button"
          class="quiet"
          aria-label="Reset the order"
          onClick={() => (order.value = [])}
        >
          Reset
        </button>
      )}
      <b class="order-size">{count(walked.value?.summary.vertices ?? 0, "vertex", "vertices")}</b>
    </div>
  );
}

function setOrder(names: string[], ownOrder: string[] | undefined): void {
  order.value = !zOrder.value && String(names) === String(ownOrder) ? [] : names;
}

const search = new Job();

/** Without `read`, it starts from an order that was refused. */
export function Search({ read }: { read?: ParsedInput }): JSX.Element {
  const verdict = useSignal<{ label: string; text: string; options: object } | undefined>(
    undefined,
  );
  const isCurrent = verdict.value?.text === text.value && verdict.value.options === options.value;
  // A result for an older source must not reorder a newer one.
  useLayoutEffect(() => () => search.cancel(), [text.value, options.value]);
  const find = () =>
    search.run(async ({ call }) => {
      const found = await call("findOrder", content(), options.value);
      if (String(found.order) !== String(read?.variables)) {
        remember();
        setOrder(found.order, read?.ownOrder);
      }
      const label = found.exact ? "No order is better" : "Best order found";
      verdict.value = { label, text: text.value, options: options.value };
      announce(`${count(found.vertices, "vertex", "vertices")}. ${label}.`);
    });
  return (
    <button
      type="button"
      class="input-search"
      disabled={read && read.variables.length < 2}
      onClick={search.busy.value ? () => search.cancel() : find}
    >
      {search.busy.value
        ? "Stop searching…"
        : isCurrent
          ? verdict.value?.label
          : "Find a good order"}
    </button>
  );
}
