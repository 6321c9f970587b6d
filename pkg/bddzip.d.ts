/* tslint:disable */
/* eslint-disable */
// The types of arguments and results. tests/node/types.test.js holds them to what Rust does.

// Errors

/** What every function here throws. The module stays usable afterwards. */
export interface BddzipError extends Error {
    /** A stable name for the cause, such as "not-a-bit" or "checksum-mismatch". */
    code: string;
    /** The place that the message names: a character from 1, or a bit or a byte from 0. */
    position?: number;
    /** For a malformed codeword, the level being read. */
    level?: number;
    /** For a malformed codeword, the field being read. */
    field?: Field;
}

/** What `parseInput` and `findOrder` throw. */
export interface InputError extends BddzipError {
    /** The line of `position`, from 1. */
    line?: number;
    /** Another kind that the text looks like. */
    likelyKind?: InputKind;
}

// Files

/** The code that a file's blocks are written in. */
export type Code = "paper" | "tuned";

/** How to compress. */
export interface CompressOptions {
    /** "tuned" unless given. */
    code?: Code | undefined;
    /** The size of the blocks that the original is cut into: at most 8 MiB, which is the default. */
    blockBytes?: number | undefined;
    onProgress?: OnProgress;
}

/** How to decompress. */
export interface DecompressOptions {
    /** A file that holds more than this is refused. 1 GiB unless given. */
    maxBytes?: number | undefined;
    onProgress?: OnProgress;
}

/** Called block by block with the original's bytes done, its size, and the milliseconds so far. */
export type OnProgress = (done: number, total: number, milliseconds: number) => void;

/** What the headers of a `.bdz` file say. */
export interface FileInfo {
    /** Its blocks in order. There is at least one. */
    blocks: BlockInfo[];
}

/** One block of a `.bdz` file. */
export interface BlockInfo {
    /** The code of its file. */
    code: Code;
    /** Whether it holds the original as it is, because coding would not have been smaller. */
    stored: boolean;
    /** Present if the original is a text of binary or hex digits, held as the bits that they spell. */
    text?: true;
    /** The length of the original. */
    originalBits: number;
    /** The size of its payload, or of the original if that is stored. */
    bodyBytes: number;
}

// The paper's code

/** The diagram of a string, its sequences Sᵢ and its codeword. */
export interface GraphDump {
    /** The number of variables left after padding and folding. */
    k: number;
    /** σ. Empty for a constant. */
    codeword: string;
    /** The vertices in order of `index`. */
    vertices: Vertex[];
    /** Levels 1 to k + 1. A constant has none. */
    levels: LevelDump[];
}

/** A vertex of the ROBDD. */
export interface Vertex {
    /** Its number by first appearance in S₁, S₂, …, from 1. */
    index: number;
    /** Its number by the paper's Property (ii), from 1. */
    canonical: number;
    /** Its level, from 1. The terminals are on level k + 1. */
    level: number;
    /** The indices that its 0-edge and 1-edge lead to. Empty for a terminal. */
    edges: number[];
    /** A terminal's value, 0 or 1. */
    value?: number;
}

/** One level of a `GraphDump`. */
export interface LevelDump {
    /** i, from 1. */
    level: number;
    /** Sᵢ. */
    symbols: VertexSymbol[];
    /** All six fields, empty ones too; none on level 1. */
    fields: FieldRecord[];
}

/** Aₘ^q: vertex m, seen from q − 1 levels above its own. */
export interface VertexSymbol {
    /** m, from 1. */
    vertex: number;
    /** q; 1 for a bare vertex. */
    power: number;
}

/** A field as it was written or read. */
export interface FieldRecord {
    /** Which field it is. */
    name: Field;
    /** Its offset in the codeword, from 0. */
    start: number;
    /** Its bits. */
    bits: string;
}

/** A part of the codeword. Each level has the first six, in this order. */
export type Field =
"frequencies" | "types" | "powers" | "typeOne" | "firstAppearances" | "typeTwo" | "terminal";

