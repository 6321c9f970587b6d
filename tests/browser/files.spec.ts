import { randomBytes } from "node:crypto";
import { readFile, truncate, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { compress, pack, unpack } from "../../pkg/index.js";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";

const MIB = 2 ** 20;

/** The paper's string over and over, which folds to its 106-bit codeword. */
const PAPER = Buffer.alloc(4096, "005533770f5f3f7f", "hex");

const choose = (page: Page, name: string, bytes: Uint8Array) =>
  page
    .getByRole("main")
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function choosePacking(page: Page, name: string, bytes: Uint8Array) {
  await choose(page, name, bytes);
  await button(page, "Pack its function").click();
}

async function save(page: Page, name: string) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  return [download.suggestedFilename(), await readFile(await download.path())];
}

const row = (page: Page, name: string) =>
  page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });

test.beforeEach(({ open }) => open("tab=files"));

test("a file is compressed in both codes, accounted for and restored", async ({ page }) => {
  await choose(page, "<b>é.bin", PAPER);
  await expect(page.getByRole("heading", { name: "<b>é.bin" })).toBeVisible();
  await expect(page.getByText("106 in 1 coded block")).toBeVisible();
  await expect(row(page, "5").getByRole("cell").nth(1)).toHaveText("31");
  await expect(page.getByText("code beats gzip")).toBeVisible();
  await expectNoScroll(page);
  await expectAccessible(page);

  for (const code of ["paper", "tuned"] as const) {
    const [, packed] = await save(page, `Save .bdz (${code}`);
    expect(packed).toEqual(Buffer.from(compress(PAPER, { code })));
  }
  await choose(page, "table.bin.bdz", compress(PAPER));
  expect(await save(page, "Save the original")).toEqual(["table.bin", PAPER]);
  await page.getByRole("button", { name: "Compare with gzip" }).click();
  await expect(page.getByText("106 in 1 coded block")).toBeVisible();
});

test("a table kept as text is accounted for by the bits that it spells", async ({ page }) => {
  const line = [...PAPER.subarray(0, 8)].map((byte) => byte.toString(2).padStart(8, "0")).join("");
  await choose(page, "f.truth", Buffer.from(`${line}\n`.repeat(64)));
  await expect(page.getByText("106 in 1 coded block")).toBeVisible();
  await expect(page.getByText("Lines of digits are kept as the bits")).toBeVisible();
});

test("it says when gzip wins, and when blocks are stored", async ({ page }) => {
  // Nothing repeats here, and a Huffman code is exact.
  const letters = Buffer.from(randomBytes(3000).toString("base64"));
  await choose(page, "letters", letters);
  await expect(page.getByText("gzip wins on this file")).toBeVisible();
  const shown = await row(page, "Browser’s gzip").getByRole("cell").last().innerText();
  expect(Number.parseInt(shown.replace(",", ""), 10) / gzipSync(letters).length).toBeCloseTo(1, 1);

  await page.setViewportSize(PHONE);
  await page.getByRole("button", { name: "noise" }).click();
  await expect(page.getByText("524,288 in 1 stored block")).toBeVisible();
  await expect(page.getByText("The bits below are not in the file")).toBeVisible();
  await expect(page.getByText("None of them makes this file smaller")).toBeVisible();
  await expectNoScroll(page);
});

test("coded and stored blocks are counted apart", async ({ page }) => {
  await choose(page, "mixed", Buffer.concat([Buffer.alloc(8 * MIB, PAPER), randomBytes(512)]));
  await expect(page.getByText("106 in 1 coded block, 4,096 in 1 stored block")).toBeVisible();
  await expect(row(page, "13")).toBeHidden();
  await page.getByRole("button", { name: "Stored blocks" }).click();
  await expect(row(page, "13")).toBeVisible();
});

test("a dropped .bdz is known by its content, and an empty file works", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "renamed"));
      return transfer;
    },
    [...compress(PAPER)],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(page.getByText("Restored 4,096 bytes")).toBeVisible();

  await choose(page, "empty", new Uint8Array());
  await expect(page.getByText("no levels")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText(/NaN|Infinity/);
});

test("damage and excess are refused with the reason", async ({ page }, info) => {
  const alert = page.getByRole("alert");
  await choose(page, "cut.bdz", compress(PAPER).subarray(0, 9));
  await expect(alert).toHaveText("The file is cut short (at byte 9).");

  await choose(page, "notes.bdz", PAPER);
  await expect(alert).toContainText("Not a .bdz file");
  await page.getByRole("button", { name: "Compress it instead" }).click();
  await expect(page.getByText("106 in 1 coded block")).toBeVisible();

  const zeros = compress(new Uint8Array(8 * MIB), { code: "paper" });
  await choose(page, "bomb.bdz", Buffer.concat(Array(33).fill(zeros)));
  await expect(alert).toContainText("The original is too large: the page takes up to 256 MiB");

  const large = info.outputPath("large");
  await writeFile(large, "");
  await truncate(large, 256 * MIB + 1);
  await page.getByRole("main").locator("input[type=file]").setInputFiles(large);
  await expect(alert).toContainText("The file is too large");
});

