// A worker that runs the wasm, one call at a time.
import { Trouble } from "../notice";
import { buffers, type Reply, type Request } from "./protocol";

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;
interface Policy {
  createScriptURL(url: string): string;
}

/** index.html names the policy that it needs, and the saved single file names another. */
const policy = () => document.getElementById("page")?.dataset.policy ?? "";
const blocked = () => new Trouble("blocked", { policy: policy() });

let script: string | undefined;

/** Browsers refuse a worker's file on file://, so its source comes inside the page's. */
function scriptUrl(): string {
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  if (typeof trustedTypes === "undefined") return url;
  try {
    return trustedTypes.createPolicy("bddzip", { createScriptURL: () => url }).createScriptURL(url);
  } catch {
    // A site may forbid the policy's name and still take a plain URL.
    return url;
  }
}

export class Thread {
  stopped = false;
  readonly #worker: Worker;
  #reply: ((reply: Reply | { failure: Error }) => void) | undefined;
  #running: Promise<unknown> | undefined;

  constructor() {
    try {
      this.#worker = new Worker((script ??= scriptUrl()));
    } catch {
      throw blocked();
    }
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#reply?.(data);
    this.#worker.onerror = () => this.stop(blocked());
    this.#worker.postMessage(WASM_GZIP_BASE64);
  }

  call(name: string, given: unknown[]): Promise<unknown> {
    // A function cannot cross, so the worker puts in a stand-in.
    const { onProgress } = Object(given[1]);
    const request: Request = {
      name,
      args: onProgress ? [given[0], { ...Object(given[1]), onProgress: undefined }] : given,
      reports: !!onProgress,
    };
    this.#worker.postMessage(request, buffers(given));
    return (this.#running = new Promise((resolve, reject) => {
      this.#reply = (reply) => {
        if ("progress" in reply) return onProgress(...reply.progress);
        this.#reply = undefined;
        if ("result" in reply) return resolve(reply.result);
        if ("failure" in reply) return reject(reply.failure);
        const error = reply.error ? Object.assign(new Error(), reply.error) : blocked();
        // An error without a code is not the codec's, and may have left it broken.
        if (!("code" in error)) this.stop(error);
        reject(error);
      };
    }));
  }

  /** Waits for the call in hand to end, and stops the worker if that takes too long. */
  async settle(milliseconds: number, signal: AbortSignal): Promise<void> {
    if (!this.#reply) return;
    const timeout = new Promise((resolve) => setTimeout(resolve, milliseconds));
    await Promise.race([this.#running?.catch(() => {}), timeout]);
    if (this.#reply !== undefined && !signal.aborted) this.stop(new Error("overtaken"));
  }

  stop(failure: Error): void {
    this.stopped = true;
    this.#worker.terminate();
    this.#reply?.({ failure });
  }
}
