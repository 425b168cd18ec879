// test/figures/side-views.test.ts checks every step. These samples hold the browser to its figures.

import { expect, type Locator, test } from "@playwright/test";
import { LONG_NAMES } from "../test/fixtures/classroom.ts";
import { linkTo } from "../test/support/links.ts";
import { App } from "./app.ts";
import { expectDrawn, expectLegible } from "./figures.ts";

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: "reduce" } });

const programOf = (name: string): string => LONG_NAMES.find((one) => one.name === name)!.program;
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
