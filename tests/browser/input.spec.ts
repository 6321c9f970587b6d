import type { Page } from "@playwright/test";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import { button, field } from "./walking";

const PAIRS = "formula=x1x2+x3x4+x5x6";
const HALF_ADDER = "A;B;Sum;Carry\r\n0;0;0;0\r\n0;1;1;0\r\n1;0;1;0\r\n1;1;0;1\r\n";

const size = (page: Page) => page.locator(".order-size");
const variables = (page: Page) => page.getByRole("list", { name: "Variables" }).getByRole("button");
const readAs = (page: Page) => page.getByRole("combobox", { name: "Read as" });
const link = (page: Page) => expect.poll(() => decodeURIComponent(new URL(page.url()).hash));

const unfold = (page: Page) => button(page, "Options").click();
const settled = (page: Page) => expect(page.locator(".walk")).toHaveAttribute("aria-busy", "false");

async function drop(page: Page, name: string, type: string, content: Buffer) {
  const dataTransfer = await page.evaluateHandle(
    ({ name, type, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name, { type }));
      return transfer;
    },
    { name, type, bytes: [...content] },
  );
  await field(page).dispatchEvent("drop", { dataTransfer });
}

test("a wrong character is named, the last picture stays, and the likely kind is offered", async ({
  page,
  open,
}) => {
  await open();
  await unfold(page);
  await expect(size(page)).toHaveText("16 vertices");
  await field(page).fill("01O1");
  await expect(page.locator("#refusal")).toContainText("The letter O at position 3 is not a bit");
  await expect(page.locator("#refusal")).toContainText("last good picture");
  await expect(size(page)).toContainText("16 vertices");
  await button(page, "Show me where").click();
  await page.keyboard.type("1");
  await expect(field(page)).toHaveValue("0111");

  await readAs(page).selectOption("Bits");
  await field(page).fill("b & a");
  await expect(button(page, "Read as Formula")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Read as Formula").click();
  await expect(variables(page)).toHaveText(["a", "b"]);
  await link(page).toContain("formula=b & a");
});

test("the field says what it recognised, and can be overruled", async ({ page, open }) => {
  await open("minterms=m(3)");
  await field(page).fill("ab + c");
  await expect(readAs(page).locator(":checked")).toHaveText("Formula (automatic)");
  await link(page).toBe("#auto=ab + c");
  await field(page).fill("0110");
  await link(page).toBe("#bits=0110");

  await field(page).fill("cafe");
  await readAs(page).selectOption("Text");
  await expect(page.locator(".verdict")).toContainText("32 →");
  await field(page).fill("0110");
  await link(page).toBe("#text=0110");
});

// Each is the string 0010, by its format's specification.
for (const [name, content, label] of [
  ["f.truth", "0100\n", "ABC’s .truth"],
  ["f.txt", ".i 2\n.o 1\n10 1\n.e\n", "PLA"],
  ["f.aig", "aig 3 2 0 1 1\n6\n\x01\x03", "AIGER"],
  ["f.pbm", "P4\n2 2\n\x00\x80", "PBM"],
  ["f.txt", "a \xb7 \xacb", "Formula"],
]) {
  test(`a dropped file is read as ${label}, also after a reload`, async ({ page, open }) => {
    await open();
    await drop(page, name, "", Buffer.from(content, "latin1"));
    await link(page).toContain(`file=${name}`);
    await page.reload();
    await expect(readAs(page).locator(":checked")).toHaveText(`${label} (automatic)`);
    await expect(page.locator(".bit")).toHaveText([..."0010"]);
  });
}

test("a .truth file keeps its row order when it is read as another kind", async ({
  page,
  open,
}) => {
  await open("auto=0001&file=f.truth");
  await readAs(page).selectOption("Hex");
  await expect(page.locator(".bit")).toHaveText([..."1".padEnd(16, "0")]);
});

test("a new input takes over only what the user chose", async ({ page, open }) => {
  for (const last of ["hex=e8&ones-first", "bits=0100&order=x2,x1", "picture=01/10&z-order"]) {
    await open(last);
    await field(page).fill("0010");
    await link(page).toBe("#bits=0010");
  }

  await unfold(page);
  await page.getByRole("checkbox", { name: "ABC and kitty" }).check();
  await field(page).fill("0001");
  await link(page).toBe("#bits=0001&ones-first");

  await readAs(page).selectOption("Hex");
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "Hex from kitty" }).click();
  await drop(page, "f.txt", "", Buffer.from("0001"));
  await link(page).toBe("#auto=0001&file=f.txt");
});

