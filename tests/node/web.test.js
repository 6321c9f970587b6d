// The `bddzip-web` command, which `npm start` runs.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { asOneFile } from "../../scripts/web/page.js";

const script = fileURLToPath(new URL("../../scripts/bddzip-web.js", import.meta.url));
const run = (...args) => spawnSync(process.execPath, [script, ...args], { encoding: "utf8" });

async function start(t, port) {
  const server = spawn(process.execPath, [script, "--port", port]);
  t.after(() => server.kill());
  for await (const chunk of server.stdout) {
    const [address] = /http:\S+/.exec(chunk) ?? [];
    if (address) return new URL(address);
  }
}

/** `fetch` would tidy the path before sending it. */
async function status({ hostname, port }, path) {
  const [response] = await once(get({ hostname, port, path }), "response");
  return response.resume().statusCode;
}

test("it serves the page's files and no others", async (t) => {
  const url = await start(t, "0");
  assert.equal(url.hostname, "127.0.0.1");
  assert.match(await (await fetch(`${url}?from=mail`)).text(), /<title>bddzip/);
  const { headers } = await fetch(`${url}pkg/page.js`, { method: "HEAD" });
  assert.equal(headers.get("content-type"), "text/javascript; charset=utf-8");
  for (const path of ["/package.json", "/pkg/", "/pkg/../Cargo.toml", "/%", "//"]) {
    assert.equal(await status(url, path), 404, path);
  }
  assert.equal((await fetch(url, { method: "POST" })).status, 405);
});

test("it takes another port when its own is busy", async (t) => {
  const first = await start(t, "0");
  const second = await start(t, first.port);
  assert.notEqual(second.port, first.port);
  assert.equal(await status(second, "/"), 200);
});

test("--save overwrites only with --force", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "bddzip-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const lesson = join(folder, "lesson.html");
  writeFileSync(lesson, "mine");
  assert.match(run("--save", lesson).stderr, /exists; add --force/);
  assert.equal(readFileSync(lesson, "utf8"), "mine");
  assert.equal(run("--save", lesson, "--force").status, 0);
  assert.doesNotMatch(readFileSync(lesson, "utf8"), /(src|href)="pkg\//);
});

test("inlined code cannot end its own element", () => {
  const page = new Map([
    ["index.html", '<body><script src="a.js"></script></body>'],
    ["a.js", '"$& <!-- </SCRIPT>"'],
  ]);
  assert.equal(asOneFile(page), '<body><script>"$& \\x3C!-- \\x3C/SCRIPT>"</script></body>');
});

test("a wrong command line is status 2", () => {
  for (const args of [["--port", "http"], ["--port", "65536"], ["--save"], ["lesson.html"]]) {
    const { status, stderr } = run(...args);
    assert.deepEqual([status, stderr.includes("Usage:")], [2, true], args.join(" "));
  }
});
