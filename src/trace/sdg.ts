import { stronglyConnected } from "../engine/scc.ts";
import { countUpTo } from "./column.ts";
import type { Log } from "./log.ts";
import { NONE, type Components } from "./model.ts";

/** The exact SCCs at a step. Most steps leave the SDG as it was, so the last result is kept. */
export class SccCache {
  private last: { version: string; components: Components } | null = null;

  constructor(private readonly log: Log) {}

  at(step: number): Components {
    const { log } = this;
    const edgeCount = countUpTo(log.edges.length, (i) => log.edges[i].step, step);
    const version = [
      edgeCount,
      log.subgoalCountAt(step),
      log.closedCount.at(step),
      log.subgoals.length,
    ].join();
    if (this.last?.version !== version)
      this.last = { version, components: componentsAt(log, step, edgeCount) };
    return this.last.components;
  }
}

function componentsAt({ subgoals, edges }: Log, step: number, edgeCount: number): Components {
  const of = new Int32Array(subgoals.length).fill(NONE);
  // An SCC lies within one group, so only edges inside a group can close a loop.
  const groupOf = new Int32Array(subgoals.length);
  for (let id = 1; id < subgoals.length && subgoals[id].calledAt <= step; id++) {
    const { closedAt, mergedAt, below } = subgoals[id];
    if (closedAt > step) of[id] = id;
    groupOf[id] = mergedAt > step ? id : groupOf[below];
  }

  const inside = edges.filter(
    ({ from, to }, i) =>
      i < edgeCount && of[from] !== NONE && of[to] !== NONE && groupOf[from] === groupOf[to],
  );
  const successors = new Array<number[] | undefined>(subgoals.length);
  for (const { from, to } of inside) (successors[from] ??= []).push(to);
  // Every loop has an edge to an older subgoal.
  const roots = inside.filter(({ from, to }) => to < from).map(({ to }) => to);
  for (const scc of stronglyConnected(roots, (id) => successors[id] ?? [])) {
    const least = scc.reduce((a, b) => Math.min(a, b));
    for (const id of scc) of[id] = least;
  }

  const loops = inside.filter(({ from, to, sign }) => sign === "negative" && of[from] === of[to]);
  return { of, negativeLoops: [...new Set(loops.map(({ from }) => of[from]))] };
}
