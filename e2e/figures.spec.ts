import { expect, type Locator, test } from "@playwright/test";
import { App, expectAccessible } from "./app.ts";
import { expectDrawn, expectLegible } from "./figures.ts";

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: "reduce" } });

/** The place of each node's number or subgoal's text, by its key. */
function thingsIn(region: Locator): Promise<[string, string][]> {
  return region.locator(".thing").evaluateAll((things: SVGGElement[]) =>
    things.map((thing): [string, string] => {
      const at = thing.querySelector("text")!.getBoundingClientRect();
      return [thing.dataset.key!, `${at.x.toFixed(1)} ${at.y.toFixed(1)}`];
    }),
  );
}

async function forward(app: App, steps: number): Promise<void> {
  for (let step = 0; step < steps; step++) await app.button("Step forward").click();
}

// test/figures/legibility.test.ts checks every step. These samples hold the browser to its figures.
test("Example 1 is legible under each strategy, and nothing moves", async ({ page }) => {
  const app = await App.open(page);
  await app.showAll();
  const regions = ["SLG forest", "Dependency graph", "Choice-point stack", "Completion stack"].map(
    (name) => app.region(name),
  );
  for (const strategy of ["Single Stack", "Batched", "Local"]) {
    await app.choose(strategy);
    await app.expectStep(1);
    await app.toEnd();
    const length = await app.length();
    const places = new Map<string, string>();
    for (const step of [2, 7, Math.round(length / 2), Math.round(0.75 * length), length]) {
      await app.seek(step);
      for (const region of regions) {
        await expectDrawn(region, step);
        await expectLegible(region);
      }
      for (const [key, place] of [
        ...(await thingsIn(regions[0])),
        ...(await thingsIn(regions[1])),
      ]) {
        expect(place, `${key} at step ${step} of ${strategy}`).toBe(places.get(key) ?? place);
        places.set(key, place);
      }
    }
    // 20 numbered nodes and the query's 3, and 3 subgoals.
    expect(places.size).toBe(26);
  }
});

test("pointing lights a subgoal everywhere, and a click leads to the step that made it", async ({
  page,
}) => {
  const app = await App.open(page);
  await app.showAll();
  await forward(app, 5);
  await expectDrawn(app.region("Dependency graph"), 6);
  const subgoal = app.region("Dependency graph").locator(".thing");
  await subgoal.hover();
  for (const name of ["SLG forest", "Choice-point stack", "Completion stack"]) {
    await expect(app.region(name).locator("[data-lit]").first()).toBeVisible();
  }
  await subgoal.click();
  await expect(page.getByRole("dialog", { name: "Subgoal with DFN 1" })).toContainText("leader");
  await expectAccessible(page);
  await app.button("Go to step 2, which made it").click();
  await app.expectStep(2);
});

test("the forest pans, zooms, fits and folds, by mouse and by keyboard", async ({ page }) => {
  const app = await App.open(page);
  await app.toEnd();
  const forest = app.region("SLG forest");
  await expect(forest.locator(".thing")).toHaveCount(23);
  const root = forest.locator('[data-key="node-1"]');
  const start = (await root.boundingBox())!;

  await page.mouse.move(start.x + 5, start.y + 5);
  await page.mouse.down();
  await page.mouse.move(start.x + 65, start.y + 45, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await root.boundingBox())!.x).toBeCloseTo(start.x + 60, 0);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await root.boundingBox())!.width).toBeGreaterThan(start.width + 5);
  await expect(forest.locator(".overview")).toBeVisible();

  await forest.locator(".stage").press("f");
  await expect.poll(() => root.boundingBox()).toEqual(start);
  await forest.locator(".stage").press("-");
  await expect.poll(async () => (await root.boundingBox())!.width).toBeLessThan(start.width - 5);
  await forest.locator(".stage").press("0");

  await root.click();
  await page.getByRole("button", { name: "Fold", exact: true }).click();
  await expect(forest.locator('[data-key="chip-1"]')).toContainText("2 answers");
  await forest.locator('[data-key="chip-1"]').click();
  await app.button("Unfold").click();
  await expect(forest.locator('[data-key^="chip"]')).toHaveCount(0);

  await page.mouse.move(0, 0);
  await forest.locator(".stage").press("n");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Node Q1" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(forest.locator(".stage")).toBeFocused();
  await expect(forest.getByRole("list", { name: "Outline of the forest" })).toContainText(
    "Node 20: p(1,3); duplicate",
  );
});