test("work is cancelled and continued by keyboard, and the next file is not disturbed", async ({
  page,
}) => {
  // Hold the tuned code, so that the test does not race it.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      const held = message.args?.[1]?.code === "tuned" && message.args[0].length > 4096;
      if (!held) post.call(this, message, transfer as never);
    };
  });
  await choose(page, "long", Buffer.alloc(8192, PAPER));
  const bar = page.getByRole("progressbar", { name: "4 of 4: the tuned code" });
  await expect(bar).toBeVisible();
  await expect(bar).not.toHaveAttribute("value");
  await expect(page.getByText("106 in 1 coded block")).toBeVisible();
  await expect(page.getByRole("button", { name: "Save .bdz (paper" })).toBeEnabled();
  await page.getByRole("button", { name: "Cancel" }).press("Enter");
  await expect(bar).toBeHidden();
  const kept = await page.getByRole("region", { name: "Bits by level" }).elementHandle();
  await page.keyboard.press("Enter");
  await expect(bar).toBeVisible();
  expect(await kept?.isVisible()).toBe(true);

  await choose(page, "short", PAPER);
  await expect(page.getByText("code beats gzip")).toBeVisible();
  await expect(row(page, "Original")).toContainText("4,096");
});

test("a function is packed in both codes, and unpacked", async ({ page }) => {
  await page.getByRole("button", { name: "eight queens" }).click();
  await expect(page.getByText("64 variables and 2,451 vertices")).toBeVisible();
  await expect(page.getByText("gzip keeps every byte")).toBeVisible();
  await expectNoScroll(page);
  await expectAccessible(page);
  const [name, file] = (await save(page, "Save .bdp (tuned")) as [string, Buffer];
  expect(name).toBe("queens.cnf.bdp");
  await page.getByRole("button", { name: "Find a better order" }).click();
  await expect(page.getByText(`had 2,451 vertices, and took ${file.length} bytes`)).toBeVisible();
  await page.getByRole("button", { name: "Use the order given" }).click();
  await expect(page.getByText("64 variables and 2,451 vertices")).toBeVisible();

  await choose(page, "renamed", file);
  await expect(page.getByText("1 output of 64 variables")).toBeVisible();
  const [, dump] = (await save(page, "Unpack and save")) as [string, Buffer];
  expect(dump).toEqual(Buffer.from(unpack(file)));
  await page.getByLabel("Format").selectOption("csv");
  await page.getByRole("button", { name: "Unpack and save" }).click();
  await expect(page.getByRole("alert")).toContainText(/at most 65536 rows.*another format/);
  await page.getByLabel("Format").selectOption("blif");
  await expect(page.getByRole("alert")).toBeHidden();

  await choose(page, "queens.dddmp", dump);
  await expect(page.getByText("64 variables and 2,451 vertices")).toBeVisible();
  await page.getByRole("button", { name: "Compress its bytes" }).click();
  await expect(page.getByRole("button", { name: "Save .bdz (tuned" })).toBeEnabled();
});

test("the value of don't-cares stays in view, and can be changed", async ({ page }) => {
  const pla = ".i 2\n.o 1\n11 1\n10 -\n";
  const chosen = page.getByRole("group", { name: "Don’t-cares" }).locator("[aria-current]");
  await choosePacking(page, "open.pla", Buffer.from(pla));
  await expect(page.getByRole("alert")).toContainText("don’t-care");
  await expect(chosen).toBeHidden();
  for (const dontCare of [true, false]) {
    await button(page, `Don’t-cares as ${+dontCare}`).press("Enter");
    await expect(page.getByText(`2 variables and ${dontCare ? 2 : 3} vertices`)).toBeVisible();
    await expect(page.getByRole("alert")).toBeHidden();
    await expect(chosen).toHaveText(`Don’t-cares as ${+dontCare}`);
    await expect(chosen).toBeFocused();
    const [, file] = await save(page, "Save .bdp (tuned");
    expect(file).toEqual(Buffer.from(pack(pla, { dontCare })));
  }
  await expectNoScroll(page);
  await expectAccessible(page);

  await button(page, "Compress its bytes").click();
  await button(page, "Pack its function").click();
  await expect(chosen).toHaveText("Don’t-cares as 0");

  // What the order given came to was measured on the other function.
  await button(page, "Find a better order").click();
  await expect(page.getByText("In the order given it had 3 vertices")).toBeVisible();
  await button(page, "Don’t-cares as 1").click();
  await expect(page.getByText("2 variables and 2 vertices")).toBeVisible();
  await expect(page.getByText("In the order given")).toBeHidden();
  await expect(button(page, "Use the order given")).toBeVisible();

  await choosePacking(page, "closed.txt", Buffer.from("a & b"));
  await expect(page.getByText("2 variables and 3 vertices")).toBeVisible();
  await expect(page.getByRole("group", { name: "Don’t-cares" })).toBeHidden();
});

