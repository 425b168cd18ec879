import { existsSync, readFileSync } from "node:fs";
import { max } from "d3-array";
import type { Browser } from "playwright-core";

/**
 * The peak resident size of the largest renderer, which is the tab with its workers, less the
 * browser's own code that all tabs share. Only Linux tells it.
 */
export async function peakMegabytes(browser: Browser): Promise<number | undefined> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return max(processInfo, ({ type, id }) => {
    const status = `/proc/${id}/status`;
    if (type !== "renderer" || !existsSync(status)) return undefined;
    const text = readFileSync(status, "utf8");
    const [peak, shared] = [/VmHWM:\s*(\d+)/, /RssFile:\s*(\d+)/].map(
      (line) => line.exec(text)?.[1],
    );
    return (1024 * (Number(peak) - Number(shared))) / 1e6;
  });
}