/** The sizes of a string's diagram and codeword. It stays small however long the string is. */
export interface Summary {
    /** The length of the string. */
    length: number;
    /** Its length after padding. Folding then leaves 2^k bits. */
    paddedLength: number;
    /** The number of variables left. */
    k: number;
    /** |V(G)|. */
    vertices: number;
    /** |V(G′)|. */
    quasiReducedVertices: number;
    /** |σ|. */
    codewordLength: number;
    /** What the paper's printed formula for Mᵢ gives: |σ| less the first-appearance bits. */
    printedLength: number;
    /** Levels 1 to k + 1. A constant has none. */
    levels: LevelSummary[];
}

/** One level of a `Summary`. */
export interface LevelSummary {
    /** i, from 1. */
    level: number;
    /** |Sᵢ|. */
    length: number;
    /** The number of distinct symbols of Sᵢ: vertices and waypoints. */
    width: number;
    /** The number of vertices on this level. */
    vertices: number;
    /** H(π¹) + H(π̃²) before rounding up. */
    entropy: number;
    /** The lengths of all six fields; none on level 1. */
    fields: FieldLength[];
}

/** How many bits a field takes. */
export interface FieldLength {
    /** Which field it is. */
    name: Field;
    /** Its length in bits. */
    length: number;
}

// Step records

/** All that the page's walk-through shows of a string. */
export interface Walk {
    /** The sizes. */
    summary: Summary;
    /** Whether a real decode of the codeword gave the string back. */
    roundTrip: boolean;
    /** The size in bytes of the string as a `.bdz` file in the paper's code. */
    paperFileBytes: number;
    /** The same in the tuned code. */
    tunedFileBytes: number;
    /**
     * The bits that the tuned code takes, in whole bytes and without the file around them. Absent
     * where coding does not pay and the file stores the string.
     */
    tunedLength?: number;
    /** The encoder's record, for strings of up to 2^16 bits. */
    encoding?: Encoding;
    /** The decoder's record of that codeword, unless the string is a constant. */
    decoding?: Decoding;
}

/** The encoder's record of a string. */
export interface Encoding {
    /** The string after padding. */
    padded: string;
    /** What folding leaves of it: 2^k bits. */
    bits: string;
    /** σ. Its last bit is the value of the lower-numbered terminal. */
    codeword: string;
    /** The vertices in order of `index`. */
    vertices: Vertex[];
    /** Levels 1 to k + 1. A constant has none. */
    levels: LevelRecord[];
}

/** The decoder's record of a codeword, well formed or not. */
export interface Decoding {
    /** The number of variables that the decoder was told. */
    k: number;
    /** The bits that it was given. */
    codeword: string;
    /** Level 1 and each further level that it began. */
    levels: LevelRecord[];
    /** The vertices in order of `index`. Empty if it refused. */
    vertices: Vertex[];
    /** The string that came out, unless it refused. */
    bits?: string;
    /** Why and where it refused, if it did. */
    refusal?: Refusal;
}

/** A decoder's refusal. */
export interface Refusal {
    /** A stable name for the cause. */
    code: string;
    /** The cause in words, without the place. */
    reason: string;
    /** The level being read. */
    level: number;
    /** The field being read. */
    field: Field;
    /** The offset in the codeword, from 0. */
    offset: number;
}

/**
 * All that the encoder or the decoder worked out on one level. Where decoding failed, the last
 * record holds only what was known by then.
 */
export interface LevelRecord {
    /** i, from 1. */
    level: number;
    /**
     * The distinct symbols of Sᵢ in symbol order: the carried ones, then the new ones. Every other
     * symbol in this record is an index into this list.
     */
    alphabet: Letter[];
    /** How many letters of `alphabet` are carried. */
    carried: number;
    /** Sᵢ. */
    entries: Entry[];
    /**
     * The letters by first appearance in Sᵢ: row i of the diagram, and the next level's U. Empty if
     * the level was refused.
     */
    row: number[];
    /** The fields in order, empty ones too; none on level 1. */
    fields: FieldRecord[];
    /** How `typeOne` spells π¹. */
    typeOne?: Arrangement;
    /** How `typeTwo` spells π̃². */
    typeTwo?: Arrangement;
}

