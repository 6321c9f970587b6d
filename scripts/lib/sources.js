// pkg/ is committed, so it records a hash of what it was built from.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

const RECORD = join(root, "pkg/sources.sha256");
const FOLDERS = ["src", "www", "xtask/src"];
const FILES = ["Cargo.toml", "Cargo.lock", "package-lock.json"];
const BUILDERS = ["entry", "fonts", "page", "still", "text", "wasm"].map(
  (name) => `scripts/lib/${name}.js`,
);

function hashSources() {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map(
      (name) => `${folder}/${name.replaceAll("\\", "/")}`,
    ),
  );
  const hash = createHash("sha256");
  for (const path of [...inFolders, ...FILES, ...BUILDERS].sort()) {
    // Neither the command nor an editor's hidden files reach pkg/.
    if (/^src\/(cli\/|main\.rs)|\/\./.test(path) || !statSync(join(root, path)).isFile()) continue;
    hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  }
  return `${hash.digest("hex")}\n`;
}

export const recordSources = () => writeFileSync(RECORD, hashSources());

/** A partial or quick build must not pass for the real one. */
export const forgetSources = () => rmSync(RECORD, { force: true });

export const isFresh = () => existsSync(RECORD) && readFileSync(RECORD, "utf8") === hashSources();
