// Times whole commands.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync } from "node:fs";
import { devNull } from "node:os";

/** @typedef {{ command: string[], from: string, to: string }} Job */
/** @typedef {{ time: number, peak: number }} Cost */

/** A job runs at least this often, and more until it has had this many milliseconds. */
const LEAST_RUNS = 3;
const LEAST_TIME = 1000;

/**
 * @param {Job} job
 * @returns {{ time: number, stderr: string }}
 */
function once({ command: [program = "", ...args], from, to }) {
  const files = [openSync(from, "r"), openSync(to, "w")];
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { stdio: [...files, "pipe"] });
  const time = performance.now() - start;
  files.forEach(closeSync);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${stderr}`);
  return { time, stderr: String(stderr) };
}

/**
 * Each job's least time in milliseconds and its peak memory in bytes. The jobs take turns, so that
 * a busy moment slows them all. Only the run that measures memory keeps its output, so that no
 * time includes the disk.
 * @template {string} Name
 * @param {Record<Name, Job>} jobs
 * @returns {Record<Name, Cost>}
 */
export function race(jobs) {
  const results = mapValues(jobs, (job) => {
    const { stderr } = once({ ...job, command: ["time", "--format=%M", ...job.command] });
    const peak = 1024 * Number(stderr.trim().split("\n").at(-1));
    return { job, peak, time: Infinity, runs: 0, spent: 0 };
  });
  for (let waiting = Object.values(results); waiting.length > 0; ) {
    for (const result of waiting) {
      const { time } = once({ ...result.job, to: devNull });
      result.time = Math.min(result.time, time);
      result.spent += time;
      result.runs += 1;
    }
    waiting = waiting.filter(({ runs, spent }) => runs < LEAST_RUNS || spent < LEAST_TIME);
  }
  return results;
}

/**
 * @template {string} Name
 * @template From, To
 * @param {Record<Name, From>} record
 * @param {(value: From, name: Name) => To} change
 */
export function mapValues(record, change) {
  const entries = /** @type {[Name, From][]} */ (Object.entries(record));
  const changed = entries.map(([name, value]) => [name, change(value, name)]);
  return /** @type {Record<Name, To>} */ (Object.fromEntries(changed));
}

/** @param {string} path */
export function sha256(path) {
  return createHash("sha256").update(readFileSync(path)).digest("hex");
}
