// Makes a call of api.json, and reduces its result to what later versions must keep.
// The recorder and tests/node/released.test.js both go through here.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digest, importPackage, randomBits } from "./common.js";
import { meaningOfPicture } from "./pictures.js";

/** @typedef {{ [key: string]: Shape }} Shape The keys of a result, and those of their values. */
/** @typedef {{ result?: unknown, progress?: unknown[][], error?: object }} Outcome */

const ERROR_KEYS = ["code", "position", "level", "field", "line", "likelyKind"];
/** Wording, and sizes that a better tuned encoder would change. Only their types are kept. */
const FREE = new Set(["notes", "reason", "tunedLength", "tunedFileBytes", "tunedRedundancy"]);
const LONGEST_LITERAL = 160;

/**
 * @param {string} folder The checkout whose package is called.
 * @param {string} name
 * @param {unknown[]} args As `revive` reads them.
 * @returns {Promise<Outcome>}
 */
export async function call(folder, name, args) {
  const api = await importPackage(folder);
  /** @type {unknown[][]} */
  const progress = [];
  const given = JSON.parse(JSON.stringify(args), (_, value) => revive(value, folder, progress));
  let result;
  try {
    result = await api[name](...given);
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    const known = ERROR_KEYS.map((key) => [key, Reflect.get(error, key)]);
    return { error: Object.fromEntries(known.filter(([, value]) => value !== undefined)) };
  }
  return { result: essence(api, name, given, result), ...(progress.length > 0 && { progress }) };
}

/**
 * An object with a `$` key stands for an argument that is long, or is not JSON.
 * @param {any} value
 * @param {string} folder
 * @param {unknown[][]} progress
 */
function revive(value, folder, progress) {
  if (value?.$random) return randomBits(value.$random);
  if (value?.$repeat) return value.$repeat.repeat(value.times);
  if (value?.$hex !== undefined) return Uint8Array.from(Buffer.from(value.$hex, "hex"));
  if (value?.$packed) {
    const bytes = value.$packed.match(/.{8}/g);
    return Uint8Array.from(bytes, (/** @type {string} */ byte) => Number.parseInt(byte, 2));
  }
  if (value?.$file) return Uint8Array.from(readFileSync(join(folder, value.$file)));
  if (value?.$progress) return (/** @type {number[]} */ ...at) => progress.push(at.slice(0, 2));
  if (value?.$onNote) return (/** @type {unknown} */ note) => progress.push([typeof note]);
  return value;
}

/**
 * @param {Record<string, any>} api
 * @param {string} name
 * @param {any[]} args
 * @param {any} result
 */
function essence(api, name, args, result) {
  if (name === "default" || name === "initSync") return result.memory instanceof WebAssembly.Memory;
  if (typeof result === "string") return meaningOfPicture(result) ?? result;
  if (name === "unpack") return { utf8: textOrPicture(result) };
  if (name === "pack" && args[1]?.code !== "paper") {
    return { unpacksAs: textOrPicture(api.unpack(result)) };
  }
  if (name === "compress" && args[1]?.code !== "paper") {
    /** @type {import("../../pkg/bddzip.js").FileInfo} */
    const { blocks } = api.fileInfo(result);
    return {
      restores: Buffer.compare(api.decompress(result), args[0]) === 0,
      blocks: blocks.map(({ code, originalBits }) => `${code} ${originalBits}`),
    };
  }
  return result instanceof Uint8Array ? { $hex: Buffer.from(result).toString("hex") } : result;
}

/** @param {Uint8Array} bytes */
function textOrPicture(bytes) {
  const text = new TextDecoder().decode(bytes);
  return meaningOfPicture(text) ?? text;
}

/**
 * Adds the keys of a result to a shape.
 * @param {Shape} shape
 * @param {unknown} value
 */
export function widen(shape, value) {
  if (Array.isArray(value)) for (const item of value) widen(shape, item);
  else if (typeof value === "object" && value !== null) {
    for (const [key, item] of Object.entries(value)) widen((shape[key] ??= {}), item);
  }
}

/**
 * An outcome as api.json has it: without the keys that `shape` lacks, and hashed if it is long.
 * @param {Outcome} outcome
 * @param {Shape} shape
 */
export function recorded({ result, ...rest }, shape) {
  if (rest.error) return rest;
  const kept = narrow(result, shape);
  const text = JSON.stringify(kept);
  if (text.length <= LONGEST_LITERAL) return { result: JSON.parse(text), ...rest };
  return { sha256: digest(typeof kept === "string" ? kept : text), ...rest };
}

/**
 * @param {any} value
 * @param {Shape} shape
 * @returns {unknown}
 */
function narrow(value, shape) {
  // Adding in another order may change the last digits.
  if (typeof value === "number") return Number.isFinite(value) ? +value.toFixed(6) : String(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => narrow(item, shape));
  const present = Object.entries(shape).filter(([key]) => value[key] !== undefined);
  return Object.fromEntries(
    present.map(([key, inner]) => [
      key,
      FREE.has(key) ? typeName(value[key]) : narrow(value[key], inner),
    ]),
  );
}

/** @param {unknown} value */
function typeName(value) {
  return Array.isArray(value) ? "array" : typeof value;
}
