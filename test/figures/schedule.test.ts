// Each mark of the Schedule is held against what the trace says of its step.

import { describe, expect, test } from "vitest";
import { horizonOf, rosterOf } from "../../src/analysis/schedule/lanes.ts";
import { scheduleOf } from "../../src/analysis/schedule/schedule.ts";
import { OPERATIONS } from "../../src/engine/vocabulary/steps.ts";
import {
  STRATEGY_NAMES,
  TABLED_STRATEGIES,
  type StrategyName,
} from "../../src/engine/vocabulary/strategies.ts";
import { EXAMPLES } from "../../src/examples/index.ts";
import { scheduleChart, type ScheduleChart } from "../../src/figures/schedule/chart.ts";
import { laneY, lanesFor, stepAt, stepX, type Steps } from "../../src/figures/schedule/geometry.ts";
import { scheduleFigure } from "../../src/figures/schedule/single.ts";
import { overlap, type BoxShape, type PathShape, type Point } from "../../src/figures/shapes.ts";
import { textBox } from "../../src/figures/text.ts";
import { finish } from "../../src/figures/work.ts";
import type { Trace } from "../../src/trace/model.ts";
import { record } from "../../src/trace/record.ts";
import { CLASSROOM, COURSEWORK, LONG_NAMES } from "../fixtures/classroom.ts";
import { example } from "../support/compared.ts";

const MARKED = [...OPERATIONS, "query-answer", "subsumed-call", "invalidation"];
const ROOMY = { width: 4000, height: 900 };
const PROJECTOR = { width: 1010, height: 192 };
const METRO = CLASSROOM.find(({ name }) => name.startsWith("metro"))!.program;
const PROGRAMS = [...EXAMPLES.map(({ id, program }) => ({ name: id, program })), ...CLASSROOM];

function drawn(program: string, strategies: readonly StrategyName[], pane = ROOMY, zoom?: Steps) {
  const runs = strategies.map((strategy) => {
    const { run, trace } = record(program, "", { strategy, limits: { steps: 60_000 } });
    run.advance();
    return { trace, schedule: finish(scheduleOf(trace, false)) };
  });
  const rosters = runs.map(({ trace, schedule }) => finish(rosterOf(trace, schedule, false)));
  const lanes = lanesFor(rosters, pane);
  const steps = zoom ?? { from: 1, to: horizonOf(rosters) };
  return runs.map((run, place) => ({
    trace: run.trace,
    chart: scheduleChart({ ...run, rosters, place }, lanes, pane, steps),
    names: lanes.lanes.map(({ text }) => text),
    laneOf: lanes.laneOf[place],
  }));
}

const shapesOf = (chart: ScheduleChart, key: string) =>
  chart.marks.filter((mark) => mark.key === key).flatMap(({ shapes }) => shapes);

const wordsOf = (chart: ScheduleChart, key: string) =>
  shapesOf(chart, key).flatMap((shape) => (shape.kind === "text" ? shape.text : []));

const laneAt = ({ plot }: ScheduleChart, y: number) => Math.floor((y - plot.top) / plot.pitch);

/** The boxes of a mark as [lane, first step, last step], read back from where they are drawn. */
function stretches(chart: ScheduleChart, key: string) {
  const boxes = shapesOf(chart, key).filter((shape): shape is BoxShape => shape.kind === "box");
  return boxes.map(({ x, y, width, height }) => [
    laneAt(chart, y + height / 2),
    stepAt(chart.plot, x + 0.01),
    stepAt(chart.plot, x + width - 0.01),
  ]);
}

/** "kind step lane" of every glyph, read back from its outline. */
function glyphsOf(chart: ScheduleChart): string[] {
  return MARKED.flatMap((kind) =>
    ([...shapesOf(chart, kind), ...shapesOf(chart, `${kind}-hollow`)] as PathShape[])
      .flatMap(({ runs }) => runs)
      .map((run) => {
        const middle = (axis: "x" | "y") =>
          (Math.min(...run.map((at) => at[axis])) + Math.max(...run.map((at) => at[axis]))) / 2;
        return `${kind} ${stepAt(chart.plot, middle("x"))} ${laneAt(chart, middle("y"))}`;
      }),
  );
}

const stepsOf = (trace: Trace) =>
  Array.from({ length: trace.length }, (_, at) => trace.step(at + 1));

