// The numbers that the passages of text/why.md quote.
import { twoTo } from "../model/amounts";
import type { Step } from "../model/steps";
import type { WhyShow } from "../stage/show";
import type { Values } from "../text/Say";
import { amount, decimal } from "../ui/format";

function bits(value: number | undefined): string | undefined {
  return value === undefined ? undefined : amount(value);
}

export function explainWhy(
  { part }: Step,
  why: WhyShow | undefined,
): [key: string, values: Values] {
  if (!why) return ["why.waiting", {}];
  const { facts, bias } = why;
  if (facts.k === 0) return ["why.constant", {}];
  const { k, codewordLength, priced, lz78 } = facts;
  const [coin, worst] = [facts.coins?.[Math.round(100 * bias) - 1], facts.worst[why.k - 1]];
  const { entries, repeats, halves, orders, bookkeeping, vertices, quasiReducedVertices } = facts;
  return [
    `why.${part}`,
    {
      ...{
        k,
        codewordLength,
        entries,
        repeats,
        halves,
        orders,
        bookkeeping,
        vertices,
        quasiReducedVertices,
      },
      n: twoTo(k),
      drawn: !!facts.drawn,
      pieces: facts.quasiReducedVertices - 1,
      entropy: bits(facts.entropy),
      repeatsEntropy: bits(facts.repeatsEntropy),
      coin: !!coin,
      coinString: bits(coin?.string),
      s: facts.sourceStates.length,
      priced: !!priced,
      later: facts.entries - 1,
      lambda: bits(priced?.lambda),
      lemma: bits(priced?.proof.lemmaThree.right),
      excess: bits(priced?.proof.conclusion.left),
      limit: bits(priced?.proof.conclusion.right),
      redundancy: priced && decimal(priced.redundancy),
      bound: priced && decimal(priced.bound),
      shownK: why.k,
      isOwnK: why.k === k,
      most: worst?.total,
      estimate: bits(worst?.estimate),
      share: worst && decimal(worst.total / 2 ** why.k, 3),
      lzLength: lz78?.length,
      lzShorter: !!lz78 && lz78.length < codewordLength,
      lzLonger: !!lz78 && lz78.length > codewordLength,
    },
  ];
}
