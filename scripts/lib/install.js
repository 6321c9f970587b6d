// Installs what is missing, and says so.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { chromiumOptions, firefoxPath } from "./browser.js";
import { fail, output, root, run } from "./shell.js";

let listsAreFresh = false;

/** @param {string[]} packages Debian's names for them. */
export function installSystemPackages(packages) {
  if (packages.length === 0) return;
  if (!output("apt-get", ["--version"])) {
    fail(`Please install these, as your system names them, and try again: ${packages.join(" ")}`);
  }
  console.log(`Installing ${packages.join(", ")} with apt-get.`);
  /** @param {string[]} args */
  const apt = (...args) => {
    const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
    if (process.getuid?.() === 0) run("env", command);
    else run("sudo", ["env", ...command]);
  };
  if (!listsAreFresh) apt("update");
  listsAreFresh = true;
  apt("install", "-y", "--no-install-recommends", ...packages);
}

/**
 * The tools that tests and benchmarks call: a way to tell that each is there, and its packages.
 * @satisfies {Record<string, [() => unknown, ...string[]]>}
 */
const TOOLS = {
  chromium: [() => chromiumOptions.executablePath, "chromium", "fonts-dejavu-core"],
  firefox: [() => firefoxPath, "firefox-esr"],
  graphviz: [() => output("which", ["dot"]), "graphviz"],
  latex: [() => output("kpsewhich", ["tikz.sty"]), "texlive-latex-base", "texlive-pictures"],
  poppler: [() => output("which", ["pdftotext"]), "poppler-utils"],
  brotli: [() => output("brotli", ["--version"]), "brotli"],
  time: [() => output("time", ["--version"]), "time"],
  xz: [() => output("xz", ["--version"]), "xz-utils"],
  zstd: [() => output("zstd", ["--version"]), "zstd"],
};

/** @param {(keyof typeof TOOLS)[]} names */
export function installTools(names) {
  const tools = names.map((name) => TOOLS[name]);
  installSystemPackages(tools.flatMap(([found, ...packages]) => (found() ? [] : packages)));
}

export function installRustComponents() {
  for (const [command, component] of Object.entries({ clippy: "clippy", fmt: "rustfmt" })) {
    if (output("cargo", [command, "--version"])) continue;
    console.log(`Installing ${component} with rustup.`);
    run("rustup", ["component", "add", component]);
  }
}

export function installNodePackages() {
  const installed = join(root, "node_modules/.package-lock.json");
  const wanted = statSync(join(root, "package-lock.json"));
  if (existsSync(installed) && statSync(installed).mtimeMs >= wanted.mtimeMs) return;
  console.log("Installing the npm packages.");
  run("npm", ["ci"]);
}

export function requireRust() {
  if (!output("cargo", ["--version"]))
    fail("Please install Rust (https://rustup.rs) and try again.");
}
