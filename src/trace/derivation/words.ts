// Moves and their obstacles in words.

import type { MoveRef, Obstacle, OpenMove } from "../../engine/vocabulary/moves.ts";
import { listOf } from "../../text/counting.ts";
import { withoutRepeats } from "../../text/terms/notation.ts";
import { mend } from "../../text/terms/structure.ts";
import { NONE, QUERY_TREE, type Trace } from "../model.ts";
import { termLabels, WHOLE } from "../term-labels.ts";

const WIDTH = 44;
/** A shortened answer is told apart from this many on either side of it in its table. */
const NEIGHBOURS = 10;

/** Writes about the state of a run at one step. */
export class MoveWords {
  constructor(
    private readonly trace: Trace,
    private readonly step: number,
    /** How wide a term may be. */
    private readonly width: number = WIDTH,
  ) {}

  /** "node 7". */
  node(node: number): string {
    return `node ${this.trace.nodeName(node)}`;
  }

  tables(subgoals: readonly number[]): string {
    return listOf(
      subgoals,
      (id) => this.fitted(this.trace.subgoalText(id, WHOLE)),
      2.5 * this.width,
    );
  }

  /** The answer that an ANSWER RETURN hands over. */
  answer(table: number, which: number): string {
    const texts = (from: number, count: number): string[] =>
      this.trace.answers(table, this.step, from, count, WHOLE).map(({ text }) => text);
    const [text] = texts(which - 1, 1);
    const isLong = text.length > this.width;
    const others = isLong ? texts(Math.max(0, which - 1 - NEIGHBOURS), 2 * NEIGHBOURS) : [];
    return this.instance(table, text, others);
  }

  /** An answer that is too long first loses the arguments that it only repeats from its subgoal. */
  private instance(table: number, text: string, others: readonly string[] = []): string {
    const subgoal = this.trace.subgoalText(table, WHOLE);
    if (text.length <= this.width || text === subgoal) return this.fitted(text);
    const own = (answer: string): string => withoutRepeats(mend(answer), mend(subgoal));
    return this.fitted(own(text), others.map(own));
  }

  /** "clause 2" or "fact 2", as on the forest's edges. */
  clause({ clause, which }: OpenMove): string {
    return `${clause?.asserted ? "asserted " : ""}${clause?.fact ? "fact" : "clause"} ${which}`;
  }

  /** The node's selected literal. */
  goal(node: number): string {
    return this.fitted(this.trace.nodeParts(node, WHOLE).goals[0]);
  }

  /** A term as the forest writes it, shortened if need be. */
  private fitted(text: string, among?: readonly string[]): string {
    return termLabels(this.trace).line(text, this.width, { among });
  }

  /** An order, which names no other move that applies: "Return p(1,2) to node 2". */
  label(move: OpenMove): string {
    const node = this.node(move.node);
    switch (move.kind) {
      case "subgoal-call":
        return `Call ${this.goal(move.node).replace(/^(?:tnot|~)\((.*)\)$/, "$1")} from ${node}`;
      case "resolution":
        return `Resolve ${node} with ${this.clause(move)}`;
      case "new-answer": {
        const tree = this.trace.treeOf(move.node);
        const head = this.instance(tree, this.trace.nodeParts(move.node, WHOLE).head);
        return tree === QUERY_TREE
          ? `Answer the query with ${head} from ${node}`
          : `Add ${head} from ${node} to its table`;
      }
      case "answer-return":
        return `Return ${this.answer(move.tables[0], move.which)} to ${node}`;
      case "negative-return":
        return `Decide ${this.goal(move.node)} in ${node}`;
      case "delay":
        return `Delay ${this.goal(move.node)} in ${node}`;
      case "completion":
        return `Complete ${this.tables(move.tables)}`;
    }
  }

  /** A move that is still to be made, as a clause: "node 7 has not had p(1,3)". */
  undone(move: OpenMove): string {
    const node = this.node(move.node);
    switch (move.kind) {
      case "subgoal-call":
        return `${node} has not made its call`;
      case "resolution":
        return `${node} has not tried ${this.clause(move)}`;
      case "new-answer":
        return `the answer in ${node} has not been added`;
      case "answer-return":
        return `${node} has not had ${this.answer(move.tables[0], move.which)}`;
      default:
        return `${node} has not decided or delayed ${this.goal(move.node)}`;
    }
  }

  /** Why a move does not apply, in whole sentences. */
  refusal(move: MoveRef, obstacle: Obstacle): string {
    const { trace, step } = this;
    if (move.node >= trace.nodeCount || trace.createdAt(move.node) > step)
      return "There is no such node.";
    const node = this.node(move.node);
    const Node = `Node ${trace.nodeName(move.node)}`;
    const own = (): string => this.tables([trace.treeOf(move.node)]);
    switch (obstacle.why) {
      case "work":
        return `Not yet: ${this.undone(obstacle.move)}.`;
      case "instead":
        return `That does not apply to ${node}. It has this move: ${this.label(obstacle.move)}.`;
      case "depends":
        return `Not yet: ${own()} depends on ${this.tables(obstacle.tables)}, which is incomplete.`;
      case "whole-scc":
        return `Only an exact SCC completes, and that of ${own()} is ${this.tables(obstacle.tables)}.`;
      case "had":
        return `${Node} has had ${this.answer(obstacle.table, move.which)} already. Each answer reaches each consumer once.`;
      case "superseded":
        return `${this.answer(obstacle.table, move.which)} has been superseded, so it is returned no more.`;
      case "refuted":
        return `${this.answer(obstacle.table, move.which)} has turned out false, so it is returned no more.`;
      case "unfit-answer":
        return `${this.answer(obstacle.table, move.which)} does not unify with ${this.goal(move.node)} in ${node}.`;
      case "no-answer":
        return `The table of ${this.tables([obstacle.table])} has no such answer.`;
      case "undecided":
        return trace.subgoalStatus(obstacle.table, step) === "complete"
          ? `${this.tables([obstacle.table])} is undefined, so its negation can only be delayed.`
          : `Not yet: ${this.tables([obstacle.table])} is incomplete and has no unconditional answer, so its truth is not known.`;
      case "waits":
        return `Not yet: ${node} takes answers only from a complete table.`;
      case "tried":
        return `${Node} has tried that clause already.`;
      case "unfit-clause":
        return `That clause does not match the goal of ${node}.`;
      case "complete":
        return `${own()} is complete already.`;
      case "idle":
        return this.whyIdle(move.node);
    }
  }

  /** Why a node has no move. */
  whyIdle(id: number): string {
    const { trace, step } = this;
    const Node = `Node ${trace.nodeName(id)}`;
    const { status, selects, duplicate, waiting } = trace.nodeState(id, step);
    if (status === "fail") return `${Node} marks a failure, so nothing follows from it.`;
    if (status === "disposed")
      return `${Node} has nothing left to do: ${this.tables([trace.treeOf(id)])} is complete.`;
    if (duplicate) return `${Node} adds nothing to its table, so it is returned to no consumer.`;
    if (status === "answer" && trace.firstChildOf(id) === NONE)
      return trace.treeOf(id) === QUERY_TREE
        ? `${Node} is an answer to the query, so nothing follows from it.`
        : `No consumer is waiting for the answer in node ${trace.nodeName(id)}.`;
    if (selects === null || waiting || trace.tabledCall(id)!.negative)
      return `${Node} has nothing left to try.`;
    const table = this.tables([selects]);
    return trace.answerCountAt(selects, step) === 0
      ? `${Node} has nothing to read: the table of ${table} has no answer.`
      : `${Node} has had every answer of ${table} that it can take.`;
  }
}
