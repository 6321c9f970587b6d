// The exports, through the real Graphviz, pdflatex and Chromium's XML parser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "@playwright/test";
import { exportDot, exportSvg, exportTable, exportTikz, graphDump } from "bddzip";
import { chromiumOptions } from "../../scripts/lib/browser.js";

const PAPER = "0000000001010101001100110111011100001111010111110011111101111111";
const AWKWARD = ['"a\\N\\', "$#%&_{}~^", "<b>&lt;|", "p→q", "é--ß!`", "中\n\\input"];

const folder = mkdtempSync(join(tmpdir(), "bddzip-export-"));
after(() => rmSync(folder, { recursive: true }));

function noise(length) {
  let state = 1;
  return Array.from({ length }, () => (state = (state * 48271) % 0x7fffffff) >> 30).join("");
}

/** What Graphviz drew: the rows from left to right, and the visible edges. */
function drawn(dot) {
  const { objects, edges } = JSON.parse(execFileSync("dot", ["-Tjson"], { input: dot }));
  const nodes = objects.filter(({ pos }) => pos);
  const [x, y] = [0, 1].map((axis) => (node) => Number(node.pos.split(",")[axis]));
  const rows = [...new Set(nodes.map(y))]
    .sort((a, b) => b - a)
    .map((height) => nodes.filter((node) => y(node) === height).sort((a, b) => x(a) - x(b)));
  const worn = (node) => (node._ldraw_ ?? []).map(({ text = "" }) => text).join("");
  return {
    labels: rows.map(([label]) => worn(label)),
    worn: rows.map((row) => row.slice(1).map(worn)),
    rows: rows.map((row) => row.slice(1).map(({ name }) => name)),
    edges: edges
      .filter(({ style }) => style !== "invis")
      .map(({ tail, head, style }) => `${objects[tail].name} ${style} ${objects[head].name}`),
  };
}

/** The text of the PDF. Nothing may stick out of the page or be missing from a font. */
function typeset(tex) {
  writeFileSync(join(folder, "x.tex"), tex);
  execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "x"], { cwd: folder });
  assert.doesNotMatch(readFileSync(join(folder, "x.log"), "utf8"), /Overfull|Missing char|\.\d+pk/);
  return String(execFileSync("pdftotext", ["-layout", "x.pdf", "-"], { cwd: folder })).normalize();
}

const browser = await chromium.launch(chromiumOptions);
const page = await browser.newPage();
after(() => browser.close());

/** The text on each node and each row's label, of an SVG that must be well formed. */
function shown(svg) {
  return page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, "image/svg+xml");
    const stranger = picture.querySelector(":not(svg, title, rect, path, g, text)");
    if (stranger) throw new Error(stranger.outerHTML);
    const texts = (kind) => [...picture.querySelectorAll(kind)].map((g) => g.textContent);
    return { node: texts(".node"), label: texts(".label"), level: texts(".level") };
  }, svg);
}

const id = ({ vertex, power }) => (power > 1 ? `A${vertex}_${power}` : `A${vertex}`);

test("Graphviz keeps every row in order of first appearance", () => {
  for (const bits of [PAPER, "01010010", "01", noise(256)]) {
    const rows = graphDump(bits).levels.map(({ symbols }) => [...new Set(symbols.map(id))]);
    assert.deepEqual(drawn(exportDot(bits)).rows, rows);
    const bare = rows.map((row) => row.filter((name) => !name.includes("_")));
    assert.deepEqual(drawn(exportDot(bits, { classic: true })).rows, bare);
  }
});

test("a classic diagram has the edges of the paper's Example 4", () => {
  const relations =
    "1 2 3,2 4 5,3 6 7,4 8 9,5 10 11,6 12 13,7 14 15,9 8 16,10 8 16,11 9 16,12 8 16,13 9 16,14 10 16,15 11 16";
  const expected = relations.split(",").flatMap((relation) => {
    const [from, zero, one] = relation.split(" ");
    return [`A${from} dashed A${zero}`, `A${from} solid A${one}`];
  });
  assert.deepEqual(drawn(exportDot(PAPER, { classic: true })).edges.sort(), expected.sort());
  const lines = exportTikz(PAPER, { classic: true }).matchAll(
    /draw\[(\w+)\] \((\w+)\).*\((\w+)\);/g,
  );
  const style = { zero: "dashed", one: "solid" };
  assert.deepEqual([...lines].map(([, kind, a, b]) => `${a} ${style[kind]} ${b}`).sort(), expected);
});

test("a vertex wears its name, its variable or its block", async () => {
  const expected = {
    name: ["A1", "A22", "A3", "A2 = 0", "A4 = 1"],
    variable: ["ena…", "", "q7", "0", "1"],
    block: ["0001", "00", "01", "0", "1"],
  };
  for (const [labels, worn] of Object.entries(expected)) {
    const options = { labels, variables: ["enable", "q7"] };
    assert.deepEqual(drawn(exportDot("0001", options)).worn.flat(), worn);
    const valueFirst = worn.map((text) => text.replace(/(.*) = (.)/, "$2$1"));
    assert.deepEqual((await shown(exportSvg("0001", options))).node, valueFirst);
    const text = typeset(exportTikz("0001", options)).replace(/\s/g, "");
    assert.ok(text.includes(worn[0].replace("…", "...")), text);
    assert.equal(text.includes("A"), labels === "name");
  }
  assert.match(typeset(exportTikz(PAPER, { labels: "block" })), /001100110111011\. ?\. ?\./);
});

