// Paths through a diagram whose string is not written out, and which may be too large for a scene.
import type { Routes, Scene } from "./codec";

export function routesOf({ k, variables, levels }: Scene): Routes {
  return {
    variables,
    halves: levels.slice(0, k).map(({ row }) => row.flatMap(({ halves }) => halves ?? [])),
    firstBit: levels[k]?.row[0]?.bits === "1",
  };
}

/** The value of each variable at a position of the string. */
export function turnsTo({ variables: { length } }: Routes, position: bigint): number[] {
  return Array.from(BigInt.asUintN(length, position).toString(2).padStart(length, "0"), Number);
}

/** The place that a position's path takes in each row. The last is its terminal's. */
export function placesOf(routes: Routes, position: bigint): number[] {
  let place = 0;
  const follow = (turn: number, at: number) => (place = routes.halves[at]?.[2 * place + turn] ?? 0);
  return [0, ...turnsTo(routes, position).map(follow)];
}

/** Where the block at `place` of a level first starts. Rows are in order of first appearance. */
export function startOf({ variables, halves }: Routes, level: number, place: number): bigint {
  let [turns, at] = ["", place];
  for (const row of halves.slice(0, level - 1).reverse()) {
    const edge = Math.max(row.indexOf(at), 0);
    [turns, at] = [(edge % 2) + turns, edge >> 1];
  }
  return BigInt(`0b0${turns.padEnd(variables.length, "0")}`);
}
