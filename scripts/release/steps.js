// steps.json: the names of a walk's steps in order, which is what a link's step numbers mean.
import { PAPER, randomBits, SIX_FIELDS } from "./common.js";
import { readEach } from "./page.js";

/** @typedef {{ bits: string } | { random: { seed: number, length: number } }} Input */

/** @type {(Input & { about: string, codeword?: string, k?: number })[]} */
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
];

/** @param {string} folder */
export async function recordSteps(folder) {
  const hashes = WALKS.map((walk) => {
    const own = walk.codeword ? `&codeword=${walk.codeword}&k=${walk.k}&step=decode` : "";
    return `bits=${"bits" in walk ? walk.bits : randomBits(walk.random)}${own}`;
  });
  const steps = await readEach(folder, hashes, stepNames);
  return WALKS.map((walk, at) => ({ ...walk, steps: steps[at] }));
}

/** @param {import("./page.js").Page} page */
async function stepNames(page) {
  const total = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
  const names = [];
  for (let number = 1; number <= total; number++) {
    await page.keyboard.press(number === 1 ? "Home" : "ArrowRight");
    await page.getByText(`step ${number} of ${total}`, { exact: true }).waitFor();
    names.push(await page.locator(".lesson").getAttribute("data-step"));
  }
  return names;
}
