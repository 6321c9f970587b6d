// npm test: installs what is missing, builds pkg/ from source, and runs every check.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import {
  installNodePackages,
  installRustComponents,
  installTools,
  requireRust,
} from "./lib/install.js";
import { fail, root, run } from "./lib/shell.js";
import { isFresh } from "./lib/sources.js";

/**
 * @param {string} title
 * @param {() => void} work
 */
function stage(title, work) {
  console.log(`\n== ${title}`);
  const start = performance.now();
  work();
  console.log(`== ${title}: ${Math.round((performance.now() - start) / 1000)} s`);
}

const wasFresh = isFresh();

stage("Set up", () => {
  requireRust();
  installRustComponents();
  installNodePackages();
  installTools(["chromium", "firefox", "graphviz", "latex", "poppler"]);
});

stage("Build pkg/", () => run(process.execPath, ["scripts/make.js"]));

stage("Lint", () => {
  for (const folder of [".", "benches", "fuzz"]) {
    const manifest = ["--manifest-path", `${folder}/Cargo.toml`];
    const everything = ["--workspace", "--all-targets", "--all-features"];
    run("cargo", ["fmt", "--all", "--check", ...manifest]);
    run(
      "cargo",
      ["clippy", "--quiet", "--locked", ...manifest, ...everything, "--", "-Dwarnings"],
      {
        CARGO_TARGET_DIR: join(root, "target"),
        // Linting links nothing, so libFuzzer itself need not be compiled.
        CUSTOM_LIBFUZZER_PATH: "unused/libfuzzer.a",
      },
    );
  }
  run("npx", ["biome", "ci", "--error-on-warnings"]);
  run("npx", ["tsc"]);
});

stage("Rust tests", () => run("cargo", ["test", "--quiet", "--locked"]));

stage("Node tests", () => {
  const names = readdirSync(join(root, "tests/node")).filter((name) => /\.test\.[jt]s$/.test(name));
  const files = names.map((name) => `tests/node/${name}`);
  run(process.execPath, ["--test", "--test-reporter=spec", ...files]);
});

stage("Browser tests", () => run("npx", ["playwright", "test"]));

if (!wasFresh) fail("\npkg/ was older than its sources. It is rebuilt now: commit it.");
