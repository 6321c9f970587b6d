// Runs the wasm's exports by name, off the page's thread.
import * as codec from "../../../pkg/bddzip.js";
import { fromBase64 } from "../../ui/base64";
import { buffers, type Reply, type Request } from "./protocol";

const functions = codec as unknown as Record<string, (...args: unknown[]) => unknown>;

function reply(message: Reply, transfer: ArrayBuffer[] = []): void {
  postMessage(message, { transfer });
}

async function load(base64: string): Promise<unknown> {
  const wasm = new Response(fromBase64(base64)).body?.pipeThrough(new DecompressionStream("gzip"));
  return codec.initSync({ module: await new Response(wasm).arrayBuffer() });
}

function run({ name, args, reports }: Request): void {
  const onProgress = (...progress: unknown[]) => reply({ progress });
  if (reports) args[1] = { ...(args[1] as object), onProgress };
  try {
    const result = functions[name]?.(...args);
    reply({ result }, buffers([result]));
  } catch (thrown) {
    // Cloning an Error would drop its own properties.
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    reply({ error: { ...error, message: error.message } });
  }
}

self.onmessage = ({ data: wasm }: MessageEvent<string>) => {
  const loaded = load(wasm).catch(() => undefined);
  self.onmessage = async ({ data }: MessageEvent<Request>) =>
    (await loaded) ? run(data) : reply({ error: null });
};
