// Look-ups that follow the edges of a scene.
import type { Block, Scene } from "./codec";

/** The edge that leaves `level` on the way to a position of the string: 0 or 1. */
export function turnAt({ k }: Scene, position: number, level: number): number {
  return (position >> (k - level)) & 1;
}

/** The blocks that hold a position of the string, from the root down to level `last`. */
export function pathTo(scene: Scene, position: number, last: number): Block[] {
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
