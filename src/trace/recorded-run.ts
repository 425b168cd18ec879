import { joinSpans, queryAnswerWriter, type Run } from "../engine/index.ts";
import type { StepKind } from "../engine/vocabulary/steps.ts";
import { USES_TABLES } from "../engine/vocabulary/strategies.ts";
import type { Span } from "../prolog/syntax/diagnostic.ts";
import { Operators } from "../prolog/syntax/operators.ts";
import { explain } from "./explanation/index.ts";
import { NONE, QUERY_TREE } from "./model.ts";
import { clauseUseAt } from "./reading/clause-use.ts";
import {
  clauseTouchedAt,
  DatabaseListing,
  invalidationSource,
  outdatedAt,
} from "./reading/database.ts";
import { derivationKey, derivationOf, nodeStateAt } from "./reading/forest.ts";
import { Labels, writingWidth } from "./reading/labels.ts";
import { SccCache } from "./reading/sdg.ts";
import { search } from "./reading/search.ts";
import { completionStackAt, stackAt } from "./reading/stacks.ts";
import {
  conditionsAt,
  consumersAt,
  isNegative,
  isSuperseded,
  isWasted,
  residualAt,
  subsumedCallAt,
  truthAt,
} from "./reading/tables.ts";
import { findStep, stepsOfKind, timeline } from "./reading/timeline.ts";
import { NEVER, type Log } from "./recording/log.ts";
import { termLabels, WHOLE } from "./term-labels.ts";
import type * as Model from "./model.ts";

const MOST_CONDITIONS = 20;
const LOOP_WIDTH = 40;

const orNull = (id: number): number | null => (id === NONE ? null : id);

/** The `Trace` of a run, read from its log. */
export class RecordedRun implements Model.Trace {
  private readonly operators: Operators;
  private readonly labels: Labels;
  private readonly sccs: SccCache;
  private loop: Model.RunSummary["loop"] = null;
  private readonly listing: DatabaseListing;

  constructor(
    private readonly run: Run,
    private readonly log: Log,
  ) {
    this.operators = run.machine?.context.source.operators ?? new Operators();
    this.labels = new Labels(log, this.operators, USES_TABLES[run.strategy], () =>
      termLabels(this),
    );
    this.sccs = new SccCache(log);
    this.listing = new DatabaseListing(log, this.labels);
  }

  get length(): number {
    return this.log.length;
  }

  summary(): Model.RunSummary {
    const { strategy, scheduled, switches, status, limit, stats, diagnostics } = this.run;
    return {
      strategy,
      scheduled,
      switches,
      status,
      limit,
      halted: this.run.machine?.halted ?? false,
      hasDatabase: this.hasDatabase,
      stats: { ...stats },
      diagnostics,
      loop: this.firstLoop(),
    };
  }

  private firstLoop(): Model.RunSummary["loop"] {
    const node = this.log.prologCalls?.firstLoop ?? NONE;
    if (node === NONE || this.loop) return this.loop;
    const ancestor = this.nodeName(this.prologCall(node)!.ancestor!);
    const text = termLabels(this).line(this.callText(node, WHOLE), LOOP_WIDTH);
    return (this.loop = { step: this.createdAt(node), text, ancestor });
  }

  step(step: number): Model.StepInfo {
    const { log } = this;
    if (!(step >= 1 && step <= log.length))
      throw new RangeError(`There is no step ${step} in a run of ${log.length}.`);
    const kind = log.kindAt(step);
    const node = this.nodeAt(step);
    const created = this.createdAt(node) === step;
    const [subgoal, answer] = [log.subgoalAt(step), log.answerAt(step)];
    let arrow = null;
    if (kind === "answer-return")
      arrow = { from: log.nodeOfAnswer(answer), to: this.parentOf(node) };
    else if (kind === "subgoal-call")
      arrow = { from: log.subgoals.callers.at(subgoal, 0), to: node };
    else if (kind === "subsumed-call") arrow = { from: node, to: this.rootOf(subgoal) };
    else if (kind === "invalidation") arrow = { from: invalidationSource(log, step), to: node };
    return {
      step,
      kind,
      subkind: log.subkindAt(step),
      ...explain(log, this.labels, this.run.scheduled ? this.run.strategy : null, step),
      node,
      created,
      subgoal: orNull(subgoal === QUERY_TREE ? NONE : subgoal),
      answer: orNull(answer),
      arrow,
      clause: (log.clauseAt(step) ?? clauseTouchedAt(log, step))?.span ?? null,
      completed: kind === "completion" ? (log.completed.get(step) ?? [subgoal]) : [],
      superseded: log.superseded.get(step) ?? [],
      pruned: log.pruned.get(step) ?? [],
      outdated: log.outdatedTables.get(step) ?? [],
      froze: log.frozeAt(step),
      round: log.round.at(step),
    };
  }

