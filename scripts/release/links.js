// links.json: what each link opens as. It has every link of the release's docs, and those below.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ADDER, PICTURE } from "./common.js";
import { readEach } from "./page.js";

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
  // Keys that cannot be read.
  "bits=0110&step=nowhere&speed=3",
  "bits=0110&codeword=1111",

  "tab=practice",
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
  "tab=files",
];

/** @param {string} folder */
export async function recordLinks(folder) {
  const docs = readdirSync(join(folder, "docs")).filter((name) => name.endsWith(".md"));
  const texts = docs.sort().map((name) => readFileSync(join(folder, "docs", name), "utf8"));
  const documented = texts.flatMap((text) => text.match(/(?<=index\.html#)[^\s)`]+/g) ?? []);
  const hashes = [...new Set([...documented, ...HASHES])];
  const views = await readEach(folder, hashes, (page) => page.evaluate(view));
  return hashes.map((hash, at) => ({ hash, ...views[at] }));
}

/** Runs in the page. A switch that is off is left out, and so is what the page does not show. */
function view() {
  /** @type {(selector: string) => HTMLInputElement[]} */
  const all = (selector) => Array.from(document.querySelectorAll(selector));
  /** @type {(selector: string) => HTMLInputElement | undefined} */
  const one = (selector) => all(selector)[0];
  /** @type {(selector: string) => true | undefined} */
  const has = (selector) => one(selector) && true;
  /** @type {(selector: string) => number[]} */
  const values = (selector) => all(selector).map(({ value }) => Number(value));
  /** @type {(text: string | undefined) => number[] | undefined} */
  const numbers = (text) => text?.replaceAll(",", "").match(/\d+/g)?.map(Number);
  /** @type {<T>(list: T[]) => T[] | undefined} */
  const some = (list) => (list.length > 0 ? list : undefined);

  const walk = () => {
    const step = one(".lesson")?.dataset.step;
    const bits = numbers(one(".verdict b")?.textContent);
    const tape = all(".tape-bits button:not(.padding)").map((bit) => bit.textContent);
    const isWhole = tape.length === (bits?.[0] ?? tape.length) && !tape.includes("·");
    const lit = all(".node").filter((x) => getComputedStyle(x).getPropertyValue("--marked-fill"));
    const speed = Number(one("[aria-label=Speed]")?.value);
    return {
      kind: one("[aria-label=Kind]")?.value,
      input: one("[aria-label=Input]")?.value,
      variables: some(all(".input-order button").map((chip) => chip.ariaLabel)),
      bits,
      [step?.startsWith("decode") ? "decoded" : "string"]: isWhole ? tape.join("") : undefined,
      step,
      number: values("[aria-label=Step]")[0],
      marked: some(lit.map((node) => node.dataset.mark).sort()),
      classic: has(".picture :checked"),
      speed: speed === 1 ? undefined : speed,
    };
  };

  const practice = () => {
    const [size, seed] = numbers(one(".practice")?.dataset.exercise) ?? [];
    return {
      exercise: { size, seed },
      question: one(".asking")?.dataset.question,
      worksheet: has(".sheets"),
      diagram: has(".practice svg[role=img]") ?? false,
    };
  };

  const lab = () => {
    const ones = values(".lab-setup input[aria-label^='P(1']:not([type=range])");
    const next = values(".lab-setup select[aria-label^='After a']");
    const table = ones.map((p, at) => ({ p, next: next.slice(2 * at, 2 * at + 2) }));
    const chain = ones.length === 1 ? { coin: ones[0] } : { markov: ones };
    const shown = one(".lab-bar [aria-current]")?.textContent.toLowerCase();
    return {
      source: next.length > 0 ? { table } : chain,
      entropyRate: Number(one(".lab-rate b")?.textContent),
      sourceSeed: values("[aria-label=Seed]")[0],
      sweep: values(".lab-run select")[0],
      sample: values("[aria-label=Sample]")[0],
      show: one(".alone [data-plot]")?.dataset.plot ?? shown,
    };
  };

  const tab = one("main")?.ariaLabel?.toLowerCase();
  const present = has("html.presenting");
  return {
    tab,
    ...(tab === "walk" && walk()),
    ...(tab === "practice" && practice()),
    ...(tab === "lab" && lab()),
    present,
    embed: present ? undefined : has(".app.bare"),
    notice: has(".notice"),
  };
}
