// The input: source (in the link) → reading (by the codec's parser) → the walk-through.
import { load } from "./source";
import "./input.css";

export { InputBar } from "./Bar";
export { flipBit } from "./flip";
export { input, stale } from "./reading";
export { InputTray } from "./Tray";

export function setBits(bits: string): void {
  load({ kind: "bits", text: bits });
}