test("advice to read a file as another kind can be followed", async ({ page }) => {
  const alert = page.getByRole("alert");
  await choosePacking(page, "f.truth", Buffer.from("011010"));
  await expect(alert).toContainText("read it as bits or hex");
  await page.getByLabel("Read as").selectOption("bits");
  await expect(page.getByText("diagram of 3 variables")).toBeVisible();
  await expect(alert).toBeHidden();

  await choosePacking(page, "blank", Buffer.from("\n"));
  await expect(page.getByLabel("Read as")).toHaveValue("auto");
  await page.getByLabel("Read as").selectOption("formula");
  await expect(alert).toHaveText("Read as this kind, the file holds no function.");
});

test("a binary file is told that it is no function, whatever its size", async ({ page }) => {
  for (const size of [4096, 3 * MIB]) {
    // The start is fixed, so that it cannot be that of a known format by chance.
    await choosePacking(page, "photo", Buffer.concat([Buffer.from("RIFF"), randomBytes(size)]));
    await expect(page.getByRole("alert")).toContainText("This is binary data");
    await expect(page.getByRole("alert")).not.toContainText(/formula|limit/);
    await expect(button(page, "Find a better order")).toBeHidden();
  }
  await button(page, "Compress its bytes").click();
  await expect(page.getByRole("alert")).toBeHidden();
});

test("our own files are opened by their content, and never sent to the command", async ({
  page,
}) => {
  const alert = page.getByRole("alert");
  await choose(page, "packed.bdz", pack("ab + c"));
  await expect(page.getByText("1 output of 3 variables")).toBeVisible();
  await choose(page, "compressed.bdp", compress(PAPER));
  await expect(page.getByText("Restored 4,096 bytes")).toBeVisible();
  await choose(page, "cut.bdp", compress(PAPER).subarray(0, 2));
  await expect(alert).toHaveText("The file is cut short (at byte 2).");

  for (const [inner, message, way, opened] of [
    [pack("ab + c"), "packed already", "Unpack it", "1 output of 3 variables"],
    [compress(PAPER), "Restore it, and pack", "Restore it", "Restored 4,096 bytes"],
  ] as const) {
    await choose(page, "twice.bdz", compress(inner));
    await button(page, "Compare with gzip").click();
    await button(page, "Pack its function").click();
    await expect(alert).toContainText(message);
    await button(page, way).click();
    await expect(page.getByText(opened)).toBeVisible();
    await expect(alert).toBeHidden();
  }
});

test("a limit that is slow to reach is explained with the page's own ways out", async ({
  page,
}) => {
  // The worker's refusal is staged, since a real one takes minutes and gigabytes.
  const refuseWith = (error: { code?: string; message: string }) =>
    page.evaluate((error) => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message, transfer) {
        if (message.name !== "_packBoth") return post.call(this, message, transfer as never);
        Worker.prototype.postMessage = post;
        setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: { error } })));
      };
    }, error);
  await choosePacking(page, "f.txt", Buffer.from("a & b"));
  for (const [error, message] of [
    [{ code: "too-many-vertices", message: "give an order of your own" }, "in every order"],
    [{ code: "too-large-to-reorder", message: "keep its own order" }, "order to be changed"],
    [{ message: "unreachable" }, "for want of memory"],
  ] as const) {
    await expect(page.getByText("2 variables and 3 vertices")).toBeVisible();
    await refuseWith(error);
    await button(page, "Find a better order").click();
    await expect(page.getByRole("alert")).toContainText(message);
    await button(page, "Use the order given").click();
    await expect(page.getByRole("alert")).toBeHidden();
  }
});

test("the notice about several files goes with the file that it names", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    for (const name of ["one", "two"]) transfer.items.add(new File([name], name));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(page.getByText("It took one.")).toBeVisible();
  await button(page, "noise").click();
  await expect(page.getByText("It took one.")).toBeHidden();
});

test("unpacking that is cancelled can be asked for again", async ({ page }) => {
  await choose(page, "f.bdp", pack("ab + c"));
  await expect(page.getByText("1 output of 3 variables")).toBeVisible();
  // Hold the first request, so that the test does not race it.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.name === "unpack") Worker.prototype.postMessage = post;
      else post.call(this, message, transfer as never);
    };
  });
  await page.getByRole("button", { name: "Unpack and save" }).click();
  await page.waitForFunction(() => String(Worker.prototype.postMessage).includes("native"));
  await page.getByRole("button", { name: "Cancel" }).click();
  expect((await save(page, "Unpack and save"))[0]).toBe("f.dddmp");
  await expect(page.locator(".files-progress")).toBeHidden();
});
