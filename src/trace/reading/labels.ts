import {
  Answer,
  Instance,
  items,
  restEnv,
  restGoal,
  type Goal,
  type Literal,
  type Subgoal,
} from "../../engine/index.ts";
import type { Operators } from "../../prolog/syntax/operators.ts";
import { shorten, writeTerm } from "../../prolog/syntax/writer.ts";
import { letterNames } from "../../prolog/terms/naming.ts";
import { deref, Var, type Term } from "../../prolog/terms/term.ts";
import { NONE, QUERY_TREE, type NodeParts } from "../model.ts";
import type { Log } from "../recording/log.ts";
import type { TermLabels } from "../term-labels.ts";
import { Names } from "./names.ts";

/** Down to this depth a node takes its names from its parent. Deeper, a subscript is the number of the variable's first node. */
const INHERITING_DEPTH = 60;
/** A text asked for at less than this width is to be read as it is, so it is shortened by structure. */
const BRIEF = 100;
/** Up to this length, such a text keeps a grammar's input as it is. */
const SHORT = 48;
/** How much of such a text is written before it is shortened. */
const WRITTEN = 400;
const NAMED_GOALS = 40;
const CACHED_NAMES = 5_000;
const CACHED_TEXTS = 2_000;
/** Two terms that agree this far count as the same across runs. */
const KEY_WIDTH = 2_000;

export function writingWidth(width: number): number {
  return width < BRIEF ? WRITTEN : width;
}

/** The text of nodes, subgoals and answers, made on demand by restoring their environments. */
export class Labels {
  private readonly names = new Map<number, Names>();
  private readonly texts = new Map<string, string>();

  constructor(
    private readonly log: Log,
    private readonly operators: Operators,
    private readonly tabling: boolean,
    private readonly terms: () => TermLabels,
  ) {}

  /** Shortens a text that was written at `writingWidth(width)`, and keeps what tells it from `rivals`. */
  brief(text: string, width: number, rivals?: () => readonly string[]): string {
    if (text.length <= Math.min(width, SHORT)) return text;
    return this.terms().line(text, width, { among: rivals?.(), named: true });
  }

  nodeName(node: number): string {
    const apart = this.tabling && this.log.nodes.tree.at(node) === QUERY_TREE;
    return `${apart ? "Q" : ""}${this.log.numberOf(node)}`;
  }

  node(node: number, width: number): string {
    if (width < BRIEF) return this.brief(this.node(node, WRITTEN), width);
    const { nodes } = this.log;
    if (this.log.isFailLeaf(node)) return "fail";
    const delays = this.delayed(node, width);
    const names = this.enter(node);
    const head = this.write(this.log.treeOf(node).goal, names.of, width, 1199);
    if (nodes.parent.at(node) === NONE) return shorten(node === 0 ? `?- ${head}` : head, width);

    const parts = this.goalTexts(node, names, width, width - head.length);
    const body = `${delays && `${delays} | `}${parts.join(", ")}`.trimEnd();
    return shorten(body === "" ? head : `${head} :- ${body}`, width);
  }

  parts(node: number, width: number): NodeParts {
    const { log } = this;
    if (log.isFailLeaf(node)) return { head: "fail", bindings: [], delays: "", goals: [] };
    const delays = this.delayed(node, width);
    const root = log.subgoals.root.at(log.nodes.tree.at(node));
    const asked = this.names.get(root) ?? this.enter(root);
    const names = this.enter(node);
    const bound = asked.variables.filter((v) => deref(v) !== v);
    const name = (v: Var): string => (asked.variables.includes(v) ? asked.of(v) : names.of(v));
    const named = bound.every((v) => v.name !== "_");
    return {
      head: this.write(log.treeOf(node).goal, names.of, width, 1199),
      bindings: named
        ? bound.map((v) => `${asked.of(v)} = ${this.write(v, name, width, 699)}`)
        : [],
      delays,
      goals: this.goalTexts(node, names, width, width),
    };
  }

  /** The node's selected literal; of a generator, its subgoal. */
  selected(node: number, width: number): string {
    if (width < BRIEF) return this.brief(this.selected(node, WRITTEN), width);
    return this.remembered(`goal ${node} ${width}`, () => {
      const names = this.enter(node);
      for (const [goal, term] of this.goals(node)) return this.goalText(goal, term, names, width);
      return this.write(this.log.treeOf(node).goal, names.of, width);
    });
  }

  /** What the step from its parent bound of the parent's variables. */
  bindings(node: number, width: number): string {
    if (width < BRIEF) return this.brief(this.bindings(node, WRITTEN), width);
    const parent = this.log.nodes.parent.at(node);
    if (parent === NONE || this.log.isFailLeaf(node)) return "";
    const before = this.enter(parent);
    const variables = before.variables.filter((v) => v.ref === null && before.of(v) !== "_");
    const after = this.enter(node);
    const name = (v: Var): string => (variables.includes(v) ? before.of(v) : after.of(v));
    const bound = variables.filter((v) => deref(v) !== v);
    const pairs = bound.map((v) => `${before.of(v)}=${this.write(v, name, width, 699, false)}`);
    return shorten(pairs.join(", "), width);
  }

  subgoal(subgoal: Subgoal, width: number): string {
    if (width < BRIEF)
      return this.brief(this.subgoal(subgoal, WRITTEN), width, () =>
        this.terms().elders(subgoal.id),
      );
    return this.remembered(`subgoal ${subgoal.id} ${width}`, () => {
      subgoal.trail.switchTo(null);
      return this.term(subgoal.goal, width);
    });
  }

