// What an open tab does when its host gets a new release, or stops answering.

import { once } from "node:events";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { expect, type Page, test } from "@playwright/test";
import { build } from "vite";
import { App } from "./app.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
};
const PROGRAM = ":- table tram/1. tram(east). tram(west).";

/** Serves whichever folder `host.root` names, or with null drops every connection. */
async function withHost(use: (host: { root: string | null; url: string }) => Promise<void>) {
  const host = { root: "dist/site" as string | null, url: "" };
  const server = createServer((request, response) => {
    if (host.root === null) return void request.destroy();
    const path = new URL(request.url!, host.url).pathname.replace(/\/$/, "/index.html");
    const headers = { "content-type": TYPES[extname(path)] ?? "", "cache-control": "no-store" };
    readFile(join(host.root, path)).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(404).end(),
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  await use(host).finally(() => server.close().closeAllConnections());
}

/** Builds the site again with other code, so that no script or style keeps its name. */
async function buildNextRelease(outDir: string): Promise<void> {
  const mark = {
    name: "next-release",
    enforce: "pre" as const,
    transform(code: string, id: string) {
      if (/src\/.*\.css$/.test(id)) return `${code}\n.next-release { order: 1 }`;
      if (/src\/.*\.tsx?$/.test(id)) return `${code}\nglobalThis.nextRelease = true;`;
    },
  };
  await build({
    logLevel: "error",
    plugins: [mark],
    worker: { plugins: () => [mark] },
    build: { outDir, emptyOutDir: true },
  });
}

async function runToStep(page: Page, step: number): Promise<App> {
  const app = new App(page);
  await app.runToEnd(PROGRAM, "tram(Way)");
  await app.seek(step);
  await app.expectStep(step);
  return app;
}

const isNext = (page: Page) => page.evaluate(() => "nextRelease" in globalThis);

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("an open tab keeps its own release, and is offered the next", async ({ page }, info) => {
    const next = info.outputPath("site");
    await buildNextRelease(next);
    const kept = readdirSync(`${next}/assets`).filter((name) => /^(main|index|Compare)/.test(name));
    expect(kept).not.toEqual([]);
    expect(readdirSync("dist/site/assets").filter((name) => kept.includes(name))).toEqual([]);

    await withHost(async (host) => {
      await page.goto(host.url);
      await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
      host.root = next;
      await page.evaluate(async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        while (installing.state === "installing")
          await new Promise((changed) => (installing.onstatechange = changed));
        document.dispatchEvent(new Event("visibilitychange"));
      });

      // Each of these fetches code of the first release, which the host no longer has.
      const app = await runToStep(page, 2);
      await app.button("Share").click();
      await expect(page.getByRole("textbox", { name: "Link" })).toBeVisible();
      await page.keyboard.press("Escape");
      await page.getByRole("link", { name: "Compare" }).click();
      await expect(app.button("First difference")).toBeVisible();
      await page.getByRole("link", { name: "Explore" }).click();
      await runToStep(page, 5);
      await expect(page.getByRole("alert")).toHaveCount(0);
      expect(await isNext(page)).toBe(false);

      await Promise.all([page.waitForEvent("load"), app.button("Use the new version").click()]);
      await app.expectStep(5);
      await expect(app.program).toContainText(PROGRAM);
      expect(await isNext(page)).toBe(true);

      host.root = null;
      await page.getByRole("link", { name: "Compare" }).click();
      await expect(app.button("First difference")).toBeVisible();
    });
  });
});

test("code that could not be fetched is fetched again, once the host answers", async ({ page }) => {
  await withHost(async (host) => {
    await page.goto(host.url);
    const app = await runToStep(page, 3);
    host.root = null;
    await page.getByRole("link", { name: "Compare" }).click();
    await app.button("Try again").click();
    await expect(page.getByRole("alert")).toContainText("still does not answer");
    host.root = "dist/site";
    await app.button("Try again").click();
    await expect(app.button("First difference")).toBeVisible();
    await page.getByRole("link", { name: "Explore" }).click();
    await expect(app.program).toContainText(PROGRAM);
  });
});

test("an evaluator that could not be fetched is not blamed on memory", async ({ page }) => {
  await page.route("**/assets/main-*.js", (route) => route.abort());
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("could not be fetched");
  await expect(page.getByRole("alert")).not.toContainText("memory");
  await page.unrouteAll();
  const app = new App(page);
  await app.button("Try again").click();
  await app.expectStep(1);
});

test("a browser without the Popover API is told which ones will do", async ({ page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.showPopover);
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("Chrome 114, Firefox 125 or Safari 17");
});