test("a row is labelled with its level and its variable, and a short name is never cut", async () => {
  const variables = ["i_0_", "WWWW", "carry", "CARRY", "output_enable"];
  const options = { variables, labels: "variable", classic: true };
  const bits = "1".padStart(32, "0");
  const svg = exportSvg(bits, options);
  assert.deepEqual(await shown(svg), {
    level: ["1", "2", "3", "4", "5", "6"],
    label: variables,
    node: ["i_0_", "WWWW", "carry", "CAR…", "out…", "0", "1"],
  });

  await page.setContent(svg);
  const [levels, labels, rest] = await page.evaluate(() =>
    [".level", ".label", ".node, path"].map((kind) => {
      const boxes = [...document.querySelectorAll(kind)].map((g) => g.getBoundingClientRect());
      return [Math.min(...boxes.map((b) => b.left)), Math.max(...boxes.map((b) => b.right))];
    }),
  );
  assert.ok(levels[0] > 0 && levels[1] < labels[0] && labels[1] < rest[0]);
  assert.match(typeset(exportTikz(bits, options)), /^ *3 +carry +carry$/m);
});

test("an SVG is well formed, whatever the names", async () => {
  const variables = ["</text>", "]]>&\0\uffff", "<!--", ...AWKWARD.slice(0, 3)];
  const { label, node } = await shown(exportSvg(PAPER, { variables, labels: "variable" }));
  assert.deepEqual(label, variables.with(1, "]]>&  "));
  assert.deepEqual(node.slice(0, 4), ["</t…", "]]>…", "]]>…", "<!--"]);
  assert.deepEqual((await shown(exportSvg("1111"))).node, ["1A1"]);
  await assert.rejects(shown("<svg>&</svg>"), /parsererror/);
});

test("names stay text, and folding drops the first ones", () => {
  const labels = (bits, variables) => drawn(exportDot(bits, { variables })).labels.slice(0, -1);
  assert.deepEqual(labels(PAPER, AWKWARD), AWKWARD.with(5, "中 \\input"));
  assert.deepEqual(labels("00010001", ["a", "b", "c7"]), ["b", "c7"]);
  assert.deepEqual(labels("0001", ["a"]), ["x1", "x2"]);
  assert.deepEqual(labels("01", ["\\".repeat(99_999)]), [`${"\\".repeat(60)}…`]);

  for (const write of [exportTikz, exportTable]) {
    const text = typeset(write(PAPER, { variables: AWKWARD })).replaceAll(" ", "");
    for (const part of ['"a\\N\\', "$#%&", "{}~^", "<b>&lt;|", "p→q", "é--ß!", "[U+4E2D]\\input"]) {
      assert.ok(text.includes(part), `${part} in ${text}`);
    }
  }
});

test("pdflatex takes every Latin and Greek letter and every logical sign", () => {
  const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
  const codes = [
    range(0, 0x180),
    range(0x391, 0x3d6),
    range(0x2010, 0x2034),
    range(0x2080, 0x208a),
  ];
  const all = `${String.fromCodePoint(...codes.flat())}→←↔⇒⇐⇔↑↓∧∨⊕⊙⊤⊥≡≠≤≥⋅∩∪∈😀`;
  const variables = all.match(/.{1,30}/gsu);
  const text = typeset(exportTable("1".padStart(2 ** variables.length, "0"), { variables }));
  assert.match(text, /αβγ/);
});

test("the table holds every bit, over as many pages as it takes", () => {
  assert.match(
    typeset(exportTable(PAPER)),
    /Level 5 +x5 +31\n.*01010101 ?0001 +12.*Codeword +106/s,
  );
  const bits = noise(2 ** 13);
  const pages = typeset(exportTable(bits)).split("\f");
  assert.ok(pages.length > 3);
  const runs = [...exportTable(bits).matchAll(/texttt\{([01\\,]+)\}/g)].map(([, run]) => run);
  assert.equal(runs.join("").replaceAll("\\,", ""), graphDump(bits).codeword);
});

test("a constant and the largest picture come out on one page", () => {
  assert.deepEqual(drawn(exportDot("1111")).rows, [["A1"]]);
  assert.match(typeset(exportTable("")), /constant/);
  assert.match(typeset(exportTikz("1111")), /A1/);
  const pages = typeset(exportTikz(noise(2 ** 11), { classic: true })).split("\f");
  assert.equal(pages.length, 2);
});

test("too large a diagram is refused, with its size and the limit", () => {
  const refusal = (limit) => ({
    code: "too-large-to-export",
    message: RegExp(`\\d+ vert.*${limit}$`),
  });
  assert.throws(() => exportTikz(noise(2 ** 12)), refusal(500));
  assert.throws(() => exportSvg(noise(2 ** 12)), refusal(500));
  assert.throws(() => exportDot(noise(2 ** 15)), refusal(2000));
  assert.throws(() => exportTable(noise(2 ** 15)), refusal(2000));
  assert.throws(() => exportDot("012"), { code: "not-a-bit" });
});
