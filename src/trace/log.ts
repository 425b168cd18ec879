import type {
  CheckOutcome,
  ControlMove,
  DuplicateEffect,
  FailureReason,
} from "../engine/events.ts";
import type { Goal } from "../engine/goal.ts";
import type { Construct, Env, List, Literal } from "../engine/node.ts";
import type { Clause } from "../engine/program.ts";
import type { Answer, DelayList } from "../engine/answer.ts";
import type { Subgoal } from "../engine/table.ts";
import { STEP_KINDS, type FrameKind, type StepKind } from "../engine/vocabulary.ts";
import { varCount, type Term, type Var } from "../prolog/term.ts";
import type { Binding } from "../prolog/trail.ts";
import { Column, countUpTo, History, References } from "./column.ts";
import { NONE, type Edge } from "./model.ts";

/** What tells steps of one kind apart. */
export type Detail =
  | ""
  | CheckOutcome
  | Construct
  | ControlMove
  | DuplicateEffect
  | FailureReason
  | FrameKind
  | "library"
  | "commit"
  | "soft"
  | "collect"
  | "holds"
  | "fails"
  | "loop"
  | "halt"
  | "exact"
  | "exact-last";

export const FRAME_KINDS: readonly FrameKind[] = ["G", "P", "A", "R", "T"];
/** The step of something that has not happened. */
export const NEVER = 0x3fffffff;

/** In place of a frame's `previous`, which then depends on the step. */
export const REJOINED = -2;
/** How many of a tall stack's lowest entries stay in view. */
export const BOTTOM_ROWS = 2;

export interface SubgoalRecord {
  readonly subgoal: Subgoal;
  readonly root: number;
  readonly calledAt: number;
  /** The subgoal under it on the completion stack. */
  readonly below: number;
  closedAt: number;
  /** When it stopped being a leader, and whose group it joined. */
  mergedAt: number;
  mergedInto: number;
  unstackedAt: number;
  /** The nodes that called it, oldest first. */
  callers: number[];
}

export interface ListRecord {
  readonly addedAt: number;
  refutedAt: number;
  /** When each literal that proved true was struck from it. */
  struck: Map<Literal, number> | null;
}

/**
 * A run as recorded: columns by step, node, frame and answer, which hold the steps at which things
 * appear and change. Nodes keep the machine's own goal lists and bindings, so nothing is copied.
 */
export class Log {
  /** Indexed by step, so row 0 stands for the state before the run. */
  readonly steps = {
    /** The kind, the detail and whether it froze the stack: see `code`. */
    code: new Column(),
    node: new Column(),
    /** The answer of an answer's step, the subgoal of a subgoal's. */
    subject: new Column(),
    current: new Column(),
    top: new Column(),
    freeze: new Column(),
  };

  readonly nodes = {
    parent: new Column(),
    firstChild: new Column(),
    lastChild: new Column(),
    nextSibling: new Column(),
    tree: new Column(),
    number: new Column(),
    createdAt: new Column(),
    /** How many variables had been made by then, since the run began. */
    varCount: new Column(),
    /** When it made its tabled call, or was added as an answer. */
    actedAt: new Column(),
    /** The subgoal that it called. */
    calls: new Column(),
    goal: new References<Goal>(),
    env: new References<Env>(),
    bindings: new References<Binding>(),
    /** The clause that made it, or which later solution of a built-in it is. */
    via: new References<Clause | number>(),
    delays: new Map<number, List<Literal>>(),
    prunedAt: new Map<number, number>(),
  };

  readonly frames = {
    kind: new Column(),
    node: new Column(),
    position: new Column(),
    below: new Column(),
    previous: new Column(),
    laidAt: new Column(),
    /** The active frame that a generator frame became. */
    became: new Map<number, number>(),
    /** `previous` of a frame that was put back on the chain. */
    rejoined: new Map<number, History>(),
  };

  readonly answers = {
    all: [] as Answer[],
    node: new Column(),
    addedAt: new Column(),
    index: new Column(),
    supersededAt: new Map<Answer, number>(),
    decidedAt: new Map<Answer, number>(),
    lists: new Map<DelayList, ListRecord>(),
  };

