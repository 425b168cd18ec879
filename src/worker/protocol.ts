// What the page and a worker say to each other. All of it is plain data.

import type { Limits } from "../engine/vocabulary/limits.ts";
import type { StrategyName, Switches } from "../engine/vocabulary/strategies.ts";
import type { Needs } from "../figures/needs.ts";
import type { Span } from "../prolog/syntax/diagnostic.ts";
import type { RunSummary } from "../trace/model.ts";

export interface RunRequest extends Switches {
  program: string;
  /** Empty for the program's own. */
  query: string;
  strategy: StrategyName;
  limits?: Partial<Limits>;
  /** Under SLD the run pauses at its first call that may loop, unless that comes before this step. */
  pauseAtLoopFrom?: number;
  /** A name that ends in `.P` marks the program as XSB's. */
  fileName?: string;
  /** Makes the run a derivation that starts with these encoded moves. Strategy, switches and limits do not count then. */
  moves?: string;
}

/** Where a derivation stands. */
export interface Turn {
  /** Those made so far, encoded. */
  moves: string;
  /** The nodes that have a move, those first that the user is likeliest to want. */
  nodes: readonly number[];
}

export interface Progress {
  summary: RunSummary;
  needs: Needs;
  /** The number of steps recorded. */
  length: number;
  /** Whether evaluation goes on by itself. */
  running: boolean;
  /** Only a derivation has one. */
  turn?: Turn;
}

/** A thing that the user can point at. A clause goes by any offset inside it. */
export type Target =
  | { kind: "node" | "subgoal" | "answer"; id: number }
  | { kind: "frame"; node: number; subgoal: number | null }
  | { kind: "clause"; offset: number };

/** All that relates to a target. A frame is lit when its node is. */
export interface Highlight {
  nodes: ReadonlySet<number>;
  subgoal: number | null;
  answer: number | null;
  clause: Span | null;
  /** Further clauses and subgoals, such as all those of a proof. */
  clauses?: readonly Span[];
  subgoals?: readonly number[];
  /** The step that made the target. */
  step: number | null;
}

export const NO_HIGHLIGHT: Highlight = {
  nodes: new Set(),
  subgoal: null,
  answer: null,
  clause: null,
  step: null,
};
