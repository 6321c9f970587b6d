import { expect, expectAccessible, test } from "./fixtures";
import { button, expectStep, view } from "./walking";

test("a broken link gets a message, and the rest of it still counts", async ({ page, open }) => {
  await open("bits=0110&tab=nowhere&colour=red&embed=%E0%A4");
  const message = page.getByRole("alert");
  await expect(message).toContainText("“tab” cannot be “nowhere”");
  await expect(message).toContainText("“colour” means nothing here");
  await expect(message).toContainText("“embed” is garbled");
  await expect(page.getByRole("textbox", { name: "Input", exact: true })).toHaveValue("0110");
  await expectAccessible(page);
});

test("a link to a step past the end says so", async ({ page, open }) => {
  await open("bits=0110&step=999");
  await expect(page.getByRole("alert")).toContainText("asks for step 999");
  const slider = page.getByRole("slider", { name: "Step" });
  await expect(slider).toHaveValue(await slider.getAttribute("max"));
});

test("reload and Back restore the view", async ({ page, open }) => {
  await open("bits=0110&step=3");
  await expectStep(page, "build.merge.3");
  await view(page, "Classic");
  await button(page, "Decode").click();
  await page.keyboard.press("ArrowRight");
  // At once: the address must not lag behind.
  await page.reload();
  await expectStep(page, "decode.2.blanks");
  await button(page, "View").click();
  await expect(page.getByRole("checkbox", { name: "Classic" })).toBeChecked();
  await page.goBack();
  await expectStep(page, "build.merge.3");
});

test("Share gives a link to the view, and a frame that shows it bare", async ({
  page,
  open,
  httpUrl,
}) => {
  await open("bits=0110&step=encode.3.types&mark=A2", httpUrl);
  await button(page, "Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(
    /#bits=0110&mark=A2&step=encode\.3\.types$/,
  );
  const frame = await page.getByRole("textbox", { name: "Frame" }).inputValue();
  await page.keyboard.press("Escape");
  await expect(button(page, "Share")).toBeFocused();

  await page.evaluate((frame) => (document.body.innerHTML = frame), frame);
  const embedded = page.frameLocator("iframe");
  await expect(embedded.locator(".lesson")).toHaveAttribute("data-step", "encode.3.types");
  await expect(embedded.getByRole("banner")).toHaveCount(0);
  await expect(embedded.getByRole("link", { name: "Open in bddzip" })).toHaveAttribute(
    "href",
    /#bits=0110/,
  );
});
