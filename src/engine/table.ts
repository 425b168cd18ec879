import { instantiate, NO_NAMES, type Slots } from "../prolog/template.ts";
import type { Term, Var } from "../prolog/term.ts";
import { Trail } from "../prolog/trail.ts";
import type { TupleMap } from "../prolog/tuple-map.ts";
import type { ActiveFrame, Frame, GeneratorFrame } from "./frames.ts";
import type { List, Literal, Node } from "./node.ts";
import type { Predicate } from "./program.ts";
import type { ModedTable } from "./subsumption.ts";

/** A node's call of a tabled subgoal. */
export interface Call {
  readonly node: Node;
  readonly subgoal: Subgoal;
  /** The node's terms for the subgoal's variables, to unify with an answer's. */
  readonly terms: readonly Term[];
  readonly negative: boolean;
}

/** A call that needs its table complete. */
export interface Waiter {
  readonly call: Call;
  /** The frames of the cut, condition or collector that it is in, oldest first. */
  readonly frames: readonly Frame[];
}

export const EMPTY: readonly never[] = [];

/** Most lists of a subgoal stay empty or hold one item, and a first `push` makes room for 17. */
export function appended<T>(list: readonly T[] | null, item: T): T[] {
  if (list === null || list.length === 0) return [item];
  (list as T[]).push(item);
  return list as T[];
}

/** A subgoal, its table and its tree. The query has one too, with id 0 and no predicate. */
export class Subgoal {
  status: "incomplete" | "complete" | "abandoned" = "incomplete";
  readonly trail = new Trail();
  answers: readonly Answer[] = EMPTY;
  /** Finds an answer again while the table is incomplete. */
  variants: TupleMap<Answer> | null = null;
  moded: ModedTable | null = null;
  /** Set by SUBGOAL CALL. */
  generator!: GeneratorFrame;
  /** Its place on the completion stack. */
  position = -1;

  /** The call that created the table. */
  caller: Call | null = null;
  /** `at-once`: each new answer goes to `caller`. `on-completion`: it reads the completed table. */
  callerGets: "at-once" | "on-completion" | null = null;
  /** Oldest first. */
  consumers: readonly ActiveFrame[] = EMPTY;
  waiters: readonly Waiter[] = EMPTY;
  /** Its edges in the SDG. */
  dependencies: readonly Subgoal[] = EMPTY;
  /** The delay lists that hold its negation. */
  dependents: DelayList[] | null = null;

  /** For a strategy that holds work back: how many answers may be read, and whether to start it. */
  released = 0;
  startDue = false;

  chain: Subgoal | null = null;

  constructor(
    /** Its DFN. */
    readonly id: number,
    readonly predicate: Predicate | null,
    /** In the tree's own variables. */
    readonly goal: Term,
    readonly variables: readonly Var[],
    /** The interned arguments by which a variant call finds it. */
    readonly args: readonly Term[] = [],
    readonly hash: number = 0,
  ) {}

  /** Of a ground subgoal, as far as is known. */
  get truth(): Truth {
    if (this.answers.length > 0) return this.answers[0].truth;
    return this.status === "complete" ? "false" : "conditional";
  }
}

export type Truth = "true" | "conditional" | "false";

/** What sets an answer apart from the usual one, which is ground, true and never superseded. */
class Particulars {
  truth: Truth = "true";
  superseded = false;
  /** Only a conditional answer has these: its delay lists, and those that hold it. */
  conditions: DelayList[] | null = null;
  dependents: DelayList[] | null = null;
  liveConditions = 0;

  /** `names` are those of the templates' slots. */
  constructor(readonly names: readonly string[]) {}
}

const USUAL = new Particulars(NO_NAMES);

/** Kept small, as a run holds millions. */
export class Answer {
  chain: Answer | null = null;
  private particulars: Particulars;

  constructor(
    readonly id: number,
    readonly subgoal: Subgoal,
    /** Interned templates, one for each of the subgoal's variables. */
    readonly args: readonly Term[],
    readonly hash: number,
    names: readonly string[],
  ) {
    this.particulars = names.length === 0 ? USUAL : new Particulars(names);
  }

  /** Its particulars, to change them. */
  get own(): Particulars {
    if (this.particulars === USUAL) this.particulars = new Particulars(NO_NAMES);
    return this.particulars;
  }

  get names(): readonly string[] {
    return this.particulars.names;
  }

  get truth(): Truth {
    return this.particulars.truth;
  }

  get superseded(): boolean {
    return this.particulars.superseded;
  }

  get conditions(): DelayList[] | null {
    return this.particulars.conditions;
  }

  /** Switches its tree to an environment in which the subgoal reads as this answer. */
  restore(): void {
    const { trail, variables } = this.subgoal;
    const slots: Slots = [];
    trail.switchTo(null);
    variables.forEach((v, i) => trail.bind(v, instantiate(this.args[i], slots, this.names)));
  }

  /** Whether a consumer that has yet to read it still gets it. */
  get standing(): boolean {
    return this.particulars === USUAL || (!this.superseded && this.truth !== "false");
  }
}

/** One derivation of a conditional answer. It holds if all its literals do. */
export interface DelayList {
  readonly answer: Answer;
  /** As derived. */
  readonly literals: readonly Literal[];
  /** How many of them are still unknown. */
  unknown: number;
  refuted: boolean;
}

export function* items<T>(list: List<T> | null): Generator<T> {
  for (; list !== null; list = list.tail) yield list.head;
}
