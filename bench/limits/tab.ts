import type { Browser } from "playwright-core";
import type { Runaway } from "../../test/support/runaways.ts";
import { peakMegabytes } from "../browser/memory.ts";
import type { Ending } from "./ending.ts";

/** In a fresh tab, from the press of Run until the page holds the message. */
export async function endInTab(browser: Browser, url: string, runaway: Runaway): Promise<Ending> {
  const viewport = { width: 1280, height: 720 };
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  page.setDefaultTimeout(60_000);
  await page.goto(url);
  await page.getByText("Complete in").waitFor();
  await page.getByRole("textbox", { name: "Program" }).fill(runaway.program);
  await page.getByRole("textbox", { name: "Query" }).fill(runaway.query);
  const start = performance.now();
  await page.getByRole("button", { name: "Run" }).click();
  const alert = await page.waitForFunction(
    () => document.querySelector("[role=alert]")?.textContent,
  );
  const milliseconds = performance.now() - start;
  const message = String(await alert.jsonValue());
  const megabytes = await peakMegabytes(browser);
  await page.close();
  return { milliseconds, message, megabytes };
}
