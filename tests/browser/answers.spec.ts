// Exercises, answer reading and diagnosis. These need the codec, but no page.
import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import { encoding } from "../../pkg/index.js";
import { check, say } from "../../www/practice/check";
import { makeExercise, SIZES } from "../../www/practice/exercise";
import { questionsOf, wantsSymbols } from "../../www/practice/questions";
import { hint, working } from "../../www/practice/working";
import { PAPER, S5 } from "./walking";

/** A question about any string, in all three parts. */
function asking(name: string, bits = PAPER) {
  const record = encoding(bits);
  const all = questionsOf({ guided: record, received: record, alone: record });
  return all.find((question) => question.name === name);
}

test("a size and a seed name the same exercise for good", async () => {
  const strings = async (size, seed) =>
    Object.values(await makeExercise(size, seed, encoding)).map(({ bits }) => bits);
  expect(await strings("16", 1)).toEqual(["0101001101110001", "0101110100011101", "01110110"]);
  const hash = createHash("sha256");
  for (const size of SIZES) {
    for (const seed of [1, 2, 3, 4, 5, 6, 7, 8, 1000, 999_999]) {
      hash.update(String(await strings(size, seed)));
    }
  }
  expect(hash.digest("hex").slice(0, 16)).toBe("6feae1b10269424a");
});

test("a right answer is accepted however it is typed", () => {
  const raised = (n) => [...n].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("");
  const lowered = (n) => [...n].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]).join("");
  const spellings = [
    (m, q) => `A${m}^${q}`,
    (m, q) => `A_${m}^${q}`,
    (m, q) => `a${m}${q > 1 ? raised(q) : ""}`,
    (m, q) => `A_{${m}}^{${q}}`,
    (m, q) => `$A^{${q}}_{${m}}$`,
    (m, q) => `A${lowered(m)}${raised(q)}`,
    (m, q) => `A${raised(q)}${lowered(m)}`,
    (m, q) => `A ${m} ^ ${q}`,
    (m, q) => `A${m}**${q}`,
    (m, q) => `A${m}^(${q})`,
    (m, q) => `Ａ${m}＾${q}`,
    (m, q) => `𝐴${m}ˆ${q}`,
    (m, q) => `А${m}^${raised(q)}`,
    (m, q) => `[${m}${q > 1 ? `^${q}` : ""}]`,
  ];
  const frames = ["@", "(@)", "S5 = [@].", "S₅: @", "$S_{5} = \\left(@\\right)$"];
  const question = asking("5.write");
  for (const spell of spellings) {
    const symbols = S5.map((symbol) => spell(...`${symbol}^1`.match(/\d+/g)));
    for (const between of ["", " ", ", ", ";", "\u00a0", "\t", "\\,", " | "]) {
      for (const frame of frames) {
        const answer = frame.replace("@", () => symbols.join(between));
        if (check(question, answer).is !== "right") throw new Error(`refused ${answer}`);
      }
    }
  }
  const right = {
    "5.frequencies": ["01 01 01 01 0001", "(0,1,0,1,0,1,0,1,0,0,0,1)", "0b0101_0101_0001"],
    "5.types": ["I II I II I II I II", "i,ii,i,ii,i,ii,i,ii", "1 2 1 2 1 2 1 2", "types: 01010101"],
    "5.powers": ["００１", " '001' ", "001₂"],
    "7.types": ["Type I, Type I", "Ⅰ Ⅰ"],
  };
  for (const [name, answers] of Object.entries(right)) {
    for (const typed of answers) expect(check(asking(name), typed), typed).toEqual({ is: "right" });
  }
});

