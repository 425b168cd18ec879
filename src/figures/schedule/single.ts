// One run's Schedule, from its trace. Reading a trace takes the engine, which the page must not load.

import { OWN_SETUP, setupOf } from "../../analysis/compare/setups.ts";
import { rosterOf } from "../../analysis/schedule/lanes.ts";
import { scheduleOf } from "../../analysis/schedule/schedule.ts";
import type { Trace } from "../../trace/model.ts";
import type { Figure, Size } from "../shapes.ts";
import { finish } from "../work.ts";
import { scheduleChart, type ScheduleChart } from "./chart.ts";
import { lanesFor } from "./geometry.ts";
import { paneOnPage, schedulePage } from "./page.ts";

/** A handout asks for the same run at each of its steps. */
const lastDrawn = new WeakMap<Trace, { version: string; chart: ScheduleChart }>();

function wholeChart(trace: Trace, pane: Size): ScheduleChart {
  const version = [trace.length, trace.summary().status, pane.width, pane.height].join();
  const last = lastDrawn.get(trace);
  if (last?.version === version) return last.chart;
  const schedule = finish(scheduleOf(trace, true));
  const rosters = [finish(rosterOf(trace, schedule, true))];
  const lanes = lanesFor(rosters, pane);
  const run = { trace, schedule, rosters, place: 0 };
  const chart = scheduleChart(run, lanes, pane, { from: 1, to: trace.length });
  lastDrawn.set(trace, { version, chart });
  return chart;
}

/** One whole run, with a cursor unless `step` is its first or its last. */
export function scheduleFigure(trace: Trace, step: number, page: Size): Figure {
  const chart = wholeChart(trace, paneOnPage(page, 1));
  const { scheduled, strategy, switches } = trace.summary();
  const name = (scheduled ? setupOf({ strategy, ...switches }) : OWN_SETUP).title;
  return schedulePage([{ name, chart, step: step > 1 && step < trace.length ? step : null }]);
}
