// The room that a run's subgoals ask of the views beside the forest.

import { CELL } from "./text.ts";
import { clamp, type Size } from "./shapes.ts";

/** Of the run's first subgoals. */
export interface Needs {
  /** The columns in which one line tells them apart, and those of the longest. */
  columns: number;
  longest: number;
  /** The most that complete in one step or never, which no SCC of theirs exceeds. */
  together: number;
}

export const NO_NEEDS: Needs = { columns: 0, longest: 0, together: 0 };

/** The graph gets more room for an SCC of up to this size. */
export const LARGEST_SCC = 16;
/** What a stack or the graph takes beside a label: its number, margins and edges. */
const BESIDE_LABEL = 120;
/** The height of a graph is about that of its caption and its closest rows. */
const GRAPH = { caption: 42, row: 15 };

export type NeededRoom = (needs: Needs) => Size;

export const roomForStack: NeededRoom = ({ columns }) => ({
  width: columns * CELL + BESIDE_LABEL,
  height: 0,
});

export const roomForGraph: NeededRoom = (needs) => ({
  ...roomForStack(needs),
  height: GRAPH.caption + GRAPH.row * Math.min(needs.together, LARGEST_SCC),
});

/** A figure grows less than the text round it, sooner than lose room that it needs. */
export function scaleWithin(pane: Size, needed: Size, baseScale: number): number {
  return clamp(Math.min(pane.width / needed.width, pane.height / needed.height), 1, baseScale);
}
