import { range } from "d3-array";
import type { StepKind } from "../../engine/vocabulary/steps.ts";
import type { Span } from "../../prolog/syntax/diagnostic.ts";
import { columnsOf } from "../../text/columns.ts";
import { withoutName, withoutRepeats } from "../../text/terms/notation.ts";
import { shortenPhrase, terseTerm } from "../../text/terms/shorten.ts";
import { mend, splitTerm } from "../../text/terms/structure.ts";
import { wrapTerm } from "../../text/terms/wrap.ts";
import {
  NONE,
  QUERY_TREE,
  type AnswerInfo,
  type ConsumerInfo,
  type DynamicClauseInfo,
  type TableInfo,
  type Trace,
} from "../../trace/model.ts";
import { termLabels, WHOLE } from "../../trace/term-labels.ts";
import { rank, type StepIndex } from "./step-index.ts";
import { TableStarts } from "./table-starts.ts";

/** An answer to the query is listed in full up to this length. Its dialog has the rest. */
const LONGEST_ANSWER = 4000;
/** Up to this many answers or clauses are sent together, so that their list scrolls as a page does. */
const FEW_ROWS = 100;
/** The columns of a row that its status takes, and that a conditional answer's takes. */
const [STATUS_COLUMNS, CONDITIONAL_COLUMNS] = [11, 15];
const ICON_COLUMNS = 3;
const INDENT_COLUMNS = 2;
/** What stands round an answer's delayed literals: " :- " and " |". */
const DELAY_COLUMNS = 6;
const MOST_RESIDUALS = 12;
const MOST_READERS = 8;
const LOOK_BACK = 100;
const OUTPUT_TAIL = 20_000;

/** The rows in view. With `follow`, the worker moves them to hold the row that the step touched. */
export interface RowWindow {
  from: number;
  count: number;
  follow: boolean;
  /** The width of a row, if its terms are to be shortened. */
  columns?: number;
  /** How many lines a row has. By default, one. */
  lines?: number;
}

type RowSize = Required<Pick<RowWindow, "columns" | "lines">>;

export interface Rows<Row> {
  total: number;
  from: number;
  rows: Row[];
  /** The row that this step touched. */
  current: number | null;
  /** Set if these are all the rows, whatever the window. */
  all?: true;
}

export interface EventRow {
  step: number;
  kind: StepKind;
  brief: string;
  /** What it did, fitted to a line of its own if the row has two, and the node that it made. */
  what: string;
  made: string | undefined;
  node: number;
  future: boolean;
}

export interface QueryAnswer extends AnswerInfo {
  /** Whether the run goes on to supersede it. */
  provisional: boolean;
}

export type Reader = Pick<ConsumerInfo, "node" | "name">;

export type TableRow =
  | { kind: "table"; table: TableInfo; number: string; label: string[]; early: boolean }
  /** `readers` are the first few nodes that have received the answer. */
  | {
      kind: "answer";
      answer: AnswerInfo;
      label: string[];
      delays: string;
      /** Whether a word says that it is not simply true. The delays come first if both do not fit. */
      tagged: boolean;
      readers: Reader[];
      /** The step's subsumed call, if it passes over this answer. */
      skippedBy: Reader | null;
      /** Whether its table was invalidated or abolished. */
      dropped: boolean;
    };

export interface AnswerSummary {
  /** The answer that this very step gave. */
  fresh: number | null;
  soFar: number;
  inAll: number;
  /** How many steps the run had when `inAll` was counted. */
  countedAt: number;
  /** The step of the next answer. */
  next: number | null;
  /** The clauses that keep the latest answers conditional or undefined. */
  residual: string[];
  /** The end of what was printed by this step. */
  output: string;
  /** The stretches of `output` that came of a superseded answer. */
  tainted: Span[];
  /** Whether a superseded answer has reached the output or the query's first or latest answers. */
  misled: boolean;
}

/** Cuts the window out of `total` rows. `read` makes the rows from one index up to another. */
function cutRows<Row>(
  window: RowWindow,
  total: number,
  current: number | null,
  read: (from: number, to: number) => Row[],
): Rows<Row> {
  let from = window.from;
  if (window.follow && current !== null) {
    // The last row of a window is only partly in view, and a row is kept as context on either side.
    from = Math.min(current - Number(window.count > 2), Math.max(from, current - window.count + 3));
  }
  from = Math.max(0, Math.min(from, total - window.count + 1));
  return { total, from, current, rows: read(from, Math.min(total, from + window.count)) };
}

/** The Tables, Answers and Events lists, a window of rows at a time. */
export class ListRows {
  private readonly starts: TableStarts;

