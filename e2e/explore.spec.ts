import { expect, test } from "@playwright/test";
import { App, REGIONS, SLOW_LOOP } from "./app.ts";

const CYCLE = `:- table path/2. path(X,Y) :- path(X,Z), edge(Z,Y). path(X,Y) :- edge(X,Y). edge(a,b). edge(b,c). edge(c,a).`;

test("opens on Example 1, and the first key press shows something @main-flow", async ({ page }) => {
  const app = await App.open(page);
  await expect(app.program).toContainText("p(X,Y) :- p(X,Z), p(Z,Y).");
  await expect(page.getByRole("radio", { name: "Single Stack" })).toBeChecked();
  await expect(app.region("Answers")).toContainText("2 answers to come");
  await page.keyboard.press("ArrowRight");
  await expect(app.explanation).toContainText("SUBGOAL CALL");
  await expect(app.region("Choice-point stack")).toContainText("G1");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".clause-used")).toHaveText("p(X,Y) :- p(X,Z), p(Z,Y).");
  await expect(page.locator(".goal-selected")).toHaveText("p(X,Z)");
});

test("steps both ways through a typed program, in every view @main-flow", async ({ page }) => {
  const app = await App.open(page);
  await app.showAll();
  await app.run(CYCLE, "path(a,Y)");
  await expect(app.explanation).toContainText("path(a,Y)");
  await app.button("Step forward").click();
  await app.expectStep(2);
  for (const name of REGIONS.slice(0, -1))
    await expect(app.region(name)).toContainText("path(a,Y)");

  await app.toEnd();
  await expect(app.rows("Answers")).toHaveText([/path\(a,b\).*true/, /path\(a,c\)/, /path\(a,a\)/]);
  await expect(app.rows("Tables")).toHaveText([/path\(a,Y\) complete/, /a,b/, /a,c/, /a,a/]);
  await expect(app.region("SLG forest")).toContainText("path(a,c)");
  await expect(app.region("Completion stack")).not.toContainText("path");

  await app.button("Step back").click();
  await app.button("Step back").click();
  await expect(app.rows("Tables").first()).toContainText("incomplete");
  await expect(app.region("Completion stack")).toContainText("path(a,Y)");

  await app.button("First step").click();
  await app.expectStep(1);
  for (const name of [
    "Choice-point stack",
    "Completion stack",
    "Dependency graph",
    "Tables",
    "Answers",
  ]) {
    await expect(app.region(name)).not.toContainText("path(");
  }
  await expect(app.region("SLG forest")).not.toContainText("edge(");
});

test("switches strategy: only Local holds its answers until completion @main-flow", async ({
  page,
}) => {
  const app = await App.open(page);
  await app.showAll();
  for (const [strategy, status] of [
    ["Batched", "incomplete"],
    ["Local", "complete"],
  ]) {
    await app.choose(strategy);
    await expect(app.region("Editor")).toContainText("Complete in");
    await app.expectStep(1);
    await app.region("Answers").getByRole("button", { name: "Next" }).click();
    await expect(app.rows("Answers")).toHaveText([/p\(1,2\)/]);
    await expect(app.rows("Tables").first()).toContainText(`p(1,Y) ${status}`);
  }
});

test("stops a runaway program and keeps its steps @main-flow", async ({ page }) => {
  const app = await App.open(page);
  await app.run(SLOW_LOOP, "spin");
  await expect(app.region("Editor")).toContainText("Running");
  await app.button("Stop").click();
  await expect(page.getByRole("alert")).toContainText("Stopped after");
  await expect(app.button("Stop")).toBeDisabled();
  const length = await app.length();
  await app.button("Last step").click();
  await app.expectStep(length);
  await app.button("Continue").click();
  await expect.poll(() => app.length()).toBeGreaterThan(length);
});