  answer(answer: Answer, width: number): string {
    if (width < BRIEF)
      return this.brief(this.answer(answer, WRITTEN), width, () => [
        this.subgoal(answer.subgoal, WRITTEN),
      ]);
    return this.remembered(`answer ${answer.subgoal.id} ${answer.place} ${width}`, () => {
      answer.restore();
      return this.term(answer.subgoal.goal, width);
    });
  }

  literal(literal: Literal, width: number): string {
    if (literal === "undefined") return literal;
    if (literal instanceof Answer) return this.answer(literal, width);
    if (literal instanceof Instance) return `tnot(${this.term(literal.goal, width)})`;
    return `tnot(${this.subgoal(literal, width)})`;
  }

  conjunction(literals: readonly Literal[], width: number): string {
    if (width < BRIEF) return this.brief(this.conjunction(literals, WRITTEN), width);
    const shown = literals.slice(0, width).map((literal) => this.literal(literal, width));
    return shorten(shown.join(", "), width);
  }

  term(term: Term, width: number): string {
    if (width < BRIEF) return this.brief(this.term(term, WRITTEN), width);
    return this.write(term, new Names([term]).of, width);
  }

  subgoalKey(subgoal: Subgoal): string {
    subgoal.trail.switchTo(null);
    const again = subgoal.evaluation > 0 ? ` #${subgoal.evaluation + 1}` : "";
    return (subgoal.id === QUERY_TREE ? "?-" : "") + this.key([subgoal.goal]) + again;
  }

  answerKey(answer: Answer): string {
    const table = this.subgoalKey(answer.subgoal);
    answer.restore();
    return `${table} ${this.key([answer.subgoal.goal])}`;
  }

  /** The node's selected literal on its own, with no subscript for a variable outside it. */
  call(node: number, width: number): string {
    return this.term(this.termsOf(node)[1], width);
  }

  callKey(node: number): string {
    return this.key(this.termsOf(node).slice(1, 2));
  }

  /** The node's text, the same for all its variants. */
  nodeKey(node: number): string {
    return this.key(this.termsOf(node));
  }

  /** Every step asks again for texts at the top of a tree, whose trail may be a million long. */
  private remembered(key: string, write: () => string): string {
    if (this.texts.size > CACHED_TEXTS) this.texts.clear();
    if (!this.texts.has(key)) this.texts.set(key, write());
    return this.texts.get(key)!;
  }

  private key(terms: Term[]): string {
    const names = letterNames();
    return terms.map((term) => this.write(term, names, KEY_WIDTH)).join(" ");
  }

  private delayed(node: number, width: number): string {
    const delays = this.log.nodes.delays.at(node);
    return delays ? this.conjunction([...new Set([...items(delays)].reverse())], width) : "";
  }

  /** The node's goals, as far as they fill `room` characters. */
  private goalTexts(node: number, names: Names, width: number, room: number): string[] {
    const texts: string[] = [];
    for (const [goal, term] of this.goals(node)) {
      if (room < 0) return [...texts, "…"];
      const text = this.goalText(goal, term, names, width);
      if (text !== "…" || texts.at(-1) !== "…") texts.push(text);
      room -= text.length;
    }
    return texts;
  }

  private goalText(goal: Goal, term: Term, names: Names, width: number): string {
    if (goal.library) return "…";
    const kind = goal.procedure?.kind;
    if (kind === "commit") return "‹then›";
    if (kind === "refute") return "‹refute›";
    const text = this.write(term, names.of, width, 999);
    return kind === "collect" || kind === "delays" ? `‹${kind} ${text}›` : text;
  }

  private write(
    term: Term,
    variableName: (variable: Var) => string,
    maxLength: number,
    priority: number = 1200,
    spaced: boolean = true,
  ): string {
    const { operators } = this;
    const spacing = spaced ? "display" : "standard";
    return writeTerm(term, { operators, quoted: true, spacing, priority, maxLength, variableName });
  }

  private *goals(node: number): Generator<[Goal, Term]> {
    let [goal, env] = this.log.environments.goalList(node);
    for (; goal !== null; [goal, env] = [restGoal(goal, env), restEnv(goal, env)])
      yield [goal, goal.library ? "" : goal.in(env!)];
  }

  /** Restores the node's environment, and gives its head and first goals. */
  private termsOf(node: number): Term[] {
    this.log.environments.restore(node);
    const terms = [this.log.treeOf(node).goal];
    for (const [, term] of this.goals(node)) if (terms.push(term) > NAMED_GOALS) break;
    return terms;
  }

  /** Restores the node's environment, and names its variables. */
  private enter(node: number): Names {
    const { parent } = this.log.nodes;
    if (!this.names.has(node)) {
      if (this.names.size > CACHED_NAMES) this.names.clear();
      const path = [node];
      for (
        let up = parent.at(node);
        up !== NONE && path.length <= INHERITING_DEPTH;
        up = parent.at(up)
      )
        path.push(up);
      if (path.length > INHERITING_DEPTH)
        this.names.set(node, new Names(this.termsOf(node), null, this.numberOfOrigin));
      else
        path.reduceRight((above: Names | null, at) => {
          const names = this.names.get(at) ?? new Names(this.termsOf(at), above);
          this.names.set(at, names);
          return names;
        }, null);
    }
    this.log.environments.restore(node);
    return this.names.get(node)!;
  }

  private readonly numberOfOrigin = (variable: Var): number => {
    const { log } = this;
    const origin = log.environments.originOf(variable);
    return variable.name === "_" || log.nodes.parent.at(origin) === NONE ? 0 : log.numberOf(origin);
  };
}
