// Rust chooses a phrase's key and values, and www/text has the words. Here the two are compared.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { _page } from "../../pkg/index.js";
import { root } from "../../scripts/lib/shell.js";
import { passages } from "../../scripts/lib/text.js";

const read = (...path) => readFileSync(join(root, ...path), "utf8");
const ask = (request) => JSON.parse(_page(request));

/** The text of each file in a folder that ends in this way. */
function sources(folder, ending) {
  const names = readdirSync(join(root, folder), { recursive: true });
  const chosen = names.filter((name) => name.endsWith(ending) && name !== "README.md");
  return chosen.map((name) => read(folder, name));
}

const written = sources("www/text", ".md").flatMap((text) => Object.entries(passages(text)));
const PASSAGES = new Map(written);

/** The keys in src/practice, where no other string has this form. */
const KEYS = new Set(
  sources("src/practice", ".rs").flatMap((code) => code.match(/(?<=")[a-z]+\.\w+(?=")/g) ?? []),
);

/** The names in a passage's blanks and conditions. Another passage's key begins with `@`. */
function names(content) {
  return content.filter(Array.isArray).flatMap(([tag, argument, ...inner]) => {
    if (tag === "blank") return argument.match(/^@?[\w.]+/);
    const own = /^(if|unless)$/.test(tag) ? [argument] : argument.match(/(?<=\{)\w+(?=\})/g);
    return [...(own ?? []), ...names(inner)];
  });
}

/** The values that a passage needs, with those of the paragraphs that it quotes. */
function needs(content) {
  const quoted = (key) => PASSAGES.get(key).find(([tag]) => tag === "p");
  return names(content).flatMap((name) =>
    name.startsWith("@") ? needs([quoted(name.slice(1))]) : name,
  );
}

/** Every phrase in a result, however deep. */
function phrases(value) {
  if (typeof value !== "object") return [];
  return [...("key" in value ? [value] : []), ...Object.values(value).flatMap(phrases)];
}

test("no key is written twice", () => {
  const keys = written.map(([key]) => key);
  const repeats = keys.filter((key, at) => keys.indexOf(key) < at);
  assert.deepEqual(repeats, []);
});

test("every key that Rust can give, or that a passage quotes, has its passage", () => {
  const quotes = written.flatMap(([, content]) => names(content)).filter((name) => name[0] === "@");
  const wanted = [...KEYS, ...quotes.map((name) => name.slice(1))];
  const absent = wanted.filter((key) => !PASSAGES.has(key));
  assert.deepEqual(absent, []);
});

test("every phrase has a value for each blank and condition", () => {
  const { strings } = JSON.parse(read("tests/vectors/mistakes.json"));
  const said = Object.entries(strings).flatMap(([bits, mistakes]) => {
    const verdicts = mistakes.map(([question, typed]) => ask({ check: { bits, question, typed } }));
    return phrases([ask({ quiz: { bits } }).questions, verdicts]);
  });
  for (let seed = 1; seed <= 20; seed++) {
    const { scene, questions } = ask({ exercise: { k: 4, seed } }).puzzles;
    const { bits } = scene;
    const [whole, eight] = [questions[0].answer, ["00000001", "01101001", "00110110"]];
    const typed = [bits, bits.slice(0, 3), [...bits].join(" "), `${whole} 0`, `${bits}0`, whole[0]];
    const checks = [
      ...typed.map((one) => ["pieces", one]),
      ...["0", ...eight].map((one) => ["find", one]),
    ];
    said.push(
      ...phrases([
        questions,
        checks.map(([question, typed]) => ask({ check: { bits, question, typed } })),
      ]),
    );
  }
  assert.deepEqual(new Set(said.map(({ key }) => key)), KEYS, "each key needs an example");
  for (const { key, values } of said) {
    const unfilled = needs(PASSAGES.get(key)).filter((name) => !(name in values));
    assert.deepEqual(unfilled, [], key);
  }
});
