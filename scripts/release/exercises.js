// exercises.json: the strings and questions that a size and a seed stand for.
import { digest, importPackage } from "./common.js";

/** @typedef {{ scene: { bits: string }, questions: { name: string, answer: string }[] }} Quiz */
/** @typedef {Record<"guided" | "received" | "alone", Quiz>} Exercise */

const SIZES = [8, 16, 32, 64];
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 1000, 999_999];
const HASHED_SEEDS = 300;
const RECIPE =
  `For seeds 1 to ${HASHED_SEEDS}, a line of the guided, received and alone strings with a space ` +
  "between them and a line feed at its end; of all the lines, the SHA-256's first 16 hex digits.";

/** @param {string} folder */
export async function recordExercises(folder) {
  const { _page } = await importPackage(folder);
  /** @type {(size: number, seed: number) => Exercise} */
  const make = (size, seed) => JSON.parse(_page({ exercise: { k: Math.log2(size), seed } }));
  const exercises = [];
  /** @type {Record<number, string>} */
  const hashes = {};
  for (const size of SIZES) {
    for (const seed of SEEDS) {
      const exercise = make(size, seed);
      const asked = [exercise.guided, exercise.received, exercise.alone].flatMap(
        (quiz) => quiz.questions,
      );
      const questions = asked.map(({ name, answer }) => [name, answer]);
      exercises.push({ size, seed, ...stringsOf(exercise), questions });
    }
    let lines = "";
    for (let seed = 1; seed <= HASHED_SEEDS; seed++) {
      const strings = stringsOf(make(size, seed));
      lines += `${Object.values(strings).join(" ")}\n`;
    }
    hashes[size] = digest(lines);
  }
  return { recipe: RECIPE, hashes, exercises };
}

/** @param {Exercise} exercise */
function stringsOf({ guided, received, alone }) {
  return { guided: guided.scene.bits, received: received.scene.bits, alone: alone.scene.bits };
}
