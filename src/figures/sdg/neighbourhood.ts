// Picks out of a large SDG the few subgoals nearest to one.

import { type Edge, NONE, type Trace } from "../../trace/model.ts";
import type { Selection } from "./subgoals.ts";

/** Each subgoal's edges at one end, as linked lists, newest first. */
class Incidence {
  readonly #edges: readonly Edge[];
  readonly #newest: Int32Array;
  readonly #older: Int32Array;

  constructor(trace: Trace, end: "from" | "to") {
    const edges = (this.#edges = trace.edges);
    this.#newest = new Int32Array(trace.subgoalCount + 1).fill(NONE);
    this.#older = new Int32Array(edges.length);
    for (let index = 0; index < edges.length; index++) {
      const subgoal = edges[index][end];
      this.#older[index] = this.#newest[subgoal];
      this.#newest[subgoal] = index;
    }
  }

  /** At most `most` of a subgoal's edges that pass a test, newest first. */
  find(subgoal: number, most: number, test: (edge: Edge) => boolean): Edge[] {
    const found: Edge[] = [];
    for (let at = this.#newest[subgoal]; at !== NONE && found.length < most; at = this.#older[at]) {
      if (test(this.#edges[at])) found.push(this.#edges[at]);
    }
    return found;
  }
}

/** How many callers, and how many callees, each subgoal may bring in. */
const BREADTH = 2;

/** Covers the edges recorded when it was made. */
export class Neighbourhoods {
  readonly #outgoing: Incidence;
  readonly #incoming: Incidence;

  constructor(trace: Trace) {
    this.#outgoing = new Incidence(trace, "from");
    this.#incoming = new Incidence(trace, "to");
  }

  /** Goes out from a subgoal breadth first, by the newest edges that exist at the step. */
  around(subgoal: number, step: number, most: number): Selection {
    const members = new Set([subgoal]);
    for (const member of members) {
      const leadsOut = (edge: Edge): boolean =>
        edge.step <= step && !(members.has(edge.from) && members.has(edge.to));
      for (const incidence of [this.#incoming, this.#outgoing]) {
        const room = Math.min(BREADTH, most - members.size);
        for (const { from, to } of incidence.find(member, room, leadsOut))
          members.add(from).add(to);
      }
    }
    const subgoals = [...members].sort((a, b) => a - b);
    const inside = (edge: Edge): boolean => edge.step <= step && members.has(edge.to);
    const edges = subgoals.flatMap((member) =>
      this.#outgoing.find(member, Infinity, inside).reverse(),
    );
    // Keys by rank give neighbourhoods of the same shape the same plan, which is laid out once.
    return { subgoals, edges, keyOf: (member) => `${subgoals.indexOf(member)}` };
  }
}
