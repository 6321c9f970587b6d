import { fromBase64 } from "./base64";

/** Fonts made from bytes are ready at once, and no site's policy on `font-src` can block them. */
export function loadFonts(): void {
  for (const { family, base64, descriptors } of FONTS) {
    document.fonts.add(new FontFace(family, fromBase64(base64), descriptors));
  }
}
