import { notify } from "./notice";

/** Offers `content` as a file. False if the page is in a frame, which may block that unseen. */
export function download(
  name: string,
  content: BlobPart,
  type = "application/octet-stream",
): boolean {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser may start to read it only after asking where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return window === top;
}

/** `download`, with a word of warning where it may have been blocked. */
export function save(name: string, content: BlobPart, type?: string): void {
  if (!download(name, content, type)) notify("download.framed", { name });
}
