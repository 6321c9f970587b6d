// www/ → pkg/page.js and pkg/page.css. Browsers refuse modules and `fetch` on file://, so the page
// is one classic script that carries its worker, the wasm and the fonts inside.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { build } from "esbuild";
import { importPage } from "./bundle.js";
import { fontPackages, subsetFonts } from "./fonts.js";
import { root } from "./shell.js";
import { stillCss } from "./still.js";
import { textPlugin } from "./text.js";

/** @param {{ quick: boolean }} options A quick build is not minified. */
export async function buildPage({ quick }) {
  /** @satisfies {import("esbuild").BuildOptions} */
  const common = {
    absWorkingDir: root,
    bundle: true,
    format: "iife",
    target: ["chrome111", "firefox115", "safari16.4"],
    minify: !quick,
    write: false,
  };
  const worker = await build({
    ...common,
    entryPoints: ["www/model/worker/worker.ts"],
    // The bindings use it only to fetch the wasm, which the worker is handed instead.
    define: { "import.meta.url": '""' },
  });
  // Base64 hides repeats from a host's gzip, so the wasm is compressed first. Zopfli takes a few
  // seconds, and saves 5% over zlib.
  const module = readFileSync(join(root, "pkg/bddzip_bg.wasm"));
  const wasm = quick ? gzipSync(module) : await gzipAsync(module, { numiterations: 3 });
  const codec = await import(pathToFileURL(join(root, "pkg/index.js")).href);
  const first = opening(codec);
  const page = await build({
    ...common,
    entryPoints: { page: "www/main.tsx" },
    outdir: "pkg",
    metafile: true,
    plugins: [textPlugin],
    legalComments: "none",
    define: {
      WORKER_SOURCE: JSON.stringify(worker.outputFiles[0]?.text),
      WASM_GZIP_BASE64: JSON.stringify(Buffer.from(wasm).toString("base64")),
      OPENING_JSON: JSON.stringify(JSON.stringify(first)),
      LESSON_JSON: JSON.stringify(JSON.stringify(await lesson(codec))),
      FONTS: JSON.stringify(await subsetFonts()),
    },
  });
  const notices = licences([
    ...Object.keys(page.metafile.inputs),
    ...fontPackages.map((name) => `node_modules/${name}`),
  ]);
  const still = await stillCss(first);
  for (const { path, text } of page.outputFiles) {
    writeFileSync(path, text + (path.endsWith(".js") ? notices : still));
  }
}

/** @typedef {Record<string, any>} Codec */

/**
 * Works out what Learn quotes, with the codec in place of the page's worker.
 * @param {Codec} codec
 */
async function lesson(codec) {
  const { prepare } = await importPage("www/learn/lesson.ts");
  /** @type {(name: string, ...args: unknown[]) => string} */
  const call = (name, ...args) => codec[name](...args);
  /** @type {(name: string, args: unknown, source?: string) => unknown} */
  const ask = (name, args, source) => JSON.parse(call("_page", { [name]: args }, source));
  return prepare({ call, ask });
}

/**
 * Runs the codec on the string that the page opens with, so that its first picture need not wait.
 * @param {Codec} codec
 */
function opening(codec) {
  const { text } = JSON.parse(readFileSync(join(root, "www/model/paper.json"), "utf8"));
  const parsed = codec.parseInput(text);
  return { parsed, walk: JSON.parse(codec._page({ walk: parsed })) };
}

/**
 * A comment with the licence of every package that has a file in the bundle.
 * @param {string[]} files
 */
function licences(files) {
  const names = files.flatMap((file) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
  const notices = [...new Set(names)].sort().map((name) => {
    const folder = join(root, "node_modules", name);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled, but has no licence file`);
    return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}`;
  });
  return `/*! Bundled libraries\n\n${notices.join("\n\n---\n\n")}\n*/\n`;
}
