// The SDG among a chosen set of subgoals: all of them, or an excerpt.

import { type Edge, NONE, QUERY_TREE, type Trace } from "../../trace/model.ts";
import { termLabels, WHOLE } from "../../trace/term-labels.ts";
import type { GraphState, Plan, Vertex } from "./graph.ts";

export interface Selection {
  subgoals: number[];
  edges: readonly Edge[];
  keyOf(subgoal: number): string;
}

/** Finding the SCCs takes time in proportion to the graph, at every step. */
const MOST_FOR_SCCS = 40_000;

export function knowsSccs(trace: Trace): boolean {
  return trace.subgoalCount + trace.edges.length <= MOST_FOR_SCCS;
}

export function isClosed(trace: Trace, subgoal: number, step: number): boolean {
  const closed = trace.closedAt(subgoal);
  return closed !== NONE && closed <= step;
}

/** The subgoal that a step is about, or else the nearest thing to it. */
export function currentSubgoal(trace: Trace, step: number): number {
  const node = trace.nodeAt(step);
  const tree = node === NONE ? QUERY_TREE : trace.treeOf(node);
  return tree !== QUERY_TREE ? tree : Math.max(1, trace.subgoalAt(step));
}

/** A call of a complete table makes no edge in the SDG, but an invalidation spreads along it too. */
function invalidationEdges(trace: Trace, subgoals: number[]): Edge[] {
  return subgoals.flatMap((from): Edge[] => {
    const { via: to = null, step = 0 } = trace.outdated(from, trace.length, 1) ?? {};
    if (to === null || trace.edges.some((edge) => edge.from === from && edge.to === to)) return [];
    return [{ from, to, sign: "positive", step }];
  });
}

export function wholeGraph(trace: Trace): Selection {
  const subgoals = Array.from({ length: trace.subgoalCount }, (_, index) => index + 1);
  const keys = subgoals.map((subgoal) => trace.subgoalKey(subgoal));
  // A subgoal that was abandoned and called again has two tables, and needs two places.
  const keyOf = (subgoal: number): string =>
    keys.indexOf(keys[subgoal - 1]) === subgoal - 1
      ? keys[subgoal - 1]
      : `${subgoal} ${keys[subgoal - 1]}`;
  return { subgoals, edges: [...trace.edges, ...invalidationEdges(trace, subgoals)], keyOf };
}

export function textOf(trace: Trace, subgoal: number): string {
  return termLabels(trace).plain(trace.subgoalText(subgoal, WHOLE));
}

export function planOf(trace: Trace, { subgoals, edges, keyOf }: Selection): Plan {
  return {
    vertices: subgoals.map((id) => ({
      key: keyOf(id),
      number: termLabels(trace).number(id),
      term: textOf(trace, id),
      tail: "",
    })),
    arcs: edges.map(({ from, to, sign }) => ({ from: keyOf(from), to: keyOf(to), sign })),
  };
}

export function stateOf(
  trace: Trace,
  { subgoals, edges, keyOf }: Selection,
  step: number,
): GraphState {
  const components = knowsSccs(trace) ? trace.components(step) : null;
  const called = trace.subgoalCountAt(step);
  const current = currentSubgoal(trace, step);
  const drawn = new Set(subgoals);
  const inPart = new Set(
    components?.of.filter((scc, subgoal) => scc !== NONE && !drawn.has(subgoal)),
  );
  const vertices = subgoals
    .filter((subgoal) => subgoal <= called)
    .map((subgoal): Vertex => {
      const closed = isClosed(trace, subgoal, step);
      const scc = closed || !components ? null : components.of[subgoal];
      const leader = !closed && trace.isLeader(subgoal, step);
      const inNegativeLoop = scc !== null && components!.negativeLoops.includes(scc);
      const outdated = trace.outdated(subgoal, step, 1);
      const facts = [
        outdated?.how ?? trace.subgoalStatus(subgoal, step),
        leader && "leader",
        scc !== null && scc !== subgoal && `in the SCC of ${textOf(trace, scc)}`,
        inNegativeLoop && "in a loop through negation",
      ];
      return {
        key: keyOf(subgoal),
        subgoal,
        number: termLabels(trace).number(subgoal),
        name: textOf(trace, subgoal),
        label: `${textOf(trace, subgoal)}: ${facts.filter(Boolean).join(", ")}`,
        closed,
        outdated: outdated?.how,
        leader,
        scc,
        inPartOfScc: scc !== null && inPart.has(scc),
        inNegativeLoop,
        current: subgoal === current && !closed,
        changed: [
          trace.closedAt(subgoal),
          trace.createdAt(trace.rootOf(subgoal)),
          outdated?.step,
        ].includes(step),
      };
    });
  const arcs = edges
    .filter((edge) => edge.step <= step)
    .map(({ from, to, sign, step: added }) => {
      const outdated = trace.outdated(from, step, 1);
      const invalidating = outdated?.how === "invalidated" && outdated.via === to;
      return {
        from: keyOf(from),
        to: keyOf(to),
        sign,
        live: !isClosed(trace, from, step) && !isClosed(trace, to, step),
        invalidating,
        changed: added === step || (invalidating && outdated.step === step),
      };
    });
  return { vertices, arcs };
}
