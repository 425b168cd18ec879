// What the page needs of a run in order to compare it with others, as plain data.

import { QUERY_TREE, type RunSummary, type Trace, type Truth } from "../../trace/model.ts";
import { hash } from "../../text/hash.ts";
import { termLabels, WHOLE } from "../../trace/term-labels.ts";
import { droppedAnswers, wastedNodes } from "../schedule/waste.ts";
import type { Identities } from "./identity.ts";
import type { Setup } from "./setups.ts";

export const FATES = ["true", "undefined", "conditional", "false", "superseded"] as const;
export type Fate = Truth | "superseded";

/** Of the calls that SLD makes to predicates that are declared tabled. */
export interface Repeats {
  calls: number;
  goals: number;
  /** The goal that is called most often. */
  most: { text: string; times: number };
}

export interface Digest {
  setup: Setup;
  summary: RunSummary;
  /** The nodes' keys, in order of creation. */
  nodes: Float64Array;
  /** A hash of the kind of every step and the id of its node. It says nothing unless `nodes` agree. */
  steps: number;
  wastedNodes: number;
  /** Null if there are none, as under any tabled strategy. */
  repeats: Repeats | null;
  /** By node: the stack's height just before the next node is made. */
  heights: Int32Array;
  /** The query's answers as they came: key, step, and place in `FATES` at the end of the run. */
  answers: { keys: Float64Array; steps: Int32Array; fates: Uint8Array };
  /** The first few of them, as their bindings. */
  texts: string[];
}

export const MOST_LISTED = 30;
/** The list wraps, so only an answer that is longer than this is shortened. */
const TEXT_WIDTH = 400;
const GOAL_WIDTH = 40;

/** The last step before the node after this one is made. */
export function lastStepOf(trace: Trace, node: number): number {
  return node + 1 < trace.nodeCount ? trace.createdAt(node + 1) - 1 : trace.length;
}

function* repeatsOf(trace: Trace): Generator<void, Repeats | null> {
  const nodes = trace.nodeCount;
  let [calls, goals, most] = [0, 0, { first: 0, times: 1 }];
  for (let node = 0; node < nodes; node++) {
    const call = trace.prologCall(node);
    if (!call?.tabled) continue;
    calls++;
    if (call.times === 1) goals++;
    if (call.times > most.times) most = call;
    yield;
  }
  if (calls === goals) return null;
  const text = termLabels(trace).line(trace.callText(most.first, WHOLE), GOAL_WIDTH);
  return { calls, goals, most: { text, times: most.times } };
}

/** Digests the run as recorded. It yields often, so that a worker can answer questions meanwhile. */
export function* digest(trace: Trace, ids: Identities, setup: Setup): Generator<void, Digest> {
  while (ids.extend()) yield;
  const [summary, end] = [trace.summary(), trace.length];
  const nodes = Float64Array.from(ids.keys.node);
  const count = trace.answerCountAt(QUERY_TREE, end);

  const heights = new Int32Array(nodes.length);
  for (let node = 0; node < nodes.length; node++) {
    const step = lastStepOf(trace, node);
    heights[node] = trace.timeline(step, step, 1)[0].height;
    yield;
  }

  const answers = {
    keys: new Float64Array(count),
    steps: new Int32Array(count),
    fates: new Uint8Array(count),
  };
  for (let at = 0; at < count; at++) {
    const [{ id, step, truth, superseded }] = trace.answers(QUERY_TREE, end, at, 1, 1);
    answers.keys[at] = ids.keys.answer[id];
    answers.steps[at] = step;
    answers.fates[at] = FATES.indexOf(superseded ? "superseded" : truth);
    yield;
  }
  const texts = trace.answers(QUERY_TREE, end, 0, MOST_LISTED, WHOLE).map(({ text, bindings }) => {
    const bound = Object.entries(bindings).map((pair) => pair.join(" = "));
    return termLabels(trace).line(bound.join(", ") || text, TEXT_WIDTH);
  });
  let steps = 0;
  for (let step = 1; step <= end; step++) {
    steps = hash(steps, `${trace.kindAt(step)} ${trace.nodeAt(step)}`);
    yield;
  }
  const wasted = yield* wastedNodes(trace, yield* droppedAnswers(trace));
  const waste = {
    wastedNodes: wasted.reduce((sum, one) => sum + one, 0),
    repeats: yield* repeatsOf(trace),
  };
  return { setup, summary, nodes, steps, ...waste, heights, answers, texts };
}

export function isComplete({ summary }: Pick<Digest, "summary">): boolean {
  return summary.status === "complete";
}

/**
 * The runs whose forests show which of a run's nodes are its own work. There are none if one of
 * them is unfinished, and SLD's single tree matches nothing in a forest of tables.
 */
export function rivalsOf(run: Digest, all: readonly Digest[]): Digest[] {
  const tabled = ({ summary }: Digest): boolean => summary.stats.subgoalCalls > 0;
  const rivals = all.filter((other) => other !== run && tabled(other) === tabled(run));
  return rivals.every(isComplete) ? rivals : [];
}
