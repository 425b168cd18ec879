// Places every node within its tree, in two linear passes: a child is always younger than its
// parent, so going through the nodes backwards meets children first, and forwards, parents.

import { NONE, QUERY_TREE, type Trace } from "../../trace/model.ts";
import type { Metrics } from "./metrics.ts";

/** What the user has folded and unfolded. */
export interface Folding {
  /** Nodes whose descendants are hidden. */
  folded: number[];
  /** Nodes whose children all show, however many, and even in a completed tree. */
  opened: number[];
  /** Trees completed by this step are folded. */
  completedBy: number;
}

export const NO_FOLDING: Folding = { folded: [], opened: [], completedBy: 0 };

/**
 * A long fan of siblings shows its first few, a chip that counts the rest, and one place that the
 * rest share, like a deck of cards. So each has a fixed position, and the one at work can show.
 */
export interface Deck {
  cards: number[];
  /** The chip's middle, relative to the parent's. */
  chipX: number;
}

export interface Trees {
  metrics: Metrics;
  /** By node: its middle and its top, relative to its tree's top left corner. */
  x: Int32Array;
  y: Int32Array;
  /** By node: how far its subtree reaches from there. */
  left: Int32Array;
  right: Int32Array;
  below: Int32Array;
  folded: Uint8Array;
  /** By node: the nearest card or child of a folded node, going up from itself, or `NONE`. */
  gate: Int32Array;
  decks: Map<number, Deck>;
  /** By tree and multiple of `BAND`: the first nodes at or past that depth, to search from. */
  bands: Map<number, number[][]>;
}

export const LONG_FAN = 12;
export const FAN_HEAD = 3;
export const LEVEL_GAP = 27;
export const BAND = 8192;
export const CHIP = { width: 112, height: 20 };
const SIBLING_GAP = 9;

function foldedNodes(trace: Trace, metrics: Metrics, folding: Folding): Uint8Array {
  const folded = new Uint8Array(metrics.nodes);
  for (let tree = QUERY_TREE + 1; folding.completedBy > 0 && tree < metrics.trees; tree++) {
    const closed = trace.closedAt(tree);
    if (closed !== NONE && closed <= folding.completedBy) folded[trace.rootOf(tree)] = 1;
  }
  for (const node of folding.opened) folded[node] = 0;
  for (const node of folding.folded) folded[node] = 1;
  return folded;
}

/** Sets the children side by side from 0, and gives the width they take and their middle. */
function spread(trees: Trees, children: number[], deck: Deck | null): [number, number] {
  const { x, left, right } = trees;
  let cursor = 0;
  for (const child of children) {
    x[child] = cursor + left[child];
    cursor = x[child] + right[child] + SIBLING_GAP;
  }
  if (!deck)
    return [cursor - SIBLING_GAP, (x[children[0]] + x[children[children.length - 1]]) >> 1];
  deck.chipX = cursor + CHIP.width / 2;
  let before = 0;
  let after = 0;
  for (const card of deck.cards) {
    before = Math.max(before, left[card]);
    after = Math.max(after, right[card]);
  }
  const place = cursor + CHIP.width + SIBLING_GAP + before;
  for (const card of deck.cards) x[card] = place;
  // The parent stands near the deck, where the work goes on, so that both are in view at once.
  return [place + after, deck.chipX];
}

/** Finds each subtree's reach, and each child's place relative to its parent. */
function measure(trace: Trace, trees: Trees, opened: Set<number>): void {
  const { metrics, x, left, right, below, folded, gate } = trees;
  for (let node = metrics.nodes - 1; node >= 0; node--) {
    const slot = metrics.slot(node);
    const first = trace.firstChildOf(node);
    let [before, after, depth] = [0, 0, -LEVEL_GAP];
    if (first === NONE) folded[node] = 0;
    else if (folded[node]) [before, after, depth] = [CHIP.width / 2, CHIP.width / 2, CHIP.height];
    else if (trace.nextSiblingOf(first) === NONE) {
      before = left[first];
      after = right[first];
      depth = below[first];
    } else {
      const children: number[] = [];
      for (let child = first; child !== NONE; child = trace.nextSiblingOf(child)) {
        children.push(child);
        depth = Math.max(depth, below[child]);
      }
      const long = children.length > LONG_FAN && !opened.has(node);
      const deck = long ? { cards: children.splice(FAN_HEAD), chipX: 0 } : null;
      const [width, middle] = spread(trees, children, deck);
      for (const child of children) x[child] -= middle;
      if (deck) {
        for (const card of deck.cards) {
          x[card] -= middle;
          gate[card] = card;
        }
        deck.chipX -= middle;
        depth = Math.max(depth, CHIP.height);
        trees.decks.set(node, deck);
      }
      before = middle;
      after = width - middle;
    }
    left[node] = Math.max(slot.left, before);
    right[node] = Math.max(slot.right, after);
    below[node] = slot.height + LEVEL_GAP + depth;
  }
}

function place(trace: Trace, trees: Trees): void {
  const { metrics, x, y, left, folded, gate, bands } = trees;
  for (let node = 0; node < metrics.nodes; node++) {
    const parent = trace.parentOf(node);
    if (parent === NONE) {
      x[node] = left[node];
      continue;
    }
    x[node] += x[parent];
    y[node] = y[parent] + metrics.slot(parent).height + LEVEL_GAP;
    if (folded[parent]) gate[node] = node;
    else if (gate[node] === NONE) gate[node] = gate[parent];
    const band = Math.floor(y[node] / BAND);
    if (band * BAND > y[parent]) {
      const tree = trace.treeOf(node);
      if (!bands.has(tree)) bands.set(tree, []);
      (bands.get(tree)![band] ??= []).push(node);
    }
  }
}

/** `metrics` must cover the trace as it is now. */
export function layOutTrees(trace: Trace, metrics: Metrics, folding: Folding): Trees {
  const column = (): Int32Array => new Int32Array(metrics.nodes);
  const trees: Trees = {
    metrics,
    x: column(),
    y: column(),
    left: column(),
    right: column(),
    below: column(),
    folded: foldedNodes(trace, metrics, folding),
    gate: column().fill(NONE),
    decks: new Map(),
    bands: new Map(),
  };
  measure(trace, trees, new Set(folding.opened));
  place(trace, trees);
  return trees;
}
