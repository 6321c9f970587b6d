// The rows themselves: a stripe behind every other level, each level's number and variable, and the
// band behind the levels that the step is about.
import { type Layer, levelsOf } from "../layer";
import { BODY, fitted } from "../metrics";

/** From a row's centre to the edge of its stripe. */
const HALF = 22;

export const bands: Layer = ({ frame, show, room, layout }) => {
  const { band, scene } = show;
  const { nodeRows: rows, variable } = layout;
  const across = { type: "box", x: 0, width: room.width, radius: 7 } as const;
  const half = scene ? HALF * layout.view.scale : 12;
  // A band of one level goes with its row. One of two glides from level to level.
  if (band && band[0] === band[1]) {
    const box = { ...across, y: -half, height: 2 * half, class: "band" };
    frame.pen("bands", band[0], rows.y(band[0]))({ ...box, key: `band ${band[0]}` });
  } else if (band) {
    const [top, bottom] = [rows.y(band[0]), rows.y(band[1])];
    const height = bottom - top + 2 * half;
    frame.pen("bands", "band", top)({ ...across, key: "band", y: -half, height, class: "band" });
  }
  for (const level of levelsOf(rows)) {
    const pen = frame.pen("bands", level, rows.y(level));
    if (!band && level % 2 === 0 && show.layers.sequences) {
      pen({ ...across, key: `stripe ${level}`, y: -half, height: 2 * half, class: "stripe" });
    }
    const label = { type: "text", y: 0, size: BODY, class: "quiet" } as const;
    pen({ ...label, key: `level ${level}`, x: 6, text: String(level), class: "quiet level" });
    const name = variable.width > 0 && scene?.variables[level - 1];
    if (!name) continue;
    const [, letter = fitted(name, BODY + 1, variable.width), sub] =
      /^(\p{L})_?(\d{1,4})$/u.exec(name) ?? [];
    const look = { size: BODY + 1, class: "quiet italic variable" };
    pen({ ...label, ...look, key: `variable ${level}`, x: variable.left, text: letter, sub });
  }
};
