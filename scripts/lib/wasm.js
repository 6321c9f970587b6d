// Rust → pkg/bddzip_bg.wasm, with its bindings and types.
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { writeEntry } from "./entry.js";
import { installSystemPackages, requireRust } from "./install.js";
import { output, root, run } from "./shell.js";

const TARGET = "wasm32-unknown-unknown";

/**
 * Most of the wasm is readers and views, which gain nothing from being inlined and unrolled. These
 * limits spare them, and still inline what is marked `#[inline]`. Unlike `opt-level = "s"`, they
 * keep the vectorised loops, without which the codec takes up to twice as long.
 */
const LLVM_LIMITS = [
  "-inline-threshold=100",
  "-inlinehint-threshold=250",
  "-unroll-allow-partial=false",
  "-unroll-runtime=false",
];

/** @typedef {{ cargo: string, rustc: string, folder: string, args: string[], env: Record<string, string> }} Compiler */

/** @returns {Compiler} */
function compiler() {
  const installed = () =>
    existsSync(output("rustc", ["--print", "target-libdir", "--target", TARGET]) ?? "");
  if (!installed()) {
    console.log(`Adding Rust's ${TARGET} target.`);
    output("rustup", ["target", "add", TARGET]);
  }
  if (installed()) return { cargo: "cargo", rustc: "rustc", folder: "target", args: [], env: {} };

  // Without rustup's target, Debian's compiler builds the standard library from source.
  const packages = ["rustc-web", "cargo-web", "rust-web-src", "lld-19"];
  installSystemPackages(packages.filter((name) => !output("dpkg", ["--status", name])));
  return {
    cargo: "/usr/bin/cargo",
    rustc: "/usr/bin/rustc",
    folder: "target/debian",
    args: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: "/usr/bin/rustc",
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-19",
    },
  };
}

/**
 * Panic messages name source files. These flags keep this machine's folders out of them.
 * @param {string} rustc
 */
function remappings(rustc) {
  const sources = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry/src");
  const registries = readdirSync(sources).map((name) => join(sources, name));
  const folders = [root, output(rustc, ["--print", "sysroot"]), ...registries];
  return folders.map((folder) => `--remap-path-prefix=${folder}=`);
}

/** @param {{ quick: boolean }} options A quick build skips the slow optimisers. */
export function buildWasm({ quick }) {
  requireRust();
  run("cargo", ["build", "--quiet", "--locked", "--package", "xtask", "--target-dir", "target"]);

  const { cargo, rustc, folder, args, env } = compiler();
  const profile = quick ? "wasm-quick" : "wasm";
  const flags = ["-Ctarget-feature=+simd128", ...remappings(rustc)];
  const what = ["--lib", "--crate-type", "cdylib", "--no-default-features", "--features", "wasm"];
  const how = ["--locked", "--profile", profile, "--target", TARGET, "--target-dir", folder];
  const limits = `-Cllvm-args=${LLVM_LIMITS.join(" ")}`;
  run(cargo, ["rustc", "--quiet", ...what, ...how, ...args, "--", limits], {
    ...env,
    CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"),
  });
  run(join(root, "target/debug/xtask"), [join(folder, TARGET, profile, "bddzip.wasm"), "pkg"]);

  const wasm = "pkg/bddzip_bg.wasm";
  // Sorting by name puts the copies of a generic function side by side, where gzip finds them.
  const passes = ["-O2", "--reorder-functions-by-name", "--strip-debug"];
  const optimise = ["node_modules/binaryen/bin/wasm-opt", ...passes, wasm, "-o", wasm];
  if (!quick) run(process.execPath, optimise);
  writeEntry();
}
