// Shortens the terms of one run, knowing its other subgoals and its grammar's input.

import { columnsOf } from "../text/columns.ts";
import { tellingColumns } from "../text/terms/elide.ts";
import {
  type Context,
  fitTerm,
  type Labelling,
  labelTerms,
  plainTerm,
  terseTerm,
} from "../text/terms/shorten.ts";
import { ELLIPSIS, mend, type Part, partsOf } from "../text/terms/structure.ts";
import type { Trace } from "./model.ts";
import { remembered } from "./remembered.ts";

/** The width to ask a trace for. Its own cut is blind, so it must lie beyond what any view shows. */
export const WHOLE = 1000;

/** In a large run, a subgoal is told apart from those in its own block of this many. */
const PEERS = 128;
/** The room that a run's labels need is judged by its first subgoals. */
const SURVEYED = 32;
/** A grammar's input is looked for in the first nodes, and up to this length. */
const SEARCHED_NODES = 24;
const LONGEST_INPUT = 20_000;
const LEAST_INPUT = 4;
const MOST_REMEMBERED = 4000;

/** The list that a goal parses: `phrase(Body, List)`, or a nonterminal called with `List, []`. */
function inputOf({ name, bracket, children }: Part): string[] | undefined {
  if (bracket !== "(" || name === "") return undefined;
  const direct = children.at(-1)?.text === "[]" ? children.at(-2) : undefined;
  const list = name === "phrase" ? children[1] : direct;
  const words = list?.children.map((word) => word.text) ?? [];
  const whole = list?.text === `[${words.join(",")}]` && words.at(-1) !== ELLIPSIS;
  return whole && words.length >= LEAST_INPUT ? words : undefined;
}

export class TermLabels {
  readonly #trace: Trace;
  readonly #labels = new Map<string, string[]>();
  readonly #peers = new Map<string, string[]>();
  readonly #surveys = new Map<string, Labelling>();
  readonly #needs = new Map<number, number>();
  #input: string[] | undefined;
  #searched = 0;

  constructor(trace: Trace) {
    this.#trace = trace;
  }

  /** The words of the input, if the run parses one. */
  get input(): string[] | undefined {
    const end = Math.min(SEARCHED_NODES, this.#trace.nodeCount);
    for (; !this.#input && this.#searched < end; this.#searched++) {
      const goals = partsOf(mend(this.#trace.nodeText(this.#searched, LONGEST_INPUT)));
      this.#input = goals.map(inputOf).find(Boolean);
    }
    return this.#input;
  }

  /** A subgoal is known in every view by the number of its tree's root. */
  number(subgoal: number): string {
    return this.#trace.nodeName(this.#trace.rootOf(subgoal));
  }

  /** A text in full, but for the suffixes of a grammar's input. */
  plain(text: string): string {
    return plainTerm(text, this.input);
  }

  /** At most `most` lines, shortened only if they cannot hold it whole. */
  lines(text: string, columns: number, most: number, context?: Context): string[] {
    return fitTerm(text, columns, most, { ...context, input: this.input });
  }

  line(text: string, columns: number, context?: Context): string {
    return this.lines(text, columns, 1, context)[0];
  }

  /** The plain texts of the subgoals that this one is told apart from, its own among them. */
  peers(subgoal: number): string[] {
    const first = subgoal - ((subgoal - 1) % PEERS);
    const length = Math.min(PEERS, this.#trace.subgoalCount - first + 1);
    return remembered(this.#peers, `${first} ${length}`, MOST_REMEMBERED / PEERS, () =>
      Array.from({ length }, (_, at) => this.plain(this.#trace.subgoalText(first + at, WHOLE))),
    );
  }

  /** Its peers that were called before it, which stay the same as the run grows. */
  elders(subgoal: number): string[] {
    return subgoal < 1 ? [] : this.peers(subgoal).slice(0, (subgoal - 1) % PEERS);
  }

  /** The columns that the longest of the run's first subgoals takes. */
  get longest(): number {
    return this.#trace.subgoalCount > 0 ? Math.max(...this.peers(1).map(columnsOf)) : 0;
  }

  get #surveyed(): string[] {
    return this.#trace.subgoalCount > 0 ? this.peers(1).slice(0, SURVEYED) : [];
  }

  /** The columns in which one line tells the first subgoals apart. */
  get needed(): number {
    const among = this.#surveyed.map(terseTerm);
    return remembered(this.#needs, among.length, SURVEYED, () =>
      Math.max(0, ...among.map((text) => tellingColumns(text, among))),
    );
  }

  /** How the first subgoals read in so many lines of so many columns. */
  survey(columns: number, lines: number): Labelling {
    const texts = this.#surveyed;
    return remembered(this.#surveys, `${columns} ${lines} ${texts.length}`, PEERS, () =>
      labelTerms(texts, columns, lines),
    );
  }

  /** A subgoal's label. It is the same at every step, unless another subgoal in view would share it. */
  subgoal(subgoal: number, columns: number, lines = 1, inView: readonly number[] = []): string[] {
    const label = this.#steady(subgoal, columns, lines);
    const read = label.join("");
    const twin = (other: number): boolean =>
      other !== subgoal && this.#steady(other, columns, lines).join("") === read;
    if (!read.includes(ELLIPSIS) || !inView.some(twin)) return label;
    const textOf = (one: number): string => terseTerm(this.peers(one)[(one - 1) % PEERS]);
    const key = `${subgoal} ${columns} ${lines} among ${inView}`;
    return remembered(this.#labels, key, MOST_REMEMBERED, () =>
      fitTerm(textOf(subgoal), columns, lines, { among: inView.map(textOf) }),
    );
  }

  #steady(subgoal: number, columns: number, lines: number): string[] {
    if (subgoal < 1) return this.lines(this.#trace.subgoalText(subgoal, WHOLE), columns, lines);
    const among = this.peers(subgoal);
    const key = `${subgoal} ${columns} ${lines} ${among.length}`;
    return remembered(this.#labels, key, MOST_REMEMBERED, () => {
      const text = among[(subgoal - 1) % PEERS];
      // Either all subgoals name their variables or none does, so that they can be compared.
      const roomy = among.every((peer) => columnsOf(peer) <= columns);
      return fitTerm(roomy ? text : terseTerm(text), columns, lines, { among });
    });
  }
}

const byTrace = new WeakMap<Trace, TermLabels>();

export function termLabels(trace: Trace): TermLabels {
  if (!byTrace.has(trace)) byTrace.set(trace, new TermLabels(trace));
  return byTrace.get(trace)!;
}