/** A distinct symbol of Sᵢ. */
export interface Letter {
    /** m, from 1. */
    vertex: number;
    /** q. A decoder learns a new symbol's from `powers`. */
    power?: number;
    /** How often it occurs in Sᵢ. A decoder learns it from `frequencies`. */
    count?: number;
}

/** A place in Sᵢ. */
export interface Entry {
    /** The place in U that it is written beneath. A vertex has two entries, 0-edge first. */
    parent: number;
    /** How it came to be there. A decoder learns Type I or II from `types`. */
    kind?: EntryKind;
    /** Its symbol, as an index into the level's alphabet. */
    letter?: number;
    /**
     * The field that gives a decoder `letter`. Absent if it is known before any field is read. The
     * field may be an empty one, when the counts leave no choice.
     */
    knownAfter?: Field;
}

/** How an entry came to be in Sᵢ. */
export type EntryKind = "root" | "carried" | "typeOne" | "typeTwo";

/** A sequence, sent as one among all those with the same counts. */
export interface Arrangement {
    /** The sequence, as indices into the level's alphabet. */
    sequence: number[];
    /** H before rounding up, for display. The field's length is ⌈H⌉. */
    entropy: number;
    /** Present unless the field is wider than 64 bits, and so range coded. */
    ranking?: Ranking;
}

/**
 * Where a sequence stands in lexicographic order. Numbers are decimal strings, as they may pass
 * 2^53.
 */
export interface Ranking {
    /** Its rank, from 0. */
    rank: string;
    /** How many arrangements there are. */
    total: string;
    /**
     * For each place, how many arrangements agree before it and have an earlier symbol there. These
     * add up to `rank`.
     */
    skipped: string[];
    /** Every arrangement in order, if there are at most 24; otherwise empty. */
    all: number[][];
}

// Input and export

/** What a text is meant to be. */
export type InputKind =
"bits" | "hex" | "text" | "formula" | "minterms" | "maxterms" | "table" | "picture";

/** The files of logic tools, which are read strictly by their specifications. */
export type InputFormat =
| "pla"
| "blif"
| "aiger"
| "cnf"
| "eqn"
| "dddmp"
| "truth"
| "logisim"
| "digital"
| "rom"
| "pbm";

/** How to read a text or a file's bytes. */
export interface InputOptions {
    /**
     * What it is, or "auto" to have that recognised. By default bits, but "auto" in
     * `encodeFunction` and `pack`.
     */
    kind?: InputKind | InputFormat | "auto";
    /** The file that it came from. The extension tells what the content cannot. */
    fileName?: string | undefined;
    /** Every variable once, the root first. */
    order?: string[] | undefined;
    /** Searches for a better order than that, as `findOrder` does, and takes it. */
    findOrder?: boolean | undefined;
    /** Which of several outputs to read. By default the last, but `pack` takes them all. */
    output?: string | undefined;
    /** Bits and hex give the all-ones row first, as ABC and kitty write them. */
    onesFirst?: boolean | undefined;
    /** A picture is read quadrant by quadrant. */
    zOrder?: boolean | undefined;
    /** The value of don't-care rows. Without it they are refused. */
    dontCare?: boolean | undefined;
    /** Rows to invert, numbered from 0 in the text's own order of variables. */
    flips?: number[] | undefined;
}

/** What a text says. */
export interface ParsedInput {
    /** What it was read as. */
    kind: InputKind | InputFormat;
    /** The string. */
    bits: string;
    /** The variables of the string once it is padded, the root first; x1, x2, … if it names none. */
    variables: string[];
    /** The same variables in the text's own order. */
    ownOrder: string[];
    /** The outputs to choose from, if there are several. */
    outputs: string[];
    /** The one that was read, if there are several. */
    output?: string;
    /** What was assumed or left out, in sentences for the person who wrote the text. */
    notes: string[];
}

