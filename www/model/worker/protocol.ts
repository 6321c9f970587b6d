// The messages between the page and a worker.

/** After a first message with the wasm, each message to the worker is one of these. */
export interface Request {
  name: string;
  args: unknown[];
  /** Whether the second argument had an `onProgress`. */
  reports: boolean;
}

export type Reply =
  | { result: unknown }
  /** Null if the wasm could not be started at all. */
  | { error: { message: string } | null }
  | { progress: unknown[] };

/** The buffers of the byte arrays among these values, to be moved instead of copied. */
export function buffers(values: unknown[]): ArrayBuffer[] {
  return values.flatMap((value) =>
    value instanceof Uint8Array ? [value.buffer as ArrayBuffer] : [],
  );
}
