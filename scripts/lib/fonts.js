// The page's fonts, cut down to the characters that it sets.
import { readFileSync } from "node:fs";
import { join } from "node:path";
// @ts-expect-error: it has no types.
import subsetFont from "subset-font";
import { root } from "./shell.js";

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at));
const LATIN = `${ASCII}\u00a0·×÷–—‘’“”…′−éˆ˜«‹›»`;
const SIGNS = "←→≈≤≥⌈⌉✓✗⊕∧∨¬ΣΠ₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The family in ui/tokens.css, the package's file, and the characters to keep. */
const CUTS = /** @type {const} */ ([
  ["Text", "stix-two-text", "latin-400-normal", LATIN],
  ["Text", "stix-two-text", "latin-600-normal", LATIN],
  ["Text", "stix-two-text", "latin-400-italic", LATIN],
  ["Greek", "stix-two-text", "greek-400-italic", "ελμπσφ"],
  ["Signs", "stix-two-math", "latin-400-normal", SIGNS],
  ["Bits", "source-code-pro", "latin-500-normal", `${ASCII}·…«‹›»`],
]);

export const fontPackages = CUTS.map(([, name]) => `@fontsource/${name}`);

/** @returns {Promise<typeof FONTS>} */
export async function subsetFonts() {
  const fonts = [];
  for (const [family, name, cut, characters] of CUTS) {
    const file = join(root, `node_modules/@fontsource/${name}/files/${name}-${cut}.woff2`);
    const font = await subsetFont(readFileSync(file), characters, {
      targetFormat: "woff2",
      noLayoutClosure: true,
    });
    const [, weight = "", style = ""] = cut.split("-");
    const descriptors = { weight, style };
    fonts.push({ family: `bddzip ${family}`, base64: font.toString("base64"), descriptors });
  }
  return fonts;
}
