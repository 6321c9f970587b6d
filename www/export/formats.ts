// What the Walk's input can be saved as.
import { layOut, MOST_DRAWN, variableNames } from "../diagram/layout";
import { whole } from "../ui/format";
import type { Walked } from "../walk/record";
import { Job } from "../worker/job";
import { draw, type Picture, toPng } from "./picture";

export interface Format {
  name: string;
  holds: string;
  file: string;
  type: string;
  make: (walked: Walked, classic: boolean) => Promise<string | Blob>;
}

/** A larger dump would hold up the page, and the command writes it as well. */
const MOST_DUMPED = 100_000;
const job = new Job();

export const FORMATS: Format[] = [
  {
    name: "SVG",
    holds: "The drawing, at any size",
    file: "diagram.svg",
    type: "image/svg+xml",
    make: async (walked, classic) => (await picture(walked, classic)).svg,
  },
  {
    name: "PNG",
    holds: "The drawing, for slides",
    file: "diagram.png",
    type: "image/png",
    make: async (walked, classic) => toPng(await picture(walked, classic)),
  },
  {
    name: "DOT",
    holds: "The diagram, for Graphviz",
    file: "diagram.dot",
    type: "text/vnd.graphviz",
    make: ({ bits, variables = [] }, classic) =>
      job.call("exportDot", bits, { variables, classic }),
  },
  {
    name: "TikZ",
    holds: "The diagram, for pdflatex",
    file: "diagram.tex",
    type: "application/x-tex",
    make: ({ bits, variables = [] }, classic) =>
      job.call("exportTikz", bits, { variables, classic }),
  },
  {
    name: "LaTeX table",
    holds: "Each sequence and its fields",
    file: "levels.tex",
    type: "application/x-tex",
    make: ({ bits, variables = [] }) => job.call("exportTable", bits, { variables }),
  },
  {
    name: "JSON",
    holds: "Vertices, levels and codeword",
    file: "diagram.json",
    type: "application/json",
    make: async (walked) => {
      refusePast(MOST_DUMPED, "JSON from the page", walked);
      const dump = await job.call("graphDump", walked.bits);
      return `${JSON.stringify({ variables: variableNames(dump.k, walked.variables), ...dump })}\n`;
    },
  },
];

async function picture(walked: Walked, classic: boolean): Promise<Picture> {
  refusePast(MOST_DRAWN, "a drawing", walked);
  const { levels, vertices } = walked.walk.encoding ?? (await job.call("encoding", walked.bits));
  return draw(layOut(levels, vertices, { classic, variables: walked.variables }));
}

function refusePast(limit: number, format: string, { walk }: Walked): void {
  const symbols = walk.summary.levels.reduce((sum, { width }) => sum + width, 0);
  if (symbols <= limit) return;
  throw new Error(
    `the diagram has ${whole(symbols)} vertices and waypoints, and ${format} takes at most ${whole(limit)}`,
  );
}
