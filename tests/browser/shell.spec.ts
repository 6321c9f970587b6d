import { expect, expectAccessible, test } from "./fixtures";

test("a broken link gets a message, and the rest of it still counts", async ({ page, open }) => {
  await open("bits=0110&tab=nowhere&colour=red&embed=%E0%A4");
  const message = page.getByRole("alert");
  await expect(message).toContainText("“tab” cannot be “nowhere”");
  await expect(message).toContainText("“colour” means nothing here");
  await expect(message).toContainText("“embed” is garbled");
  await expect(page.getByRole("textbox", { name: "Input", exact: true })).toHaveValue("0110");
  await expectAccessible(page);
});
