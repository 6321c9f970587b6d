// The package still does what each release did. scripts/record-release.js wrote the records.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as bddzip from "../../pkg/index.js";
import { root } from "../../scripts/lib/shell.js";
import { digest } from "../../scripts/release/common.js";
import { call, recorded } from "../../scripts/release/outcome.js";
import { distinct, records } from "../../scripts/release/records.js";

/** Releases share most of their calls, so each is made only once. */
const outcomes = new Map();

function callOnce(name, args) {
  const key = JSON.stringify([name, args]);
  if (!outcomes.has(key)) outcomes.set(key, call(root, name, args));
  return outcomes.get(key);
}

for (const { release, record } of records("api")) {
  for (const name of record.exports) {
    test(`${name} does what it did in ${release}`, () => assertSameCalls(name, record));
  }
}

async function assertSameCalls(name, { shapes, calls }) {
  assert.ok(name in bddzip, `${name} is no longer exported`);
  const released = calls.filter((made) => made.name === name);
  const now = [];
  for (const { args, error } of released) {
    const outcome = recorded(await callOnce(name, args), shapes[name]);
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
}

test("the first 300 seeds of each size name the released strings", () => {
  const hashes = records("exercises").flatMap(({ record }) => Object.entries(record.hashes));
  for (const [size, hash] of distinct(hashes)) {
    const lines = Array.from({ length: 300 }, (_, at) => {
      const exercise = { k: Math.log2(size), seed: at + 1 };
      const { guided, received, alone } = JSON.parse(bddzip._page({ exercise }));
      return `${guided.scene.bits} ${received.scene.bits} ${alone.scene.bits}\n`;
    });
    assert.equal(digest(lines.join("")), hash, `${size} bits`);
  }
});
