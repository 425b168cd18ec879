// The engine's plain-data words. This file imports no code, so the UI may use it.

export const STRATEGY_NAMES = ["single-stack", "batched", "local", "sld", "breadth-first"] as const;
export type StrategyName = (typeof STRATEGY_NAMES)[number];

export const STRATEGY_TITLES: Record<StrategyName, string> = {
  "single-stack": "Single Stack",
  batched: "Batched",
  local: "Local",
  sld: "SLD",
  "breadth-first": "Breadth-first",
};

/** The operations of SLG resolution, as the literature writes them. */
export const OPERATION_TITLES = {
  "subgoal-call": "SUBGOAL CALL",
  "new-answer": "NEW ANSWER",
  "answer-return": "ANSWER RETURN",
  completion: "COMPLETION",
  "negative-return": "NEGATIVE RETURN",
  delay: "DELAY",
  simplification: "SIMPLIFICATION",
  "answer-completion": "ANSWER COMPLETION",
} as const;

/** Every kind of step, with its title. Each step is one event. */
export const STEP_TITLES = {
  ...OPERATION_TITLES,
  query: "Query",
  resolution: "Clause resolution",
  builtin: "Built-in",
  control: "Control",
  cut: "Cut",
  exception: "Exception",
  failure: "Failure",
  duplicate: "Duplicate answer",
  "query-answer": "Query answer",
  /** A node becomes a consumer: an active frame is laid and the stack freezes. */
  suspension: "Suspension",
  /** A negative literal, or a call under a cut or collector, waits for a table to complete. */
  wait: "Wait",
  "check-complete": "Check-complete",
  round: "New round",
  end: "End",
} as const;

export type Operation = keyof typeof OPERATION_TITLES;
export type StepKind = keyof typeof STEP_TITLES;
export const OPERATIONS = Object.keys(OPERATION_TITLES) as Operation[];
export const STEP_KINDS = Object.keys(STEP_TITLES) as StepKind[];

/** Generator, Prolog, active, answer return, completed table. */
export type FrameKind = "G" | "P" | "A" | "R" | "T";
export type EdgeSign = "positive" | "negative" | "aggregate";

/** The limits a user may raise. The fixed ones are in `prolog/limits.ts`. */
export interface Limits {
  steps: number;
  /** Time spent evaluating. One step may take a tenth of it, or 3 seconds if that is more. */
  seconds: number;
  /** Compound terms built, and moves inside library predicates. Huge things count by their size. */
  memory: number;
  /** Subgoals, answers and distinct compound terms in all tables. */
  tableSize: number;
  /** Nesting of a subgoal or answer. A list's length does not count; with variables, a twentieth. */
  termDepth: number;
  /** Cells in all the query's answers. */
  answerSize: number;
  /** Characters printed. */
  output: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  steps: 1_000_000,
  seconds: 30,
  memory: 4_000_000,
  tableSize: 3_000_000,
  termDepth: 20_000,
  answerSize: 2_000_000,
  output: 1_000_000,
};

export interface Stats {
  steps: number;
  /** Numbered nodes. The query's own tree counts only under SLD. */
  nodes: number;
  subgoalCalls: number;
  newAnswers: number;
  duplicates: number;
  superseded: number;
  /** Every answer handed to a node, first callers and the query included. */
  answerReturns: number;
  /** Resumptions of a suspended node, a Local first caller included. */
  environmentSwitches: number;
  /** Greatest height, in frames. */
  peakStack: number;
  /** Most P, R and T frames under the freeze line at once. */
  peakTrapped: number;
  freezes: number;
  /** The step at which the query got its first answer, or 0. */
  firstAnswerStep: number;
  negativeEdges: number;
  delays: number;
  conditionalAnswers: number;
  /** Most subgoals under one leader. */
  largestGroup: number;
  /** Rounds of Breadth-first scheduling, and 0 under the others. */
  rounds: number;
}

/** A `paused` run can go on. So can one at the `limit` of steps or seconds, once that is raised. */
export type RunStatus = "paused" | "complete" | "limit" | "error";

export function emptyStats(): Stats {
  return {
    steps: 0,
    nodes: 0,
    subgoalCalls: 0,
    newAnswers: 0,
    duplicates: 0,
    superseded: 0,
    answerReturns: 0,
    environmentSwitches: 0,
    peakStack: 0,
    peakTrapped: 0,
    freezes: 0,
    firstAnswerStep: 0,
    negativeEdges: 0,
    delays: 0,
    conditionalAnswers: 0,
    largestGroup: 0,
    rounds: 0,
  };
}

export interface QueryAnswer {
  /** The query as instantiated, written as `writeq` would: "p(1,2)". */
  goal: string;
  bindings: Record<string, string>;
  truth: "true" | "undefined";
  /** It was derived from an answer that a better one has since replaced. */
  superseded: boolean;
}
