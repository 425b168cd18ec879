import { expect, type Locator, test } from "@playwright/test";
import { App } from "./app.ts";

const NESTED = ":- table go/1.\ngo(N) :- N > 0, M is N-1, go(M).\ngo(0).";

/** Each label and where it stands. */
function labelsIn(region: Locator): Promise<string[]> {
  return region.locator(".stage text").evaluateAll((labels) =>
    labels.map((label) => {
      const { x, y } = label.getBoundingClientRect();
      return `${label.textContent} ${Math.round(x)} ${Math.round(y)}`;
    }),
  );
}

test("tall stacks look the same after stepping as when a link opens", async ({ page, browser }) => {
  const app = await App.open(page);
  await app.showAll();
  await app.run(NESTED, "go(40)");
  await expect(app.region("Editor")).toContainText("Complete in");
  await app.seek(120);
  let step = 120;
  for (const by of [...Array(13).fill(1), ...Array(5).fill(-1)]) {
    await app.button(by > 0 ? "Step forward" : "Step back").click();
    await app.expectStep((step += by));
  }
  await app.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");

  const other = new App(await browser.newPage({ viewport: page.viewportSize() }));
  await other.page.goto(link);
  await other.expectStep(step);
  for (const name of ["Choice-point stack", "Completion stack"]) {
    await expect(app.region(name)).toContainText("more");
    await expect.poll(() => labelsIn(other.region(name))).toEqual(await labelsIn(app.region(name)));
  }
  await other.page.close();
});

test("a list follows the step, stays where it is scrolled to, and follows again", async ({
  page,
}) => {
  const app = await App.open(page);
  await app.showAll();
  await app.run(NESTED, "go(40)");
  await app.toEnd();
  const [list, rows] = [app.region("Events").getByRole("listbox"), app.rows("Events")];
  const current = app.region("Events").getByRole("option", { selected: true });
  const below = (): Promise<number> =>
    list.evaluate(
      ({ scrollHeight, clientHeight, scrollTop }) => scrollHeight - clientHeight - scrollTop,
    );
  await expect(current).toHaveAttribute("aria-posinset", `${await app.length()}`);
  await expect.poll(below).toBeLessThan(2);

  await list.evaluate((element) => element.scrollTo(0, 0));
  await expect(rows.first()).toHaveAttribute("aria-posinset", "1");

  await app.button("Step back").click();
  await expect(current).toHaveAttribute("aria-posinset", `${(await app.length()) - 1}`);
  await expect.poll(below).toBeLessThan(2);
});

test("the wheel moves a list of 600,000 rows by as many as a short one", async ({ page }) => {
  const app = await App.open(page);
  await app.showAll();
  await app.runToEnd("down(N) :- N > 0, M is N-1, down(M).\ndown(0).", "down(150000)");
  const [list, row] = [app.region("Events").getByRole("listbox"), app.rows("Events").first()];
  await expect.poll(() => list.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(0);
  await list.evaluate((element) => element.scrollTo(0, 0));
  await expect(row).toHaveAttribute("aria-posinset", "1");
  await list.hover();
  await page.mouse.wheel(0, 4 * (await row.boundingBox())!.height);
  await expect(row).toHaveAttribute("aria-posinset", "5");
});