  clauseUseAt(step: number): Model.ClauseUse | null {
    return clauseUseAt(this.log, this.run.machine?.context.source.text ?? "", step);
  }

  kindAt(step: number): StepKind {
    return this.log.kindAt(step);
  }

  nodeAt(step: number): number {
    return this.log.steps.node.at(step);
  }

  subgoalAt(step: number): number {
    return this.log.subgoalAt(step) || NONE;
  }

  answerAt(step: number): number {
    return this.log.answerAt(step);
  }

  findStep(kinds: readonly StepKind[], step: number, direction: 1 | -1): number | null {
    return findStep(this.log, kinds, step, direction);
  }

  stepsOfKind(kinds: readonly StepKind[]): Int32Array {
    return stepsOfKind(this.log, kinds);
  }

  timeline(from: number, to: number, buckets: number): Model.TimelineBucket[] {
    return timeline(this.log, from, to, buckets);
  }

  search(text: string, most: number): Model.SearchResult {
    return search(this.log, this.labels, text, most);
  }

  get nodeCount(): number {
    return this.log.nodes.parent.length;
  }

  parentOf(node: number): number {
    return this.log.nodes.parent.at(node);
  }

  firstChildOf(node: number): number {
    return this.log.firstChildOf(node);
  }

  nextSiblingOf(node: number): number {
    return this.log.nextSiblingOf(node);
  }

  treeOf(node: number): number {
    return this.log.nodes.tree.at(node);
  }

  createdAt(node: number): number {
    return this.log.nodes.createdAt.at(node);
  }

  nodeName(node: number): string {
    return this.labels.nodeName(node);
  }

  nodeText(node: number, width: number): string {
    return this.labels.node(node, width);
  }

  nodeParts(node: number, width: number): Model.NodeParts {
    return this.labels.parts(node, width);
  }

  nodeState(node: number, step: number): Model.NodeState {
    return nodeStateAt(this.log, USES_TABLES[this.run.strategy], node, step);
  }

  derivation(node: number, width: number): Model.Derivation | null {
    return derivationOf(this.log, this.labels, node, width);
  }

  clauseOf(node: number): { predicate: string; number: number; fact: boolean } | null {
    const clause = this.log.clauseOf(node);
    return (
      clause && {
        predicate: clause.predicate.key,
        number: clause.number,
        fact: clause.body === null,
      }
    );
  }

  wasted(node: number, step: number): boolean {
    return isWasted(this.log, node, step);
  }

  tabledCall(node: number): { subgoal: number; step: number; negative: boolean } | null {
    const { log } = this;
    const subgoal = log.calledBy(node);
    if (subgoal === NONE) return null;
    return { subgoal, step: log.nodes.actedAt.at(node), negative: isNegative(log, node) };
  }

  prologCall(node: number): Model.PrologCall | null {
    return this.log.prologCalls?.callAt(node) ?? null;
  }

  prologCaller(node: number): number {
    return this.log.prologCalls?.callerOf(node) ?? NONE;
  }

  callText(node: number, width: number): string {
    return this.labels.call(node, width);
  }

  callKey(node: number): string {
    return this.labels.callKey(node);
  }

  stack(step: number, most: number): Model.StackInfo {
    return stackAt(this.log, this.labels, step, most);
  }

  completionStack(step: number, most: number): Model.CompletionStackInfo {
    return completionStackAt(this.log, this.labels, step, most);
  }

  get subgoalCount(): number {
    return Math.max(0, this.log.subgoals.all.length - 1);
  }

  subgoalCountAt(step: number): number {
    return this.log.subgoalCountAt(step);
  }

  rootOf(tree: number): number {
    return this.log.subgoals.root.at(tree);
  }

  subgoalText(subgoal: number, width: number): string {
    return this.labels.subgoal(this.log.subgoals.all[subgoal], width);
  }

  predicateOf(subgoal: number): string {
    return this.log.subgoals.all[subgoal].predicate?.key ?? "?-";
  }

  subgoalStatus(id: number, step: number): Model.SubgoalStatus {
    const { calledAt, closedAt, all } = this.log.subgoals;
    if (step < calledAt.at(id)) return "uncalled";
    return step < closedAt.at(id) ? "incomplete" : all[id].status;
  }

  closedAt(subgoal: number): number {
    const closedAt = this.log.subgoals.closedAt.at(subgoal);
    return closedAt === NEVER ? NONE : closedAt;
  }

  completedEarly(subgoal: number): boolean {
    const closedAt = this.closedAt(subgoal);
    return closedAt !== NONE && this.log.subkindAt(closedAt) === "early";
  }

