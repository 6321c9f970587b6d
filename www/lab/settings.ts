// The experiment, as the link holds it.
import type { Source } from "../model/codec";
import { flag, integer, linkKey, oneOf } from "../model/link";
import { sourceSpelling } from "../model/sourceSpelling";

export const FIRST_K = 4;
export const LAST_K = 24;
export const MAX_SEED = 2 ** 32 - 1;

export const KINDS = ["coin", "markov", "table"] as const;
export type Kind = (typeof KINDS)[number];

export const PLOT_NAMES = ["rate", "redundancy", "levels", "total"] as const;
export type PlotName = (typeof PLOT_NAMES)[number];

/** The lines of the proof, in its order. */
export const LINE_NAMES = ["codeword", "lemmaThree", "entries", "worstCase", "conclusion"] as const;
export type LineName = (typeof LINE_NAMES)[number];

export const source = linkKey<Source>("source", { coin: 0.1 }, sourceSpelling, "lab");
export const seed = linkKey("source-seed", 1, integer(0, MAX_SEED), "lab");
/** The k at which the sweep ends. */
export const lastK = linkKey("sweep", LAST_K, integer(FIRST_K, LAST_K), "lab");
/** The k of the current sample. */
export const chosenK = linkKey("sample", 16, integer(FIRST_K, LAST_K), "lab");
/** A plot's name shows that plot alone. */
export const view = linkKey(
  "show",
  "plots",
  oneOf(["plots", "proof", "table", ...PLOT_NAMES]),
  "lab",
);
/** The line of the proof that stands alone while presenting. */
export const line = linkKey<LineName>("line", "codeword", oneOf(LINE_NAMES), "lab");
/** Whether the tuned code is measured and shown. */
export const tuned = linkKey("tuned", true, flag, "lab");

export function kindOf(source: Source): Kind {
  return "coin" in source ? "coin" : "markov" in source ? "markov" : "table";
}