test("shows a syntax error with its place, and keeps the picture @main-flow", async ({ page }) => {
  const app = await App.open(page);
  await app.program.press("ControlOrMeta+a");
  await page.keyboard.type("q(1).\nq(2 3).");
  await app.query.fill("q(X)");
  await app.button("Run").click();
  await expect(page.getByRole("alert")).toContainText(/Line 2, column \d/);
  await expect(page.locator(".cm-lintRange-error, .cm-lintPoint-error")).toHaveCount(1);
  await expect(app.region("SLG forest")).toContainText("p(1,Y)");
  await expect(page.getByText("Showing the earlier run")).toBeVisible();
  await app.runToEnd("q(1). q(2).", "q(X)");
  await expect(app.rows("Answers")).toHaveCount(2);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("obeys the keys, but not while typing @main-flow", async ({ page }) => {
  const app = await App.open(page);
  await expect(app.region("Editor")).toContainText("Complete in");
  const length = await app.length();
  const presses = { End: length, PageUp: length - 1, ArrowLeft: length - 2, Home: 1, PageDown: 2 };
  for (const [key, step] of Object.entries(presses)) {
    await page.keyboard.press(key);
    await app.expectStep(step);
  }
  await app.query.press("End");
  await app.program.press("ArrowRight");
  await expect(app.slider).toHaveValue("2");

  await app.choose("Local");
  await app.expectStep(1);
  await page.keyboard.press("ArrowRight");
  await app.expectStep(2);
  await expect(page.getByRole("radio", { name: "Local" })).toBeChecked();

  await page.getByRole("combobox", { name: "Speed" }).selectOption("60");
  await page.keyboard.press("Space");
  await app.expectStep(await app.length());
  await expect(app.button("Play")).toBeVisible();
});

test("moves by operation, by number, by timeline and by event", async ({ page }) => {
  const app = await App.open(page);
  await app.showAll();
  await page.getByRole("checkbox", { name: "SLG operations only" }).check();
  for (const operation of ["SUBGOAL CALL", "NEW ANSWER", "ANSWER RETURN"]) {
    await app.button("Step forward").click();
    await expect(app.explanation.locator("strong")).toHaveText(operation);
  }
  await app.button("Jump").click();
  await app.button("Next COMPLETION").click();
  await expect(app.explanation).toContainText(/COMPLETION.*p\(3,/);
  await page.keyboard.press("Escape");

  await page.getByRole("spinbutton", { name: "Go to step" }).fill("7");
  await page.keyboard.press("Enter");
  await app.expectStep(7);
  await app.seek(20);
  await app.expectStep(20);
  await app.button("Magnify timeline").click();
  await expect(app.slider).not.toHaveAttribute("min", "1");

  await app.button("Filter").click();
  await page.locator(":popover-open").getByRole("button", { name: "NEW ANSWER" }).click();
  await page.keyboard.press("Escape");
  await expect(app.rows("Events")).toHaveText([/p\(1,2\)/, /p\(2,3\)/, /p\(1,3\)/]);
  await app.rows("Events").nth(1).click();
  await expect(app.explanation).toContainText(/NEW ANSWER.*p\(2,3\)/);

  await app.button("Search").click();
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("p(3");
  await app.button("p(3,Y) subgoal, step").click();
  await expect(app.explanation).toContainText(/SUBGOAL CALL.*p\(3,/);
});

test("lights an answer in the other views", async ({ page }) => {
  const app = await App.open(page);
  await app.showAll();
  await app.button("Jump").click();
  await app.button("Next ANSWER RETURN").click();
  await page.keyboard.press("Escape");
  await app.rows("Tables").filter({ hasText: "p(1,2)" }).hover();
  await expect(app.region("Events").locator(".lit").last()).toContainText("p(1,2)");
  await expect(app.region("SLG forest").locator(".ring").first()).toBeVisible();
});

test("shows undefined and superseded answers, output, and no answers", async ({ page }) => {
  const app = await App.open(page);
  await app.showAll();
  await app.runToEnd(":- table p/0, q/0. p :- tnot(q). q :- tnot(p).", "p");
  await expect(app.rows("Answers")).toHaveText([/p\s+undefined/]);
  await expect(app.region("Answers")).toContainText("p :- tnot(q)");
  await expect(app.region("Tables")).toContainText("q :- tnot(p) |");

  await app.runToEnd(":- table d(min). d(2). d(1).", "d(X)");
  await expect(app.region("Tables").locator("s")).toHaveText(["d(2)"]);
  await expect(app.rows("Answers")).toHaveText([/d\(2\).*superseded/, /d\(1\).*true/]);

  await app.runToEnd("go :- write('<b>hi</b>'), fail.", "go");
  await expect(app.region("Answers")).toContainText("No answers");
  await expect(page.getByRole("group", { name: "Output" })).toHaveText("<b>hi</b>");
  await app.button("First step").click();
  await expect(page.getByRole("group", { name: "Output" })).toHaveCount(0);
  await expect(app.region("Answers")).toContainText("No answers");
});

test("a term in the explanation opens the glossary at its entry", async ({ page }) => {
  const app = await App.open(page);
  await app.seek(7);
  await app.explanation.getByRole("button", { name: "consumer" }).click();
  const glossary = page.getByRole("dialog", { name: "Glossary" });
  await expect(glossary.locator(":focus")).toContainText("The paper calls it an active node.");
});
