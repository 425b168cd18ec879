// test/figures/side-views.test.ts checks every step. These samples hold the browser to its figures.

import { expect, type Locator, test } from "@playwright/test";
import { LONG_NAMES, UNSEEN } from "../test/fixtures/classroom.ts";
import { linkTo } from "../test/support/links.ts";
import { App } from "./app.ts";
import { expectDrawn, expectLegible } from "./figures.ts";

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: "reduce" } });

const programOf = (name: string): string =>
  [...LONG_NAMES, ...UNSEEN].find((one) => one.name === name)!.program;
const VIEWS = ["editor", "forest", "stack", "sdg", "tables"];

/** What each vertex says after its number. */
const verticesOf = (graph: Locator): Promise<string[]> =>
  graph
    .locator('[data-key^="vertex-"]')
    .evaluateAll((all) => all.map((one) => one.textContent.replace(/^\d+/, "")));

const overflows = (boxes: Locator): Promise<string[]> =>
  boxes.evaluateAll((all) =>
    all
      .filter(
        (one) => one.scrollWidth > one.clientWidth + 1 || one.scrollHeight > one.clientHeight + 1,
      )
      .map((one) => one.textContent),
  );

/** The names that a line break runs through. */
const brokenNames = (within: Locator): Promise<string[]> =>
  within.evaluate((root) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const broken = [];
    while (walker.nextNode())
      for (const { 0: name, index } of walker.currentNode.textContent.matchAll(/\w+/g)) {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + name.length);
        if (range.getClientRects().length > 1) broken.push(name);
      }
    return broken;
  });

test("Compare lists long answers in full, and breaks no name", async ({ page }) => {
  await page.goto(`./#${linkTo(programOf("knapsack"), 1)}`);
  await new App(page).expectStep(1);
  await page.getByRole("link", { name: "Compare" }).click();
  const answers = page.getByRole("table", { name: "Order of the answers" });
  // The tent and the sleeping bag weigh 5, and are worth 9 + 6.
  await expect(answers).toContainText("item(water_filter,1,4)], BestValue = 15");
  expect(await brokenNames(answers)).toEqual([]);
});

test("an SCC of long subgoals is whole and told apart, in Explore and in Present", async ({
  page,
}) => {
  const app = new App(page);
  await page.goto(`./#${linkTo(programOf("live-variables"), 98, VIEWS)}`);
  const [graph, stack] = [app.region("Dependency graph"), app.region("Choice-point stack")];
  const check = () =>
    expect(async () => {
      for (const region of [graph, stack]) {
        await expectDrawn(region, 98);
        await expectLegible(region);
      }
      // Both predicates, at each of the seven blocks in the loops.
      expect(new Set(await verticesOf(graph)).size).toBe(14);
      await expect(app.rows("Tables").filter({ hasText: "outer_loop_increment" })).not.toHaveCount(
        0,
      );
      expect(await overflows(app.rows("Tables"))).toEqual([]);
      expect(await overflows(app.explanation.locator("p"))).toEqual([]);
    }).toPass();
  await check();
  await app.button("Present").click();
  await expect(app.button("Share")).toBeHidden();
  await check();
});

test("the embedded player names each long subgoal of its graph @main-flow", async ({ page }) => {
  await page.setViewportSize({ width: 560, height: 560 });
  await page.goto(`./#embed/${linkTo(programOf("enrolment"), 38, ["sdg"])}`);
  const graph = new App(page).region("Dependency graph");
  await expectDrawn(graph, 38);
  await expectLegible(graph);
  expect((await verticesOf(graph)).at(-1)).toContain("introduction_to_lambda_calculus");
});
