// Stands in for d3-transition and d3-interpolate in the bundle. The diagram never animates a zoom,
// so d3-zoom has nothing to interrupt or interpolate, and the page is spared five libraries.
import { selection } from "d3-selection";

export const interpolateZoom = undefined;

export function interrupt(): void {}

selection.prototype.interrupt = function (this: unknown): unknown {
  return this;
};
