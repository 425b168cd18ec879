// Measures one experiment at a time in a worker, and keeps what it has found for each.

import { proxy } from "comlink";
import { create } from "zustand";
import type { StrategyName } from "../../engine/vocabulary.ts";
import { caseOf, TABLED_STRATEGIES, type Experiment } from "../../examples/experiments/index.ts";
import type { Diagnostic } from "../../prolog/diagnostic.ts";
import { spawn, type Spawned } from "../run/spawn.ts";
import { pointAt, type Measurement } from "./measures.ts";
import { wordsFor } from "./words.ts";

/** In steps, for each run. */
export const BUDGETS = [100_000, 1_000_000, 10_000_000];
export const TIMINGS = 3;
/** A longer run is timed only once. */
const QUICK_MS = 250;
/** A run may take 10 s, and longer in proportion to a budget above a million steps. */
const secondsFor = (budget: number): number => 10 * Math.max(1, budget / 1_000_000);

export interface Plan {
  experiment: Experiment;
  sizes: readonly number[];
  budget: number;
}

export type Phase = "counting" | "timing" | "done" | "stopped" | "failed";

export interface Results {
  /** All but the sizes that they depend on. */
  signature: string;
  phase: Phase;
  points: readonly Measurement[];
  /** The run under way, or the last one. */
  current: { size: number; strategy: StrategyName; steps: number } | null;
  /** The warnings of the last run, and what made the experiment fail. */
  diagnostics: readonly Diagnostic[];
}

/** By the experiment's id. */
export const useResults = create<ReadonlyMap<string, Results>>(() => new Map());

/** Ends the measuring under way. */
let halt = (): void => {};

export function stop(): void {
  halt();
}

export function resultsOf(all: ReadonlyMap<string, Results>, plan: Plan): Results {
  const { id, rules, query, family, costs } = plan.experiment;
  const signature = JSON.stringify([rules, query(0), family, costs, plan.budget]);
  const known = all.get(id);
  if (known?.signature === signature) return known;
  return { signature, phase: "counting", points: [], current: null, diagnostics: [] };
}

function update(plan: Plan, changes: Partial<Results>): void {
  useResults.setState(
    (all) => new Map(all).set(plan.experiment.id, { ...resultsOf(all, plan), ...changes }),
    true,
  );
}

/** The counts come first, from small to large. The quick runs are then timed again, in turns. */
function nextRun(plan: Plan, points: readonly Measurement[]): Results["current"] {
  for (let timings = 0; timings < TIMINGS; timings++)
    for (const size of plan.sizes)
      for (const strategy of TABLED_STRATEGIES) {
        const point = pointAt(points, size, strategy);
        if (!point || (point.timings <= timings && point.milliseconds < QUICK_MS))
          return { size, strategy, steps: 0 };
      }
  return null;
}

/** Yields each change to the results, until there is nothing left to measure. */
async function* measureAll(
  plan: Plan,
  worker: () => Spawned,
  report: (changes: Partial<Results>) => void,
): AsyncGenerator<Partial<Results>> {
  const words = await wordsFor(plan.experiment);
  const limits = { steps: plan.budget, seconds: secondsFor(plan.budget) };
  let { points } = resultsOf(useResults.getState(), plan);
  for (let current; (current = nextRun(plan, points));) {
    const { size, strategy } = current;
    const before = pointAt(points, size, strategy);
    yield { phase: before ? "timing" : "counting", current };
    const { status, limit, stats, milliseconds, diagnostics } = await worker().api.measure(
      { ...caseOf(plan.experiment, size, words), strategy, limits },
      proxy((steps: number) => report({ current: { size, strategy, steps } })),
    );
    if (status === "error" || stats.steps === 0) return yield { phase: "failed", diagnostics };
    const point = {
      ...{ size, strategy, stats, cutOff: limit },
      milliseconds: Math.min(milliseconds, before?.milliseconds ?? Infinity),
      timings: (before?.timings ?? 0) + 1,
    };
    points = [...points.filter((other) => other !== before), point];
    yield { points, diagnostics: diagnostics.filter((diagnostic) => !diagnostic.limit) };
  }
  yield { phase: "done" };
}

/** Measures the points that are missing, or with `afresh` all of them. */
export async function start(plan: Plan, afresh: boolean = false): Promise<void> {
  halt();
  let worker: Spawned | null = null;
  let going = true;
  const report = (changes: Partial<Results>): void => {
    if (!going) return;
    update(plan, changes);
    going = !changes.phase || changes.phase === "counting" || changes.phase === "timing";
    if (!going) worker?.terminate();
  };
  const fail = (message: string): void =>
    report({ phase: "failed", diagnostics: [{ severity: "error", message }] });
  const died = (): void =>
    fail("The evaluation died, perhaps for lack of memory. Try a smaller size or budget.");
  halt = (): void => report({ phase: "stopped" });
  report({ phase: "counting", current: null, ...(afresh && { points: [], diagnostics: [] }) });
  try {
    for await (const changes of measureAll(plan, () => (worker ??= spawn(died)), report)) {
      report(changes);
      if (!going) return;
    }
  } catch (error) {
    fail(error instanceof Error ? error.message : String(error));
  }
}
