import type { JSX } from "preact";

export function PracticeTab(): JSX.Element {
  return <h2>Practice</h2>;
}
