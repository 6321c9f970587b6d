/**
 * The positions from 0 to `span` that are nearest to `wishes`, keep their order, and lie at least
 * `gap` apart. Less the gaps this is isotonic regression, solved by pooling adjacent violators.
 */
export function spread(wishes: number[], gap: number, span: number): number[] {
  const pools: { sum: number; size: number }[] = [];
  wishes.forEach((wish, at) => {
    const pool = { sum: wish - at * gap, size: 1 };
    for (
      let last = pools.at(-1);
      last && last.sum / last.size > pool.sum / pool.size;
      last = pools.at(-1)
    ) {
      pool.sum += last.sum;
      pool.size += last.size;
      pools.pop();
    }
    pools.push(pool);
  });
  const slack = span - gap * (wishes.length - 1);
  return pools
    .flatMap(({ sum, size }) => Array<number>(size).fill(Math.max(0, Math.min(sum / size, slack))))
    .map((x, at) => x + at * gap);
}
