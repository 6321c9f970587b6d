// links.json: what each link opens as. It has every link of the release's docs and of its page's
// text, and those below, which between them use every key.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ADDER, chain, PICTURE, SAMPLES } from "./common.js";
import { readEach } from "./page.js";
import { promised } from "./promised.js";
import { view } from "./view.js";

/** Learn links to this function, which has no string. */
const PARITY = `formula=${encodeURIComponent(chain(" xor ", 64))}`;
const WIDE = `formula=${chain("*", 27)}`;

const HASHES = [
  "",
  "step=34",
  "step=999",
  "step=build",
  "step=encode.5",
  "tab=walk&step=decode&speed=4",
  "step=encode.terminal&present",
  "bits=0110&step=decode.3.done&embed",
  "bits=0110100110&step=build.pad",
  "bits=01100110&step=build.fold",
  // Steps that the string lacks.
  "step=build.pad",
  "step=encode.5.typeTwo",
  "step=decode.5.refusal",
  "bits=0110&step=encode.9",
  "bits=1111&step=decode",
  "bits=0110&codeword=11111101011111111110010&k=2&step=decode.expand",

  "mark=A9",
  "mark=A8^3",
  "mark=bit.21",
  "step=encode.5.typeOne&mark=typeOne.5",
  "bits=0000000001111101&step=encode.4.typeTwo&mark=typeTwo.4",
  "classic=0&mark=bit.21",
  "step=encode.5&classic&mark=bit.21",
  "labels=name",
  "labels=block",
  "step=encode&labels=variable",
  "speed=0.5",
  "speed=8",

  "bits=",
  "bits=00010011&ones-first",
  "hex=0x0F%200xA0",
  "text=a%26b",
  "formula=AB+C'&order=C,A,B",
  "formula=AB+C'&order=C,A,B&flips=1,6",
  "minterms=f(a,b,c)=m(1,4)+d(0)&dont-care=1",
  "maxterms=1,2,4",
  `table=${encodeURIComponent(ADDER)}&output=Sum`,
  `picture=${encodeURIComponent(PICTURE)}`,
  `picture=${encodeURIComponent(PICTURE)}&z-order`,
  "auto=ab+c",
  "auto=0xCA&file=f.truth",
  "hex=e8&ones-first=1&z-order=false",
  "table=a,%22b,c%22,out%0A0,0,0%0A0,1,1%0A1,0,0%0A1,1,0&order=b,,c,a",
  // Keys that cannot be read.
  "bits=0110&step=nowhere&speed=3",
  "bits=0110&codeword=1111",

  `${PARITY}&step=overview`,
  `${PARITY}&step=encode.40.types`,
  `${PARITY}&step=decode.expand`,
  `${WIDE}&step=build.number&mark=bit.134217727`,
  `${WIDE}&step=100`,
  `${WIDE}&step=encode.total`,

  "tab=learn&section=rows&present",
  "tab=learn&section=merge&embed",
  "tab=learn&section=nowhere",
  "tab=learn&own=7",
  "tab=learn&own=999998",

  "tab=practice",
  "tab=practice&ask=4.merge",
  "tab=practice&ask=3.write&waypoints",
  "tab=practice&worksheet&waypoints",
  "tab=practice&size=8&seed=999999&ask=codeword",
  "tab=practice&size=64&seed=1000&ask=4.decode",
  "tab=practice&size=32&seed=3&ask=terminal",
  "tab=practice&size=8&ask=7.write",
  "tab=practice&no-diagram",
  "tab=practice&no-diagram&worksheet",

  "tab=lab",
  "tab=lab&source=markov,0.02,0.98&source-seed=7&sweep=10&sample=8&show=table",
  "tab=lab&source=table,0.5,1,2,0,1,1&sweep=8&show=levels",
  "tab=lab&source-seed=4294967295&sweep=6&sample=4&show=total",
  "tab=lab&sweep=6&sample=6&show=rate",
  "tab=files",
];

/** @param {string} folder */
export async function recordLinks(folder) {
  const written = [
    ...matchesIn(join(folder, "docs"), /(?<=index\.html#)[^\s)`]+/g),
    // A link with a blank, such as {bits}, is filled in by the page.
    ...matchesIn(join(folder, "www/text"), /(?<=\]\(#)[^\s){]+(?=\))/g),
  ];
  const sections = matchesIn(join(folder, "www/text"), /(?<=^## learn\.)\w+$/gm);
  const hashes = [
    ...new Set([
      ...written,
      ...HASHES,
      ...sections.map((name) => `tab=learn&section=${name}`),
      ...SAMPLES.map((sample) => linkToSample(folder, sample)),
    ]),
  ];
  const views = await readEach(folder, hashes, settledView);
  return hashes.map((hash, at) => ({ hash, ...promised(hash, views[at] ?? {}) }));
}

/**
 * The matches in a folder's Markdown files.
 * @param {string} folder
 * @param {RegExp} pattern
 */
function matchesIn(folder, pattern) {
  const names = readdirSync(folder).filter((name) => name.endsWith(".md"));
  return names
    .sort()
    .flatMap((name) => readFileSync(join(folder, name), "utf8").match(pattern) ?? []);
}

/**
 * @param {string} folder
 * @param {{ kind: string, name: string }} sample
 */
function linkToSample(folder, { kind, name }) {
  const bytes = readFileSync(join(folder, "tests/samples", name));
  const isText = bytes.every((byte) => byte === 10 || (byte >= 32 && byte < 127));
  if (isText) return `${kind}=${encodeURIComponent(String(bytes))}`;
  return `auto=&file=${name}&bytes=${encodeURIComponent(bytes.toString("base64"))}`;
}

/**
 * Reads the view until it has stopped changing.
 * @param {import("./page.js").Page} page
 */
async function settledView(page) {
  let before = "";
  for (;;) {
    const now = await page.evaluate(view);
    if (JSON.stringify(now) === before) return now;
    before = JSON.stringify(now);
    await page.waitForTimeout(200);
  }
}
