// The built app, in each of the places it is served from.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { preview } from "vite";
import { App } from "./app.ts";

async function expectWorking(page: Page): Promise<void> {
  const app = new App(page);
  await app.expectStep(1);
  await app.button("Step forward").click();
  await app.expectStep(2);
}

test("the one-file build runs from disk, and asks for nothing else", async ({ page }) => {
  const address = pathToFileURL("dist/slg-lab.html").href;
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(address);
  await expectWorking(page);
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([address]);
});

test("the site works from a sub-path, and after one visit with its host gone", async ({ page }) => {
  const server = await preview({ base: "/course/lab/", logLevel: "warn", preview: { port: 0 } });
  const [address] = server.resolvedUrls!.local;
  try {
    await page.goto(address);
    await expectWorking(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  } finally {
    await server.close();
  }
  await page.goto("about:blank");
  await page.goto(address);
  await expectWorking(page);
});

test("slg-lab serves the app", async ({ page }) => {
  const child = spawn(process.execPath, ["dist/cli/main.js", "--port", "0"]);
  try {
    const [line] = await once(child.stdout, "data");
    await page.goto(/http:\S+/.exec(String(line))![0]);
    await expectWorking(page);
  } finally {
    child.kill();
  }
});