/** How to `pack`. */
export interface PackOptions extends InputOptions {
    /** The code of the diagram. Tuned by default. */
    code?: Code | undefined;
    /** Is told each thing that was assumed or left out. What it throws is ignored. */
    onNote?: ((note: string) => void) | undefined;
}

/** How to `unpack`. */
export interface UnpackOptions {
    /** DDDMP by default. */
    format?: FunctionFormat | undefined;
    /** The one output to write. All of them by default. */
    output?: string | undefined;
}

/** For the page alone. */
export type _Contents = Record<"variables" | "outputs" | "vertices", number>;

/** For the page alone. */
export interface _PackedBoth {
    contents: _Contents;
    notes: string[];
    tuned: Uint8Array;
    paper: Uint8Array | undefined;
}

/** The result of `encodeFunction`. */
export interface EncodedFunction {
    /** The number of variables from the root's on. A constant has none. */
    k: number;
    /** σ. A constant's is empty. */
    codeword: string;
    /** |V(G)|, terminals included. */
    vertices: number;
    /** The k variables, the root first. */
    variables: string[];
    /** What was assumed or left out, in sentences. */
    notes: string[];
}

/** The result of `findOrder`. */
export interface FoundOrder {
    /** The variables, the root first. */
    order: string[];
    /** The vertices in that order, terminals included. */
    vertices: number;
    /** Whether no order gives fewer. */
    exact: boolean;
}

/** The text of a file. */
export interface DecodedText {
    /** The text, without its byte-order mark. */
    text: string;
    /** "UTF-8", "UTF-16", "UTF-32" or, as a guess when it is none of those, "Windows-1252". */
    encoding: string;
}

/** The strings that a receiver cannot yet tell apart. */
export interface Possible {
    /** How many there are. */
    count: number;
    /** Up to eight of them, from across the range of their codewords. */
    examples: string[];
}

/** A string, halved until each block is a copy of an earlier one or is a single bit. */
export interface Partition {
    /** The number of variables that padding and folding leave. A constant has none. */
    k: number;
    /** The pieces from the left. They tile the 2^k bits. */
    pieces: Piece[];
}

/** A block that is not halved any further. */
export interface Piece {
    /** Where it starts, from 0. */
    start: number;
    /** Its length in bits, which is 2^(k+1−i). */
    length: number;
    /** Its level i, from 1. */
    level: number;
    /**
     * A `repeat` is an entry of vᵢ that equals an earlier one. A `half` is a right half that equals
     * its left half, and is no entry. A `bit` is the first 0 or the first 1.
     */
    kind: "repeat" | "half" | "bit";
    /** Where the same block first appears on this level. A `bit` copies nothing. */
    from?: number;
}

/** What Ziv and Lempel's code of 1978 makes of a string. */
export interface Lz78 {
    /** The lengths of the phrases, from the left. */
    phrases: number[];
    /**
     * The length of the code in bits. Phrase j costs ⌈log₂ j⌉ bits of pointer and one new bit. If the
     * string ends inside a phrase, that phrase has no new bit.
     */
    length: number;
}

/** How to label and draw a diagram. */
export interface ExportOptions {
    /**
     * The names of the string's variables, root first; x1, x2, … if there are too few. Those that
     * folding drops from the front are skipped.
     */
    variables?: string[];
    /** Leaves the waypoints out and draws each edge as one line, like the paper's Figure 2. */
    classic?: boolean;
    /** What the vertices wear. "name" unless given. */
    labels?: Labels;
}

/**
 * A dump for CUDD and OxiDD, or a circuit of multiplexers. Where they fit: a truth table ("table" is
 * another name for "csv"), a PLA, a sum of products, or a picture of one output.
 */
