// test/figures/outline.test.ts checks every step. These samples hold the browser to its figures.

import { readFileSync } from "node:fs";
import { expect, type Locator, test } from "@playwright/test";
import { NONE } from "../src/trace/model.ts";
import { CLASSROOM, COURSEWORK } from "../test/fixtures/classroom.ts";
import { linkTo } from "../test/support/links.ts";
import { traced } from "../test/support/runs.ts";
import { App, expectAccessible } from "./app.ts";
import { expectDrawn, expectLegible } from "./figures.ts";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const programOf = (name: string): string =>
  [...CLASSROOM, ...COURSEWORK].find((one) => one.name === name)!.program;

const node = (forest: Locator, name: string): Locator => forest.locator(`[data-node="${name}"]`);

for (const [where, name, size] of [
  ["Explore", "expression", { width: 1280, height: 720 }],
  ["Present", "river-crossing", { width: 1280, height: 720 }],
  ["the embedded player", "common-subsequence", { width: 800, height: 520 }],
] as const) {
  test(`an answer return has its context in view in ${where}`, async ({ page }) => {
    const trace = traced(programOf(name), "", "batched");
    const returns = trace.stepsOfKind(["answer-return"]);
    const first = returns[returns.length >> 1];
    const app = new App(page);
    await page.setViewportSize(size);
    await page.goto(
      `./#${where.includes("embedded") ? "embed/" : ""}${linkTo(programOf(name), first)}`,
    );
    await app.expectStep(first);
    if (where === "Present") await app.button("Present").click();
    const forest = app.region("SLG forest");
    for (let step = first; step < first + 4; step++) {
      await expectDrawn(forest, step);
      const { node: focus, arrow } = trace.step(step);
      const nodes = [focus, trace.parentOf(focus), trace.rootOf(trace.treeOf(focus))];
      for (const id of [...nodes, arrow?.from ?? NONE, arrow?.to ?? NONE].filter((n) => n !== NONE))
        await expect(node(forest, trace.nodeName(id))).toBeInViewport({ ratio: 0.99 });
      await expectLegible(forest);
      await page.keyboard.press("ArrowRight");
    }
  });
}

test("a lesson's forest is legible in either drawing", async ({ page }) => {
  const app = await App.open(page);
  await page.getByRole("link", { name: "Lessons" }).click();
  await app
    .button(JSON.parse(readFileSync("src/examples/lessons/loops.json", "utf8")).title)
    .click();
  const forest = app.region("SLG forest");
  for (const drawing of ["Trees", "Outline"]) {
    await forest.getByRole("button", { name: drawing, exact: true }).click();
    await expect(node(forest, "1")).toBeInViewport({ ratio: 0.99 });
  }
  await expect(forest.locator('[data-drawing="outline"] .stage')).toBeVisible();
  await expectLegible(forest);
});

test("a tree can be held open, a count unfolded, and the drawing kept in a link", async ({
  page,
}) => {
  const app = new App(page);
  await page.goto(`./#${linkTo(programOf("metro"), 55)}`);
  const forest = app.region("SLG forest");
  await expectDrawn(forest, 55);
  await expect(node(forest, "2")).toHaveCount(0);
  await forest.locator('[data-key="toggle-1"]').click();
  await expect(node(forest, "2")).toBeVisible();
  await forest.locator('[data-key^="nodes-"]').first().click();
  await expect(node(forest, "27")).toBeAttached();
  await app.button("Step forward").click();
  await expectDrawn(forest, 56);
  await expect(node(forest, "2")).toBeAttached();
  await expect(node(forest, "31")).toBeInViewport({ ratio: 0.99 });
  await expectAccessible(page);
  await app.button("Fold what you opened").click();
  await expect(node(forest, "2")).toHaveCount(0);

  await page.mouse.move(0, 0);
  await forest.locator(".stage").press("n");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Node Q1" })).toBeVisible();
  await page.keyboard.press("Escape");

  const address = page.url();
  await forest.getByRole("button", { name: "Trees", exact: true }).click();
  await expect(page).not.toHaveURL(address);
  await page.reload();
  await expect(forest.locator('[data-drawing="trees"] [data-node="31"]')).toBeInViewport();
});
