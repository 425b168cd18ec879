// A dependency graph as it is to be drawn, whether of subgoals or of predicates.

import type { EdgeSign } from "../../engine/vocabulary.ts";
import type { Point, Rect, Size } from "../shapes.ts";

/** What the layout needs: everything that is ever drawn. */
export interface Plan {
  vertices: { key: string; text: string }[];
  arcs: { from: string; to: string; sign: EdgeSign }[];
}

export type PlannedArc = Plan["arcs"][number];

export interface GraphLayout extends Size {
  boxes: Map<string, Rect & { text: string }>;
  /** By `arcKey`: a curve, and the place for its sign. */
  routes: Map<string, { run: Point[]; middle: Point }>;
}

export interface Vertex {
  key: string;
  /** Null for a group of subgoals. */
  subgoal: number | null;
  label: string;
  closed: boolean;
  leader: boolean;
  /** Equal within an SCC; null if it has none, or that is not known. */
  scc: number | null;
  inNegativeLoop: boolean;
  current: boolean;
  changed: boolean;
}

export interface Arc extends PlannedArc {
  /** An edge leaves the SDG when either end completes. Its trace is still drawn. */
  live: boolean;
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
