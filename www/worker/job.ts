// The page's way to the codec.
import type * as Codec from "../../pkg/bddzip.js";
import { buffers, type CallbackPlace, type Reply, type Request } from "./protocol";

type Exports = Omit<typeof Codec, "default" | "initSync">;
type Callback = (...args: unknown[]) => void;

interface Pending {
  resolve: (result: never) => void;
  reject: (error: Error) => void;
  callbacks: Callback[];
}

/** What a call is rejected with when it is cancelled, or a newer one takes its place. */
export class Cancelled extends Error {}

let workerUrl: string | undefined;

/** One line of work, with a worker of its own. It runs one call at a time: the newest. */
export class Job {
  #worker: Worker | undefined;
  #pending: Pending | undefined;

  /**
   * Calls an export of the wasm. A `Uint8Array` argument is moved to the worker, and left empty.
   * A function, as an argument or a property of one, is called back here.
   */
  call<Name extends keyof Exports>(
    name: Name,
    ...args: Parameters<Exports[Name]>
  ): Promise<ReturnType<Exports[Name]>> {
    if (this.#pending) this.cancel();
    const { request, callbacks } = withoutFunctions(name, args);
    return new Promise((resolve, reject) => {
      this.start().postMessage(request, buffers(args));
      this.#pending = { resolve, reject, callbacks };
    });
  }

  /** Stops the call in hand at once, if there is one, and frees the worker's memory. */
  cancel(): void {
    this.#stop(new Cancelled());
  }

  /** Starts the worker, which the first call would otherwise wait for. */
  start(): Worker {
    if (this.#worker) return this.#worker;
    workerUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    const worker = new Worker(workerUrl);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker === this.#worker) this.#receive(data);
    };
    worker.onerror = () => {
      if (worker === this.#worker) this.#stop(new Error("the browser could not run the codec"));
    };
    worker.postMessage(WASM_GZIP_BASE64);
    this.#worker = worker;
    return worker;
  }

  #stop(reason: Error): void {
    this.#worker?.terminate();
    this.#pending?.reject(reason);
    this.#worker = this.#pending = undefined;
  }

  #receive(reply: Reply): void {
    const pending = this.#pending;
    if ("callback" in reply) {
      pending?.callbacks[reply.callback]?.(...reply.args);
      return;
    }
    this.#pending = undefined;
    if (!("error" in reply)) {
      pending?.resolve(("json" in reply ? JSON.parse(reply.json) : reply.result) as never);
      return;
    }
    pending?.reject(Object.assign(new Error(), reply.error));
    if (reply.crashed) this.cancel();
  }
}

function withoutFunctions(name: string, given: unknown[]) {
  const callbacks: Callback[] = [];
  const places: CallbackPlace[] = [];
  const take = (value: unknown, place: CallbackPlace) => {
    if (typeof value !== "function") return value;
    callbacks.push(value as Callback);
    places.push(place);
    return undefined;
  };
  const args = given.map((value, argument) => {
    if (value?.constructor !== Object) return take(value, { argument });
    const entries = Object.entries(value);
    return Object.fromEntries(entries.map(([key, item]) => [key, take(item, { argument, key })]));
  });
  const request: Request = { name, args, callbacks: places };
  return { request, callbacks };
}
