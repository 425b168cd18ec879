// Opens a very long link in a browser that nothing drives. Chromium spends seconds on an address of
// over a megabyte, and more with Playwright attached.

import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { CHROMIUM_ARGS, findChromium } from "../../scripts/browser.ts";
import { createAppServer } from "../../src/cli/server.ts";
import { peakMegabytes } from "../browser/memory.ts";
import type { Ending } from "./ending.ts";

const ARGS = [
  ...CHROMIUM_ARGS,
  "--headless",
  "--no-sandbox",
  "--no-first-run",
  "--disable-background-networking",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--remote-debugging-port=0",
];
/** Has none of the app, and speaks at its first frame, so it shows what a link costs the browser. */
export const BARE_PAGE = "bare.html";
/** For the browser to finish starting. */
const PAUSE_MS = 3000;

/** It is sent to the page as text. The page's clock starts when the link is followed. */
function tellServer(): void {
  const message = document.querySelector("[role=alert]")?.textContent;
  if (!message) return void setTimeout(tellServer, 10);
  void fetch(
    `shown?${encodeURIComponent(JSON.stringify({ milliseconds: performance.now(), message }))}`,
  );
}

/** A copy of the site that reports its first alert, a bare page that has one, and a way to `link`. */
function serveCopy(folder: string, link: string): Server {
  cpSync("dist/site", folder, { recursive: true });
  const script = '<script src="tell.js"></script>';
  appendFileSync(join(folder, "index.html"), script);
  const files = {
    "tell.js": `(${tellServer})()`,
    [BARE_PAGE]: `<p id="said">Painted</p><script>requestAnimationFrame(() => (said.role = "alert"))</script>${script}`,
    "mail.html": `<script>setTimeout(() => location.assign("${link}"), ${PAUSE_MS})</script>`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return createAppServer(folder, null).listen(0, "127.0.0.1");
}

async function shown(server: Server): Promise<Ending> {
  const requests = on(server, "request", { signal: AbortSignal.timeout(60_000) });
  for (;;) {
    const [path, report] = (await requests.next()).value[0].url.split("?");
    if (path === "/shown") return JSON.parse(decodeURIComponent(report));
  }
}

/** From following a link, relative to the site, until the page holds the message. */
export async function endOfLink(link: string): Promise<Ending> {
  const folder = mkdtempSync(join(tmpdir(), "slg-lab-"));
  const server = serveCopy(join(folder, "site"), link);
  await once(server, "listening");
  const start = `http://127.0.0.1:${(server.address() as AddressInfo).port}/mail.html`;
  const child = spawn(
    findChromium() ?? chromium.executablePath(),
    [...ARGS, `--user-data-dir=${folder}`, start],
    { stdio: "ignore" },
  );
  const exited = once(child, "exit");
  try {
    const ending = await shown(server);
    const [port] = readFileSync(join(folder, "DevToolsActivePort"), "utf8").split("\n");
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
    return { ...ending, megabytes: await peakMegabytes(browser) };
  } finally {
    child.kill();
    await exited;
    server.close();
    // The browser's other processes may still be writing to its profile.
    await rm(folder, { recursive: true, maxRetries: 10 });
  }
}
