// What the Walk's input can be saved as.
import type { ExportOptions, FunctionExportOptions } from "./codec";
import { Trouble } from "./notice";
import type { Walked } from "./walk";
import type { Task } from "./worker/job";

export interface Format {
  file: string;
  type: string;
  /** Whether it has room for any diagram that the page can hold, so that there is no need to ask. */
  fitsAlways?: boolean;
  /** Reads the source again, since there may be no string to start from. */
  make: (task: Task, walk: Walked, looks: ExportOptions) => Promise<string | Blob>;
}

/** A larger dump would hold up the page, and the command writes it as well. */
const MOST_DUMPED = 100_000;
const PNG_SCALE = 2;
/** The largest canvas that every browser will make. */
const MOST_PIXELS = 4096 ** 2;

const by =
  (format: FunctionExportOptions["format"]) =>
  (...[{ ask }, { source, options }, looks]: Parameters<Format["make"]>) =>
    ask("export", { options, format, looks }, source);

export const FORMATS: Record<string, Format> = {
  "Diagram SVG": { file: "diagram.svg", type: "image/svg+xml", make: by("svg") },
  DOT: { file: "diagram.dot", type: "text/vnd.graphviz", make: by("dot") },
  TikZ: { file: "diagram.tex", type: "application/x-tex", make: by("tikz") },
  "LaTeX table": {
    file: "levels.tex",
    type: "application/x-tex",
    make: ({ ask }, { source, options }) => ask("table", options, source),
  },
  JSON: {
    file: "diagram.json",
    type: "application/json",
    async make(
      { ask },
      { source, options, variables, summary: { k, quasiReducedVertices: symbols } },
    ) {
      if (symbols > MOST_DUMPED) throw new Trouble("export.large", { symbols, limit: MOST_DUMPED });
      const dump = await ask("dump", options, source);
      return `${JSON.stringify({ variables: variables.slice(variables.length - k), ...dump })}\n`;
    },
  },
  CSV: { file: "function.csv", type: "text/csv", make: by("csv") },
  PLA: { file: "function.pla", type: "text/plain", make: by("pla") },
  Formula: { file: "function.txt", type: "text/plain", make: by("sop") },
  DDDMP: { file: "function.dddmp", type: "text/plain", fitsAlways: true, make: by("dddmp") },
  BLIF: { file: "function.blif", type: "text/plain", fitsAlways: true, make: by("blif") },
};

export async function toPng(svg: string): Promise<Blob> {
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
