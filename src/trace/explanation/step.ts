import type { Answer } from "../../engine/index.ts";
import type { Construct, FrameKind, Subkind } from "../../engine/vocabulary/steps.ts";
import { plural } from "../../text/counting.ts";
import { NONE, QUERY_TREE } from "../model.ts";
import type { Labels } from "../reading/labels.ts";
import { isNegative } from "../reading/tables.ts";
import { FRAME_KINDS, type Log } from "../recording/log.ts";
import type { ExplanationParts, StackName } from "./parts.ts";

export interface Told extends ExplanationParts {
  brief: string;
}

/** A plain sentence, or one of the machine's details. False stands for one that does not apply. */
export type Sentence = string | false | { stack: StackName; text: string | false };

export type Teller = (step: Step) => Told;

/** Why one strategy does what it does. Each has a file in strategies/. */
export interface StrategyWording {
  readonly title: string;
  /** The first step, given the query. */
  opening(query: string): string;
  /** Why the first caller or the generator does not simply go on, if the strategy is the cause. */
  afterSubgoalCall(s: Step): string | false;
  /** Why a first caller becomes an ordinary consumer at once. Null if it never does. */
  readonly whyFirstCallerSuspends: string | null;
  /** Whether a generator tries all its clauses before a consumer gets an answer. */
  readonly clausesFirst: boolean;
  afterNewAnswer(s: Step): string;
  /** Why a consumer that is running reads this answer now. */
  readonly whyConsumerReads: string;
  /** Whether it is the strategy that makes a first caller wait for the completed table. */
  readonly holdsAnswersBack: boolean;
  /** Set if the user chooses the order, so that there is no stack and no backtracking. */
  readonly chosen?: true;
}

export const onStack = (text: string | false): Sentence => ({ stack: "stack", text });

export const onCompletionStack = (text: string | false): Sentence => ({
  stack: "completion-stack",
  text,
});

/** An account with more sentences at the end of its parts. */
export function extended(before: Told, ...sentences: Sentence[]): Told {
  const after = { ...before, machine: { ...before.machine } };
  const add = (text: string | undefined, more: string): string => (text ? `${text} ${more}` : more);
  for (const sentence of sentences) {
    if (!sentence) continue;
    if (typeof sentence === "string") after.explanation = add(after.explanation, sentence);
    else if (sentence.text)
      after.machine[sentence.stack] = add(after.machine[sentence.stack], sentence.text);
  }
  return after;
}

export const told = (brief: string, ...sentences: Sentence[]): Told =>
  extended({ brief, explanation: "", machine: {} }, ...sentences);

export const INSIDE: Record<Construct, string> = {
  cut: "before a cut",
  condition: "in a condition",
  negation: "under \\+",
  collector: "inside findall or its kin",
  delays: "inside call_delays/2",
};

/** Whether a conjunction has lost its last goals, and so would read badly in a sentence. */
export const endsShort = (text: string): boolean => text.endsWith("…");

export const howMany = (n: number, noun: string): string =>
  n === 0 ? `no ${noun}s` : plural(n, noun);

/** One step, in the words that its explanation needs. */
export class Step {
  readonly node: number;
  readonly parent: number;
  readonly subkind: Subkind;
  readonly subgoalId: number;

  constructor(
    readonly log: Log,
    readonly labels: Labels,
    readonly strategy: StrategyWording,
    readonly number: number,
    /** The most columns for a term. */
    readonly width: number,
  ) {
    this.node = log.steps.node.at(number);
    this.parent = log.nodes.parent.at(this.node);
    this.subkind = log.subkindAt(number);
    this.subgoalId = log.subgoalAt(number);
  }

  /** "node 5". */
  at(node: number): string {
    return `node ${this.labels.nodeName(node)}`;
  }

  /** "Node 5". */
  At(node: number): string {
    return `Node ${this.labels.nodeName(node)}`;
  }

  /** A node's selected literal. */
  goalOf(node: number): string {
    return this.labels.selected(node, this.width);
  }

  subgoalText(id: number): string {
    return this.labels.subgoal(this.log.subgoals.all[id], this.width);
  }

  get subgoal(): string {
    return this.subgoalText(this.subgoalId);
  }

  get answerOf(): Answer {
    return this.log.answer(this.log.answerAt(this.number));
  }

  get answer(): string {
    return this.labels.answer(this.answerOf, this.width);
  }

  get firstCaller(): number {
    return this.log.subgoals.callers.at(this.subgoalId, 0);
  }

  /** Why the first caller gets no answers until its table is complete, under any strategy. */
  get heldBack(): string | false {
    const caller = this.firstCaller;
    const { guard, handler } = this.log.environments.scopeOf(caller);
    const how = isNegative(this.log, caller) ? "negated" : guard && INSIDE[guard.construct];
    if (how) return `The call is ${how}, so ${this.at(caller)} waits for the table to complete.`;
    return (
      handler !== null &&
      "The call is inside catch/3, so the table is completed first if it can be."
    );
  }

  /** " with Y=2", or nothing. */
  get withBindings(): string {
    const bindings = this.labels.bindings(this.node, this.width);
    return bindings && ` with ${bindings}`;
  }

  inQuery(node: number): boolean {
    return this.log.nodes.tree.at(node) === QUERY_TREE;
  }

  /** The leader of a subgoal's group, at this step. */
  leaderOf(id: number): number {
    return this.log.leaderOf(id, this.number);
  }

  /** The subgoals that stopped being leaders in this step, oldest first. */
  get merged(): number[] {
    const { subgoals, completionTop } = this.log;
    const merged: number[] = [];
    for (let id = completionTop.at(this.number); id !== NONE; id = subgoals.below.at(id)) {
      if (subgoals.mergedAt.at(id) > this.number) break;
      if (subgoals.mergedAt.at(id) === this.number) merged.push(id);
    }
    return merged.reverse();
  }

  /** The name of the current frame, as the stack shows it: "A2". */
  get frame(): string {
    const { frames } = this.log;
    const current = this.log.currentAt(this.number);
    return FRAME_KINDS[frames.kind.at(current)] + this.labels.nodeName(frames.node.at(current));
  }

  /** Whether this step laid the frame that is now current. */
  laid(kind: FrameKind): boolean {
    const { frames } = this.log;
    const current = this.log.currentAt(this.number);
    return (
      current !== NONE &&
      frames.laidAt.at(current) === this.number &&
      FRAME_KINDS[frames.kind.at(current)] === kind
    );
  }
}