test("pinned stacks stand in a row while stepping goes on", async ({ page }) => {
  const app = await App.open(page);
  await forward(app, 3);
  await app.button("Pin this stack").click();
  await forward(app, 3);
  await app.button("Pin this stack").click();
  const row = page.getByRole("dialog", { name: "Pinned stacks" });
  await expect(row.getByRole("figure")).toHaveText([/G1.*A2.*\(a\) step 4/, /R4.*\(b\) step 7/]);
  await app.button("Legend").click();
  await expect(page.getByRole("group", { name: "Key to the figures" })).toContainText("trapped");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await app.button("(a) step 4").click();
  await app.expectStep(4);
  await app.button("Unpin all").click();
  await expect(row).toBeHidden();
});

test("both drawings follow a tree far down, and the empty views say why", async ({ page }) => {
  const app = await App.open(page);
  await app.choose("SLD");
  await app.runToEnd("down(0).\ndown(N) :- N > 0, M is N-1, down(M).", "down(30000)");
  await app.button("Step back").click();
  const forest = app.region("SLG forest");
  for (const drawing of ["Outline", "Trees"]) {
    await forest.getByRole("button", { name: drawing, exact: true }).click();
    await expectDrawn(forest, (await app.length()) - 1);
    await expect(forest.locator('[data-key^="change"]')).toBeInViewport();
    expect(await forest.locator(".thing").count()).toBeLessThan(60);
  }
  await expect(app.region("Dependency graph")).toHaveCount(0);
  await expect(await app.show("Completion stack")).toContainText("SLD keeps no tables");
});

test("two fingers zoom the forest", async ({ page, context, browserName }) => {
  test.skip(browserName !== "chromium", "Only Chromium can be sent a pinch.");
  const app = await App.open(page);
  const root = app.region("SLG forest").locator('[data-key="node-0"]');
  const { x, y, width } = (await root.boundingBox())!;
  const input = await context.newCDPSession(page);
  const touch = (type: "touchStart" | "touchMove", apart: number): Promise<unknown> =>
    input.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: [-apart, apart].map((dx, id) => ({ x: x + 120 + dx, y: y + 40, id })),
    });
  await touch("touchStart", 40);
  await touch("touchMove", 60);
  await touch("touchMove", 80);
  await expect.poll(async () => (await root.boundingBox())!.width / width).toBeCloseTo(2, 1);
});

test("shows a long term whole on hover", async ({ page }) => {
  const app = await App.open(page);
  const term = `p([${Array.from({ length: 240 }, (_, item) => item).join(",")}])`;
  await app.runToEnd(":- table p/1. p(_).", term);
  for (const view of ["SLG forest", "Dependency graph"]) {
    const thing = app.region(view).locator(".thing").first();
    await expect(thing.locator("text").filter({ hasText: "…" }).first()).toBeVisible();
    await thing.hover();
    await expect(thing.locator("title")).toContainText(term);
  }
});

test("the legend explains the stacks' words, and leads to the glossary", async ({ page }) => {
  const app = await App.open(page);
  await app.button("Legend").click();
  await expect(page.getByRole("group", { name: "Key to the figures" })).toContainText("DFN:");
  await app.button("Glossary").click();
  await expect(page.getByRole("dialog", { name: "Glossary" })).toContainText("Depth-first number");
  await page.keyboard.press("Escape");
  await expect(app.button("Glossary")).toBeFocused();
});
