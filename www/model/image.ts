// An image file → cells.
import { sum } from "../ui/format";
import { type Cells, drawing } from "./cells";
import { Trouble } from "./notice";

/** Few enough cells for the whole diagram to be drawn. */
const FIRST_SIDE = 32;

/** The last image and the drawing made of it, so that another size can start from the image. */
let last: { image: HTMLImageElement; drawing: string } | undefined;

export async function openImage(file: File): Promise<Cells> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
  } catch {
    throw new Trouble("file.image");
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const longest = Math.max(image.width, image.height, 2);
  return sample(image, Math.min(2 ** Math.ceil(Math.log2(longest)), FIRST_SIDE));
}

/** The image at another size, if `text` is still what was made of it. */
export function resampled(text: string, side: number): Cells | undefined {
  return last?.drawing === text ? sample(last.image, side) : undefined;
}

function sample(image: HTMLImageElement, side: number): Cells {
  const context = new OffscreenCanvas(side, side).getContext("2d");
  if (!context) throw new Trouble("file.image");
  // A small image grows by whole cells only, which keeps its tiles alike.
  const fit = side / Math.max(image.width, image.height, 1);
  const scale = fit < 1 ? fit : 2 ** Math.floor(Math.log2(fit));
  context.fillStyle = "white";
  context.fillRect(0, 0, side, side);
  context.imageSmoothingEnabled = scale < 1;
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, image.width * scale, image.height * scale);

  const { data } = context.getImageData(0, 0, side, side);
  const light = Array.from({ length: side * side }, (_, cell) => {
    const [red = 0, green = 0, blue = 0] = data.subarray(4 * cell, 4 * cell + 3);
    return 0.3 * red + 0.59 * green + 0.11 * blue;
  });
  const limit = threshold(light);
  const cells = Uint8Array.from(light, (value) => Number(value < limit));
  last = { image, drawing: drawing(cells) };
  return cells;
}

/** Settles midway between the mean of the dark cells and that of the light ones. */
function threshold(light: number[]): number {
  const mean = (values: number[]) => sum(values) / values.length;
  let limit = mean(light);
  for (let round = 0; round < 8; round++) {
    limit = (mean(light.filter((v) => v < limit)) + mean(light.filter((v) => v >= limit))) / 2;
  }
  // An image of one shade has no two sides.
  return Number.isNaN(limit) ? 128 : limit;
}