export type FunctionFormat =
("dddmp" | "blif") | ("csv" | "table" | "pla" | "sop") | ("dot" | "svg" | "tikz");

/** How to write a function. */
export interface FunctionExportOptions {
    format: FunctionFormat;
    /** The names of the string's variables, root first; x1, x2, … if there are too few. */
    variables?: string[] | undefined;
}

/** The paper's names, the variables as in a textbook, or the blocks of the string. */
export type Labels = "name" | "variable" | "block";

// The Lab

/**
 * A coin's probability of a 1; a Markov chain's after a 0 and after a 1; or a table of 1 to 8
 * states. An error in one has the state at fault, from 1, as its `position`.
 */
export type Source = { coin: number } | { markov: [number, number] } | { table: SourceState[] };

/** A row of a source's table. */
export interface SourceState {
    /** The probability that the next bit is 1. */
    p: number;
    /** The state that follows a 0 and the state that follows a 1, from 1. */
    next: [number, number];
}

/** What can be said of a source without drawing from it. */
export interface SourceInfo {
    /** Its table, whose length is the theorem's s. */
    states: SourceState[];
    /** In bits per sample. */
    entropyRate: number;
    /**
     * The number of separate sets of states in which it can end up. With more than one, the entropy
     * rate is a mean over them.
     */
    closedClasses: number;
}

/** What the codes make of a sample of n = 2^k bits, beside what the paper says of them. */
export interface Measurement {
    /** log₂ n. */
    k: number;
    /** The k that folding equal halves leaves: less than `k` outside S(dyadic), 0 for a constant. */
    foldedK: number;
    /** log₂ μ(x). */
    log2Mu: number;
    /** |σ|. */
    codewordLength: number;
    /** The bits that the tuned code takes, in whole bytes and without the file around them. */
    tunedLength: number;
    /** Whether the tuned code did not pay, so that its length is that of the sample as it is. */
    tunedStored: boolean;
    /** (|σ| + log₂ μ(x))/n. */
    redundancy: number;
    /** The same for the tuned code. */
    tunedRedundancy: number;
    /** (16 + 4 log₂ s)/k: the theorem's bound on `redundancy` without its o(1). */
    leadingTerm: number;
    /** |V(G)|. */
    vertices: number;
    /** |V(G′)|. */
    quasiReducedVertices: number;
    /** The sum of the levels' `worstVertices`. */
    worstVertices: number;
    /** 2 · 2^k/k: Liaw and Lin's bound on the vertices without its εₖ. */
    liawLin: number;
    /** Levels 1 to k + 1 of the whole sample. Those that folding removed have no vertices. */
    levels: LevelCount[];
    /** The proof's steps, unless the sample is a constant. */
    proof?: Proof;
}

/** One level of a `Measurement`. */
export interface LevelCount {
    /** i, from 1. */
    level: number;
    /** The vertices of G on this level. */
    vertices: number;
    /** The most that any string of this length has there. */
    worstVertices: number;
}

/**
 * Both sides of each step. A sample with equal halves is folded first, and G is the diagram of what
 * is left. The steps hold all the same, as λ of the whole is at most λ of a part.
 */
export interface Proof {
    /** Σ(⌈H(π¹)⌉ + ⌈H(π̃²)⌉). */
    arrangementLength: number;
    /** log₂ λ(x). */
    log2Lambda: number;
    /** |σ| ≤ 4Σ|Sᵢ| + Σ(⌈H(π¹)⌉ + ⌈H(π̃²)⌉). */
    codeword: Inequality;
    /**
     * Σ(H(π¹) + H(π̃²)) ≤ (|S₂| + … + |Sₖ₊₁|) log₂ s − log₂ λ(x), with s for |λ| as in the theorem's
     * proof.
     */
    lemmaThree: Inequality;
    /** Σ|Sᵢ| ≤ |V(G′)| + |V(G)|. */
    entries: Inequality;
    /** |V(G′)| ≤ 2^k (2 + εₖ)/k, where the right side is the worst case, level by level. */
    worstCase: Inequality;
    /** The εₖ that this worst case gives. */
    epsilon: number;
    /** |σ| + log₂ μ(x) ≤ (4 + log₂ s) · 2^(k+1) (2 + εₖ)/k: the theorem at this k. */
    conclusion: Inequality;
}