const SIX_FIELDS = "0101001101110001";
const MISTAKES = [
  ["6.write", "A8^2 A9 A8^2 A16^2 A9 A16^2 A8^2 A16^2 A9 A16^2", /entry 7\. A8\^3 is repeated/],
  ["6.write", "A8^2 A9 A16^2", /entry 3\. The repeats stay/],
  ["6.write", "A8^2 A16^2 A9 A16^2", /entry 2\. This is only Ŝ6/],
  ["6.write", "A8^3 A9 A8^2 A16^2 A9 A16^2 A16^2", /entry 1\. .* not lowered/],
  ["6.write", "A8^2 A8^2 A9 A9 A8^2 A16^2 A9 A16^2 A16^2", /entry 2\. .* one entry and not two/],
  ["6.write", "A8^2 A9 A16^2 A8^2 A9 A16^2 A16^2", /entry 3\. The children of A10 are swapped/],
  ["6.write", "A8^2 A9 A8 A16 A9 A16 A16^2", /entry 3\. The vertex is right, but not its power/],
  ["6.write", "A8^2 A9 A9 A16^2 A9 A16^2 A16^2", /entry 3\. .*0-edge of A10.* not lead to A9/],
  ["6.write", "A8^2 A9 A8^2 A16^2 A9 A16^2", /entry 7 is missing\. A16\^3/],
  ["6.write", "A8^2 B9", /“b9” after entry 1 is not a symbol/],
  ["6.write", "A8 2", /“2” after entry 1/],
  ["6.write", " ", /Type some symbols/],
  ["4.frequencies", "01 001", /bit 2\. Your counts follow the order of appearance/, "01110110"],
  ["5.frequencies", "1 1 1 1 0001", /bit 1\. You counted only Ŝ5/],
  ["5.frequencies", "001 001 001 001 00001", /bit 2\. Each number has one zero too many/],
  ["5.frequencies", "01 01 1 01 0001", /bit 5\. These bits are for A10\. Your 1 means 1/],
  ["5.frequencies", "2 2 2 2 4", /“2” in place 1 is not a bit\. Numbers go in unary/],
  ["5.types", "10101010", /bit 1\. The bits are the wrong way round/],
  ["5.types", "0000 01010101", /bit 2\. Carried entries take no bit/],
  ["5.types", "01000000", /bit 4\. A new symbol is Type II every time/],
  ["5.types", "I II II II I II I II", /bit 3\. This bit is for A9\^2, beneath A13/],
  ["5.powers", "001 001 001 001", /bit 4\. Each new symbol’s power is sent once/],
  ["5.powers", "11", /bit 1\. These numbers are in binary/],
  ["4.powers", "0001 001 01 01", /bit 12 is missing\. A bare new symbol/],
  ["5.typeOne", "00000001", /bit 8\. You counted from 1/],
  ["6.typeOne", "1", /bit 1\. The rank is right, but .* 6 bits/],
  ["6.typeOne", "111111", /rank 63, but there are only 12/],
  ["6.typeOne", "000000", /bit 6\. Your bits say rank 0, which is A8\^2 A9 A16\^2 A16\^2/],
  ["4.firstAppearances", "0011", /bit 1\. .* wrong way round/, SIX_FIELDS],
  ["4.firstAppearances", "1110", /bit 3\. .* has appeared in π² already/, SIX_FIELDS],
  ["4.typeTwo", "10", /bit 1\. You counted from 1/, SIX_FIELDS],
  ["terminal", "1", /bit 1\. .* lower number/],
  ["6.decode", "A8^2 A9 A8^2 A9 A16^2 A16^2 A16^2", /entry 4\. .* Ranks count from 0/],
  ["5.decode", "A8^3 A9^2 A10 A11 A16^3 A8^3", /entry 5\. Bit 1 of the types is 0/],
  ["5.decode", "A8^3 A9^2 A10 A11 A8^3 A16^2", /entry 6\. .* unary number 1 of the powers/],
  ["5.decode", "A8^3 A9^2 A10 A11 A8^3 A12^3", /entry 6\. .* numbered from A16/],
  ["codeword", "11 11 11 11 0", /bit 7\. Level 2 sends no first appearances/, "01"],
  ["codeword", "11 11 11", /bit 7 is missing\. The last bit/, "01"],
  ["codeword", "11 11 11 0101 1111 11 01 0", /Level 3, first appearances: .* left out/, "0110"],
  ["codeword", "11 11 11 0101 1111 11 1100 10 0", /Level 3, Type II order: .* from 1/, "0110"],
  ["codeword", "11 11 101", /bit 6\. Level 2, powers.* A3\. Your 01 means 2/, "0110"],
];

test("each usual mistake is placed and named", () => {
  for (const [name, typed, message, bits] of MISTAKES) {
    expect.soft(say(check(asking(name, bits), typed)), `${name}: ${typed}`).toMatch(message);
  }
});

test("every exercise can be done by hand, and every slip of the pen is caught", async () => {
  const faults = [];
  for (const size of SIZES) {
    for (let seed = 1; seed <= 5; seed++) {
      const questions = questionsOf(await makeExercise(size, seed, encoding));
      if (size !== "8") expect(new Set(questions.map(({ kind }) => kind)).size).toBe(10);
      for (const question of questions) {
        const words = [hint(question), ...working(question)];
        if (check(question, question.answer).is !== "right") faults.push(question.answer);
        const right = question.answer.split(wantsSymbols(question) ? " " : "");
        const others = new Set(wantsSymbols(question) ? [...right, "A1", "A99^9"] : "01");
        for (let at = 0; at <= right.length; at++) {
          const edits = [...others].map((other) => right.toSpliced(at, 1, other));
          for (const given of [...edits, right.slice(0, at)]) {
            if (given.length === 0 || String(given) === String(right)) continue;
            const verdict = check(question, given.join(" "));
            if (verdict.at !== at) faults.push(`${question.name}: ${given}`);
            words.push(say(verdict));
          }
        }
        faults.push(...words.filter((text) => /undefined|NaN| {2}| \./.test(text)));
      }
    }
  }
  expect(faults).toEqual([]);
});
