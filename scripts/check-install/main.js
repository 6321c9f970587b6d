// Installs bddzip in each of four ways, outside the checkout, and uses what was installed.
// `cargo` or `npm` as an argument checks that half alone.
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installNodePackages } from "../lib/install.js";
import { fail, root } from "../lib/shell.js";
import { checkCargo } from "./cargo.js";
import { inFolder } from "./folder.js";

const halves = process.argv.length > 2 ? process.argv.slice(2) : ["cargo", "npm"];
if (halves.some((half) => half !== "cargo" && half !== "npm")) {
  fail("Usage: npm run check:install -- [cargo] [npm]");
}

const scratch = mkdtempSync(join(tmpdir(), "bddzip-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// A repository of its own, with the working tree and pkg/ as they are now.
const repository = join(scratch, "repository");
const files = inFolder(root)("git", "ls-files", "-zco", "--exclude-standard").split("\0");
for (const file of [...files, "pkg"].filter((file) => file && existsSync(join(root, file)))) {
  cpSync(join(root, file), join(repository, file), { recursive: true });
}
const there = inFolder(repository);
there("git", "init");
there("git", "add", "--all");
there(
  "git",
  "-c",
  "user.name=check",
  "-c",
  "user.email=",
  "commit",
  "--no-gpg-sign",
  "-m",
  "Check",
);

if (halves.includes("cargo")) checkCargo(repository, scratch);
if (halves.includes("npm")) {
  installNodePackages();
  // Imported late, because it needs the packages that were just installed.
  await (await import("./npm.js")).checkNpm(repository, scratch);
}
