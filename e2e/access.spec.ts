import { expect, test } from "@playwright/test";
import { VIEW_NAMES } from "../src/analysis/lessons/view-names.ts";
import { App, expectAccessible, REGIONS } from "./app.ts";

test("Explore meets WCAG 2.2 AA in both themes", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  const app = await App.open(page);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.seek(19);
  await app.expectStep(19);
  await expectAccessible(page);

  await app.pick("Win, lose or draw");
  await app.toEnd();
  await app.run("p(X :- .", "p(X)");
  await expect(page.getByRole("alert")).toBeVisible();
  await expectAccessible(page);

  await app.button("Examples").click();
  await expectAccessible(page);
});

test("each public name finds one element", async ({ page }) => {
  const app = await App.open(page);
  await app.showAll();
  const names = {
    link: ["Explore"],
    textbox: ["Program", "Query"],
    radio: ["Single Stack", "Batched", "Local", "SLD", "Breadth-first"],
    button: ["Run", "Stop", "First step", "Step back", "Play", "Step forward", "Last step"],
    slider: ["Step"],
    status: ["Explanation"],
    region: REGIONS,
  };
  for (const role of Object.keys(names) as (keyof typeof names)[]) {
    for (const name of names[role])
      await expect(page.getByRole(role, { name }), name).toHaveCount(1);
  }
});

test("each view says which step it shows, which the benchmark waits for", async ({ page }) => {
  const app = await App.open(page);
  await app.seek(9);
  for (const name of REGIONS)
    await expect((await app.show(name)).locator("[data-step]"), name).toHaveAttribute(
      "data-step",
      "9",
    );
});

test("remembers the chosen theme", async ({ page }) => {
  const app = await App.open(page);
  await app.button("Dark theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("shows the views as tabs on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 720 });
  const app = await App.open(page);
  await expect(app.region("SLG forest")).toBeVisible();
  // Only a program with dynamic clauses has the Database's tab.
  await expect(page.getByRole("tab")).toHaveCount(VIEW_NAMES.length - 1);
  for (const tab of await page.getByRole("tab").all())
    await expect(tab).toBeInViewport({ ratio: 1 });
  await page.getByRole("tab", { name: "Answers" }).click();
  await app.button("Last step").click();
  await expect(app.rows("Answers")).toHaveCount(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expectAccessible(page);
});