  constructor(
    private readonly trace: Trace,
    private readonly index: StepIndex,
  ) {
    this.starts = new TableStarts(trace);
  }

  /** `kinds` is null for every step. */
  events(step: number, window: RowWindow, kinds: readonly StepKind[] | null): Rows<EventRow> {
    const { columns = WHOLE, lines = 1 } = window;
    const terms = termLabels(this.trace);
    const steps = kinds && this.index.of(kinds);
    const past = steps ? rank(steps, step) : step;
    return cutRows(window, steps?.length ?? this.trace.length, past ? past - 1 : null, (from, to) =>
      Array.from({ length: to - from }, (_, offset) => {
        const at = steps ? steps[from + offset] : from + offset + 1;
        const { kind, brief: written, node, subgoal } = this.trace.step(at);
        const brief = terms.plain(written);
        const [whole, made] = splitTerm(brief, " → ");
        const what =
          lines === 1
            ? whole
            : shortenPhrase(whole, columns - 1, subgoal ? terms.peers(subgoal) : []);
        return { step: at, kind, brief, what, made, node, future: at > step };
      }),
    );
  }

  answers(step: number, window: RowWindow): Rows<QueryAnswer> {
    const total = this.trace.answerCountAt(QUERY_TREE, step);
    const current = total ? total - 1 : null;
    const read = (from: number, to: number): QueryAnswer[] =>
      this.trace.answers(QUERY_TREE, step, from, to - from, LONGEST_ANSWER).map((answer) => ({
        ...answer,
        provisional: this.trace.answer(answer.id, this.trace.length, 1).superseded,
      }));
    if (total > FEW_ROWS) return cutRows(window, total, current, read);
    return { total, from: 0, current, rows: read(0, total), all: true };
  }

  answerSummary(step: number): AnswerSummary {
    const { trace } = this;
    const soFar = trace.answerCountAt(QUERY_TREE, step);
    const inAll = trace.answerCountAt(QUERY_TREE, trace.length);
    const next =
      soFar < inAll ? trace.answers(QUERY_TREE, trace.length, soFar, 1, 1)[0].step : null;
    const from = Math.max(0, soFar - MOST_RESIDUALS);
    const latest = trace.answers(QUERY_TREE, step, from, soFar - from, 1);
    const fresh = latest.find((answer) => answer.step === step)?.id ?? null;
    const clauses = latest
      .filter(({ truth }) => truth === "conditional" || truth === "undefined")
      .flatMap(({ id }) => this.residual(id, step));
    const printed = trace.output(step);
    const output = printed.length > OUTPUT_TAIL ? `…${printed.slice(-OUTPUT_TAIL)}` : printed;
    const lost = printed.length - output.length;
    const spans = trace.taintedOutput(step);
    const tainted = spans
      .filter(({ to }) => to > lost)
      .map(({ from, to }) => ({ from: Math.max(0, from - lost), to: to - lost }));
    const first = trace.answers(QUERY_TREE, step, 0, Math.min(from, MOST_RESIDUALS), 1);
    const misled =
      spans.length > 0 || [...first, ...latest].some((one) => one.superseded || one.tainted);
    return {
      fresh,
      soFar,
      inAll,
      countedAt: trace.length,
      next,
      residual: [...new Set(clauses)],
      output,
      tainted,
      misled,
    };
  }

  database(step: number, window: RowWindow): Rows<DynamicClauseInfo> {
    const { total, changedAt } = this.trace.database(step, 0, 0, 1);
    const read = (from: number, to: number): DynamicClauseInfo[] =>
      this.trace.database(step, from, to - from, WHOLE).clauses;
    if (total > FEW_ROWS) return cutRows(window, total, changedAt, read);
    return { total, from: 0, current: changedAt, rows: read(0, total), all: true };
  }

  residual(answer: number, step: number): string[] {
    return this.trace.residual(answer, step, MOST_RESIDUALS).map(mend);
  }

  tables(step: number, window: RowWindow): Rows<TableRow> {
    const { trace } = this;
    const room = { columns: window.columns ?? WHOLE, lines: window.lines ?? 1 };
    const starts = this.starts.at(step);
    const total = starts[starts.length - 1];
    const current = this.tableRowOf(step, starts);
    // After a jump to a step that touches no table, the last one touched is the place to look.
    let recent = current;
    for (let at = step - 1; recent === null && at > Math.max(0, step - LOOK_BACK); at--) {
      recent = this.tableRowOf(at, starts);
    }
    const page = cutRows(window, total, recent, (from, to) => {
      const rows: TableRow[] = [];
      const oldest = rank(starts, from);
      const inView = range(oldest, rank(starts, to - 1) + 1);
      for (let subgoal = oldest; from + rows.length < to; subgoal++) {
        // A heading that has scrolled out of view takes the place of the first row.
        if (starts[subgoal - 1] >= from || window.count > 2)
          rows.push(this.heading(subgoal, step, room, inView));
        const row = from + rows.length;
        const first = row - starts[subgoal - 1] - 1;
        const count = Math.min(to, starts[subgoal]) - row;
        const answers = trace.answers(subgoal, step, first, count, WHOLE);
        for (const answer of answers) rows.push(this.answerRow(answer, step, room, answers));
      }
      return rows;
    });
    return { ...page, current };
  }

