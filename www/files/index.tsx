import type { JSX } from "preact";

export function FilesTab(): JSX.Element {
  return <h2>Files</h2>;
}
