// What is shipped in pkg/.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { root } from "../../scripts/lib/shell.js";

const read = (name) => readFileSync(join(root, name));

test("all that the page loads is at most 700 KB gzipped", (t) => {
  const loaded = String(read("index.html")).match(/pkg\/[\w.]+/g);
  assert.ok(loaded.includes("pkg/page.js"));
  const size = ["index.html", ...loaded].reduce(
    (sum, name) => sum + gzipSync(read(name)).length,
    0,
  );
  t.diagnostic(`${size} bytes`);
  assert.ok(size <= 700_000, `${size} bytes`);
});

test("no folder of the machine that built it is named", () => {
  for (const name of readdirSync(join(root, "pkg"))) {
    for (const folder of [root, "registry/src", ".cargo/", ".rustup/"]) {
      assert.ok(!read(`pkg/${name}`).includes(folder), `${name} names ${folder}`);
    }
  }
});
