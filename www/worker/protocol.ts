// The messages between a job and its worker.

/** After a first message with the wasm, each message to the worker is one of these. */
export interface Request {
  name: string;
  args: unknown[];
  /** Functions cannot cross, so these say where the worker is to put stand-ins. */
  callbacks: CallbackPlace[];
}

/** An argument, or one of its properties. */
export interface CallbackPlace {
  argument: number;
  key?: string;
}

export type Reply =
  | { result: unknown }
  | { json: string }
  | { error: { message: string }; crashed: boolean }
  | { callback: number; args: unknown[] };

/** The buffers of the byte arrays among these values, to be moved instead of copied. */
export function buffers(values: unknown[]): ArrayBuffer[] {
  return values.flatMap((value) =>
    value instanceof Uint8Array ? [value.buffer as ArrayBuffer] : [],
  );
}
