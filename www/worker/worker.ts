// Runs the wasm's exports by name, off the page's thread.
import * as codec from "../../pkg/bddzip.js";
import { buffers, type Reply, type Request } from "./protocol";

const functions = codec as unknown as Record<string, (...args: unknown[]) => unknown>;

function reply(message: Reply, transfer: ArrayBuffer[] = []): void {
  postMessage(message, { transfer });
}

async function load(base64: string): Promise<void> {
  const text = atob(base64);
  const gzip = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) gzip[i] = text.charCodeAt(i);
  const wasm = new Response(gzip).body?.pipeThrough(new DecompressionStream("gzip"));
  codec.initSync({ module: await new Response(wasm).arrayBuffer() });
}

function run({ name, args, callbacks }: Request): unknown {
  callbacks.forEach(({ argument, key }, callback) => {
    const standIn = (...args: unknown[]) => reply({ callback, args });
    args[argument] = key ? { ...(args[argument] as object), [key]: standIn } : standIn;
  });
  return functions[name]?.(...args);
}

self.onmessage = ({ data: wasm }: MessageEvent<string>) => {
  const loaded = load(wasm);
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    try {
      await loaded;
      const result = run(data);
      // The page parses a record's many small objects faster than it would clone them.
      if (data.name === "walk") reply({ json: JSON.stringify(result) });
      else reply({ result }, buffers([result]));
    } catch (thrown) {
      // Cloning an Error would drop its own properties. One without a code is not the codec's.
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      reply({ error: { ...error, message: error.message }, crashed: !("code" in error) });
    }
  };
};
