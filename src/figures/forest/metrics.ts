// How much room each node gets: just what it needs in a small forest, a fixed slot in a large one.

import type { Trace } from "../../trace/model.ts";
import { clamp } from "../shapes.ts";
import { heightOf, type LabelStyle, type NodeLabel, nodeLabel, reachOf } from "./label.ts";

export interface Slot {
  left: number;
  right: number;
  height: number;
}

/** The forest as recorded up to one step. */
export interface Metrics {
  steps: number;
  nodes: number;
  trees: number;
  label(node: number): NodeLabel;
  slot(node: number): Slot;
}

/** Beyond this many nodes, labels are written only for the nodes in view. */
const MOST_MEASURED = 600;
type Lettering = Pick<LabelStyle, "worded" | "unbroken">;

/** The best first, then a narrower and a lower one for a forest that does not quite fit. */
export const LETTERINGS: Lettering[] = [
  { worded: true, unbroken: 8 },
  { worded: false, unbroken: 12 },
  { worded: false, unbroken: 18 },
];

const WIDEST = 270;
const SAMPLES = 48;
const MOST_REMEMBERED = 2000;

function extent(trace: Trace): Pick<Metrics, "steps" | "nodes" | "trees"> {
  return { steps: trace.length, nodes: trace.nodeCount, trees: trace.subgoalCount + 1 };
}

function measured(trace: Trace, lettering: Lettering): Metrics {
  const style = { width: WIDEST, fixed: false, goalLines: 3, ...lettering };
  const labels = Array.from({ length: trace.nodeCount }, (_, node) =>
    nodeLabel(trace, node, trace.length, style),
  );
  return {
    ...extent(trace),
    label: (node) => labels[node],
    slot: (node) => ({ ...reachOf(labels[node]), height: labels[node].height }),
  };
}

function uniform(trace: Trace): Metrics {
  const { steps, nodes } = extent(trace);
  const style: LabelStyle = { width: WIDEST, fixed: true, goalLines: 1, ...LETTERINGS[0] };
  let half = 0;
  for (let i = 0; i < SAMPLES; i++) {
    // Neighbours are sampled in threes, lest a regular stride meet only one kind of node.
    const node = Math.floor((nodes - 3) * (Math.floor(i / 3) / (SAMPLES / 3 - 1))) + (i % 3);
    const { left, right } = reachOf(nodeLabel(trace, node, steps, style));
    half = Math.max(half, left, right);
  }
  half = clamp(half + 4, 100, WIDEST / 2);
  style.width = 2 * half;
  const slot = { left: half, right: half, height: heightOf(2) };
  const labels = new Map<number, NodeLabel>();
  const label = (node: number): NodeLabel => {
    if (labels.size > MOST_REMEMBERED) labels.clear();
    if (!labels.has(node)) labels.set(node, nodeLabel(trace, node, steps, style));
    return labels.get(node)!;
  };
  return { ...extent(trace), label, slot: () => slot };
}

export function metricsOf(trace: Trace, lettering: Lettering): Metrics {
  return trace.nodeCount <= MOST_MEASURED ? measured(trace, lettering) : uniform(trace);
}
