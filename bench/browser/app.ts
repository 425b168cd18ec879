// How fast Explore answers, with all its views open, and how much memory it takes.

import { max, median, quantile } from "d3-array";
import type { Browser, Page } from "playwright-core";
import type { Settings } from "../measure.ts";
import { table, target, whole } from "../report.ts";
import { peakMegabytes } from "./memory.ts";
import { type SizedRun, sizedRuns } from "./runs.ts";
import { withSite } from "./site.ts";
import { installStopwatch, type Timing } from "./stopwatch.ts";

const SEEKS_PER_ROUND = 8;
/** The steps after each seek, forward and back. */
const MOVES = [1, 1, 1, 1, -1] as const;
/** Before each timed Run, as while the user looks or types. The app starts its spare worker then. */
const PAUSE_MS = 2000;
/** Its multiples, modulo 1, jump about and cover a run evenly. */
const GOLDEN = 0.618034;

interface Samples {
  steps: Timing[];
  seeks: Timing[];
  firsts: Timing[];
  stops: Timing[];
  layouts: number[];
  megabytes?: number;
}

async function open(browser: Browser, url: string, { program, query }: SizedRun): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(installStopwatch);
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await page.locator(".viewport[data-step]").waitFor();
  await page.evaluate(() => stopwatch.step());
  await page.getByRole("textbox", { name: "Program" }).fill(program);
  await page.getByRole("textbox", { name: "Query" }).fill(query);
  await page.getByRole("button", { name: "Run" }).focus();
  return page;
}

async function sample(page: Page, { steps }: SizedRun, rounds: number): Promise<Samples> {
  const samples: Samples = { steps: [], seeks: [], firsts: [], stops: [], layouts: [] };
  for (let round = 0; round < rounds; round++) {
    await page.waitForTimeout(PAUSE_MS);
    const run = await page.evaluate(() => stopwatch.run());
    samples.firsts.push(run.first);
    samples.layouts.push(run.layout);
    for (let seek = 0; seek < SEEKS_PER_ROUND; seek++) {
      const share = ((samples.seeks.length + 1) * GOLDEN) % 1;
      const to = Math.ceil(share * (steps - MOVES.length - 1)) + 1;
      samples.seeks.push(await page.evaluate((step) => stopwatch.seek(step), to));
      for (const move of MOVES)
        samples.steps.push(await page.evaluate((by) => stopwatch.step(by), move));
    }
    const after = (0.7 * (run.whole - run.first.elapsed) * round) / rounds;
    const stop = await page.evaluate((delay) => stopwatch.stop(delay), after);
    if (stop) samples.stops.push(stop);
    await page.evaluate(() => stopwatch.step());
  }
  return samples;
}

const painted = (timing: Timing): number => timing.painted;
const elapsed = (timing: Timing): number => timing.elapsed;

/** Each column: its heading, its figure, and its target if it has one. */
const COLUMNS: [string, (samples: Samples) => number | undefined, number?][] = [
  ["Step, median", ({ steps }) => median(steps, painted)],
  ["Step, 95%", ({ steps }) => quantile(steps, 0.95, painted), 16],
  ["Step with frame wait, 95%", ({ steps }) => quantile(steps, 0.95, elapsed)],
  ["Seek, 95%", ({ seeks }) => quantile(seeks, 0.95, elapsed), 100],
  ["Seek, worst", ({ seeks }) => max(seeks, elapsed)],
  ["First picture, worst", ({ firsts }) => max(firsts, elapsed), 200],
  ["Last layout, worst", ({ layouts }) => max(layouts)],
  ["Stop, worst", ({ stops }) => max(stops, elapsed), 100],
  ["Peak MB", ({ megabytes }) => megabytes, 500],
];

export function app({ only, rounds }: Settings): Promise<void> {
  return withSite(async (browser, url) => {
    const headings = COLUMNS.map(([heading]) => heading);
    const row = table(`The app in Chromium ${browser.version()}, in ms`, ["Run", ...headings]);
    const rows: (number | undefined)[][] = [];
    for (const run of sizedRuns(only)) {
      const page = await open(browser, url, run);
      const samples = await sample(page, run, rounds);
      samples.megabytes = await peakMegabytes(browser);
      await page.close();
      const figures = COLUMNS.map(([, figure]) => figure(samples));
      rows.push(figures);
      row(run.title, ...figures.map((figure) => (figure === undefined ? "–" : whole(figure))));
    }
    COLUMNS.forEach(([heading, , most], column) => {
      const worst = max(rows, (figures) => figures[column]);
      if (most && worst) target(`${heading}, at most ${most}`, whole(worst), worst <= most);
    });
  });
}
