// The sizes of the stage's text, in stage units. Widths are worked out and not measured, so that a
// frame needs no browser and costs no layout.

/** The size of scripts. No text on the stage is smaller. */
export const SMALL = 13;
/** The size of labels and numbers. */
export const BODY = 15;
/** The size of a symbol's letter. */
export const LETTER = 18;

/** The height of a symbol's tile. */
export const TILE = 26;
/** The radius of a vertex at full size. */
export const RADIUS = 18;

/** The width of one bit of this size. */
export function bitWidth(size: number): number {
  return 0.6 * size;
}

/** About the width of a line of text, erring on the wide side. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) {
    if (/[ .,:;'’()|!iljtfrI]/.test(character)) ems += 0.32;
    else ems += /[a-ln-vx-z\d_]/.test(character) ? 0.51 : character > "\u2e80" ? 1 : 0.78;
  }
  return ems * size;
}

/** The width of a letter whose longer script has this many digits. */
export function symbolWidth(digits: number): number {
  return 11.5 + 0.5 * SMALL * digits;
}

/** As much of the text as fits in `width`. A cut ends in an ellipsis. */
export function fitted(text: string, size: number, width: number): string {
  const characters = [...text.slice(0, 400)];
  let used = 0;
  const end = characters.findIndex((character) => (used += textWidth(character, size)) > width);
  return end < 0 ? characters.join("") : `${characters.slice(0, Math.max(1, end - 2)).join("")}…`;
}
