import { max, range, rollup } from "d3-array";
import type { Needs } from "../figures/needs.ts";
import type { Trace } from "../trace/model.ts";
import { termLabels } from "../trace/term-labels.ts";

/** A long run has these early on, so its panels soon stay put. */
const FIRST_SUBGOALS = 128;

export function needsOf(trace: Trace): Needs {
  const subgoals = range(1, Math.min(trace.subgoalCount, FIRST_SUBGOALS) + 1);
  const byCompletion = rollup(
    subgoals,
    (group) => group.length,
    (subgoal) => trace.closedAt(subgoal),
  );
  const { needed, longest } = termLabels(trace);
  return { columns: needed, longest, together: max(byCompletion.values()) ?? 0 };
}
