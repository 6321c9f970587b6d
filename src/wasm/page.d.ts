// What `_page` takes and gives. None of this is a stable interface. The Rust types of the same
// names, in src/view and src/practice, say what each field means.
import type {
  EntryKind,
  ExportOptions,
  Field,
  FunctionExportOptions,
  GraphDump,
  InputOptions,
  Labels,
  Lz78,
  Measurement,
  ParsedInput,
  Piece,
  Proof,
  Refusal,
  Source,
  SourceState,
  Summary,
} from "../../pkg/bddzip.js";

/** For each request, its arguments and its result. The first eight also read a source or a sample. */
export interface Requests {
  read: [InputOptions, { parsed: ParsedInput; given?: Given; walk?: WalkView }];
  outputs: [InputOptions, string[]];
  export: [
    { options: InputOptions; format: FunctionExportOptions["format"]; looks: ExportOptions },
    string,
  ];
  table: [InputOptions, string];
  dump: [InputOptions, GraphDump];
  why: [{ options: InputOptions; source: Source }, Why];
  /** Unless `tuned`, the tuned code is not run, and its fields are those of a stored sample. */
  measure: [{ source: Source; tuned: boolean }, Measurement];
  lz78: [Record<string, never>, Lz78Size];
  walk: [{ bits: string; variables: string[]; given?: Given | undefined }, WalkView];
  decode: [{ codeword: string; k: number }, Scene];
  around: [
    { codeword: string; k: number; variables: string[]; level: number; place: number },
    Drawing,
  ];
  rival: [{ bits: string; start: number; end: number }, Scene];
  exercise: [{ k: number; seed: number }, Exercise];
  quiz: [{ bits: string }, Quiz];
  check: [{ bits: string; question: string; typed: string }, Verdict];
}

export interface WalkView {
  summary: Summary;
  roundTrip: boolean;
  string?: {
    paperFileBytes: number;
    tunedFileBytes: number;
    tunedLength?: number;
    padded?: string;
    restored: Restored[];
  };
  scene?: Scene;
  routes?: Routes;
}

export interface Given {
  bits: string;
  levels: number[];
  reversed: boolean;
}

export interface Restored {
  step: "unfold" | "reorder" | "unpad" | "reverse";
  bits: string;
  length: number;
}

export interface Routes {
  variables: string[];
  halves: number[][];
  firstBit: boolean;
}

export interface Scene {
  k: number;
  variables: string[];
  codeword: string;
  bits?: string;
  isSpelt: boolean;
  refusal?: Refusal;
  blamed?: { start: number; end: number };
  levels: Level[];
  /** With waypoints. */
  drawing?: Drawing;
  /** Without them. It is present whenever `drawing` is. */
  classic?: Drawing;
}

// Levels. A symbol is a string: `A8^3`.

export interface Level {
  facts: Facts;
  entries: LevelEntry[];
  row: Block[];
  fields: FieldView[];
}

export type Facts = { reordered: boolean } & Record<
  | ("i" | "blocks" | "blockBits" | "entries" | "distinct" | "repeats" | "carried" | "fresh")
  | ("bare" | "expanded" | "ones" | "twos" | "forced" | "highest" | "length" | "printed"),
  number
>;

export interface LevelEntry {
  symbol?: string;
  parent: number;
  kind?: EntryKind;
  knownAfter?: Field;
  repeat: boolean;
}

export interface Block {
  symbol: string;
  halves?: [number, number];
  copies: number;
  first?: number;
  bits: string;
  canonical?: number;
}

export interface FieldView {
  name: Field;
  start: number;
  bits: string;
  runs: { bits: string; symbol?: string }[];
  order?: Order;
  whyEmpty?: "allCarried" | "noneNew" | "noTypeOne" | "noRepeats" | "oneOrder" | "forced";
}

export interface Order {
  sequence: string[];
  entropy: number;
  terms: [count: number, entries: number][];
  ranking?: { rank: string; total: string; skipped: string[]; all: string[][] };
}

// Why the code is universal. Here x is the string that padding and folding leave.

export interface Why extends WhyCounts {
  k: number;
  codewordLength: number;
  vertices: number;
  quasiReducedVertices: number;
  levels: WhyLevel[];
  /** P(1) = 0.01 to 0.99, for k up to 500. */
  coins?: Coin[];
  /** For k up to 16. */
  drawn?: Drawn;
  /** For k up to 26. */
  lz78?: Lz78Size;
  /** For k from 1 to 26, if the source can emit x. */
  priced?: Priced;
  sourceStates: SourceState[];
  /** k = 1 to 32. */
  worst: Worst[];
}

export type WhyCounts = Record<
  "entries" | "repeats" | "halves" | "orders" | "bookkeeping" | "entropy" | "repeatsEntropy",
  number
>;

export interface WhyLevel extends WhyCounts {
  i: number;
  distinct: number;
}

export interface Lz78Size {
  /** Their number. */
  phrases: number;
  length: number;
}

export interface Coin {
  p: number;
  zero: number;
  one: number;
  string: number;
  repeats: number;
  levels: number[];
}

export interface Drawn {
  bits: string;
  pieces: (Piece & { ones: number })[];
  blocks: number[][];
  lz78: Lz78;
}

export interface Priced {
  states: number;
  mu: number;
  lambda: number;
  repeats: number;
  proof: Proof;
  /** It is present whenever `drawn` is. */
  pieces?: number[];
  redundancy: number;
  bound: number;
}

export interface Worst {
  k: number;
  levels: { blocks: number; kinds: number; most: number }[];
  total: number;
  estimate: number;
  leadingTerm: number;
  bound: number;
}

// Pictures

export interface Drawing {
  width: number;
  height: number;
  rows: DrawnRow[];
}

export interface DrawnRow {
  level: number;
  y: number;
  /** The least distance to the next row that fits the nodes, and keeps edges off foreign ones. */
  leastGap: number;
  pitch: number;
  nodes: DrawnNode[];
  edges: Edge[];
}

export interface DrawnNode {
  symbol: string;
  /** Its index in its level's `row`. The classic drawing lists its nodes in another order. */
  place: number;
  role: "vertex" | "waypoint" | "terminal";
  x: number;
  faces: Record<Labels | "test", Face>;
}

export interface Face {
  width: number;
  height: number;
  radius: number;
  texts: { text: string; x: number; y: number; size: number; font: string; anchor: string }[];
}

export interface Edge {
  kind: "zero" | "one" | "carried";
  from: string;
  to: string;
  /** One cubic for each level descended: x0, y0, x1, y1, x2, y2, x3, y3. */
  curves: number[][];
}

// Practice

export interface Phrase {
  key: string;
  values: Record<string, Value>;
}

export type Value =
  | boolean
  | number
  | string
  | { math: string }
  | { bits: string }
  | { field: Field }
  | Phrase
  | Value[];

export interface Exercise {
  guided: Quiz;
  received: Quiz;
  alone: Quiz;
  puzzles: Quiz;
  richest: number;
}

export interface Quiz {
  scene: Scene;
  questions: Question[];
}

export type Puzzle = "pieces" | `find${"FirstAppearances" | "TypeOne" | "TypeTwo" | "NoWaypoint"}`;

export interface Question {
  name: string;
  kind: "merge" | "number" | "write" | "decode" | "codeword" | Field | Puzzle;
  level: number;
  answer: string;
  hint: Phrase;
  working: Phrase[];
}

export type Verdict =
  | { is: "right" }
  | { is: "unreadable" | "unfit"; reason: Phrase }
  | { is: "wrong"; given: string[]; at: number; reason: Phrase };
