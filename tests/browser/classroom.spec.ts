// Practice for a class: worksheets, their keys, and the links that students hand in.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { compress } from "../../pkg/index.js";
import { expect, expectAccessible, expectNoScroll, PHONE, test } from "./fixtures";
import { button } from "./walking";

const box = (page) => page.getByRole("textbox", { name: "Your answer" });
const links = (page) => page.getByRole("textbox", { name: "Links that were handed in" });
const rows = (page) => page.locator(".marks tbody tr");

async function printed(page) {
  await expect(button(page, "Print")).toBeEnabled();
  const text = String(execFileSync("pdftotext", ["-", "-"], { input: await page.pdf() }));
  return text.split("\f").slice(0, -1);
}

/** A link to this work, made without the page. */
function linkTo(work) {
  const file = compress(new TextEncoder().encode(JSON.stringify(work)));
  return `https://example.org/bddzip/#tab=practice&hand-in=${Buffer.from(file).toString("base64url")}`;
}

test("one worksheet prints its key on a page of its own", async ({ page, open }) => {
  for (const size of [8, 64]) {
    await open(`tab=practice&size=${size}&worksheet`);
    const codeword = await page.locator(".answer-key h4 code").last().innerText();
    const pages = await printed(page);
    expect(pages).toHaveLength(3);
    expect(pages[2]).toMatch(/^Answer key/);
    expect(pages.map((each) => each.includes(codeword))).toEqual([false, false, true]);
  }
});

test("one print gives sixty different sheets, and another their keys", async ({ page, open }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open("tab=practice&worksheet");
  await page.getByLabel("Different sheets").fill("60");
  await expect(page.locator(".sheet")).toHaveCount(60);
  const strings = await page
    .locator(".sheet")
    .evaluateAll((all) =>
      all.map((sheet) =>
        [...sheet.querySelectorAll(".given-line")].map((line) => line.textContent).join(),
      ),
    );
  expect(new Set(strings).size).toBe(60);
  const titles = Array.from({ length: 60 }, (_, at) => `BDD coding, exercise ${at + 1} (16 bits)`);
  const firstLine = (text) => text.split("\n")[0];
  const sheets = await printed(page);
  expect(sheets.filter((_, at) => at % 2 === 0).map(firstLine)).toEqual(titles);
  expect(sheets.join()).not.toContain("Answer key");

  await button(page, "Keys").click();
  await page.reload();
  await expect(page.locator(".answer-key .stage:has(.node)")).toHaveCount(60);
  expect((await printed(page)).map(firstLine)).toEqual(titles.map((t) => `Answer key: ${t}`));
});

test("a student's link holds their answers, and leaves the reader's own alone", async ({
  page,
  open,
}) => {
  await open("tab=practice");
  await box(page).fill("A2 A3");
  await button(page, "Check").click();
  await expect(page.getByText("1 of 31 solved")).toBeVisible();
  // Reveal has nothing to show once the answer is right.
  await button(page, "Reveal").click({ force: true });
  await button(page, "Next").click();
  await box(page).fill("10");
  await button(page, "Skip").click();
  await button(page, "Reveal").click();
  await button(page, "Hand in").click();
  await expect(page.getByRole("dialog")).toContainText("answered 2 of the 31");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await expectAccessible(page);

  await page.evaluate(() => localStorage.clear());
  await open(link.split("#")[1]);
  const cells = ["1", "", "1 (16 bits)", "1", "1", "1", "28", "2.frequencies"];
  await expect(rows(page).locator("td")).toHaveText(cells);
  await button(page, "Solve").click();
  await expect(page.getByText("0 of 31 solved")).toBeVisible();

  // Links that are already in lecturers' mail must still open.
  await open(readFileSync(new URL("../golden/hand-in.txt", import.meta.url), "utf8").trim());
  await expect(rows(page).locator("td")).toHaveText(cells);
});

test("sixty hand-ins are marked again, and a damaged one is named", async ({ page, open }) => {
  const work = (at) => ({
    size: "16",
    seed: 1,
    answers: [
      ["2.write", "A2 A3", at % 10 === 0],
      ["4.write", at % 3 ? "A4 A8^2 A9^2 A4 A9^2 A8^2 A4" : "A4 A9^2 A8^2 A4 A9^2 A8^2 A4", false],
      ["terminal", at % 12 ? "0" : "1", false],
    ],
  });
  const names = ['=1+1 "x"', "<b>Zoë</b>, #2"];
  const lines = Array.from({ length: 60 }, (_, at) => {
    const [name, link] = [names[at] ?? `Student ${at + 1}`, linkTo(work(at))];
    return [
      `${name},${link}`,
      `${link}\t${name}`,
      `${name}: ${link} <${link}>`,
      `"${name}","${link}"`,
      `${name} https://filter.example/?url=${encodeURIComponent(link)}&amp;data=05`,
    ][at % 5];
  });
  const whole = linkTo(work(1));
  const faulty = [
    `Cut ${whole.slice(0, -3)}`,
    `Changed ${whole.slice(0, -20)}${whole.at(-20) === "A" ? "B" : "A"}${whole.slice(-19)}`,
    `Stray ${linkTo({ ...work(1), answers: [["9.write", "A2", false]] })}`,
    `Claimed ${linkTo({ ...work(1), answers: [["2.write", "A2", "right"]] })}`,
    `Nothing ${linkTo(null)}`,
    "Forgot",
    `Pair ${whole} ${linkTo(work(0))}`,
  ];
  await open("tab=practice");
  await button(page, "Mark a class").click();
  await links(page).fill([...faulty, "", ...lines].join("\n"));
  await expect(rows(page)).toHaveCount(60);
  await expect(page.getByRole("alert").locator("p")).toHaveText([
    ...["Cut", "Changed", "Stray", "Claimed", "Nothing"].map((name, at) =>
      RegExp(`^Line ${at + 1} \\(${name}\\).*damaged`),
    ),
    /^Line 6 \(Forgot\).*no link/,
    /^Line 7 \(Pair\).*more than one/,
  ]);
  await expect(rows(page).locator("td:nth-child(2)")).toHaveText(
    lines.map((_, at) => names[at] ?? `Student ${at + 1}`),
  );
  await expect(page.locator(".marks li")).toHaveText([/^In 20 links.*swapped/, /^In 5 links/]);
  expect(page.url()).not.toContain("Student");

  await page.reload();
  const download = page.waitForEvent("download");
  await button(page, "Save as CSV").click();
  const csv = readFileSync(await (await download).path(), "utf8").split("\r\n");
  expect([csv[0], csv[1], csv[8], csv[9], csv.length]).toEqual([
    "\ufeffline,name,size,seed,right,revealed,wrong,blank,wrong_in,fault",
    "1,Cut,,,,,,,,damaged",
    `9,"'=1+1 ""x""",16,1,0,1,2,28,4.write terminal,`,
    '10,"<b>Zoë</b>, #2",16,1,3,0,0,28,,',
    69,
  ]);
  await page.setViewportSize(PHONE);
  await expectNoScroll(page);
  await expectAccessible(page);
});