test("overruling keeps the user's text, even if an example has it too", async ({ page, open }) => {
  await open();
  await field(page).fill("0110");
  await unfold(page);
  await readAs(page).selectOption("Hex");
  await link(page).toBe("#hex=0110");

  await open("auto=0110&file=f.truth");
  await readAs(page).selectOption("Hex");
  await link(page).toBe("#hex=0110&file=f.truth");
  await page.reload();
  await expect(readAs(page).locator(":checked")).toHaveText("Hex");
});

test("stepping does not encode a binary file again", async ({ page, open }) => {
  await open();
  await drop(page, "f.pbm", "", Buffer.from("P4\n2 2\n\x00\x80", "latin1"));
  await link(page).toContain("bytes=");
  await settled(page);
  // The fixture fails the test on the error.
  await page.evaluate(() => {
    window.btoa = () => {
      throw new Error("encoded again");
    };
  });
  await button(page, "Next step").click();
  await link(page).toContain("step=");
});

test("a binary file of no known format is sent to the Files tab", async ({ page, open }) => {
  await open();
  await drop(page, "a.bin", "", Buffer.from([0, 1, 2, 255]));
  await expect(page.locator("#refusal")).toContainText("The Files tab");
});

test("variables move by keyboard and by mouse, and the search takes 16 vertices to 8", async ({
  page,
  open,
}) => {
  await open(`${PAIRS}&order=x1,x3,x5,x2,x4,x6`);
  await unfold(page);
  await expect(size(page)).toHaveText("16 vertices");
  await button(page, "Find a good order").click();
  await expect(size(page)).toContainText("8 vertices");
  await expect(button(page, "No order is better")).toBeVisible();

  await variables(page).nth(1).focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(variables(page)).toHaveText(["x1", "x3", "x4", "x2", "x5", "x6"]);
  await expect(size(page)).toContainText("10 vertices");

  await variables(page).nth(0).dragTo(variables(page).nth(2));
  await link(page).toContain("order=x3,x4,x1,x2,x5,x6");
  await expect(size(page)).toContainText("8 vertices");

  await field(page).fill("p & q");
  await expect(variables(page)).toHaveText(["p", "q"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("variables move by touch, and nothing scrolls sideways", async ({ page, open }) => {
    await open("bits=00010010");
    await button(page, "Options").tap();
    const centre = async (at: number) => {
      const box = await variables(page).nth(at).boundingBox();
      return [{ x: (box?.x ?? 0) + 12, y: (box?.y ?? 0) + 12 }];
    };
    const [from, over, to] = [await centre(0), await centre(1), await centre(2)];
    const touch = await page.context().newCDPSession(page);
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: from });
    for (const touchPoints of [over, to]) {
      await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(variables(page)).toHaveText(["x2", "x3", "x1"]);

    await field(page).fill("0120");
    await expect(button(page, "Read as Hex")).toBeInViewport({ ratio: 1 });
    await button(page, "Examples").click();
    await expectNoScroll(page);
  });
});

test("every example opens, and Back returns to the one before", async ({ page, open }) => {
  await open();
  await unfold(page);
  await button(page, "Examples").click();
  await expectAccessible(page);
  const promised = await page.evaluate(async () => {
    const examples = () => document.querySelectorAll(".examples section button");
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    const seen = [];
    for (let at = examples().length - 1; at >= 0; at--) {
      const [, before, after] =
        /([\d,^]+) bits become ([\d,]*\d)/.exec(examples()[at].textContent) ?? [];
      examples()[at].click();
      do await pause();
      while (document.querySelector(".walk[aria-busy=true]"));
      // The stage writes a power of two with raised digits.
      const shown = document
        .querySelector("#refusal, .verdict")
        .textContent.replace(/[⁰¹²³⁴-⁹]+/, (power) => `^${power.normalize("NFKD")}`);
      seen.push([shown, before ? `${before} → ${after} bits` : "decodes ✓"]);
      document.querySelector(".examples > button").click();
      await pause();
    }
    return seen;
  });
  expect(promised.length).toBeGreaterThan(15);
  for (const [shown, promise] of promised) expect(shown).toContain(promise);
  await link(page).toContain("z-order");
  await page.goBack();
  await expect(page.locator(".verdict")).toContainText("1,024 → 151 bits");
});

test("a dropped UTF-16 table offers its outputs", async ({ page, open }) => {
  await open();
  await unfold(page);
  await drop(page, "adder.csv", "text/csv", Buffer.from(`\ufeff${HALF_ADDER}`, "utf16le"));
  await expect(variables(page)).toHaveText(["A", "B"]);
  await expect(size(page)).toContainText("4 vertices");
  await page.getByRole("combobox", { name: "Output" }).selectOption("Sum");
  await expect(size(page)).toContainText("5 vertices");
  await link(page).toContain("output=Sum");
  await page.reload();
  await unfold(page);
  await expect(size(page)).toContainText("5 vertices");
});

test("don't-cares, the all-ones row and an order that does not fit", async ({ page, open }) => {
  await open("minterms=m(3)+d(0)");
  await button(page, "Read them as 1").click();
  await unfold(page);
  await expect(size(page)).toContainText("5 vertices");

  // Reversed, 100 pads to 0011 and no longer to 1000.
  await open("bits=100&order=a,b");
  await expect(page.getByText("Part of this link was ignored: the order names “a”")).toBeVisible();
  await unfold(page);
  await expect(size(page)).toContainText("4 vertices");
  await page.getByRole("checkbox", { name: "ABC and kitty" }).press("Space");
  await expect(size(page)).toContainText("3 vertices");
});

test("a picture is drawn by mouse and keyboard, or made from an image", async ({ page, open }) => {
  await open("picture=0000/0000/0000/0000");
  const grid = page.getByRole("application", { name: "Cells" });
  await grid.dragTo(grid, { sourcePosition: { x: 10, y: 10 }, targetPosition: { x: 130, y: 10 } });
  await expect(field(page)).toHaveValue("1110\n0000\n0000\n0000");
  await settled(page);
  await grid.press("ArrowUp");
  await grid.press("Space");
  await expect(field(page)).toHaveValue("1110\n0000\n0000\n1000");
  await button(page, "Z-order").click();
  await unfold(page);
  await settled(page);
  await grid.hover({ position: { x: 10, y: 10 } });
  await expect(grid.locator(".tiles")).toBeVisible();
  await expect(variables(page)).toHaveText(["y1", "x1", "y2", "x2"]);
  await expectAccessible(page);
  await expectNoScroll(page);

  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h2v4h2v-2H0z"/></svg>`;
  await drop(page, "checks.svg", "image/svg+xml", Buffer.from(svg));
  await expect(field(page)).toHaveValue("1100\n1100\n0011\n0011");
});

test("flipping a bit edits plain bits, and leaves a formula as it was written", async ({
  page,
  open,
}) => {
  const bit = (index: number) => page.locator(`.bit[data-mark="bit.${index}"]`);
  await open("bits=01%2010");
  await bit(2).click();
  await expect(field(page)).toHaveValue("01 00");

  await open("formula=ab&order=b,a");
  await bit(1).click();
  await expect(bit(1)).toHaveText("1");
  await expect(field(page)).toHaveValue("ab");
  await unfold(page);
  await button(page, "Reset the order").click();
  await expect(bit(2)).toHaveText("1");
  await link(page).toContain("flips=2");
  await bit(2).click();
  await expect(bit(2)).toHaveText("0");
});
