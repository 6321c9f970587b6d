import type { JSX } from "preact";

export function LabTab(): JSX.Element {
  return <h2>Lab</h2>;
}
