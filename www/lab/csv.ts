// The sweep's numbers as files. Column names are part of the interface.
import { save } from "../model/download";
import { sourceSpelling } from "../model/sourceSpelling";
import { experiment, type Point, points } from "./sweep";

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
  return {
    k,
    n,
    folded_k: point.foldedK,
    states: info?.states.length,
    entropy_rate: info?.entropyRate,
    log2_mu: point.log2Mu,
    paper_bits: point.codewordLength,
    tuned_bits: point.tunedLength,
    tuned_stored: point.tunedStored,
    gzip_bits: point.gzipLength,
    paper_per_sample: point.codewordLength / n,
    tuned_per_sample: point.tunedLength / n,
    gzip_per_sample: point.gzipLength / n,
    paper_redundancy: point.redundancy,
    tuned_redundancy: point.tunedRedundancy,
    leading_term: point.leadingTerm,
    vertices: point.vertices,
    quasi_reduced_vertices: point.quasiReducedVertices,
    worst_vertices: point.worstVertices,
    liaw_lin: point.liawLin,
    ...Object.fromEntries(sides),
  };
}

/** Each row names its experiment, so that a class can pool its files. */
function saveRows(name: string, rows: Row[]): void {
  const [first] = rows;
  if (!experiment.value || !first) return;
  const { source, seed } = experiment.value;
  const lines = [
    ["source", "seed", ...Object.keys(first)],
    ...rows.map((row) => [`"${sourceSpelling.format(source)}"`, seed, ...Object.values(row)]),
  ];
  save(name, lines.map((cells) => `${cells.join(",")}\r\n`).join(""), "text/csv");
}
