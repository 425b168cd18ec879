// Takes the README's picture from the built site.

import { chromium } from "playwright-core";
import { preview } from "vite";
import { CHROMIUM_ARGS, ensureChromium, findChromium } from "./browser.ts";

ensureChromium();
const server = await preview({ logLevel: "warn", preview: { port: 0 } });
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
try {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 810 },
    deviceScaleFactor: 1.5,
    reducedMotion: "reduce",
  });
  await page.goto(server.resolvedUrls!.local[0]);
  const explanation = page.getByRole("status", { name: "Explanation" });
  const shown = (step: number): Promise<void> =>
    explanation.and(page.locator(`[data-step="${step}"]`)).waitFor();
  await page.getByRole("radio", { name: "Single Stack" }).check();
  await explanation.waitFor();
  await page.getByRole("button", { name: "First step" }).click({ force: true });
  // Example 1, as the second table's answer returns to its consumer: every view has content.
  for (let step = 1; ; step++) {
    await shown(step);
    if (/p\(2,3\) goes to node 7/.test(await explanation.innerText())) break;
    await page.getByRole("button", { name: "Step forward" }).click();
  }
  await page.mouse.move(0, 0);
  // The figures follow the explanation, each by its own request to the worker.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: "docs/images/explore.png" });
} finally {
  await browser.close();
  await server.close();
}
