// The `.bdz` exports, through the package's main entry.
import assert from "node:assert/strict";
import { test } from "node:test";
import { blockSummary, compress, decompress, fileInfo } from "bddzip";
import { _textBlock } from "../../pkg/index.js";

const CODES = ["paper", "tuned"];
const stripes = new Uint8Array(1000).fill(0x0f);

test("tuned is the default, and paper is one option away", () => {
  const code = (options) => fileInfo(compress(stripes, options)).blocks[0].code;
  assert.deepEqual([code(), code({}), code({ code: "paper" })], ["tuned", "tuned", "paper"]);
  assert.throws(() => code({ code: "best" }), { code: "bad-argument" });
});

test("maxBytes bounds the output, and is 1 GiB unless given", () => {
  const file = compress(stripes);
  assert.deepEqual(decompress(file, { maxBytes: 1000 }), stripes);
  assert.throws(() => decompress(file, { maxBytes: 999 }), { code: "output-too-large" });

  const zeros = compress(new Uint8Array(2 ** 23), { code: "paper" });
  const tooMuch = Buffer.concat([...Array(128).fill(zeros), compress(Uint8Array.of(0))]);
  for (const options of [undefined, {}, { maxBytes: undefined }]) {
    assert.throws(() => decompress(tooMuch, options), /limit of 1073741824 bytes/);
  }
});

test("every truncation and flipped bit throws with a place, or gives the original", () => {
  const original = Uint8Array.from({ length: 600 }, (_, i) => (i < 512 ? (i >> 4) & i & 7 : i));
  const placed = (error) => error instanceof Error && Number.isInteger(error.position);
  for (const code of CODES) {
    const file = compress(original, { code, blockBytes: 256 });
    for (let bit = 0; bit < file.length * 8; bit++) {
      const at = bit >> 3;
      assert.throws(() => decompress(file.subarray(0, at)), { code: "truncated-file" });
      try {
        assert.deepEqual(decompress(file.with(at, file[at] ^ (1 << (bit & 7)))), original);
      } catch (error) {
        if (!placed(error)) throw error;
      }
    }
    assert.deepEqual(decompress(file), original);
  }
});

test("fileInfo and blockSummary describe a file's blocks", () => {
  const paper = Buffer.alloc(65, "005533770f5f3f7f", "hex");
  assert.equal(blockSummary(paper.subarray(0, 64)).codewordLength, 106);
  assert.deepEqual(fileInfo(compress(paper, { code: "paper", blockBytes: 64 })).blocks, [
    { code: "paper", stored: false, originalBits: 512, bodyBytes: 15 },
    { code: "paper", stored: true, originalBits: 8, bodyBytes: 1 },
  ]);
  assert.throws(() => fileInfo(paper), { code: "not-bdz" });
});

test("a table of digits becomes a text block, whose bits the page can count", () => {
  const text = Buffer.from("0000000100010111\r\n0110100110010110\r\n");
  const file = compress(text, { code: "paper" });
  assert.deepEqual(Buffer.from(decompress(file)), text);
  assert.deepEqual(fileInfo(file).blocks, [
    { code: "paper", stored: false, text: true, originalBits: 288, bodyBytes: 7 },
  ]);
  const { stored, summary } = _textBlock(text);
  assert.deepEqual([stored, summary.length], [true, 32]);
});
