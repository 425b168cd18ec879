import { expect, test, type Page } from "@playwright/test";
import { App, expectAccessible } from "./app.ts";

const fontSize = (page: Page): Promise<number> =>
  page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
const isFullScreen = (page: Page): Promise<boolean> =>
  page.evaluate(() => document.fullscreenElement !== null);

test("shows only views and explanation, in large type, driven by a clicker", async ({ page }) => {
  const app = await App.open(page);
  const before = await fontSize(page);
  await app.button("Present").click();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  expect(await fontSize(page)).toBeGreaterThan(1.3 * before);
  await expect(app.region("SLG forest")).toBeVisible();
  for (const hidden of [app.program, app.slider, page.getByRole("navigation")])
    await expect(hidden).toBeHidden();

  for (const key of ["PageDown", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await app.expectStep(3);
  await app.button("On (Page Down)").click();
  await app.expectStep(4);
  await expect(page.getByRole("group", { name: "Clause in use" })).toContainText(
    "p(X,Y) :- p(X,Z), p(Z,Y).",
  );

  // As the browser does when it takes Escape for itself.
  await page.evaluate(() => document.exitFullscreen());
  await expect(app.program).toBeVisible();
  await expect(app.button("Present")).toBeFocused();
  await app.expectStep(4);
});

test("works when full screen is refused, and Escape leaves", async ({ page }) => {
  await page.addInitScript(() => {
    Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("Refused"));
  });
  const app = await App.open(page);
  await app.button("Views").click();
  await page.locator(":popover-open").getByRole("button", { name: "Answers" }).click();
  await page.keyboard.press("Escape");
  await app.button("Present").click();
  await expect(app.region("Dependency graph")).toBeVisible();
  await page.keyboard.press("PageDown");
  await app.expectStep(2);

  await expect(app.button("Leave")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("PageDown");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(app.slider).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(app.slider).toBeVisible();
});

test("a clicker shows the outcome of a prediction", async ({ page }) => {
  const app = await App.open(page);
  await app.button("Predict").click();
  await app.button("Next question").click();
  await app.expectStep(7);
  await app.button("Present").click();
  await page.keyboard.press("PageDown");
  await expect(app.region("Predict")).toContainText("The move: “Return p(1,2) to node Q1");
});

test("presents Compare and a lesson", async ({ page }) => {
  const app = await App.open(page);
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(app.explanation).toHaveCount(2);
  await app.button("Present").click();
  await page.keyboard.press("PageDown");
  for (const explanation of await app.explanation.all())
    await expect(explanation).toHaveAttribute("data-step", "2");
  await page.keyboard.press("Escape");

  await page.getByRole("link", { name: "Lessons" }).click();
  await app.button("The four operations").click();
  await expect(app.explanation).toContainText("SUBGOAL CALL");
  await app.button("Present").click();
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("heading", { name: "A call that is not new" })).toBeVisible();
  await expect(app.explanation).toContainText("Suspension");
});

test("? lists the keys on every page, but is a character in the editor", async ({ page }) => {
  const app = await App.open(page);
  const dialog = page.getByRole("dialog", { name: "Keys" });
  await app.query.press("?");
  await expect(app.query).toHaveValue(/\?/);
  for (const name of ["Explore", "Compare", "Experiments", "Lessons"]) {
    await page.getByRole("link", { name }).click();
    await page.keyboard.press("?");
    await dialog.getByRole("button", { name: "Close" }).click();
    await expect(dialog).toBeHidden();
  }
});

test("Present meets WCAG 2.2 AA in both themes", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const app = await App.open(page);
  await app.seek(10);
  await app.button("Present").click();
  await expect(app.button("Leave")).toBeVisible();
  await expectAccessible(page);
  await app.button("Keys").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await expectAccessible(page);
  await app.button("Glossary").click();
  await expect(page.getByRole("dialog", { name: "Glossary" })).toContainText("‹refute›");
});

test("a run that never ends offers its remedy while the editor is out of sight", async ({
  page,
}) => {
  const app = await App.open(page);
  await app.run(
    ":- table plan/2. plan(hall, []). plan(hall, [hall|Rest]) :- plan(hall, Rest).",
    "plan(hall, Plan)",
  );
  await expect(app.button("Table it as")).toBeVisible();
  await app.button("Present").click();
  await app.button("Table it as").click();
  await expect(page.getByRole("alert")).toBeHidden();
  await app.button("Leave").click();
  await expect(app.program).toContainText("table plan(_,first).");
  await expect(app.region("Editor")).toContainText("Complete in");
});
