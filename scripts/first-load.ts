// What the first screen fetches. The benchmark reports it, and a browser test holds it to its budget.

import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";

export const FIRST_LOAD_BYTES = 300_000;

/** Gzipped bytes by address, of all that a fresh page and its workers fetch until they are at rest. */
export async function firstLoad(page: Page, address: string): Promise<Map<string, number>> {
  const fetched = new Set<string>();
  page.context().on("request", (request) => {
    // The service worker copies the rest of the app for offline use, but nothing waits for that.
    if (!request.serviceWorker()) fetched.add(request.url());
  });
  await page.goto(address);
  await page.locator(".viewport[data-step]").waitFor();
  await page.waitForURL(/#./);
  await page.waitForLoadState("networkidle");
  const sizes = new Map<string, number>();
  for (const url of fetched) {
    const response = await page.request.get(url);
    sizes.set(url, gzipSync(await response.body()).length);
  }
  return sizes;
}
