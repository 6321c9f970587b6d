// Look-ups that follow the edges of a scene.
import type { Block, Scene } from "./codec";

/** A place in the string. Only one that is written out has places that fit a number. */
type Position = number | bigint;

/** The edge that leaves `level` on the way to a position of the string: 0 or 1. */
export function turnAt({ k }: Scene, position: Position, level: number): number {
  if (typeof position === "number") return Math.floor(position / 2 ** (k - level)) % 2;
  return Number((position >> BigInt(k - level)) & 1n);
}

/** Which block holds a position, of those that `depth` halvings make. */
export function blockAt({ k }: Scene, position: bigint, depth: number): number {
  return Number(BigInt.asUintN(k, position) >> BigInt(k - depth));
}

/** The blocks that hold a position of the string, from the root down to level `last`. */
export function pathTo(scene: Scene, position: Position, last: number): Block[] {
  const path: Block[] = [];
  let place: number | undefined = 0;
  for (const { facts, row } of scene.levels.slice(0, last)) {
    const block: Block | undefined = row[place ?? -1];
    if (!block) break;
    path.push(block);
    place = block.halves?.[turnAt(scene, position, facts.i)];
  }
  return path;
}

/** The bit at a position: the value of the terminal that its path ends in. */
export function bitAt(scene: Scene, position: Position): string {
  return pathTo(scene, position, scene.k + 1)[scene.k]?.bits ?? "";
}

/** Where a symbol stands. */
export function find(scene: Scene, symbol: string): { level: number; place: number } | undefined {
  for (const { facts, row } of scene.levels) {
    const place = row.findIndex((block) => block.symbol === symbol);
    if (place >= 0) return { level: facts.i, place };
  }
  return undefined;
}

/** `A8` for `A8^3`. */
export function bare(symbol: string): string {
  return symbol.split("^")[0] ?? symbol;
}
