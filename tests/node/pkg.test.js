// What is shipped in pkg/.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.js";

const read = (name) => readFileSync(join(root, name));

test("no folder of the machine that built it is named", () => {
  for (const name of readdirSync(join(root, "pkg"))) {
    for (const folder of [root, "registry/src", ".cargo/", ".rustup/"]) {
      assert.ok(!read(`pkg/${name}`).includes(folder), `${name} names ${folder}`);
    }
  }
});
