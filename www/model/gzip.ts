const PIECE_BYTES = 2 ** 19;

/** The size that the browser's own gzip gives. It runs on this thread, so it is fed in pieces. */
export async function gzipSize(
  blob: Blob,
  signal: AbortSignal,
  report?: (done: number, total: number) => void,
): Promise<number> {
  const { readable, writable } = new CompressionStream("gzip");
  let size = 0;
  const write = (chunk: Uint8Array) => {
    size += chunk.length;
  };
  const counted = readable.pipeTo(new WritableStream({ write }));
  const writer = writable.getWriter();
  for (let start = 0; start < blob.size; start += PIECE_BYTES) {
    const piece = await blob.slice(start, start + PIECE_BYTES).arrayBuffer();
    signal.throwIfAborted();
    await writer.write(new Uint8Array(piece));
    report?.(start, blob.size);
  }
  await Promise.all([writer.close(), counted]);
  signal.throwIfAborted();
  return size;
}
