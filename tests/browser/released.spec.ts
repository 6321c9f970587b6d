// Every link and step number of a release means what it meant. scripts/release made the records.
import { promised } from "../../scripts/release/promised.js";
import { distinct, records } from "../../scripts/release/records.js";
import { linkToWalk } from "../../scripts/release/steps.js";
import { view } from "../../scripts/release/view.js";
import { expect, test } from "./fixtures";
import { everyStep, visit } from "./walking";

const cases = (name) => records(name).flatMap(({ record }) => record);

test("each walk starts with the released steps, in order", async ({ page, open }) => {
  await open();
  for (const { about, steps, ...walk } of distinct(cases("steps"))) {
    await visit(page, linkToWalk(walk));
    await expect(page.locator(".walk")).toHaveAttribute("aria-busy", "false");
    // A later version may add steps after the released ones.
    const seen = await everyStep(page, undefined, { until: steps.at(-1) });
    expect(
      seen.map(({ name }) => name),
      about,
    ).toEqual(steps);
  }
});

test("each released link opens the same view", async ({ page, open }) => {
  await open();
  const links = cases("links").map(({ hash, ...seen }) => [hash, promised(hash, seen)]);
  for (const [hash, released] of distinct(links)) {
    await visit(page, hash);
    await expect
      .poll(async () => promised(hash, await page.evaluate(view)), {
        message: hash,
        intervals: [20],
      })
      .toEqual(released);
  }
});
