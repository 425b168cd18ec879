import { expect, test, type Page } from "@playwright/test";
import { RUNAWAYS } from "../test/support/runaways.ts";
import { App, SLOW_LOOP } from "./app.ts";

async function inEveryWorker(page: Page, action: () => void): Promise<void> {
  // A worker that dies of the action cannot reply.
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(action)));
}

for (const { name, program, query, limit } of RUNAWAYS) {
  test(`${name} ends at a limit that is named, and leaves a run to look at`, async ({ page }) => {
    const app = await App.open(page);
    await app.run(program, query);
    // A slow machine may reach the time limit first.
    const named = new RegExp(`${limit.source}|time limit`);
    await expect(page.getByRole("alert")).toContainText(named, { timeout: 60_000 });
    await app.button("Last step").click();
    await app.expectStep(await app.length());
  });
}

test("a list of 100,000 items, and names that JavaScript objects have, just work", async ({
  page,
}) => {
  const app = await App.open(page);
  const list = Array.from({ length: 100_000 }, (_, at) => at).join();
  const program = `:- table '__proto__'/2.\n'__proto__'(constructor, [${list}]).`;
  await app.runToEnd(program, "'__proto__'(X, _L), length(_L, N)");
  await expect(app.rows("Answers")).toHaveText([/constructor.*100000/]);
  await expect(await app.show("Tables")).toContainText("__proto__");
});

test("keeps a run at the step limit, lists all of it, and continues", async ({ page }) => {
  const app = await App.open(page);
  await app.run("loop :- loop.", "loop");
  await expect(page.getByRole("alert")).toContainText("1,000,000", { timeout: 60_000 });
  const length = await app.length();
  expect(length).toBeGreaterThanOrEqual(1_000_000);
  await expect(app.button("table loop/0")).toHaveText(["Add :- table loop/0."]);

  const list = (await app.show("Events")).getByRole("listbox");
  await expect(app.rows("Events").first()).toBeVisible();
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(app.rows("Events").last()).toHaveAttribute("aria-posinset", String(length));
  await app.rows("Events").last().click();
  await app.expectStep(length);

  await app.button("Continue").click();
  await expect.poll(() => app.length()).toBeGreaterThan(length);
  await app.expectStep(length);
});

test("offers to raise the limit that it names", async ({ page }) => {
  const app = await App.open(page);
  await app.run('go :- format("~*c", [600000, 0\'x]), format("~*c", [600000, 0\'y]).', "go");
  await app.button("Raise the output limit").click();
  await app.toEnd();
  await expect(app.rows("Answers")).toHaveText([/go\s+true/]);
});

test("runs again at the same step when the worker dies", async ({ page }) => {
  const app = await App.open(page);
  await app.seek(9);
  await app.expectStep(9);
  await inEveryWorker(page, () => self.close());
  await expect(page.getByRole("alert")).toContainText("died");
  await expect(app.region("Editor")).toContainText("Complete in");
  await expect(app.slider).toHaveValue("9");
  await app.button("Step forward").click();
  await app.expectStep(10);
});

test("replaces a worker that does not answer Stop", async ({ page }) => {
  const app = await App.open(page);
  await app.run(SLOW_LOOP, "spin");
  await expect(app.region("Editor")).toContainText("Running");
  await inEveryWorker(page, () => {
    setTimeout(() => {
      for (;;);
    });
  });
  await app.button("Stop").click();
  await expect(page.getByText("did not answer Stop")).toBeVisible();
  await expect(page.getByText("Stopped after")).toBeVisible({ timeout: 60_000 });
  await app.button("Step forward").click();
  await app.expectStep(2);
});

test("terminates old workers", async ({ page }) => {
  const app = await App.open(page);
  for (const strategy of ["Batched", "Local", "Breadth-first", "Single Stack"])
    await app.choose(strategy);
  await app.toEnd();
  // One holds the run, one checks the editor's text, and one waits for the next run.
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(3);
});

test("Stop holds when it comes right after Continue", async ({ page }) => {
  const app = await App.open(page);
  await app.run(SLOW_LOOP, "spin");
  await expect(app.region("Editor")).toContainText("Running");
  await app.button("Stop").click();
  const stop = await app.button("Stop").elementHandle();
  await app.button("Continue").evaluate(async (go, stop) => {
    go.click();
    await Promise.resolve();
    stop.click();
  }, stop);
  await page.waitForTimeout(500);
  await expect(page.getByText("Stopped after")).toBeVisible({ timeout: 1000 });
  await expect(page.getByText("did not answer Stop")).toBeHidden();
});
