// The numbers that the passages about an order quote: its entropy, its width and its rank.
import type { FieldView } from "../model/codec";
import { abridged, whole } from "../ui/format";
import type { Values } from "./Say";

/** The most terms of an entropy that are written out. */
const MAX_TERMS = 2;

export function entropyOf({ order, bits }: FieldView): Values {
  if (!order) return {};
  const { sequence, entropy, terms, ranking } = order;
  const written = terms.map(
    ([count, entries]) => `${whole(entries)} log_2(${whole(sequence.length)}/${whole(count)})`,
  );
  return {
    terms: written.slice(0, MAX_TERMS).join(" + ") + (terms.length > MAX_TERMS ? " + …" : ""),
    entropy,
    width: bits.length,
    exact: Number.isInteger(entropy),
    ranked: !!ranking,
    unlisted: ranking?.all.length === 0,
    skips: abridged(ranking?.skipped.map(whole).join(" + ") ?? "", 400),
    rank: whole(ranking?.rank ?? ""),
  };
}
