import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { fail } from "../lib/shell.js";

/**
 * Makes a folder, and a function that runs a command in it and returns what that printed.
 * A command that fails ends the check, with its messages.
 * @param {string} cwd
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {(command: string, ...args: string[]) => string}
 */
export function inFolder(cwd, env = process.env) {
  mkdirSync(cwd, { recursive: true });
  return (command, ...args) => {
    const { status, error, stdout, stderr } = spawnSync(command, args, {
      cwd,
      env,
      encoding: "utf8",
    });
    if (status !== 0) fail(`${[command, ...args].join(" ")} failed:\n${error ?? stdout + stderr}`);
    return stdout.trim();
  };
}
