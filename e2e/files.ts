// Files going into the app and coming out.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";

/** Presses a button, and gives this file to the chooser that it opens. */
export async function choose(
  page: Page,
  button: string,
  name: string,
  contents: string | Buffer,
): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: button }).click();
  await (await chooser).setFiles({ name, mimeType: "", buffer: Buffer.from(contents) });
}

export async function openFile(page: Page, name: string, contents: string | Buffer): Promise<void> {
  await page.getByRole("button", { name: "Examples" }).click();
  await choose(page, "Open a file", name, contents);
}

export interface Saved {
  name: string;
  bytes: Buffer;
  text: string;
}

/** Presses a button, and gives the file that it saves. */
export async function savedBy(page: Page, button: string): Promise<Saved> {
  const pending = page.waitForEvent("download");
  await page.getByRole("button", { name: button }).click();
  const download = await pending;
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: String(bytes) };
}

/** All that the app keeps in this tab's storage. */
export function stored(page: Page): Promise<string> {
  return page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
}
