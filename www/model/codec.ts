// The types of what the codec gives the page.
import type { Field } from "../../pkg/bddzip.js";

export type * from "../../pkg/bddzip.js";
export type * from "../../src/wasm/page";

/** The six fields of a level, in the codeword's order. */
export const LEVEL_FIELDS: Field[] = [
  "frequencies",
  "types",
  "powers",
  "typeOne",
  "firstAppearances",
  "typeTwo",
];
