import type { JSX } from "preact";
import { walked } from "./record";

export function WalkTab(): JSX.Element {
  return <p class="bits">{walked.value?.walk.encoding?.codeword}</p>;
}
