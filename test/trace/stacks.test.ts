import { expect, it } from "vitest";
import { range, TABLED, traced } from "../support/runs.ts";

const CYCLE =
  ":- table r/2. r(X,Y) :- e(X,Z), r(Z,Y). r(X,X). e(X,Y) :- X < 12, Y is X+1. e(12,5).";

it.each(TABLED)("shows a part of a tall stack as it is in the whole, under %s", (strategy) => {
  const trace = traced(CYCLE, "r(1,Y)", strategy);
  for (const step of range(1, trace.length)) {
    const most = 3 + (step % 6);
    const [part, whole] = [trace.stack(step, most), trace.stack(step, Infinity)];
    expect(part.frames).toHaveLength(Math.min(most, whole.height));
    expect(part.frames).toEqual(part.frames.map(({ position }) => whole.frames[position]));
    expect(part.frames.some(({ current }) => current)).toBe(
      whole.frames.some(({ current }) => current),
    );
    expect(part.trapped).toBe(whole.frames.filter(({ trapped }) => trapped).length);

    const [few, all] = [trace.completionStack(step, most), trace.completionStack(step, Infinity)];
    expect(few.entries).toEqual(few.entries.map(({ position }) => all.entries[position]));
    for (const { position, link } of all.entries)
      expect(link).toBe(all.entries.findLast((e) => e.leader && e.position <= position)!.subgoal);
  }
});
