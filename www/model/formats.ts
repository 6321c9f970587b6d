// What the Walk's input can be saved as.
import type { ExportOptions, FunctionExportOptions, Summary } from "./codec";
import { Trouble } from "./notice";
import type { Task } from "./worker/job";

export interface Format {
  file: string;
  type: string;
  make: (
    task: Task,
    source: { bits: string; summary: Summary },
    options: ExportOptions,
  ) => Promise<string | Blob>;
}

/** A larger dump would hold up the page, and the command writes it as well. */
const MOST_DUMPED = 100_000;
const PNG_SCALE = 3;
/** The largest canvas that every browser will make. */
const MOST_PIXELS = 4096 ** 2;

const by =
  (name: "exportSvg" | "exportDot" | "exportTikz" | "exportTable") =>
  (...[{ call }, { bits }, options]: Parameters<Format["make"]>) =>
    call(name, bits, options);

const asFunction =
  (format: FunctionExportOptions["format"]): Format["make"] =>
  ({ call }, { bits }, { variables }) =>
    call("exportFunction", bits, { format, variables });

export const FORMATS: Record<string, Format> = {
  SVG: { file: "diagram.svg", type: "image/svg+xml", make: by("exportSvg") },
  PNG: {
    file: "diagram.png",
    type: "image/png",
    make: (...args) => by("exportSvg")(...args).then(toPng),
  },
  DOT: { file: "diagram.dot", type: "text/vnd.graphviz", make: by("exportDot") },
  TikZ: { file: "diagram.tex", type: "application/x-tex", make: by("exportTikz") },
  "LaTeX table": { file: "levels.tex", type: "application/x-tex", make: by("exportTable") },
  JSON: {
    file: "diagram.json",
    type: "application/json",
    async make(
      { call },
      { bits, summary: { k, quasiReducedVertices: symbols } },
      { variables = [] },
    ) {
      if (symbols > MOST_DUMPED) throw new Trouble("export.large", { symbols, limit: MOST_DUMPED });
      const dump = await call("graphDump", bits);
      return `${JSON.stringify({ variables: variables.slice(variables.length - k), ...dump })}\n`;
    },
  },
  CSV: { file: "function.csv", type: "text/csv", make: asFunction("csv") },
  PLA: { file: "function.pla", type: "text/plain", make: asFunction("pla") },
  Formula: { file: "function.txt", type: "text/plain", make: asFunction("sop") },
};

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch(() => Promise.reject(new Trouble("file.image")));
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = new OffscreenCanvas(
    Math.floor(image.width * scale),
    Math.floor(image.height * scale),
  );
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
