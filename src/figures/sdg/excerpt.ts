// Picks the part of an SDG that a pane shows when it cannot hold it all: the current SCC, what the
// step changed, and then the newest subgoals, incomplete ones first.

import { bisector, sum } from "d3-array";
import { count, plural } from "../../text/counting.ts";
import { type Edge, NONE, type Trace } from "../../trace/model.ts";
import { currentSubgoal, isClosed, knowsSccs } from "./subgoals.ts";

/** Each subgoal's edges at one end, as linked lists, newest first. */
class Incidence {
  readonly #edges: readonly Edge[];
  readonly #newest: Int32Array;
  readonly #older: Int32Array;
  readonly #degrees: Int32Array;

  constructor(trace: Trace, end: "from" | "to") {
    const edges = (this.#edges = trace.edges);
    this.#newest = new Int32Array(trace.subgoalCount + 1).fill(NONE);
    this.#older = new Int32Array(edges.length);
    this.#degrees = new Int32Array(trace.subgoalCount + 1);
    for (let index = 0; index < edges.length; index++) {
      const subgoal = edges[index][end];
      this.#older[index] = this.#newest[subgoal];
      this.#newest[subgoal] = index;
      this.#degrees[subgoal]++;
    }
  }

  count(subgoals: readonly number[]): number {
    return sum(subgoals, (subgoal) => this.#degrees[subgoal]);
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

const byStep = bisector((edge: Edge) => edge.step);

/** How many callers, and how many callees, each subgoal may bring in. */
const BREADTH = 2;

/** What an excerpt of one step should have, whatever its size. */
export interface Wants {
  /** The size of the current SCC, and those of all the SCCs. */
  scc: number;
  sizes: number[];
  /** The most subgoals that are incomplete at once in the run, as far as they are worth rows. */
  open: number;
  /** At most `most` subgoals, most wanted first. The current SCC comes first if it is to be `whole`. */
  choose(most: number, whole: boolean): number[];
  /** Says what an excerpt of so many subgoals leaves out. */
  note(shown: number, whole: boolean): string;
}

/** Rows give up the arrows between them to show this many incomplete subgoals, but no more. */
const ENOUGH_ROWS = 8;

/** The most subgoals that are incomplete at once, up to `ENOUGH_ROWS`. */
function mostOpen(trace: Trace): number {
  let open: number[] = [];
  let most = 0;
  for (let subgoal = 1; subgoal <= trace.subgoalCount && most < ENOUGH_ROWS; subgoal++) {
    const step = trace.createdAt(trace.rootOf(subgoal));
    open = [...open.filter((other) => !isClosed(trace, other, step)), subgoal];
    most = Math.max(most, open.length);
  }
  return most;
}

/** The members of the SCC that a step is about, and the sizes of all the SCCs. */
function sccsAt(
  trace: Trace,
  step: number,
  current: number,
): { members: number[]; sizes: number[] } {
  if (!knowsSccs(trace)) return { members: [], sizes: [] };
  const { of } = trace.components(step);
  const members: number[] = [];
  const sizes = new Map<number, number>();
  of.forEach((scc, subgoal) => {
    if (scc === NONE) return;
    sizes.set(scc, (sizes.get(scc) ?? 0) + 1);
    if (scc === of[current]) members.push(subgoal);
  });
  return { members, sizes: [...new Set(sizes.values())] };
}

/** Covers the edges recorded when it was made. */
export class Excerpts {
  readonly #trace: Trace;
  readonly #mostOpen: number;
  readonly #outgoing: Incidence;
  readonly #incoming: Incidence;

  constructor(trace: Trace) {
    this.#trace = trace;
    this.#mostOpen = mostOpen(trace);
    this.#outgoing = new Incidence(trace, "from");
    this.#incoming = new Incidence(trace, "to");
  }

  /** Goes out from a subgoal breadth first, by the newest edges that exist at the step. */
  #around(subgoal: number, step: number, most: number): number[] {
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
    return [...members];
  }

  /** The `most` subgoals that are most wanted. `scc` are those that must be among them. */
  #choose(
    step: number,
    current: number,
    scc: number[],
    most: number,
    inView: readonly number[],
  ): Set<number> {
    const trace = this.#trace;
    const called = trace.subgoalCountAt(step);
    const named = inView.filter((subgoal) => subgoal <= called);
    // At the end of a run no subgoal is at work, so the named ones may have every row.
    const yields = named.length > 0 && trace.kindAt(step) === "end";
    const chosen = new Set(yields ? [] : [current, ...scc]);
    const add = (subgoals: number[]): void => {
      for (const subgoal of subgoals) if (chosen.size < most) chosen.add(subgoal);
    };
    const { edges } = trace;
    const fresh = edges.slice(byStep.left(edges, step), byStep.right(edges, step));
    add(fresh.filter(({ from }) => from === current).map(({ to }) => to));
    add(fresh.filter(({ to }) => to === current).map(({ from }) => from));
    add(named);
    // A stack shows at least two thirds of what is asked for from its top.
    const { entries } = trace.completionStack(step, 2 * most);
    const newest = entries
      .map(({ subgoal }) => subgoal)
      .reverse()
      .slice(0, most);
    const open = newest.filter((subgoal) => !isClosed(trace, subgoal, step));
    if (open.length === most && !open.includes(current)) add(this.#around(current, step, most));
    add(open);
    // Completed subgoals fill what is left, in blocks, so that they stay while the run returns.
    const last = open.length === 0 ? Math.min(called, most * Math.ceil(current / most)) : called;
    add(Array.from({ length: Math.min(last, 2 * most) }, (_, back) => last - back));
    return chosen;
  }

  /** One subgoal may call 100,000 others, so edges are sought from the end that has fewer. */
  edgesAmong(subgoals: readonly number[], step: number): Edge[] {
    const [outgoing, incoming] = [this.#outgoing, this.#incoming];
    const ends = outgoing.count(subgoals) <= incoming.count(subgoals) ? outgoing : incoming;
    const chosen = new Set(subgoals);
    const inside = (edge: Edge): boolean =>
      edge.step <= step && chosen.has(edge.from) && chosen.has(edge.to);
    return subgoals
      .flatMap((subgoal) => ends.find(subgoal, Infinity, inside))
      .sort((a, b) => a.from - b.from || a.step - b.step);
  }

  at(step: number, inView: readonly number[] = []): Wants {
    const trace = this.#trace;
    const current = currentSubgoal(trace, step);
    const { members, sizes } = sccsAt(trace, step, current);
    const called = trace.subgoalCountAt(step);
    return {
      scc: members.length,
      sizes,
      open: this.#mostOpen,
      choose: (most, whole) => [...this.#choose(step, current, whole ? members : [], most, inView)],
      note: (shown, whole) =>
        [
          shown < called && `${shown} of ${plural(called, "subgoal")}`,
          !whole && `the SCC has ${count(members.length)}`,
          !knowsSccs(trace) && "no SCC outlines",
        ]
          .filter(Boolean)
          .join("; "),
    };
  }
}
