import type { Trace } from "../trace/model.ts";

/** Why the completion stack and the dependency graph have nothing to show, or null if they have. */
export function emptyReason(trace: Trace, step: number): string | null {
  if (trace.subgoalCountAt(step) > 0) return null;
  if (trace.summary().strategy === "sld")
    return "Empty: SLD keeps no tables, so it has no subgoals to complete.";
  return trace.subgoalCount > 0
    ? "No tabled subgoal has been called yet."
    : "This run calls no tabled subgoal.";
}
