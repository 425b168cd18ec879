// How long each experiment takes to draw all its points, from the click on its tab.

import { median } from "d3-array";
import { chromium, type Browser } from "playwright-core";
import { build, preview } from "vite";
import { CHROMIUM_ARGS, findChromium } from "../../scripts/browser.ts";
import { EXPERIMENTS } from "../../src/examples/experiments/index.ts";
import type { Settings } from "../measure.ts";
import { table, target, whole } from "../report.ts";

const TARGET_MS = 5000;

/** On a fresh page, so that nothing is measured or compiled beforehand. */
async function drawingTime(browser: Browser, url: string, title: string): Promise<number> {
  const page = await browser.newPage({ serviceWorkers: "block" });
  page.setDefaultTimeout(20 * TARGET_MS);
  await page.goto(url);
  await page.getByRole("link", { name: "Experiments" }).click();
  const tab = page.getByRole("tab", { name: title });
  await tab.waitFor();
  const start = performance.now();
  await tab.click();
  await page.waitForFunction(() =>
    /Counted|Measured/.test(document.querySelector("[aria-label=Progress]")?.textContent ?? ""),
  );
  const elapsed = performance.now() - start;
  await page.close();
  return elapsed;
}

export async function experiments({ only, rounds }: Settings): Promise<void> {
  await build({ logLevel: "warn" });
  const server = await preview({ logLevel: "warn", preview: { port: 0 } });
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const url = server.resolvedUrls?.local[0] ?? "";
  const row = table("Drawing the experiments", ["Experiment", "Default size", "ms"]);
  let slowest = 0;
  for (const { title, size } of EXPERIMENTS.filter(({ title }) => title.includes(only))) {
    const samples: number[] = [];
    while (samples.length < rounds) samples.push(await drawingTime(browser, url, title));
    const milliseconds = median(samples) ?? 0;
    slowest = Math.max(slowest, milliseconds);
    row(title, whole(size), whole(milliseconds));
  }
  target("Each draws within 5 s", `${whole(slowest)} ms at most`, slowest <= TARGET_MS);
  await browser.close();
  await server.close();
}
