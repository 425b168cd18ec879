// One run's Schedule. Steps run across, each goal has a lane, and a line follows the machine.

import type { Lanes, Roster } from "../../analysis/schedule/lanes.ts";
import { DROPPED, EVENT_KINDS, WASTED, type Schedule } from "../../analysis/schedule/schedule.ts";
import { count, plural } from "../../text/counting.ts";
import { NONE, type Trace } from "../../trace/model.ts";
import { captionHeight, captionMark } from "../caption.ts";
import { clamp, line, shift, text } from "../shapes.ts";
import type { Figure, Mark, Rect, Shape, Size } from "../shapes.ts";
import { answersMark, axisMark, endingMark, roundsMark } from "./captions.ts";
import { geometryOf, laneY, stepX, type Geometry, type Plot, type Steps } from "./geometry.ts";
import { glyphs, lifeBand, sccBox, WAIT_LINE, wasteBand, WORK_LINE } from "./glyphs.ts";
import type { KeyEntry } from "./glyphs.ts";
import { sweep, type ScheduleEvent, type Stretch, type Swept } from "./sweep.ts";

/** A run, and its place among the runs that share their lanes. */
export interface ScheduledRun {
  trace: Trace;
  schedule: Schedule;
  rosters: readonly Roster[];
  place: number;
}

/** What one run has in a lane. */
export interface LaneUse {
  /** Its one goal, or `NONE` if it has several or none. */
  goal: number;
  node: number;
  calls: number;
  /** For a screen reader. */
  spoken: string;
}

export interface ScheduleChart extends Figure {
  plot: Plot;
  events: ScheduleEvent[];
  lanes: LaneUse[];
  /** What the key must explain. */
  used: KeyEntry[];
}

const RADIUS = { least: 2.6, many: 3.8, most: 5 };

function laneUses(
  { trace, schedule }: ScheduledRun,
  { lanes }: Lanes,
  laneOf: Int32Array,
): LaneUse[] {
  const uses = lanes.map(() => ({ goal: NONE, node: NONE, calls: 0, spoken: "" }));
  schedule.goals.forEach(({ calls }, id) => {
    const use = uses[laneOf[id]];
    use.calls += calls;
    if (lanes[laneOf[id]].goals === 1) use.goal = id;
  });
  return uses.map((use, lane) => {
    const goal = schedule.goals[use.goal];
    const facts = [plural(use.calls, "call")];
    if (goal) facts.push(`from step ${count(goal.calledAt)}`);
    if (goal && (schedule.tabled || lane === 0))
      facts.push(plural(trace.answerCountAt(use.goal, schedule.length), "answer"));
    if (goal?.completed) facts.push(`completed at step ${count(goal.closedAt)}`);
    const { text: name, isTerm, goals } = lanes[lane];
    const others = isTerm && goals > 1 ? ` and ${count(goals - 1)} more` : "";
    const spoken = `${name}${others}: ${facts.slice(lane === 0 ? 2 : 0).join(", ")}`;
    return { ...use, node: goal?.node ?? NONE, spoken };
  });
}

function labelMarks(trace: Trace, { lanes }: Lanes, uses: LaneUse[], geometry: Geometry): Mark[] {
  const { plot, labels, labelsAt, tallies } = geometry;
  return uses.map(({ node, calls }, lane) => {
    const y = laneY(plot, lane);
    const font = lanes[lane].isTerm ? "term" : "word";
    const shapes: Shape[] = [
      line([plot.left, y, plot.right, y], { stroke: "line", weight: 0.25 }),
      text(labels[lane], { x: labelsAt, y }, font, calls > 0 ? "ink" : "faded"),
    ];
    if (lane > 0 && node !== NONE)
      shapes.push(text(trace.nodeName(node), { x: labelsAt - 6, y }, "term-bold", "plain", "end"));
    if (lane > 0 && tallies) {
      const tally = calls >= 1e4 ? `×${count(calls)}` : plural(calls, "call");
      const at = { x: plot.left - 10, y };
      const repeats = calls > lanes[lane].goals;
      shapes.push(
        text(tally, at, repeats ? "word-bold" : "word", repeats ? "negation" : "plain", "end"),
      );
    }
    return { key: `lane-${lane}`, shapes };
  });
}

/** A box round each SCC whose lanes adjoin and hold no other goal of this run. */
function sccMarks({ goals }: Schedule, laneOf: Int32Array, { plot, width }: Geometry): Mark[] {
  const MIXED = -2;
  const sccOfLane: (number | undefined)[] = [];
  const spans = new Map<number, number[]>();
  goals.forEach(({ scc }, id) => {
    const lane = laneOf[id];
    sccOfLane[lane] = (sccOfLane[lane] ?? scc) === scc ? scc : MIXED;
    const [first, last] = spans.get(scc) ?? [lane, lane];
    if (scc !== NONE) spans.set(scc, [Math.min(first, lane), Math.max(last, lane)]);
  });
  return [...spans]
    .filter(([scc, [first, last]]) => sccOfLane.slice(first, last + 1).every((of) => of === scc))
    .map(([scc, [first, last]]) => {
      const y = plot.top + first * plot.pitch + 0.5;
      const height = (last - first + 1) * plot.pitch - 1;
      return {
        key: `scc-${scc}`,
        shapes: sccBox({ x: 2, y, width: width - 4, height }, plot.left - 8),
      };
    });
}

