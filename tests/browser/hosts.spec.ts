// Course sites, which put the page in a sandbox or under a Content-Security-Policy.
import { expect, test } from "./fixtures";
import { button, field, lesson, visit } from "./walking";

const STRICT = "default-src 'self'";
const TRUSTED_TYPES = "require-trusted-types-for 'script'";

test("in a sandbox, Check and Paste work, and Export claims no download", async ({
  page,
  httpUrl,
  problems,
}) => {
  await page.goto(new URL("course.html", httpUrl).href);
  await page.setContent(
    `<iframe sandbox="allow-scripts" src="${httpUrl}#tab=practice" width="1200" height="680"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await frame.getByRole("textbox", { name: "Your answer" }).fill("A2 A3");
  await button(frame, "Check").click();
  await expect(frame.locator(".response")).toContainText("Right.");

  await button(frame, "Walk").click();
  await button(frame, "Decode").click();
  await button(frame, "Codeword…").click();
  await frame.getByRole("textbox", { name: "Codeword" }).fill("11 11 11 0");
  await frame.getByRole("textbox", { name: "k", exact: true }).fill("1");
  await button(frame.getByRole("dialog"), "Decode").click();
  await expect(lesson(frame)).toContainText("expands to 2 bits");

  await button(frame, "Export").click();
  await button(frame, "Download DOT").click();
  await expect(frame.getByRole("dialog").getByRole("status")).toContainText("may block that");
  await expect(frame.getByLabel("Exported text")).toHaveValue(/digraph/);
  for (const problem of problems.splice(0)) expect(problem).toMatch(/Download is disallowed/);
});

for (const file of ["index.html", "saved.html"]) {
  test(`${file} names the policy that it needs, and needs no more`, async ({
    page,
    httpUrl,
    problems,
  }) => {
    const under = (policy, hash = "") =>
      page.goto(`${new URL(file, httpUrl)}?policy=${encodeURIComponent(policy)}#${hash}`);
    const named = async (policy, hash) => {
      await under(policy, hash);
      await expect(
        page.getByText("Content-Security-Policy").filter({ visible: true }),
      ).toBeVisible();
      return page.locator("code:visible", { hasText: "script-src" }).textContent();
    };
    const needed = await named(STRICT);
    // Here the script starts, but its worker or its wasm cannot.
    expect(await named(needed.replace("worker-src blob:", "worker-src 'none'"), "bits=01")).toBe(
      needed,
    );
    expect(await named(needed.replace(" 'wasm-unsafe-eval'", ""), "tab=practice")).toBe(needed);
    expect(await named(`${TRUSTED_TYPES}; trusted-types other`)).toBe(needed);
    await page.goto("about:blank");
    problems.length = 0;

    await under(TRUSTED_TYPES, "bits=0110");
    await expect(page.locator(".verdict")).toContainText("4 → 23 bits");

    await under(`default-src 'none'; ${needed}; ${TRUSTED_TYPES}; trusted-types bddzip`);
    await field(page).fill("0110");
    await expect(page.locator(".verdict")).toContainText("4 → 23 bits");
    await button(page, "Export").click();
    await Promise.all([page.waitForEvent("download"), button(page, "Download PNG").click()]);
    await page.keyboard.press("Escape");
    await button(page, "Options").click();
    await page.locator("input[type=file]").setInputFiles({
      name: "dot.svg",
      mimeType: "image/svg+xml",
      buffer: Buffer.from(
        '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0h1v1H0z"/></svg>',
      ),
    });
    await expect(field(page)).toHaveValue("10\n00");
    await visit(page, "tab=lab&sweep=6");
    await expect(page.getByText("Done: 3 of 3")).toBeVisible();
    await expect(page.locator("canvas")).toHaveCount(4);
    await visit(page, "tab=files");
    await button(page, "noise").click();
    await expect(page.getByText("1 stored block")).toBeVisible();
  });
}
