import type { Cause, Change, Listener, StepEvent } from "../engine/events.ts";
import type { Frame } from "../engine/frames.ts";
import type { Node } from "../engine/node.ts";
import type { Clause } from "../engine/program.ts";
import type { ChoicePointStack } from "../engine/stack.ts";
import { truthOf } from "../engine/simplification.ts";
import type { Answer } from "../engine/answer.ts";
import type { Call, Subgoal } from "../engine/table.ts";
import type { StepKind } from "../engine/vocabulary.ts";
import { varCount } from "../prolog/term.ts";
import { History } from "./column.ts";
import { FRAME_KINDS, Log, NEVER, REJOINED, type Detail } from "./log.ts";
import { NONE, QUERY_TREE } from "./model.ts";

/** Writes the machine's events into a `Log`. */
export class Recorder implements Listener {
  readonly log = new Log();
  /** The step being made. */
  private now = 0;
  private froze = false;
  private queryNodes = 0;
  /** The id of the frame laid last at each position. */
  private readonly frameAt: number[] = [];

  constructor() {
    this.row("query", "", NONE, NONE);
    this.close(NONE, NONE, 0);
  }

  step(event: StepEvent, stack: ChoicePointStack): void {
    this.write(event);
    const { current, height, freezeLine } = stack;
    this.close(current?.id ?? NONE, height === 0 ? NONE : this.frameAt[height - 1], freezeLine);
  }

  private write(event: StepEvent): void {
    const { log, now } = this;
    switch (event.kind) {
      case "derive":
        return this.derive(event.node, event.parent, event.cause);
      case "new-answer":
      case "query-answer":
        this.addAnswer(event.answer, event.node);
        return this.row(event.kind, "", event.node.id, event.answer.id);
      case "duplicate":
        log.nodes.actedAt.set(event.node.id, now);
        return this.row("duplicate", event.effect, event.node.id, event.answer.id);
      case "query":
        this.addSubgoal(event.node.tree, event.node);
        return this.row("query", "", event.node.id, NONE);
      case "subgoal-call":
        this.addCall(event.call);
        return this.row("subgoal-call", "", event.node.id, event.call.subgoal.id);
      case "suspension":
      case "wait": {
        this.addCall(event.call);
        const detail = (event.kind === "wait" && event.construct) || "";
        return this.row(event.kind, detail, event.node.id, event.call.subgoal.id);
      }
      case "collect":
        return this.row("control", "collect", event.node.id, NONE);
      case "check-complete":
        return this.row("check-complete", event.outcome, event.node.id, event.subgoal.id);
      case "completion": {
        const { subgoals, exact, last } = event;
        for (const subgoal of subgoals) this.closeTable(subgoal);
        if (subgoals.length > 1) log.completed.set(now, subgoals.map(idOf));
        const detail = !exact ? "" : last ? "exact-last" : "exact";
        return this.row("completion", detail, event.node.id, subgoals[0].id);
      }
      case "simplification": {
        const { answer, list, literal } = event;
        if (list !== null && literal !== null) {
          const record = log.answers.lists.get(list)!;
          if (truthOf(literal) === "true") (record.struck ??= new Map()).set(literal, now);
          else record.refutedAt = now;
          log.simplified.set(now, { list, literal });
        }
        return this.row("simplification", "", log.answers.node.at(answer.id), answer.id);
      }
      case "answer-completion": {
        const [{ id }] = event.answers;
        log.unfounded.set(now, event.answers);
        return this.row("answer-completion", "", log.answers.node.at(id), id);
      }
      case "round":
        return this.row("round", "", event.node.id, event.node.tree.id);
      case "end":
        return event.halted
          ? this.row("end", "halt", event.node.shown.id, NONE)
          : this.row("end", "", 0, NONE);
    }
  }

  private derive(node: Node, parent: Node, cause: Cause): void {
    const { id } = node;
    const via =
      cause.kind === "resolution" ? cause.clause : cause.kind === "builtin" ? cause.solution : 0;
    this.addNode(node, parent.shown.id, via);
    if (cause.kind === "exception") {
      this.log.thrown.set(this.now, { ball: cause.ball, thrower: cause.thrower.shown.id });
      return this.row("exception", "", id, NONE);
    }
    if (parent.goal?.library || (cause.kind === "resolution" && cause.clause.library))
      return this.row(cause.kind === "failure" ? "failure" : "builtin", "library", id, NONE);
    switch (cause.kind) {
      case "answer-return":
        return this.row(cause.kind, cause.from, id, cause.answer.id);
      case "control":
      case "cut":
        return this.row(cause.kind, cause.move, id, NONE);
      case "failure":
        return this.row(cause.kind, cause.reason, id, this.log.nodes.calls.at(parent.id));
      case "negative-return":
        return this.row(cause.kind, cause.holds ? "holds" : "fails", id, cause.subgoal.id);
      case "delay": {
        const subgoal = cause.literal === "undefined" ? NONE : cause.literal.id;
        return this.row(cause.kind, cause.loop ? "loop" : "", id, subgoal);
      }
      default:
        return this.row(cause.kind, "", id, NONE);
    }
  }