  private heading(
    subgoal: number,
    step: number,
    { columns, lines }: RowSize,
    inView: number[],
  ): TableRow {
    const terms = termLabels(this.trace);
    const number = terms.number(subgoal);
    const room = columns - number.length - 1;
    const [narrow, wide] = [STATUS_COLUMNS, ICON_COLUMNS].map((status) =>
      terms.subgoal(subgoal, room - status, lines, inView),
    );
    // The status shrinks to an icon sooner than an argument is left out.
    const label = terseTerm(narrow.join("")) === terseTerm(wide.join("")) ? narrow : wide;
    const table = this.trace.table(subgoal, step, WHOLE);
    const early = table.status === "complete" && this.trace.completedEarly(subgoal);
    return { kind: "table", table, number, label, early };
  }

  /** An answer that is too long first loses what its heading says, and keeps what tells it from those in view. */
  private answerRow(
    answer: AnswerInfo,
    step: number,
    { columns, lines }: RowSize,
    inView: AnswerInfo[],
  ): TableRow {
    const terms = termLabels(this.trace);
    const status = answer.truth === "conditional" ? CONDITIONAL_COLUMNS : STATUS_COLUMNS;
    const conditions = answer.conditions.join(" ; ");
    const free = columns - INDENT_COLUMNS - (conditions ? DELAY_COLUMNS : 0);
    const needed = columnsOf(answer.text + conditions);
    const crowdsOut = conditions !== "" && needed <= free && needed > free - status;
    const tagged = (answer.superseded || answer.truth !== "true") && !crowdsOut;
    const room = free - (tagged ? status : 0);
    const heading = terms.plain(this.trace.subgoalText(answer.subgoal, WHOLE));
    const [whole, most] = [terms.plain(answer.text), conditions ? room - 1 : room];
    const trimmed = ({ text }: AnswerInfo): string => withoutRepeats(terms.plain(text), heading);
    const named = wrapTerm(trimmed(answer), Math.max(1, most)).length <= lines;
    const shown = (text: string): string => (named ? text : withoutName(text));
    const own = (one: AnswerInfo): string => shown(trimmed(one));
    const label =
      columnsOf(whole) <= most
        ? [whole]
        : terms.lines(own(answer), most, lines, {
            among: [shown(withoutRepeats(heading, heading)), ...inView.map(own)],
          });
    const left = Math.max(1, room - columnsOf(label.at(-1)!));
    const delays = conditions && terms.line(conditions, left);
    const readers = this.readersOf(answer.id, step);
    const dropped = (this.trace.outdated(answer.subgoal, step, 1)?.how ?? "stale") !== "stale";
    const skippedBy = this.skipperOf(answer.id, step);
    return { kind: "answer", answer, label, delays, tagged, readers, skippedBy, dropped };
  }

  private skipperOf(answer: number, step: number): Reader | null {
    const { trace } = this;
    const focus = trace.nodeAt(step);
    const node = trace.kindAt(step) === "answer-return" ? trace.parentOf(focus) : focus;
    if (!trace.subsumedCall(node, step, 1) || !trace.skips(node, answer)) return null;
    return { node, name: trace.nodeName(node) };
  }

  private readersOf(answer: number, step: number): Reader[] {
    return this.index.returnsOf(answer, step, MOST_READERS).map((at) => {
      const node = this.trace.parentOf(this.trace.nodeAt(at));
      return { node, name: this.trace.nodeName(node) };
    });
  }

  private tableRowOf(step: number, starts: Int32Array): number | null {
    const id = this.trace.answerAt(step);
    const answer = id === NONE ? null : this.trace.answer(id, step, 1);
    if (answer && answer.subgoal !== QUERY_TREE)
      return starts[answer.subgoal - 1] + 1 + answer.index;
    const subgoal = this.trace.subgoalAt(step);
    return subgoal > QUERY_TREE && subgoal < starts.length ? starts[subgoal - 1] : null;
  }
}