describe.each(PROGRAMS)("$name", ({ program }) => {
  test("has a mark for each operation and no other, and a line through every step", () => {
    for (const { trace, chart, laneOf } of drawn(program, TABLED_STRATEGIES)) {
      const steps = stepsOf(trace);
      const expected = steps.flatMap(({ step, kind, node, completed }) => {
        if (!MARKED.includes(kind)) return [];
        const trees = kind === "completion" ? completed : [trace.treeOf(node)];
        return [...new Set(trees.map((tree) => `${kind} ${step} ${laneOf[tree]}`))];
      });
      expect(glyphsOf(chart).sort()).toEqual(expected.sort());

      const [corners] = (shapesOf(chart, "work")[0] as PathShape).runs;
      const onLine = steps.map(
        ({ step }) => corners.findLast(({ x }) => x <= stepX(chart.plot, step))!.y,
      );
      expect(onLine).toEqual(
        steps.map(({ node }) => laneY(chart.plot, laneOf[trace.treeOf(node)])),
      );

      const rounds = shapesOf(chart, "rounds").filter((shape) => shape.kind === "path");
      expect(rounds.map(({ runs }) => stepAt(chart.plot, runs[0][0].x))).toEqual(
        steps.filter(({ kind }) => kind === "round").map(({ step }) => step),
      );

      const wasted = stretches(chart, "wasted");
      const isHatched = (step: number) => wasted.some(([, from, to]) => from <= step && step <= to);
      for (const { step, node } of steps)
        if (trace.wasted(node, trace.length)) expect(isHatched(step), `step ${step}`).toBe(true);
      const { superseded, conditionalAnswers } = trace.summary().stats;
      if (superseded + conditionalAnswers === 0) expect(wasted).toEqual([]);

      if (trace.subgoalCount >= chart.lanes.length) continue;
      const calls = steps.filter(({ kind }) => kind === "subgoal-call");
      expect(stretches(chart, "lives")).toEqual(
        calls.map(({ step, subgoal }) => [laneOf[subgoal!], step, trace.closedAt(subgoal!)]),
      );
    }
  });

  test("fits a projector, with the same lanes in each chart and no text on another", () => {
    const runs = drawn(program, ["batched", "local"], PROJECTOR);
    expect(runs[0].chart.plot).toEqual(runs[1].chart.plot);
    for (const { chart } of runs) {
      expect(chart.height).toBeLessThanOrEqual(PROJECTOR.height);
      const texts = chart.marks.flatMap(({ shapes }) => shapes.filter((s) => s.kind === "text"));
      const boxes = texts.map(textBox);
      boxes.forEach((box, at) => {
        expect(box.x >= 0 && box.x + box.width <= chart.width, texts[at].text).toBe(true);
        expect(
          boxes.findIndex((other) => overlap(box, other)),
          texts[at].text,
        ).toBe(at);
      });
    }
  });
});