/** The claim `left` ≤ `right`. */
export interface Inequality {
    /** The side that is claimed to be smaller. */
    left: number;
    /** Its bound. */
    right: number;
    /** Whether the claim is true of these numbers. */
    holds: boolean;
}



/**
 * For the page alone: what a packed file holds.
 */
export function _contents(file: Uint8Array): _Contents;

/**
 * For the page alone: a source in both codes, from one diagram. The paper's may have no room.
 */
export function _packBoth(bytes: Uint8Array, options: InputOptions): _PackedBoth;

/**
 * For the page alone: the bits that the paper's code finds in the original of a text block.
 */
export function _textBlock(bytes: Uint8Array): { stored: boolean; summary: Summary };

/**
 * Like `summary`, for the bytes of one block: at most 8 MiB.
 */
export function blockSummary(bytes: Uint8Array): Summary;

/**
 * The `.bdz` file of some bytes.
 */
export function compress(bytes: Uint8Array, options?: CompressOptions | null): Uint8Array;

/**
 * The string of 2^k bits whose codeword this is.
 */
export function decode(codeword: string, k: number): string;

/**
 * The function of k variables, up to 65,535, whose codeword this is, as `exportFunction` writes it.
 */
export function decodeFunction(codeword: string, k: number, options: FunctionExportOptions): string;

/**
 * The decoder's record of every step. A malformed codeword gives a record with a `refusal`.
 */
export function decoding(codeword: string, k: number): Decoding;

/**
 * The bytes that a `.bdz` file holds.
 */
export function decompress(bytes: Uint8Array, options?: DecompressOptions | null): Uint8Array;

/**
 * σ(x) for a string of `0` and `1` in S(dyadic). Any other string throws an error that says why.
 */
export function encode(bits: string): string;

/**
 * σ of a function of up to 65,535 variables, from anything that `parseInput` reads.
 */
export function encodeFunction(source: string | Uint8Array, options?: InputOptions | null): EncodedFunction;

/**
 * The encoder's record of every step.
 */
export function encoding(bits: string): Encoding;

/**
 * A string's diagram for Graphviz, if it has at most 2,000 vertices and waypoints.
 */
export function exportDot(bits: string, options?: ExportOptions | null): string;

/**
 * A string's function as a dump, a circuit, a truth table, a PLA or a sum of products.
 */
export function exportFunction(bits: string, options: FunctionExportOptions): string;

/**
 * A string's diagram as the page draws it, if it has at most 500 vertices and waypoints.
 */
export function exportSvg(bits: string, options?: ExportOptions | null): string;

/**
 * Each Sᵢ and its fields as a LaTeX document with a table, up to 2,000 vertices and waypoints.
 */
export function exportTable(bits: string, options?: ExportOptions | null): string;

/**
 * A string's diagram as a LaTeX document with a TikZ picture, up to 500 vertices and waypoints.
 */
export function exportTikz(bits: string, options?: ExportOptions | null): string;

/**
 * Lists the blocks of a `.bdz` file, without decoding or checking them.
 */
export function fileInfo(bytes: Uint8Array): FileInfo;

/**
 * The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
 */
export function fileText(bytes: Uint8Array): DecodedText;

/**
 * Searches for a variable order that gives a small diagram of what `encodeFunction` reads.
 */
export function findOrder(source: string | Uint8Array, options?: InputOptions | null): FoundOrder;

/**
 * The diagram, the sequences Sᵢ and the codeword of what padding and folding leave of any string.
 */
export function graphDump(bits: string): GraphDump;

/**
 * LZ78's phrases and code length for a string of up to 2^26 bits, taken as it is.
 */
