import { expect, expectAccessible, expectNoScroll, LAPTOP, PHONE, test } from "./fixtures";
import { button, expectStep, field, visit } from "./walking";

const box = (page) => page.getByRole("textbox", { name: "Your answer" });
const response = (page) => page.locator(".response");
const expectQuestion = (page, name) =>
  expect(page.getByRole("region", { name: "Question" })).toHaveAttribute("data-question", name);

/** Exercise 1 of 16 bits, in order. */
const ANSWERS = [
  ...["A2 A3", "11", "11", "11"],
  ...["A_4^2, A_5, A_6, A_7", "1111", "II II II II", "01 1 1 1"],
  ...["a4 a8² a9² a4 a9² a8² a4", "001 01 01", "110110", "01 01", "1100", "01"],
  ...["A8 A9 A8 A9", "01 01", "I I", "00", "0"],
  ...["A2 A3", "A4^2 A5 A6 A5", "A4 A7^2 A4 A8^2 A4", "A8 A7 A7 A8"],
];

test("a student works through an exercise by keyboard", async ({ page, open }) => {
  await open("tab=practice");
  await expect(page.getByText("This exercise has 31 questions")).toBeVisible();
  await box(page).focus();
  for (const answer of ANSWERS) {
    await page.keyboard.insertText(answer);
    await page.keyboard.press("Enter");
    await expect(response(page), answer).toContainText("Right.");
    await page.keyboard.press("Enter");
    await expect(box(page)).toHaveValue("");
  }
  await expectQuestion(page, "codeword");
  await box(page).fill("11 11 11 0111 1111 1011 1101 00101 1001 1 1");
  await page.keyboard.press("Enter");
  await expect(page.getByText("24 of 31 solved")).toBeVisible();

  await page.keyboard.press("Enter");
  for (let solved = 25; solved <= 31; solved++) {
    // The link began after Build, so Next goes back for it after the puzzles.
    if (solved <= 27) await expectQuestion(page, ["pieces", "find", "2.number"][solved - 25]);
    await button(page, "Reveal").click();
    const answer = await page.locator(".solution .given-line").textContent();
    await box(page).fill(answer);
    await page.keyboard.press("Enter");
    await expect(page.getByText(`${solved} of 31 solved`)).toBeVisible();
    await page.keyboard.press("Enter");
  }
  await expect(page.locator(".milestone")).toContainText(
    "finished. All 31 questions are solved, 7",
  );
  await expectNoScroll(page);
  await expectAccessible(page);
  await button(page, "Try 32 bits").click();
  await expect(page.locator(".practice")).toHaveAttribute("data-exercise", "32.1");
  await expect(page.getByText("You have finished")).toHaveCount(0);
});

test("a mistake is marked, and the answer shows only when revealed", async ({ page, open }) => {
  await open("tab=practice&ask=4.write");
  await box(page).fill("A4 A9^2 A8^2 A4 A9^2 A8^2 A4");
  await button(page, "Check").click();
  await expect(response(page)).toContainText("entry 2. The children of A5 are swapped.");
  await expect(response(page).locator("mark")).toHaveText("A9^2");
  await button(page, "Hint").click();
  await expect(response(page)).toContainText("U is A4^2 A5 A6 A7.");
  const answer = "A4 A8^2 A9^2 A4 A9^2 A8^2 A4";
  await expect(page.getByRole("main")).not.toContainText(answer);
  await expectAccessible(page);
  await button(page, "Reveal").click();
  await expect(response(page)).toContainText(answer);
  await expect(page.getByText("0 of 31 solved")).toBeVisible();

  await button(page, "Watch it in the Walk").click();
  await expectStep(page, "encode.4.write");
  await expect(field(page)).toHaveValue("0101001101110001");
  await page.goBack();
  await expect(box(page)).toHaveValue(/^A4 A9/);
});

test("exercises that share a string do not share their answers", async ({ page, open }) => {
  await open("tab=practice&ask=codeword");
  await button(page, "Reveal").click();
  await visit(page, "tab=practice&seed=5&ask=codeword");
  await expect(page.locator(".practice")).toHaveAttribute("data-exercise", "16.5");
  await expect(page.locator(".asking")).toContainText("0111 0110");
  await expect(response(page)).toBeEmpty();

  // An answer that a released version stored is still there.
  await page.evaluate(() =>
    localStorage.setItem("bddzip 0101001101110001 2.write", '{"typed":"A2 A3","solved":true}'),
  );
  await open("tab=practice");
  await expect(page.getByText("1 of 31 solved")).toBeVisible();
});

test("the link holds the exercise and the question", async ({ page, open }) => {
  const expectExercise = (name) =>
    expect(page.locator(".practice")).toHaveAttribute("data-exercise", name);
  await open("tab=practice&size=8&ask=7.types");
  await expect(page.getByText("no question “7.types”")).toBeVisible();
  await page.getByLabel("Size").selectOption("32");
  await button(page, "Another").click();
  await expectExercise("32.2");
  await button(page, "Decode").click();
  await page.reload();
  await expectExercise("32.2");
  await expectQuestion(page, "2.decode");
  await page.goBack();
  await expectExercise("32.1");
});

test("every kind of question fits a projector and a phone", async ({ page, open }) => {
  const exercise = "tab=practice&size=64&seed=2";
  await open(exercise);
  for (const ask of [
    "2.write",
    "4.number",
    "6.write",
    "6.types",
    "6.decode",
    "codeword",
    "pieces",
    "find",
    undefined,
  ]) {
    await visit(page, `${exercise}&${ask ? `ask=${ask}` : "worksheet"}`);
    if (ask) {
      await expectQuestion(page, ask);
      await button(page, "Reveal").click();
    } else {
      await expect(page.getByRole("region", { name: "Answer key" })).toBeVisible();
    }
    for (const size of [LAPTOP, PHONE]) {
      await page.setViewportSize(size);
      await expectNoScroll(page);
      const spills = (panel) => panel.scrollWidth - panel.clientWidth;
      expect(await page.locator(".panel").first().evaluate(spills), ask).toBe(0);
    }
    if (ask === "6.decode" || !ask) await expectAccessible(page);
  }
});
