// The still of the first screen, which shows while the page's script loads. It is an image in the
// style sheet, so it costs nothing where the script comes quickly.
import { bundle, importPage } from "./bundle.js";
import { root } from "./shell.js";

/** The size of the stage in pixels, on a laptop and on a phone. */
const SIZES = { wide: [1248, 514], narrow: [351, 860] };

/**
 * CSS that defines the images `--still-wide` and `--still-narrow`.
 * @param {{ parsed: object, walk: object }} opening What the codec made of the first string.
 */
export async function stillCss({ parsed, walk }) {
  const contents = '@import "./www/ui/tokens.css"; @import "./www/stage/stage.css";';
  const css = await bundle({ stdin: { contents, loader: "css", resolveDir: root } });
  const { still } = await importPage("www/still.ts");
  const images = Object.entries(SIZES).map(([name, [width, height]]) => {
    const svg = still({ ...walk, ...parsed, options: {} }, width, height, css.trim());
    const escaped = svg.replace(
      /[%#'\\\n]/g,
      (/** @type {string} */ sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, "0")}`,
    );
    return `--still-${name}:url('data:image/svg+xml;charset=utf-8,${escaped.replaceAll("<", "%3C")}')`;
  });
  return `.still{${images.join(";")}}\n`;
}
