/** Offers `content` to the user as a file. */
export function download(name: string, content: BlobPart, type = "application/octet-stream"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser may start to read it only after asking where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
