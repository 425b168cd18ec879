import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { decodeLink, fragmentIn } from "../src/analysis/link/codec.ts";
import { App, expectAccessible } from "./app.ts";
import { choose, savedBy } from "./files.ts";

test("a lesson is written from Explore, kept, saved, reopened and shared", async ({
  page,
  context,
}) => {
  const app = await App.open(page);
  const field = (name: string) => page.getByRole("textbox", { name, exact: true });
  const stops = page.getByRole("list", { name: "Stops" }).getByRole("listitem");
  async function insert(menu: string, sought: string): Promise<void> {
    await page.getByRole("button", { name: menu, exact: true }).press("Enter");
    await expect(page.getByRole("textbox", { name: "Find a" })).toBeFocused();
    await page.keyboard.type(sought);
    await expect(page.locator(":popover-open .menu-item").first()).toContainText(sought);
    await page.keyboard.press("Enter");
  }

  await app.runToEnd(":- table p/1.\np(X) :- p(X).\np(1).", "p(X)");
  const last = await app.length();
  await app.button("Teach").click();
  await app.button("Add a stop here").click();
  await expect(field("Title of the stop")).toBeFocused();
  await page.keyboard.type("The end");
  await field("Text").fill("Not {this}.");
  await expect(stops).toContainText("{this} is not a live value");
  await field("Text").fill("See [1]: the");
  await insert("Term", "consumer");
  await insert("Node", "node 2");
  await insert("Value", "answers so far");
  const read = "See [1]: the consumer node 2 p(1)";
  await expect(page.getByRole("group", { name: "Preview" })).toHaveText(read);

  await app.choose("Local");
  await app.expectStep(1);
  await app.seek(3);
  await app.expectStep(3);
  await app.button("Add a stop here").click();
  await expect(stops).toHaveCount(2);
  await field("Title of the stop").fill("The start");
  await app.button("Move up").click();
  await expect(stops.first()).toContainText("Step 3 under Local");
  await expectAccessible(page);
  await app.button("Delete the stop").click();
  await expect(stops).toHaveCount(1);
  await app.button("Bring it back").press("Enter");

  await page.reload();
  await expect(stops).toHaveText(["1 The start step 3", `2 The end step ${last}`]);
  await app.button("The end").click();
  await app.expectStep(last);
  await expect(page.getByRole("radio", { name: "Single Stack" })).toBeChecked();

  const { name, text } = await savedBy(page, "Save file");
  await app.button("Drafts").click();
  await choose(page, "Open a file", name, text.replace("Untitled lesson", "Mine"));
  await expect(field("Title of the lesson")).toHaveValue("Mine");
  await app.button("Drafts").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(2);
  await page.keyboard.press("Escape");

  await app.button("Get a link").click();
  const student = new App(await context.newPage());
  await student.page.goto(await field("Link").inputValue());
  await student.expectStep(3);
  await student.button("Next").click();
  await student.expectStep(last);
  await expect(student.region("Lesson")).toContainText(read);
});

test("an exercise is written, solved rightly and wrongly, and marked alike by the page and the command", async ({
  page,
  context,
}, info) => {
  const solution = ":- table p/2.\np(X,Y) :- p(X,Z), e(Z,Y).\np(X,Y) :- e(X,Y).\ne(1,2).\ne(2,1).";
  const start = "p(X,Y) :- e(X,Y).\ne(1,2).\ne(2,1).";
  const app = await App.open(page);
  const field = (name: string) => page.getByRole("textbox", { name, exact: true });
  const tests = page.getByRole("list", { name: "Tests" }).getByRole("listitem");
  const faults = page.getByRole("status", { name: "Faults" });

  await app.runToEnd(solution, "p(1,Y)");
  await app.button("Teach").click();
  await app.button("Add an exercise").click();
  await field("Title of the exercise").fill("Paths");
  await app.choose("Mend or write");
  await expect(faults).toContainText("already passes");
  await app.enter(field("What students start from"), start);
  await app.button("Add a test").click();
  await tests.last().getByRole("textbox", { name: "Further facts" }).fill("e(2,secret).");
  await tests.last().getByRole("checkbox", { name: "Hidden" }).check();
  await expect(tests.last()).toContainText("p(1,secret)");
  await expect(faults).toBeEmpty();
  await expectAccessible(page);
  const exercise = await savedBy(page, "Save file");
  await app.button("Get a link").click();
  const link = await field("Link").inputValue();
  await page.keyboard.press("Escape");
  expect(JSON.stringify(decodeLink(fragmentIn(link)!))).not.toMatch(/secret|table/);

  const student = new App(await context.newPage());
  await student.page.goto(link);
  const folder = info.outputPath("hand-ins");
  mkdirSync(folder);
  // The second passes the test that students see, by listing its answers.
  for (const [name, program] of [
    ["right", solution],
    ["wrong", `${start}\np(1,1).`],
  ]) {
    await student.page.getByTitle("Change your name").click();
    await student.page.getByRole("textbox", { name: "Your name" }).fill(name);
    await student.page.keyboard.press("Enter");
    await student.enter(student.program, program);
    await student.button("Check").click();
    await expect(student.page.getByRole("status", { name: "Result" })).toContainText("1 of 1");
    await student.button("Hand in").click();
    writeFileSync(
      `${folder}/${name}.json`,
      (await savedBy(student.page, "Download the file")).text,
    );
    await student.page.keyboard.press("Escape");
  }
  await student.page.close();

  await app.button("Marking and more").click();
  await app.button("Mark hand-ins").click();
  const chooser = page.waitForEvent("filechooser");
  await app.button("Choose files").click();
  await (await chooser).setFiles([`${folder}/right.json`, `${folder}/wrong.json`]);
  await expect(app.region("Marks").getByRole("row")).toContainText([
    /Student/,
    /right\s*2 \/ 2/,
    /wrong\s*1 \/ 2/,
  ]);
  const sheet = await savedBy(page, "Download CSV");

  writeFileSync(info.outputPath(exercise.name), exercise.text);
  const words = [
    resolve("dist/cli/main.js"),
    "grade",
    info.outputPath(exercise.name),
    "right.json",
    "wrong.json",
  ];
  const printed = execFileSync(process.execPath, words, {
    cwd: folder,
    encoding: "utf8",
    stdio: "pipe",
  });
  expect(printed.trim()).toBe(sheet.text.trim());
});
