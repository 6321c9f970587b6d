// How clean the exported drawings are, as Chromium lays them out and beside Graphviz's.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium } from "@playwright/test";
import { exportSvg, graphDump } from "bddzip";
import { chromiumOptions } from "../../scripts/lib/browser.js";
import { faults, ofGraphviz, ofSvg } from "./faults.js";

let state = 1;
const randomBit = () => (state = (state * 48271) % 0x7fffffff) >> 30;
/** Thirty random strings, half of them of lengths that need padding. */
const STRINGS = Array.from({ length: 30 }, (_, i) =>
  Array.from({ length: [16, 23, 32, 45, 57, 64][i % 6] }, randomBit).join(""),
);

const browser = await chromium.launch(chromiumOptions);
const page = await browser.newPage();
after(() => browser.close());

const faultsOf = async (bits, options) => faults(await ofSvg(page, exportSvg(bits, options)));

test("the classic view has fewer crossings than Graphviz's, and fewer shallow ones", async () => {
  const lead = { crossings: 0, shallow: 0 };
  let losses = 0;
  for (const bits of STRINGS) {
    const ours = await faultsOf(bits, { classic: true });
    const theirs = faults(ofGraphviz(graphDump(bits)));
    assert.equal(ours.grazes, 0, bits);
    lead.crossings += theirs.crossings - ours.crossings;
    lead.shallow += theirs.shallow - ours.shallow;
    if (ours.crossings > theirs.crossings || ours.shallow > theirs.shallow) losses++;
  }
  assert.ok(lead.crossings > 0 && lead.shallow > 0, JSON.stringify(lead));
  // Both searches are heuristic, so another version of Graphviz may be luckier on a string or two.
  assert.ok(losses <= 2, `Graphviz is cleaner on ${losses} strings`);
});

test("with waypoints no edge touches a foreign node, whatever the labels", async () => {
  for (const [i, bits] of STRINGS.entries()) {
    const labels = ["name", "variable", "block"][Math.floor(i / 10)];
    assert.equal((await faultsOf(bits, { labels })).grazes, 0, bits);
  }
});
