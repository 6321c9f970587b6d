// steps.json: the names of a walk's steps in order, which is what a link's step numbers mean.
import { chain, PAPER, randomBits, SIX_FIELDS } from "./common.js";
import { readEach } from "./page.js";

/**
 * @typedef {object} Walk One of `bits`, `random` and `formula` is its input.
 * @property {string} [bits]
 * @property {{ seed: number, length: number }} [random]
 * @property {string} [formula]
 * @property {string} [codeword]
 * @property {number} [k]
 */

/** @type {(Walk & { about: string })[]} */
const WALKS = [
  { about: "the paper's string", bits: PAPER },
  { about: "empty", bits: "" },
  { about: "constant", bits: "1111" },
  { about: "padded", bits: "0110100110" },
  { about: "folded", bits: "01100110" },
  { about: "padded and folded", bits: "0111011" },
  { about: "two variables", bits: "0110" },
  { about: "first appearances", bits: "00010010" },
  { about: "all six fields", bits: SIX_FIELDS },
  { about: "random", random: { seed: 1, length: 256 } },
  { about: "too long for records", random: { seed: 1, length: 70_000 } },
  { about: "another codeword", bits: "0110", codeword: "111100100111110", k: 3 },
  { about: "a refused codeword", bits: "0110", codeword: "11111101011111111110010", k: 2 },
  { about: "a formula", formula: "ab + cd" },
  { about: "no string", formula: chain("^", 27) },
  { about: "no string, and folded", formula: `f(${chain(",", 30)}) = x28 & x30` },
  { about: "no string, and constant", formula: `f(${chain(",", 30)}) = 1` },
];

/** @param {Walk} walk */
export function linkToWalk({ bits, random, formula, codeword, k }) {
  if (formula) return `formula=${encodeURIComponent(formula)}`;
  return `bits=${random ? randomBits(random) : bits}${codeword ? `&codeword=${codeword}&k=${k}` : ""}`;
}

/** @param {string} folder */
export async function recordSteps(folder) {
  const hashes = WALKS.map((walk) => linkToWalk(walk) + (walk.codeword ? "&step=decode" : ""));
  const steps = await readEach(folder, hashes, stepNames);
  return WALKS.map((walk, at) => ({ ...walk, steps: steps[at] }));
}

/** @param {import("./page.js").Page} page */
async function stepNames(page) {
  const total = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
  const names = [];
  for (let number = 1; number <= total; number++) {
    await page.keyboard.press(number === 1 ? "Home" : "ArrowRight");
    await page.waitForFunction(
      (wanted) => Object(document.querySelector("[aria-label=Step]")).value === wanted,
      String(number),
    );
    names.push(await page.locator(".lesson").getAttribute("data-step"));
  }
  return names;
}