  change(change: Change): void {
    const { log, now } = this;
    switch (change.kind) {
      case "replace":
        log.frames.became.set(change.old.id, change.frame.id);
        return this.addFrame(change.frame);
      case "lay":
        return this.addFrame(change.frame);
      case "rejoin": {
        const { id, previous } = change.frame;
        const history = log.frames.rejoined.get(id) ?? new History(log.frames.previous.at(id));
        if (history.latest === previous!.id) return;
        history.set(now, previous!.id);
        log.frames.rejoined.set(id, history);
        return log.frames.previous.set(id, REJOINED);
      }
      case "freeze":
        this.froze = true;
        return;
      case "prune": {
        const { id } = change.node.shown;
        if (!log.nodes.prunedAt.has(id)) log.nodes.prunedAt.set(id, now);
        return append(log.pruned, now, id);
      }
      case "edge":
        log.edges.push({ from: change.from.id, to: change.to.id, sign: change.sign, step: now });
        return;
      case "read-completed":
        return this.addCall(change.call);
      case "stack":
        return this.addSubgoal(change.subgoal, change.subgoal.generator.node);
      case "merge": {
        const record = log.subgoals[change.leader.id];
        record.mergedAt = now;
        record.mergedInto = change.into.id;
        return;
      }
      case "unstack": {
        let top = log.completionTop.latest;
        for (; top >= change.leader.id; top = log.subgoals[top].below)
          log.subgoals[top].unstackedAt = now;
        return log.completionTop.set(now, top);
      }
      case "abandon":
        return this.closeTable(change.subgoal);
      case "supersede":
        log.answers.supersededAt.set(change.answer, now);
        return append(log.superseded, now, change.answer.id);
      case "decide":
        log.answers.decidedAt.set(change.answer, now);
        return;
      case "condition":
        log.answers.lists.set(change.list, { addedAt: now, refutedAt: NEVER, struck: null });
        return;
      case "print":
        return log.outputLength.set(now, change.length);
      case "round":
        return log.round.set(now, change.round);
    }
  }

  private row(kind: StepKind, detail: Detail, node: number, subject: number): void {
    const { steps } = this.log;
    steps.code.push(this.log.code(kind, detail, this.froze));
    steps.node.push(node);
    steps.subject.push(subject);
  }

  private close(current: number, top: number, freeze: number): void {
    const { steps } = this.log;
    steps.current.push(current);
    steps.top.push(top);
    steps.freeze.push(freeze);
    this.froze = false;
    this.now++;
  }

  private addNode(node: Node, parent: number, via: Clause | number): void {
    const { nodes } = this.log;
    const { id, tree } = node;
    nodes.parent.push(parent);
    nodes.firstChild.push(NONE);
    nodes.lastChild.push(NONE);
    nodes.nextSibling.push(NONE);
    nodes.tree.push(tree.id);
    nodes.number.push(tree.id === 0 ? ++this.queryNodes : id + 1 - this.queryNodes);
    nodes.createdAt.push(this.now);
    nodes.varCount.push(varCount() - this.log.varsBefore);
    nodes.actedAt.push(NEVER);
    nodes.calls.push(NONE);
    nodes.goal.push(node.goal);
    nodes.env.push(node.env);
    nodes.bindings.push(node.bindings);
    nodes.via.push(via === 0 ? null : via);
    if (node.delays !== null) nodes.delays.set(id, node.delays);
    if (parent === NONE) return;
    const sibling = nodes.lastChild.at(parent);
    if (sibling === NONE) nodes.firstChild.set(parent, id);
    else nodes.nextSibling.set(sibling, id);
    nodes.lastChild.set(parent, id);
  }

  private addSubgoal(subgoal: Subgoal, root: Node): void {
    this.addNode(root, NONE, 0);
    this.log.subgoals.push({
      subgoal,
      root: root.id,
      calledAt: this.now,
      below: this.log.completionTop.latest,
      closedAt: NEVER,
      mergedAt: NEVER,
      mergedInto: NONE,
      unstackedAt: NEVER,
      callers: [],
    });
    if (subgoal.id === QUERY_TREE) return;
    this.log.completionTop.set(this.now, subgoal.id);
    this.log.completionBottom[subgoal.position]?.set(this.now, subgoal.id);
  }

  private addCall({ node, subgoal }: Call): void {
    const { nodes, subgoals } = this.log;
    if (nodes.calls.at(node.id) !== NONE) return;
    nodes.calls.set(node.id, subgoal.id);
    nodes.actedAt.set(node.id, this.now);
    const record = subgoals[subgoal.id];
    if (record.callers.length === 0) record.callers = [node.id];
    else record.callers.push(node.id);
  }

  private addAnswer(answer: Answer, node: Node): void {
    const { answers, nodes } = this.log;
    answers.all.push(answer);
    answers.node.push(node.id);
    answers.addedAt.push(this.now);
    answers.index.push(answer.subgoal.answers.length - 1);
    nodes.actedAt.set(node.id, this.now);
  }

  private addFrame({ id, kind, node, position, previous }: Frame): void {
    const { frames } = this.log;
    frames.kind.push(FRAME_KINDS.indexOf(kind));
    frames.node.push(node.shown.id);
    frames.position.push(position);
    frames.below.push(position === 0 ? NONE : this.frameAt[position - 1]);
    frames.previous.push(previous?.id ?? NONE);
    frames.laidAt.push(this.now);
    this.frameAt[position] = id;
  }

  private closeTable({ id }: Subgoal): void {
    const { log, now } = this;
    log.subgoals[id].closedAt = now;
    log.closedCount.set(now, log.closedCount.latest + 1);
  }
}

const idOf = ({ id }: Subgoal): number => id;

function append(map: Map<number, number[]>, step: number, id: number): void {
  const ids = map.get(step);
  if (!ids) map.set(step, [id]);
  else if (ids.at(-1) !== id) ids.push(id);
}
