import type { StepKind } from "../engine/vocabulary.ts";
import type { Trace } from "../trace/model.ts";

const MOST_LISTS = 6;

/** Remembers the last few `Trace.stepsOfKind` lists, since each costs a pass over the run. */
export class StepIndex {
  private readonly lists = new Map<string, Int32Array>();
  private length = 0;

  constructor(private readonly trace: Trace) {}

  of(kinds: readonly StepKind[]): Int32Array {
    if (this.length !== this.trace.length || this.lists.size > MOST_LISTS) this.lists.clear();
    this.length = this.trace.length;
    const key = kinds.join();
    const steps = this.lists.get(key) ?? this.trace.stepsOfKind(kinds);
    this.lists.set(key, steps);
    return steps;
  }
}