  isLeader(subgoal: number, step: number): boolean {
    const { calledAt, mergedAt, unstackedAt } = this.log.subgoals;
    const until = Math.min(mergedAt.at(subgoal), unstackedAt.at(subgoal));
    return subgoal !== QUERY_TREE && calledAt.at(subgoal) <= step && step < until;
  }

  get edges(): readonly Model.Edge[] {
    return this.log.edges;
  }

  components(step: number): Model.Components {
    return this.sccs.at(step);
  }

  answerCountAt(tree: number, step: number): number {
    return this.log.answerCountAt(tree, step);
  }

  answerTotalAt(step: number): number {
    return this.log.answers.addedAt.countUpTo(step);
  }

  answerNode(tree: number, place: number): number {
    return this.log.nodeOfAnswer(this.log.subgoals.answers.at(tree, place));
  }

  treeOfAnswer(answer: number): number {
    return this.log.treeOfAnswer(answer);
  }

  stands(id: number, step: number): boolean {
    const answer = this.log.answer(id);
    return !isSuperseded(this.log, answer, step) && truthAt(this.log, answer, step) !== "false";
  }

  answers(
    tree: number,
    step: number,
    from: number,
    count: number,
    width: number,
  ): Model.AnswerInfo[] {
    const end = Math.min(from + count, this.answerCountAt(tree, step));
    const ids = this.log.subgoals.answers.of(tree).slice(from, end);
    return ids.map((id) => this.answer(id, step, width));
  }

  answer(id: number, step: number, width: number): Model.AnswerInfo {
    const { log, labels } = this;
    const answer = log.answer(id);
    const { goal, bindings } =
      answer.subgoal.id === QUERY_TREE
        ? queryAnswerWriter(this.run.variables, this.operators, writingWidth(width))(answer)
        : { goal: labels.answer(answer, width), bindings: {} };
    const conditions = conditionsAt(log, answer, step, MOST_CONDITIONS);
    return {
      id,
      subgoal: answer.subgoal.id,
      index: answer.place,
      node: log.nodeOfAnswer(id),
      step: log.answers.addedAt.at(id),
      text: labels.brief(goal, width),
      bindings,
      truth: truthAt(log, answer, step),
      superseded: isSuperseded(log, answer, step),
      tainted: (log.taintedAnswers.get(answer) ?? NEVER) <= step,
      conditions: [...new Set(conditions.map((literals) => labels.conjunction(literals, width)))],
    };
  }

  table(subgoal: number, step: number, width: number): Model.TableInfo {
    return {
      subgoal,
      text: this.subgoalText(subgoal, width),
      status: this.subgoalStatus(subgoal, step),
      outdated: this.outdated(subgoal, step, width),
      answerCount: this.answerCountAt(subgoal, step),
      ...consumersAt(this.log, this.labels, subgoal, step),
    };
  }

  delayLists(answer: number, step: number, width: number): string[][] {
    const lists = conditionsAt(this.log, this.log.answer(answer), step, Infinity);
    const texts = lists.map((literals) => literals.map((l) => this.labels.literal(l, width)));
    return [...new Map(texts.map((literals) => [literals.join(), literals])).values()];
  }

  residual(answer: number, step: number, most: number): string[] {
    return residualAt(this.log, this.labels, this.log.answer(answer), step, most);
  }

  output(step: number): string {
    return this.run.output.slice(0, this.log.outputLength.at(step));
  }

  taintedOutput(step: number): Span[] {
    return joinSpans(
      [...this.log.taintedOutput].filter(([, at]) => at <= step).map(([span]) => span),
    );
  }

  subsumedCall(node: number, step: number, width: number): Model.SubsumedCallInfo | null {
    return subsumedCallAt(this.log, this.labels, node, step, width);
  }

  skips(node: number, answer: number): boolean {
    const instance = this.log.instanceOf(node);
    const read = this.log.answer(answer);
    return instance?.subgoal === read.subgoal && !instance.takes(read);
  }

  get hasDatabase(): boolean {
    return this.log.database.size > 0;
  }

  database(step: number, from: number, count: number, width: number): Model.DatabaseInfo {
    return this.listing.at(step, from, count, width);
  }

  outdated(subgoal: number, step: number, width: number): Model.OutdatedInfo | null {
    return outdatedAt(this.log, this.labels, subgoal, step, width);
  }

  replaces(subgoal: number): number {
    return this.log.subgoals.all[subgoal].replaces || NONE;
  }

  subgoalKey(tree: number): string {
    return this.labels.subgoalKey(this.log.subgoals.all[tree]);
  }

  answerKey(answer: number): string {
    return this.labels.answerKey(this.log.answer(answer));
  }

  derivationKey(node: number): string {
    return derivationKey(this.log, this.labels, node);
  }
}
