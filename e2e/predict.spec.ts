import { readFileSync } from "node:fs";
import { expect, test, type Page } from "@playwright/test";
import { App, expectAccessible } from "./app.ts";

/** Example 1 under Single Stack, just before the strategies part. */
async function atParting(page: Page): Promise<App> {
  const app = await App.open(page);
  await app.button("Predict").click();
  await app.seek(9);
  await app.expectStep(9);
  return app;
}

test("asks before a decision, explains the outcome and keeps a score @main-flow", async ({
  page,
}) => {
  const app = await atParting(page);
  const panel = app.region("Predict");
  await app.show("Events");
  await expect(app.explanation).toContainText("What does Single Stack do next?");
  await expect(app.rows("Events").last()).toHaveText(/^\d+ \?$/);
  await expect(app.region("Events")).not.toContainText("p(1,2) → node 2");

  await app.button("Resolve node 3 with fact 2, a(1,3)").click();
  await expect(panel).toContainText("Batched would do that here.");
  await expect(app.explanation).toContainText("p(1,2) goes to node 2");
  await expect(panel).toContainText("Score: 0 of 1");

  await app.button("Next question").click();
  const choice = page.getByRole("button", { name: /^Resolve node 6 with/ }).first();
  await page.keyboard.press((await choice.getAttribute("aria-keyshortcuts"))!);
  await expect(panel).toContainText("Right");
  await expect(panel).toContainText("Score: 1 of 2");

  await app.button("Next question").click();
  await app.button("Show me").click();
  await expect(panel).toContainText("The move: “Return p(2,3) to node 5”");
  await expect(panel).toContainText("Score: 1 of 2");
  await app.button("Reset the score").click();
  await expect(panel).toContainText("Score: 0 of 0");
});

test("stepping waits at a question, by every step or by operations", async ({ page }) => {
  const app = await App.open(page);
  await app.button("Predict").click();
  for (let i = 0; i < 12; i++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await app.expectStep(6);
  await page.getByLabel("SLG operations only").check();
  await app.button("Step forward").click();
  await expect(app.explanation).toContainText(
    "p(1,2) has just joined the table of p(1,Y). What does",
  );

  await app.button("Predict").click();
  await expect(app.explanation).toContainText("p(1,2) in node 4 is new");
});

test("works on the user's own program, and says when no decision is left", async ({ page }) => {
  const app = await App.open(page);
  await app.button("Predict").click();
  await app.run(":- table t/1.\nt('<b>x</b>').", "t(X)");
  await expect(app.explanation).toContainText("?- t(X)");
  await app.button("Next question").click();
  await app.button("Return t('<b>x</b>') to node Q1").click();
  await expect(app.region("Predict")).toContainText("Score: 1 of 1");
  await app.button("Next question").click();
  await app.button("Complete t(X)").click();
  await expect(app.region("Predict")).toContainText("Score: 2 of 2");
  await app.button("Next question").click();
  await expect(app.region("Predict")).toContainText("no decision left");
});

test("Predict meets WCAG 2.2 AA in both themes", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const app = await atParting(page);
  await expectAccessible(page);
  await app.button("Resolve node 3 with fact 2, a(1,3)").click();
  await expect(app.region("Predict")).toContainText("keeps fact 2 for later");
  await expectAccessible(page);
});

test("the outline unfolds the nodes that the choices name", async ({ page }) => {
  const app = await App.open(page);
  await app.choose("Local");
  await app.runToEnd(readFileSync("test/fixtures/classroom/metro.pl", "utf8"), "");
  await app.button("Predict").click();
  await app.seek(28);
  for (const node of [5, 15, 21]) {
    await expect(app.button(`to node ${node}`)).toBeVisible();
    await expect(page.locator(`[data-node="${node}"]`)).toBeVisible();
  }
});
