// `cargo install`, from the packaged crate and from a git URL.
import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../lib/shell.js";
import { inFolder } from "./folder.js";

/**
 * @param {string} repository
 * @param {string} scratch
 */
export function checkCargo(repository, scratch) {
  const packaged = join(scratch, "package");
  inFolder(repository)("cargo", "package", "--locked", "--no-verify", "--target-dir", scratch);
  const crate = readdirSync(packaged).find((name) => name.endsWith(".crate")) ?? "";
  inFolder(packaged)("tar", "-xzf", crate);

  const sources = {
    "the packaged crate": ["--path", join(packaged, crate.replace(".crate", ""))],
    "a git URL": ["--git", pathToFileURL(repository).href, "bddzip"],
  };
  for (const [name, source] of Object.entries(sources)) {
    const home = join(scratch, name);
    const run = inFolder(home);
    // The debug profile and a lasting build folder spare minutes, and install the same files.
    const quickly = ["--debug", "--target-dir", join(root, "target/install")];
    run("cargo", "install", "--locked", "--root", home, ...quickly, ...source);

    const bddzip = join(home, "bin/bddzip");
    writeFileSync(join(home, "stripes"), "01".repeat(5000));
    run(bddzip, "compress", "stripes");
    assert.equal(run(bddzip, "decompress", "-c", "stripes.bdz"), "01".repeat(5000));
    assert.equal(run(bddzip, "encode", "0001"), "11110110110110");
    console.log(`ok: cargo install from ${name}`);
  }
}
