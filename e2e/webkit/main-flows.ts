// The main flows in WebKit, the engine of Safari. `npm run test:webkit` runs them.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { preview } from "vite";
import { decodeLink } from "../../src/analysis/link/codec.ts";
import { ESCAPE, eventually, startWebKit } from "./driver.ts";

const server = await preview({ logLevel: "warn", preview: { port: 0 } });
const [address] = server.resolvedUrls!.local;
const browser = await startWebKit();
console.log(`Using WebKit ${browser.version}.`);
after(async () => {
  await browser.quit();
  await server.close();
});

const named = (name: string) => `//*[@aria-label="${name}"]`;
const button = (name: string) =>
  `//button[@aria-label="${name}" or normalize-space()="${name}"][not(@disabled)]`;
const link = (name: string) => `//a[normalize-space()="${name}"]`;
const saying = (xpath: string, text: string) => `${xpath}[contains(., "${text}")]`;
const atStep = (step: number) => `${named("Explanation")}[@data-step="${step}"]`;

/** Each flow starts on Explore, and leaves a picture of where it ended. */
function flow(title: string, steps: () => Promise<void>): void {
  test(title, async () => {
    try {
      await browser.visit("about:blank");
      await browser.visit(address);
      await browser.see(atStep(1));
      await steps();
    } finally {
      mkdirSync("test-results/webkit", { recursive: true });
      writeFileSync(`test-results/webkit/${title}.png`, await browser.screenshot());
    }
  });
}

async function run(program: string, query: string): Promise<void> {
  await browser.replaceText(named("Program"), program);
  await browser.replaceText(named("Query"), query);
  await browser.click(button("Run"));
}

flow("steps through Example 1, and a reload keeps the step", async () => {
  await browser.click(button("Step forward"));
  await browser.see(saying(atStep(2), "p(1,Y)"));
  await browser.see('//*[@data-node="1"]');
  await browser.click(button("Share"));
  await browser.see(saying("//dialog[@open]", "Copy"));
  await browser.press(ESCAPE);
  // The address is written a moment after the step.
  await eventually(async () => {
    const link = decodeLink(new URL(await browser.address()).hash.slice(1));
    assert.equal(typeof link === "string" ? link : link.place.step, 2);
  });
  await browser.reload();
  await browser.see(atStep(2));
});

flow("opens a menu, and compares two strategies", async () => {
  await browser.click(saying("//button", "Examples and programs"));
  await browser.click(saying("//*[@popover]//button", "Example 4"));
  await browser.click(link("Compare"));
  await browser.click(button("First difference"));
  await browser.see(saying('//*[local-name()="svg"]', "query"));
});

flow("plays a lesson", async () => {
  await browser.click(link("Lessons"));
  await browser.click('//*[contains(@class, "course")]//li//button');
  await browser.see(`${named("Explanation")}[@data-step]`);
  await browser.see("//*[@data-node]");
});

flow("runs a typed program, and explains its answer", async () => {
  await run(":- table tram/1. tram(X) :- tram(X). tram(eastbound).", "tram(Way)");
  await browser.see(saying("//button", "Complete in"));
  await browser.see('//*[@data-node="Q1"][contains(., "tram(Way)")]');
  await browser.click(button("Last step"));
  await browser.click(saying('//*[@role="option"]', "eastbound"));
  await browser.see(saying('//*[@aria-label="Why"]', "tram(eastbound)"));
});

flow("stops a runaway", async () => {
  await run("spin :- 7 ** 15000 > 0, spin.", "spin");
  await browser.see(saying("//span", "Running"));
  await browser.click(button("Stop"));
  await browser.see(saying('//*[@role="alert"]', "Stopped after"));
});