export function lz78(bits: string): Lz78;

/**
 * Encodes a sample of 2^k bits in both codes, and works out each step of the theorem's proof.
 */
export function measureSample(source: Source, bytes: Uint8Array): Measurement;

/**
 * The packed file of all the outputs of a source, or of the one that the options name.
 */
export function pack(source: string | Uint8Array, options?: PackOptions | null): Uint8Array;

/**
 * Reads bits, hex, text, a formula, minterms, maxterms, a truth table, a picture or a logic
 * tool's file, from a text or from bytes.
 */
export function parseInput(source: string | Uint8Array, options?: InputOptions | null): ParsedInput;

/**
 * The pieces of what padding and folding leave of any string of up to 2^26 bits.
 */
export function partition(bits: string): Partition;

/**
 * The first 2^k bits that a source emits, packed eight to a byte. k is from 3 to 26, and the seed
 * from 0 to 2^32 − 1. A seed gives the same bits on every platform and in every version.
 */
export function sampleSource(source: Source, seed: number, k: number): Uint8Array;

/**
 * Checks a source and gives its entropy rate.
 */
export function sourceInfo(source: Source): SourceInfo;

/**
 * The strings of 2^k bits in S(dyadic) whose codewords start with `prefix`, for k up to 4.
 */
export function stillPossible(prefix: string, k: number): Possible;

/**
 * The sizes of a string's diagram and codeword, by level and field.
 */
export function summary(bits: string): Summary;

/**
 * The function of a packed file, as UTF-8 text: a DDDMP dump, unless another format is named.
 */
export function unpack(file: Uint8Array, options?: UnpackOptions | null): Uint8Array;

/**
 * All that the page's walk-through shows of a string.
 */
export function walk(bits: string): Walk;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly _contents: (a: any) => [number, number, number];
    readonly _packBoth: (a: any, b: number) => [number, number, number];
    readonly _page: (a: any, b: any) => [number, number, number, number];
    readonly _textBlock: (a: any) => [number, number, number];
    readonly blockSummary: (a: any) => [number, number, number];
    readonly compress: (a: any, b: number) => [number, number, number, number];
    readonly decode: (a: any, b: any) => [number, number, number, number];
    readonly decodeFunction: (a: any, b: any, c: any) => [number, number, number, number];
    readonly decoding: (a: any, b: any) => [number, number, number];
    readonly decompress: (a: any, b: number) => [number, number, number, number];
    readonly encode: (a: any) => [number, number, number, number];
    readonly encodeFunction: (a: any, b: number) => [number, number, number];
    readonly encoding: (a: any) => [number, number, number];
    readonly exportDot: (a: any, b: number) => [number, number, number, number];
    readonly exportFunction: (a: any, b: any) => [number, number, number, number];
    readonly exportSvg: (a: any, b: number) => [number, number, number, number];
    readonly exportTable: (a: any, b: number) => [number, number, number, number];
    readonly exportTikz: (a: any, b: number) => [number, number, number, number];
    readonly fileInfo: (a: any) => [number, number, number];
    readonly fileText: (a: any) => [number, number, number];
    readonly findOrder: (a: any, b: number) => [number, number, number];
    readonly graphDump: (a: any) => [number, number, number];
    readonly lz78: (a: any) => [number, number, number];
    readonly measureSample: (a: any, b: any) => [number, number, number];
    readonly pack: (a: any, b: number) => [number, number, number, number];
    readonly parseInput: (a: any, b: number) => [number, number, number];
    readonly partition: (a: any) => [number, number, number];
    readonly sampleSource: (a: any, b: any, c: any) => [number, number, number, number];
    readonly sourceInfo: (a: any) => [number, number, number];
    readonly start: () => void;
    readonly stillPossible: (a: any, b: any) => [number, number, number];
    readonly summary: (a: any) => [number, number, number];
    readonly unpack: (a: any, b: number) => [number, number, number, number];
    readonly walk: (a: any) => [number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
