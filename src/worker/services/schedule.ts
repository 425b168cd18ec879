// Draws one run's Schedule, alone or with the lanes that it shares with other runs.

import { horizonOf, MOST_LANES, planLanes, rosterOf } from "../../analysis/schedule/lanes.ts";
import type { Lanes, Roster } from "../../analysis/schedule/lanes.ts";
import { scheduleOf } from "../../analysis/schedule/schedule.ts";
import { scheduleChart, type ScheduledRun } from "../../figures/schedule/chart.ts";
import type { ScheduleChart } from "../../figures/schedule/chart.ts";
import { heightFor, lanesFor, type Steps } from "../../figures/schedule/geometry.ts";
import type { Size } from "../../figures/shapes.ts";
import type { Trace } from "../../trace/model.ts";
import { inSlices } from "../slices.ts";

export interface ChartRequest {
  /** In pixels. */
  pane: Size;
  /** The chart is drawn smaller than this if every goal then gets a lane. */
  scale: number;
  /** Null for the whole run. */
  steps: Steps | null;
  /** Whether to use the lanes of the runs last given to `share`. */
  shared: boolean;
}

export interface DrawnChart extends ScheduleChart {
  scale: number;
  /** The last step of the unzoomed chart. */
  horizon: number;
}

export class Schedules {
  readonly #trace: Trace;
  #alone: { length: number; status: string; run: Promise<ScheduledRun> } | null = null;
  #shared: ScheduledRun | null = null;
  #planned: { rosters: readonly Roster[]; room: string; lanes: Lanes } | null = null;

  constructor(trace: Trace) {
    this.#trace = trace;
  }

  /** What the other runs must be given in `share`. Ask once the run is at rest. */
  async roster(): Promise<Roster> {
    this.#shared = await this.#read(false);
    return this.#shared.rosters[0];
  }

  /** `rosters[place]` must be this run's own. */
  share(rosters: Roster[], place: number): void {
    const own = this.#shared;
    if (own?.schedule.length === rosters[place].length) this.#shared = { ...own, rosters, place };
  }

  async chart({ pane, scale: wanted, steps, shared }: ChartRequest): Promise<DrawnChart> {
    const run = (shared && this.#shared) || (await this.#onItsOwn());
    const { rosters } = run;
    const few = rosters.every(({ keys }) => keys.length <= MOST_LANES);
    const goals = few ? planLanes(rosters, MOST_LANES).lanes.length : Infinity;
    const fitting = pane.height / (heightFor(goals, rosters) + 1);
    const scale = fitting >= 1 ? Math.min(wanted, fitting) : wanted;
    const size = { width: pane.width / scale, height: pane.height / scale };
    const horizon = horizonOf(rosters);
    const lanes = this.#lanes(rosters, size);
    const chart = scheduleChart(run, lanes, size, steps ?? { from: 1, to: horizon });
    return { ...chart, scale, horizon };
  }

  #lanes(rosters: readonly Roster[], size: Size): Lanes {
    const room = `${size.width} ${size.height}`;
    if (this.#planned?.rosters !== rosters || this.#planned.room !== room)
      this.#planned = { rosters, room, lanes: lanesFor(rosters, size) };
    return this.#planned.lanes;
  }

  #onItsOwn(): Promise<ScheduledRun> {
    const [{ length }, { status }] = [this.#trace, this.#trace.summary()];
    if (this.#alone?.length !== length || this.#alone.status !== status)
      this.#alone = { length, status, run: this.#read(true) };
    return this.#alone.run;
  }

  async #read(alone: boolean): Promise<ScheduledRun> {
    const trace = this.#trace;
    const schedule = await inSlices(scheduleOf(trace, alone));
    const rosters = [await inSlices(rosterOf(trace, schedule, alone))];
    return { trace, schedule, rosters, place: 0 };
  }
}