test("on the metro, Batched's answers leave the SCC before it completes, and Local's after", () => {
  const [batched, local] = drawn(METRO, ["batched", "local"]);
  const stations = batched.names.map((name) => /\((\w+)/.exec(name)?.[1] ?? name);
  expect(stations).toEqual([
    "query",
    "harbour",
    "cathedral",
    "university",
    "observatory",
    "airport",
  ]);
  const leaveEarly = ({ chart }: typeof local) => {
    const done = chart.events.find(({ kind, lane }) => kind === "completion" && lane === 2)!;
    const left = chart.events.filter(({ kind, lane }) => kind === "answer-return" && lane === 1);
    return left.map(({ step }) => step < done.step);
  };
  expect(leaveEarly(batched)).toEqual([true, true, true, true]);
  expect(leaveEarly(local)).toEqual([false, false, false, false]);
  for (const { chart } of [batched, local]) {
    const [box, ...others] = chart.marks.filter(({ key }) => key.startsWith("scc"));
    const { y, height } = box.shapes[1] as BoxShape;
    expect([laneAt(chart, y), laneAt(chart, y + height), others]).toEqual([2, 4, []]);
  }
});

test("in Example 3, j and d wait on their negations under Batched, and nothing does under Local", () => {
  const [batched, local] = drawn(example("example-3"), ["batched", "local"]);
  const waits = (shapesOf(batched.chart, "waits") as PathShape[]).map(({ runs: [ends] }) => [
    batched.names[laneAt(batched.chart, ends[0].y)],
    ...ends.map(({ x }) => batched.trace.kindAt(stepAt(batched.chart.plot, x))),
  ]);
  expect(waits).toEqual(["j", "d"].map((name) => [name, "wait", "negative-return"]));
  expect(shapesOf(local.chart, "waits")).toEqual([]);
});

test("in Example 4, Batched's first two answers do not stand, and Local wastes nothing", () => {
  const [batched, local] = drawn(example("example-4"), ["batched", "local"]);
  const stars = batched.chart.events.filter(({ kind }) => kind === "query-answer");
  expect(stars.map(({ hollow }) => hollow)).toEqual([true, true, false]);
  expect(wordsOf(batched.chart, "answers")).toEqual(["I=3", "I=2", "I=1"]);
  expect(stretches(local.chart, "wasted")).toEqual([]);
});

test("a long binding leaves room for the short one after it", () => {
  const [{ chart }] = drawn("best([tent,stove,sleeping_bag], 15). ?- best(Items, Value).", [
    "local",
  ]);
  expect(wordsOf(chart, "answers")).toEqual([expect.stringMatching(/^Items=.*, Value=15$/)]);
});

test("the tables that only a refuted answer leads to are wasted", () => {
  const [batched, local] = drawn(example("conditional-answers"), ["batched", "local"]);
  const hatched = stretches(batched.chart, "wasted").map(([lane]) => batched.names[lane]);
  expect(new Set(hatched)).toEqual(new Set(["main", "u", "v"]));
  expect(stretches(local.chart, "wasted")).toEqual([]);
});

test("under SLD the calls of fib are Fibonacci numbers, beside one each with tables", () => {
  const [sld, batched] = drawn(example("fibonacci"), ["sld", "batched"], PROJECTOR);
  const calls = [1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 34];
  expect(sld.chart.lanes.slice(1).map((lane) => lane.calls)).toEqual(calls);
  expect(batched.chart.lanes.slice(1).map((lane) => lane.calls)).toEqual(calls.map(() => 1));
  expect(wordsOf(sld.chart, "lane-10")).toContain("55 calls");
  const marks = sld.chart.events.filter(({ kind }) => kind !== "query-answer");
  expect(marks).toHaveLength(177);
  const seen = new Set<number>();
  for (const { step, lane, kind } of marks) {
    expect(sld.trace.nodeText(sld.trace.nodeAt(step), 60)).toMatch(`- fib(${11 - lane},`);
    expect(kind).toBe(seen.has(lane) ? "repeat" : "call");
    seen.add(lane);
  }
});

test.each([...COURSEWORK, ...LONG_NAMES])("no two lanes of $name read alike", ({ program }) => {
  const pane = { width: 760, height: 360 };
  const [{ chart, names }] = drawn(program, ["batched"], pane);
  const labels = names.map((_, lane) => wordsOf(chart, `lane-${lane}`)[0]);
  expect(new Set(labels).size).toBe(new Set(names).size);
  expect(chart.height).toBeLessThanOrEqual(pane.height + 0.01);
  const key = wordsOf(chart, "caption");
  labels.forEach((label, lane) => {
    if (/^[α-ω]/.test(label)) expect(key).toContain(`${label[0]} = ${names[lane].split("(")[0]}`);
  });
});

describe("a run with thousands of subgoals", () => {
  const DEEP = `:- table down/1, odd/1.
    down(0). down(N) :- N > 0, M is N - 1, odd(M). odd(N) :- down(N). ?- down(2000).`;

  test("is grouped by predicate, and binned without losing an event", () => {
    const [{ trace, chart, names }] = drawn(DEEP, ["batched"], PROJECTOR);
    expect(names.at(1)).toMatch(/^down\/1: 1–\d+ of 2,001$/);
    expect(names.at(-1)).toMatch(/^odd\/1: [\d,]+–2,000 of 2,000$/);
    const total = (wanted: string) =>
      chart.events.reduce((sum, { kind, count }) => sum + (kind === wanted ? count : 0), 0);
    const { subgoalCalls, newAnswers, answerReturns } = trace.summary().stats;
    expect(["subgoal-call", "new-answer", "answer-return", "completion"].map(total)).toEqual([
      subgoalCalls,
      newAnswers,
      answerReturns,
      subgoalCalls,
    ]);
    expect(chart.events.length).toBeLessThan(1200);
    expect((shapesOf(chart, "work")[0] as PathShape).runs[0].length).toBeLessThan(2 * chart.width);
    for (const { step, kind } of chart.events) expect(trace.kindAt(step)).toBe(kind);
  });

  test("shows each event once it is zoomed in", () => {
    const [{ trace, chart }] = drawn(DEEP, ["batched"], PROJECTOR, { from: 501, to: 600 });
    const calls = trace.stepsOfKind(["subgoal-call"]).filter((step) => step > 500 && step <= 600);
    expect(chart.events.map(({ step }) => step)).toEqual([...calls]);
  });
});

test("a large SCC shares out the lanes that the small ones leave", () => {
  const ring = `:- table top/0, r/1, leaf/0. top :- r(0), leaf. leaf.
    r(X) :- Y is (X + 1) mod 300, r(Y). r(0). ?- top.`;
  const [{ chart, names }] = drawn(ring, ["local"], PROJECTOR);
  expect([names[1], names.at(-1)]).toEqual(["top", "leaf"]);
  const { y, height } = shapesOf(chart, "scc-2")[1] as BoxShape;
  expect([laneAt(chart, y), laneAt(chart, y + height)]).toEqual([2, names.length - 2]);
});

test("a subsumed call and an invalidation have marks, and a table made afresh has its own lane", () => {
  const program = `:- dynamic e/1 as incremental. :- table p/1 as incremental. :- table q/1 as subsumptive.
    p(X) :- e(X). q(1). e(1). ?- q(_), q(1), findall(X, p(X), _), assertz(e(2)), p(2), p(_).`;
  const [{ trace, chart, laneOf }] = drawn(program, ["local"]);
  for (const kind of ["subsumed-call", "invalidation"] as const) {
    const [step] = trace.stepsOfKind([kind]);
    expect(glyphsOf(chart)).toContain(
      `${kind} ${step} ${laneOf[trace.treeOf(trace.nodeAt(step))]}`,
    );
  }
  expect(chart.lanes).toHaveLength(trace.subgoalCount + 1);
});

test.each([
  ["has no tables", "p(1). p(2). ?- p(X)."],
  ["fails at once", "?- fail."],
  ["ends in an error", ":- table p/0. p :- X is foo. ?- p."],
  ["abandons a table", ":- table p/0. p :- throw(e). ?- catch(p, _, true)."],
  ["halts", ":- table p/0. p :- halt. ?- p."],
  ["is cut off", ":- table p/1. p(N) :- M is N + 1, p(M). ?- p(0)."],
  ["has more predicates than lanes", `${manyPredicates(80)} ?- p0.`],
])("a run that %s is drawn inside its figure", (_case, program) => {
  for (const strategy of STRATEGY_NAMES) {
    const { run, trace } = record(program, "", { strategy, limits: { steps: 2000 } });
    run.advance();
    const { width, height, marks } = scheduleFigure(trace, 1, { width: 960, height: 540 });
    const points = marks.flatMap(({ shapes }) =>
      shapes.flatMap((s): Point[] => ("runs" in s ? s.runs.flat() : [s])),
    );
    expect(points.filter(({ x, y }) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual(
      [],
    );
    expect(height).toBeLessThanOrEqual(540);
  }
});

test.each([
  [{ strategy: "local" }, "Local"],
  [{ strategy: "batched", earlyCompletion: true }, "Batched with early completion"],
  [{ strategy: "local", callSubsumption: "subsumptive" }, "Local with subsumptive tables"],
  [{ strategy: "sld", earlyCompletion: true }, "SLD"],
] as const)("a single run's figure names its switches: %j", (options, name) => {
  const { run, trace } = record(":- table p/0. p. ?- p.", "", options);
  run.advance();
  expect(scheduleFigure(trace, 1, PROJECTOR).title).toBe(`Schedule under ${name}`);
});

function manyPredicates(count: number): string {
  const clauses = Array.from({ length: count }, (_, n) => `:- table p${n}/0. p${n} :- p${n + 1}.`);
  return `${clauses.join(" ")} p${count}.`;
}
