// The page's way to the codec, and its one way to drop a result that has gone stale.
import { signal } from "@preact/signals";
import type * as Codec from "../../../pkg/bddzip.js";
import type { Requests } from "../codec";
import { report } from "../notice";
import { Thread } from "./thread";

type Exports = Omit<typeof Codec, "default" | "initSync">;

/** Stopping a call costs a new worker, so one that is about to end is left to end. */
const GRACE_MS = 150;

/** The default reason has a stack trace, for which the browser parses the whole script again. */
const STALE = "stale";

/** What a piece of work may do. Once it is stale, every call throws and so ends it. */
export interface Task {
  signal: AbortSignal;
  /** Calls an export. A `Uint8Array` is moved to the worker; an `onProgress` is called back here. */
  call<Name extends keyof Exports>(
    name: Name,
    ...args: Parameters<Exports[Name]>
  ): Promise<ReturnType<Exports[Name]>>;
  /** Asks for one of the things that Rust works out for the page alone. */
  ask<Name extends keyof Requests>(
    name: Name,
    args: Requests[Name][0],
    source?: string | Uint8Array,
  ): Promise<Requests[Name][1]>;
}

/** One line of work, with a worker of its own. Only its newest piece counts. */
export class Job {
  readonly busy = signal(false);
  #thread: Thread | undefined;
  #current = new AbortController();

  run(work: (task: Task) => Promise<unknown>, fail: (error: never) => void = report): void {
    this.#current.abort(STALE);
    const { signal } = (this.#current = new AbortController());
    const call = async (name: string, ...args: unknown[]) => {
      await this.#thread?.settle(GRACE_MS, signal);
      signal.throwIfAborted();
      if (!this.#thread || this.#thread.stopped) this.#thread = new Thread();
      const result = await this.#thread.call(name, args);
      signal.throwIfAborted();
      return result as never;
    };
    const ask = async (name: string, args: unknown, source?: string | Uint8Array) =>
      JSON.parse(await call("_page", { [name]: args }, source?.slice()));
    this.busy.value = true;
    work({ signal, call, ask })
      .catch((error) => signal.aborted || fail(error as never))
      .finally(() => signal.aborted || (this.busy.value = false));
  }

  /** Stops the work at once, and frees the worker's memory. */
  cancel(): void {
    this.#current.abort(STALE);
    this.#thread?.stop(new Error("cancelled"));
    this.busy.value = false;
  }
}
