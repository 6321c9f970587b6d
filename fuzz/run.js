// `npm run fuzz -- TARGET [SECONDS]` runs one target. What it finds lands in fuzz/artifacts/.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireRust } from "../scripts/lib/install.js";
import { fail, output, root, run } from "../scripts/lib/shell.js";
import { seeds } from "./seeds.js";

const [target = "", seconds = "600"] = process.argv.slice(2);
const makeSeeds = seeds.get(target);
if (!makeSeeds || !/^[1-9]\d*$/.test(seconds)) {
  fail(`Usage: npm run fuzz -- ${[...seeds.keys()].join("|")} [SECONDS]`);
}

requireRust();
if (!output("cargo", ["fuzz", "--version"])) run("cargo", ["install", "--locked", "cargo-fuzz"]);

const corpus = join(root, "fuzz/corpus", target);
mkdirSync(corpus, { recursive: true });
for (const [index, seed] of makeSeeds().entries())
  writeFileSync(join(corpus, `seed-${index}`), seed);

// The crate has no `unsafe`, so a sanitizer would cost speed and a nightly compiler for nothing.
const build = ["--sanitizer", "none", "--codegen-units", "16"];
const limits = [`-max_total_time=${seconds}`, "-timeout=30", "-max_len=4096"];
run("cargo", ["fuzz", "run", ...build, target, "--", ...limits, "-print_final_stats=1"]);
