// The package still does what the release did. scripts/record-release.js wrote the record.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as bddzip from "../../pkg/index.js";
import { root } from "../../scripts/lib/shell.js";
import { digest } from "../../scripts/release/common.js";
import { call, recorded } from "../../scripts/release/outcome.js";

const { exports, shapes, calls } = JSON.parse(readFileSync(join(root, "tests/released/api.json")));

for (const name of exports) {
  test(`${name} does what it did in the release`, async () => {
    assert.ok(name in bddzip, `${name} is no longer exported`);
    const released = calls.filter((made) => made.name === name);
    const now = [];
    for (const { args, error } of released) {
      const outcome = recorded(await call(root, name, args), shapes[name]);
      // An error may gain keys too.
      if (error && outcome.error) {
        outcome.error = Object.fromEntries(
          Object.keys(error).map((key) => [key, outcome.error[key]]),
        );
      }
      now.push({ name, args, ...outcome });
    }
    // A line to a call, so that a failure shows the arguments of each call that differs.
    const lines = (list) => list.map((made) => JSON.stringify(made));
    assert.deepEqual(lines(now), lines(released));
  });
}

test("the first 300 seeds of each size name the released strings", () => {
  const { hashes } = JSON.parse(readFileSync(join(root, "tests/released/exercises.json")));
  for (const [size, hash] of Object.entries(hashes)) {
    const lines = Array.from({ length: 300 }, (_, at) => {
      const exercise = { k: Math.log2(size), seed: at + 1 };
      const { guided, received, alone } = JSON.parse(bddzip._page({ exercise }));
      return `${guided.scene.bits} ${received.scene.bits} ${alone.scene.bits}\n`;
    });
    assert.equal(digest(lines.join("")), hash, `${size} bits`);
  }
});
