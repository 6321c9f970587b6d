// The sweep's numbers as files. Column names are part of the interface, so new columns go last.
import { saveCsv } from "../model/csv";
import { sourceSpelling } from "../model/sourceSpelling";
import { tuned } from "./settings";
import { experiment, lz78Redundancy, type Point, points } from "./sweep";

type Row = Record<string, number | boolean | undefined>;

export function saveSweep(): void {
  saveRows("bddzip-sweep.csv", points.value.map(sweepRow));
}

export function saveLevels(): void {
  const rows = points.value.flatMap(({ k, levels }) =>
    levels.map(({ level, vertices, worstVertices }) => ({
      k,
      level,
      vertices,
      worst_vertices: worstVertices,
    })),
  );
  saveRows("bddzip-levels.csv", rows);
}

function sweepRow(point: Point): Row {
  const { k, n, proof } = point;
  const info = experiment.value?.info;
  const steps = {
    codeword: proof?.codeword,
    lemma3: proof?.lemmaThree,
    entries: proof?.entries,
    worst_case: proof?.worstCase,
    conclusion: proof?.conclusion,
  };
  const sides = Object.entries(steps).flatMap(([name, step]) => [
    [`${name}_left`, step?.left],
    [`${name}_right`, step?.right],
  ]);
  // A constant has no codeword, and a zero in its cells would plot as perfect compression.
  const ofPaper = (value: number) => (point.foldedK > 0 ? value : undefined);
  const ofTuned = <T>(value: T) => (tuned.value && point.isTuned ? value : undefined);
  return {
    k,
    n,
    folded_k: point.foldedK,
    states: info?.states.length,
    entropy_rate: info?.entropyRate,
    log2_mu: point.log2Mu,
    paper_bits: ofPaper(point.codewordLength),
    tuned_bits: ofTuned(point.tunedLength),
    tuned_stored: ofTuned(point.tunedStored),
    gzip_bits: point.gzipLength,
    paper_per_sample: ofPaper(point.codewordLength / n),
    tuned_per_sample: ofTuned(point.tunedLength / n),
    gzip_per_sample: point.gzipLength / n,
    paper_redundancy: ofPaper(point.redundancy),
    tuned_redundancy: ofTuned(point.tunedRedundancy),
    leading_term: point.leadingTerm,
    vertices: point.vertices,
    quasi_reduced_vertices: point.quasiReducedVertices,
    worst_vertices: point.worstVertices,
    liaw_lin: point.liawLin,
    ...Object.fromEntries(sides),
    lz78_bits: point.lz78.length,
    lz78_phrases: point.lz78.phrases,
    lz78_per_sample: point.lz78.length / n,
    lz78_redundancy: lz78Redundancy(point),
  };
}

/** Each row names its experiment, so that a class can pool its files. */
function saveRows(name: string, rows: Row[]): void {
  const [first] = rows;
  if (!experiment.value || !first) return;
  const { source, seed } = experiment.value;
  saveCsv(name, [
    ["source", "seed", ...Object.keys(first)],
    ...rows.map((row) => [sourceSpelling.format(source), seed, ...Object.values(row)]),
  ]);
}