  readonly varsBefore = varCount();
  /** By DFN, after the query's at 0. */
  readonly subgoals: SubgoalRecord[] = [];
  readonly edges: Edge[] = [];
  readonly completionTop = new History(NONE);
  readonly completionBottom = Array.from({ length: BOTTOM_ROWS }, () => new History(NONE));
  readonly closedCount = new History(0);
  readonly outputLength = new History(0);
  readonly round = new History(0);

  // By step, for the few steps that have them.
  readonly completed = new Map<number, number[]>();
  readonly superseded = new Map<number, number[]>();
  readonly pruned = new Map<number, number[]>();
  readonly unfounded = new Map<number, Answer[]>();
  readonly simplified = new Map<number, { list: DelayList; literal: Literal }>();
  readonly thrown = new Map<number, { ball: Term; thrower: number }>();

  private readonly details: Detail[] = [""];
  private readonly detailCodes = new Map<Detail, number>([["", 0]]);

  get length(): number {
    return this.steps.code.length - 1;
  }

  code(kind: StepKind, detail: Detail, froze: boolean): number {
    let index = detail === "" ? 0 : this.detailCodes.get(detail);
    if (index === undefined) this.detailCodes.set(detail, (index = this.details.push(detail) - 1));
    return KIND_CODES.get(kind)! | (index << 8) | (froze ? FROZE : 0);
  }

  kindAt(step: number): StepKind {
    return STEP_KINDS[this.steps.code.at(step) & KIND_MASK];
  }

  detailAt(step: number): Detail {
    return this.details[this.steps.code.at(step) >> 8];
  }

  frozeAt(step: number): boolean {
    return (this.steps.code.at(step) & FROZE) !== 0;
  }

  heightAt(step: number): number {
    const top = this.steps.top.at(step);
    return top === NONE ? 0 : this.frames.position.at(top) + 1;
  }

  answerAt(step: number): number {
    return ABOUT_AN_ANSWER.has(this.kindAt(step)) ? this.steps.subject.at(step) : NONE;
  }

  subgoalAt(step: number): number {
    const answer = this.answerAt(step);
    return answer === NONE ? this.steps.subject.at(step) : this.answers.all[answer].subgoal.id;
  }

  /** The answer whose return made this node. */
  answerRead(node: number): Answer | null {
    const step = this.nodes.createdAt.at(node);
    if (this.kindAt(step) !== "answer-return") return null;
    return this.answers.all[this.steps.subject.at(step)];
  }

  /** The node that a variable first appeared in. */
  originOf({ age }: Var): number {
    const made = this.nodes.varCount;
    return countUpTo(made.length, (node) => made.at(node), age - this.varsBefore - 1);
  }

  isFailLeaf(node: number): boolean {
    const step = this.nodes.createdAt.at(node);
    return this.kindAt(step) === "failure" || this.detailAt(step) === "fails";
  }

  leaderOf(id: number, step: number): number {
    while (this.subgoals[id].mergedAt <= step) id = this.subgoals[id].mergedInto;
    return id;
  }

  subgoalCountAt(step: number): number {
    const { subgoals } = this;
    return Math.max(0, countUpTo(subgoals.length, (i) => subgoals[i].calledAt, step) - 1);
  }

  answerCountAt(tree: number, step: number): number {
    const answers = this.subgoals.at(tree)?.subgoal.answers;
    return answers ? countUpTo(answers.length, (i) => this.addedAt(answers.at(i)), step) : 0;
  }

  /** A limit can stop the machine between adding an answer and reporting it. */
  addedAt({ id }: Answer): number {
    return id < this.answers.all.length ? this.answers.addedAt.at(id) : NEVER;
  }
}

export const KIND_MASK = 0x3f;
const FROZE = 0x40;
const KIND_CODES = new Map(STEP_KINDS.map((kind, code) => [kind, code]));
const ABOUT_AN_ANSWER = new Set<StepKind>([
  "new-answer",
  "query-answer",
  "duplicate",
  "answer-return",
  "simplification",
  "answer-completion",
]);
