// `npm install`, from the packed tarball and from a git URL, with no Rust.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../lib/browser.js";
import { root } from "../lib/shell.js";
import { inFolder } from "./folder.js";

const ANSWER = "1000 11110110110110";

const USER_FILES = {
  "package.json": '{ "type": "module" }',
  "use.js": `import { compress, decompress, encode } from "bddzip";
    const answer = decompress(compress(new Uint8Array(1000))).length + " " + encode("0001");
    if (globalThis.document) document.body.textContent = answer;
    else console.log(answer);`,
  "init.js": `import init, { initSync } from "bddzip";
    import { readFileSync } from "node:fs";
    await init();
    initSync({ module: readFileSync(new URL(import.meta.resolve("bddzip/pkg/bddzip_bg.wasm"))) });
    await import("./use.js");`,
  "typed.ts": `import { compress, graphDump, type BddzipError } from "bddzip";
    export const file: Uint8Array = compress(new Uint8Array(1), { code: "paper" });
    export const k: number = graphDump("01").k;
    export const cause = (error: BddzipError): string => error.code;
    // @ts-expect-error
    compress(file, { code: "best" });`,
  "index.html": '<!doctype html><body><script type="module" src="./use.js"></script></body>',
};

/**
 * @param {string} repository
 * @param {string} scratch
 */
export async function checkNpm(repository, scratch) {
  const env = withoutRust(join(scratch, "no-rust"));
  const tarball = inFolder(repository, env)(
    "npm",
    "pack",
    "--silent",
    "--pack-destination",
    scratch,
  );
  const sources = {
    "the tarball": join(scratch, tarball),
    "a git URL": `git+${pathToFileURL(repository)}`,
  };
  const browser = await chromium.launch(chromiumOptions);
  const page = await browser.newPage();
  for (const [name, source] of Object.entries(sources)) {
    const project = join(scratch, `user of ${name}`);
    const run = inFolder(project, env);
    for (const [file, text] of Object.entries(USER_FILES)) writeFileSync(join(project, file), text);
    run("npm", "install", source, "vite@8");

    assert.equal(run("node", "use.js"), ANSWER);
    assert.equal(run("node", "init.js"), ANSWER);
    for (const module of ["nodenext", "preserve"]) {
      run(tool("tsc"), "--strict", "--noEmit", "--module", module, "typed.ts");
    }
    for (const platform of ["node", "browser"]) {
      run(tool("esbuild"), "use.js", "--bundle", `--platform=${platform}`, "--outfile=../out.cjs");
      assert.equal(run("node", "../out.cjs"), ANSWER);
    }

    /** @param {string[]} command @param {(url: string) => Promise<void>} visit */
    const serving = (command, visit) => whileServing(command, { cwd: project, env }, visit);
    run("npx", "vite", "build");
    for (const mode of ["dev", "preview"]) {
      await serving(["vite", mode, "--host", "127.0.0.1"], async (url) => {
        await page.goto(url);
        await page.getByText(ANSWER).waitFor();
      });
    }

    /** @param {string} url */
    const compresses = async (url) => {
      await page.goto(`${url}#tab=files`);
      await page.getByRole("button", { name: "noise" }).click();
      await page.getByText("1 stored block").waitFor();
    };
    await serving(["bddzip-web"], compresses);
    run("npx", "--no", "--", "bddzip-web", "--save", "../lesson.html", "--force");
    await compresses(pathToFileURL(join(scratch, "lesson.html")).href);
    console.log(`ok: npm install from ${name}: Node, tsc, esbuild, Vite, bddzip-web and --save`);
  }
  await browser.close();
}

/** @param {string} name */
function tool(name) {
  return join(root, "node_modules/.bin", name);
}

/**
 * An environment in which Rust's commands fail.
 * @param {string} folder
 */
function withoutRust(folder) {
  mkdirSync(folder);
  for (const name of ["cargo", "rustc", "rustup"]) {
    writeFileSync(join(folder, name), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
  }
  return { ...process.env, NO_COLOR: "1", PATH: folder + delimiter + process.env.PATH };
}

/**
 * Starts a server with npx, and visits the address that it prints.
 * @param {string[]} command
 * @param {import("node:child_process").SpawnOptionsWithoutStdio} options
 * @param {(url: string) => Promise<void>} visit
 */
async function whileServing(command, options, visit) {
  // It gets a process group, so that npx and its child end together.
  const server = spawn("npx", ["--no", "--", ...command], { ...options, detached: true });
  const ended = once(server, "exit");
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(chunk) ?? [];
    if (!url) continue;
    await visit(url).finally(() => server.pid && process.kill(-server.pid));
    await ended;
    return;
  }
  assert.fail(`${command.join(" ")} printed no address`);
}
