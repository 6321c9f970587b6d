// exercises.json: the strings and questions that a size and a seed stand for.
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../lib/shell.js";
import { digest, importPackage } from "./common.js";

const SIZES = [8, 16, 32, 64];
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 1000, 999_999];
const HASHED_SEEDS = 300;
const RECIPE =
  `For seeds 1 to ${HASHED_SEEDS}, a line of the guided, received and alone strings with a space ` +
  "between them and a line feed at its end; of all the lines, the SHA-256's first 16 hex digits.";

/** @param {string} folder */
export async function recordExercises(folder) {
  const { encoding } = await importPackage(folder);
  const { makeExercise, questionsOf } = await importPractice(folder);
  const exercises = [];
  /** @type {Record<number, string>} */
  const hashes = {};
  for (const size of SIZES) {
    for (const seed of SEEDS) {
      const exercise = await makeExercise(String(size), seed, encoding);
      /** @type {{ name: string, answer: string }[]} */
      const asked = questionsOf(exercise);
      const questions = asked.map(({ name, answer }) => [name, answer]);
      exercises.push({ size, seed, ...stringsOf(exercise), questions });
    }
    let lines = "";
    for (let seed = 1; seed <= HASHED_SEEDS; seed++) {
      const strings = stringsOf(await makeExercise(String(size), seed, encoding));
      lines += `${Object.values(strings).join(" ")}\n`;
    }
    hashes[size] = digest(lines);
  }
  return { recipe: RECIPE, hashes, exercises };
}

/** @param {Record<"guided" | "received" | "alone", { bits: string }>} exercise */
function stringsOf({ guided, received, alone }) {
  return { guided: guided.bits, received: received.bits, alone: alone.bits };
}

/** @param {string} folder */
async function importPractice(folder) {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export * from "./exercise"; export * from "./questions";',
      resolveDir: join(folder, "www/practice"),
    },
    bundle: true,
    format: "esm",
    loader: { ".css": "empty" },
    // The release need not have its packages installed.
    nodePaths: [join(root, "node_modules")],
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? "")}`);
}