function stretchMarks({ lives, wasted, waits }: Swept, plot: Plot): Mark[] {
  const height = Math.min(20, 0.72 * plot.pitch);
  const rectOf = ({ lane, from, to }: Stretch, beyond: number): Rect => {
    const x = stepX(plot, from - beyond);
    const width = Math.max(1, stepX(plot, to + beyond) - x);
    return { x, y: laneY(plot, lane) - height / 2, width, height };
  };
  const waiting = ({ lane, from, to }: Stretch): Shape => {
    const y = laneY(plot, lane);
    return line([stepX(plot, from), y, stepX(plot, to), y], WAIT_LINE);
  };
  return [
    { key: "lives", shapes: lives.map((stretch) => lifeBand(rectOf(stretch, 0))) },
    { key: "wasted", shapes: wasted.flatMap((stretch) => wasteBand(rectOf(stretch, 0.5))) },
    { key: "waits", shapes: waits.map(waiting) },
  ];
}

/** Marks shrink until most of them clear their neighbours. */
function radiusFor(events: readonly ScheduleEvent[], { pitch }: Plot): number {
  const sorted = events.toSorted((a, b) => a.lane - b.lane || a.x - b.x);
  const gaps = sorted.flatMap(({ lane, x }, at) =>
    sorted[at - 1]?.lane === lane ? x - sorted[at - 1].x : [],
  );
  const usual = gaps.sort((a, b) => a - b).at(gaps.length / 3) ?? Infinity;
  const most = events.length > 150 ? RADIUS.many : RADIUS.most;
  return clamp(0.58 * usual, RADIUS.least, Math.min(most, 0.32 * pitch));
}

function eventMarks(events: readonly ScheduleEvent[], plot: Plot): Mark[] {
  const radius = radiusFor(events, plot);
  // Rare marks stay large and come last, so that they show among many common ones.
  return EVENT_KINDS.flatMap((kind) =>
    [true, false].map((hollow) => ({
      kind,
      hollow,
      at: events.filter((event) => event.kind === kind && event.hollow === hollow),
    })),
  )
    .filter(({ at }) => at.length > 0)
    .sort((a, b) => b.at.length - a.at.length)
    .map(({ kind, hollow, at }) => {
      const rare = at.length <= 24 && (kind === "completion" || kind === "query-answer");
      const size = rare ? Math.min(RADIUS.most, 0.3 * plot.pitch) : radius;
      return { key: `${kind}${hollow ? "-hollow" : ""}`, shapes: glyphs(kind, hollow, at, size) };
    });
}

/** Of the whole run, so that the key stays as it is under a zoom. */
function keyEntries({ trace, schedule }: ScheduledRun): KeyEntry[] {
  const { tabled, goals, waits, rounds, eventAt, useAt } = schedule;
  const { superseded } = trace.summary().stats;
  const waste = !tabled ? "repeated" : superseded > 0 ? "superseded" : "refuted";
  const entries: (KeyEntry | false)[] = [
    ...EVENT_KINDS.filter((_, code) => eventAt.includes(code)),
    "work",
    tabled && goals.length > 1 && "life",
    goals.some(({ scc }) => scc !== NONE) && "scc",
    waits.length > 0 && (waits.every(({ negative }) => negative) ? "negation" : "wait"),
    rounds.length > 0 && "round",
    useAt.includes(WASTED) && waste,
    useAt.includes(DROPPED) && "dropped",
  ];
  return entries.filter((entry) => entry !== false);
}

/** The chart of `steps`, as wide as `pane` and no higher unless even two lanes need more. */
export function scheduleChart(
  run: ScheduledRun,
  lanes: Lanes,
  pane: Size,
  steps: Steps,
): ScheduleChart {
  const { trace, schedule, rosters, place } = run;
  const laneOf = lanes.laneOf[place];
  const geometry = geometryOf(lanes.lanes, rosters, pane, steps);
  const { plot, width, height, caption } = geometry;
  const swept = sweep(trace, schedule, laneOf, plot);
  const uses = laneUses(run, lanes, laneOf);
  const weight = plot.to - plot.from > plot.right - plot.left ? 0.5 : WORK_LINE.weight;
  const work: Shape = { kind: "path", runs: [swept.line], ...WORK_LINE, weight };
  const marks = [
    ...sccMarks(schedule, laneOf, geometry),
    ...labelMarks(trace, lanes, uses, geometry),
    ...stretchMarks(swept, plot),
    roundsMark(trace, schedule.rounds, plot),
    { key: "work", shapes: swept.line.length > 1 ? [work] : [] },
    ...eventMarks(swept.events, plot),
    answersMark(trace, plot),
    endingMark(trace, plot, swept.line.at(-1)),
    axisMark(plot),
    ...shift([captionMark(caption, width)], 0, height - captionHeight(caption, width)),
  ].filter(({ shapes }) => shapes.length > 0);
  const title = `Schedule of steps ${count(steps.from)} to ${count(steps.to)}`;
  const used = keyEntries(run);
  return { title, width, height, marks, plot, events: swept.events, lanes: uses, used };
}
