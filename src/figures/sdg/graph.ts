// A dependency graph as it is to be drawn, whether of subgoals or of predicates.

import type { Outdating } from "../../engine/vocabulary/steps.ts";
import type { Plan } from "../shared.ts";
import type { Point, Rect, Size } from "../shapes.ts";

export type { Plan };

/** A larger graph is not drawn whole: its layout would be slow, and no one could read it. */
export const MOST_VERTICES = 40;
export const MOST_ARCS = 64;

export type PlannedArc = Plan["arcs"][number];

/** A curve, and the place on it for a sign. */
export interface Route {
  run: Point[];
  middle: Point;
}

export interface GraphLayout extends Size {
  boxes: Map<string, Rect>;
  /** By `arcKey`. */
  routes: Map<string, Route>;
  /** How far a highlight may reach beyond a box. */
  spread: number;
  /** Of a layout in rows: the ground that lies behind these rows and their edges. */
  bands?(members: Rect[], runs: Point[][]): Rect[];
  /** Of a layout in rows: the width of the column of numbers. Without it, labels are centred. */
  numberWidth?: number;
}

export interface Vertex {
  key: string;
  /** Null for a group of subgoals. */
  subgoal: number | null;
  /** Its root's number in this run; empty for a predicate. */
  number: string;
  /** Its term and tail in full. */
  name: string;
  /** All about it, in words. */
  label: string;
  closed: boolean;
  outdated?: Outdating;
  leader: boolean;
  /** Equal within an SCC; null if it has none, or that is not known. */
  scc: number | null;
  /** Whether its SCC has members that are not drawn. */
  inPartOfScc?: boolean;
  inNegativeLoop: boolean;
  current: boolean;
  changed: boolean;
}

export interface Arc extends PlannedArc {
  /** An edge leaves the SDG when either end completes. Its trace is still drawn. */
  live: boolean;
  /** An invalidation has spread along it, against its direction. */
  invalidating?: boolean;
  changed: boolean;
}

/** The graph at one step. */
export interface GraphState {
  vertices: Vertex[];
  arcs: Arc[];
}

export function arcKey({ from, to, sign }: PlannedArc): string {
  return JSON.stringify([from, to, sign]);
}

/** Of a vertex's corners: half the height of one that has a single line. */
export const RADIUS = 11;
