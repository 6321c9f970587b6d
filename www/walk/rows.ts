// Look-ups in the levels' records.
import type { Entry, Letter, LevelRecord } from "../../pkg/bddzip.js";

/** Remembers a function's result for as long as its argument lives. */
export function cached<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

export function letters(record: LevelRecord, indices: number[]): Letter[] {
  return indices.map((index) => record.alphabet[index] as Letter);
}

export function letterOf(record: LevelRecord, entry: Entry): Letter | undefined {
  return entry.letter === undefined ? undefined : record.alphabet[entry.letter];
}

/** Sᵢ. */
export const sequence = cached((record: LevelRecord) =>
  record.entries.map((entry) => letterOf(record, entry)).filter((letter) => letter !== undefined),
);

/** Row i of the diagram, which is the next level's U. */
export const row = cached((record: LevelRecord) => letters(record, record.row));

/** For each place in U, the entries that are written beneath it. */
export const beneath = cached((record: LevelRecord) => {
  const groups: Entry[][] = [];
  for (const entry of record.entries) (groups[entry.parent] ??= []).push(entry);
  return groups;
});

/** Ŝᵢ. */
export const expanded = cached((record: LevelRecord) =>
  record.entries.filter(({ kind }) => kind !== "carried"),
);

const places = cached(
  (record: LevelRecord) => new Map(row(record).map(({ vertex }, place) => [vertex, place])),
);

/** Where in its row a vertex, or the waypoint to it, stands. */
export function placeOf(record: LevelRecord, vertex: number): number | undefined {
  return places(record).get(vertex);
}

/** What a symbol leads to on the next level: two symbols, or one if it is carried. */
export function children(levels: LevelRecord[], level: number, vertex: number): Letter[] {
  const [record, next] = [levels[level - 1], levels[level]];
  if (!record || !next) return [];
  const entries = beneath(next)[placeOf(record, vertex) ?? -1] ?? [];
  return entries.flatMap((entry) => letterOf(next, entry) ?? []);
}

const blockLists = cached((_: LevelRecord[]): Letter[][] => []);

/** The symbol of each of the 2^(level − 1) blocks that the string is cut into on a level. */
export function blocks(levels: LevelRecord[], level: number): Letter[] {
  const lists = blockLists(levels);
  const [above, record] = [levels[level - 2], levels[level - 1]];
  if (!record?.row.length) return [];
  if (!above) return row(record);
  if (lists[level]) return lists[level];
  const [groups, place] = [beneath(record), places(above)];
  const list: Letter[] = [];
  for (const parent of blocks(levels, level - 1)) {
    // A carried symbol has one entry, which is both halves.
    const group = groups[place.get(parent.vertex) ?? 0] ?? [];
    for (const half of [group[0], group.at(-1)])
      list.push(record.alphabet[half?.letter ?? 0] as Letter);
  }
  return (lists[level] = list);
}

const firstBlocks = cached((list: Letter[]) => {
  const first = new Map<number, number>();
  list.forEach(({ vertex }, at) => {
    if (!first.has(vertex)) first.set(vertex, at);
  });
  return first;
});

/** The bits that a symbol stands for: φ, for a bare vertex. */
export function blockBits(
  levels: LevelRecord[],
  bits: string,
  level: number,
  vertex: number,
): string {
  const size = bits.length >> (level - 1);
  const start = size * (firstBlocks(blocks(levels, level)).get(vertex) ?? 0);
  return bits.slice(start, start + size);
}
