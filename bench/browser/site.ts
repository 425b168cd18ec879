import { chromium, type Browser } from "playwright-core";
import { build, preview } from "vite";
import { CHROMIUM_ARGS, findChromium } from "../../scripts/browser.ts";

/** Builds and serves the site, and gives `use` its address and a browser. */
export async function withSite(
  use: (browser: Browser, url: string) => Promise<void>,
): Promise<void> {
  await build({ logLevel: "warn" });
  const server = await preview({ logLevel: "warn", preview: { port: 0 } });
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  try {
    await use(browser, server.resolvedUrls?.local[0] ?? "");
  } finally {
    await browser.close();
    await server.close();
  }
}
