// Every link and step number of the release means what it meant. scripts/release made the records.
import { readFileSync } from "node:fs";
import { randomBits } from "../../scripts/release/common.js";
import { expect, test } from "./fixtures";
import { button, everyStep, visit } from "./walking";

const records = (name) =>
  JSON.parse(readFileSync(new URL(`../released/${name}.json`, import.meta.url), "utf8"));

test("each walk has the released steps, in order", async ({ page, open }) => {
  await open();
  for (const { about, random, bits = randomBits(random), codeword, k, steps } of records("steps")) {
    await visit(page, `bits=${bits}${codeword ? `&codeword=${codeword}&k=${k}` : ""}`);
    await expect(page.locator(".walk")).toHaveAttribute("aria-busy", "false");
    await expect(page.getByRole("slider", { name: "Step" })).toHaveAttribute(
      "max",
      `${steps.length}`,
    );
    expect(
      (await everyStep(page)).map(({ name }) => name),
      about,
    ).toEqual(steps);
  }
});

test("each released link opens the same view", async ({ page, open }) => {
  await open();
  await button(page, "Options").click();
  for (const { hash, ...released } of records("links")) {
    // The overview now leaves the waypoints out, unless a link marks one.
    if (released.step === "overview" && !hash.includes("^")) {
      released.classic = true;
      released.marked &&= released.marked.filter((symbol) => !symbol.includes("^"));
    }
    await visit(page, hash);
    await expect
      .poll(() => page.evaluate(view), { message: hash, intervals: [20] })
      .toEqual(released);
  }
});

/** Runs in the page, and reads what `view` in scripts/release/links.js read from the release's. */
function view() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => all(selector)[0];
  const has = (selector) => one(selector) && true;
  const values = (selector) => all(selector).map(({ value }) => Number(value));
  const numbers = (text) => text?.replaceAll(",", "").match(/\d+/g)?.map(Number);
  const some = (list) => (list.length > 0 ? list : undefined);

  const walk = () => {
    one(".picture-foot [aria-expanded=false]")?.click();
    const step = one(".lesson")?.dataset.step;
    const bits = numbers(one(".verdict b")?.textContent);
    const tape = all(".tape-bits button:not(.padding)").map((bit) => bit.textContent);
    const isWhole = tape.length === (bits?.[0] ?? tape.length) && !tape.includes("·");
    const lit = all(".node").filter((node) => getComputedStyle(node).getPropertyValue("--marked"));
    return {
      // "Bits (automatic)" is bits too.
      kind: one("[aria-label='Read as'] :checked")?.text.split(" ")[0].toLowerCase(),
      input: one("[aria-label=Input]")?.value,
      variables: some(all(".input-order li button").map((chip) => chip.ariaLabel)),
      bits,
      [step?.startsWith("decode") ? "decoded" : "string"]: isWhole ? tape.join("") : undefined,
      step,
      number: values("[aria-label=Step]")[0],
      marked: some(lit.map((node) => node.dataset.mark).sort()),
      classic: has(".picture-foot :checked"),
      speed: values("[aria-label=Speed]")[0],
    };
  };

  const practice = () => {
    const [size, seed] = numbers(one(".practice")?.dataset.exercise) ?? [];
    return {
      exercise: { size, seed },
      question: one(".asking")?.dataset.question,
      worksheet: has(".sheets"),
      diagram: has(".diagram") ?? false,
    };
  };

  const lab = () => {
    const ones = values(".lab-setup input[aria-label^='P(1']");
    const next = values(".lab-setup select[aria-label^='After a']");
    const table = ones.map((p, at) => ({ p, next: next.slice(2 * at, 2 * at + 2) }));
    const chain = ones.length === 1 ? { coin: ones[0] } : { markov: ones };
    const shown = one(".lab-bar [aria-current]")?.textContent.toLowerCase();
    return {
      source: next.length > 0 ? { table } : chain,
      entropyRate: Number(one(".lab-run b")?.textContent),
      sourceSeed: values("[aria-label=Seed]")[0],
      sweep: values(".lab-run select")[0],
      sample: values("[aria-label=Sample]")[0],
      show: one(".alone [data-plot]")?.dataset.plot ?? shown,
    };
  };

  const tab = one("main").ariaLabel.toLowerCase();
  const present = has("html.presenting");
  return {
    tab,
    ...{ walk, practice, lab }[tab]?.(),
    present,
    embed: present ? undefined : has(".app.bare"),
    notice: has(".notice"),
  };
}
