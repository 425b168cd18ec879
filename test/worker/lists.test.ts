import fc from "fast-check";
import { expect, test } from "vitest";
import { record } from "../../src/trace/record.ts";
import { ListRows, type TableRow } from "../../src/worker/services/lists.ts";
import { StepIndex } from "../../src/worker/services/step-index.ts";
import { traced } from "../support/runs.ts";

const EXAMPLE_1 = `:- table p/2. a(1,2). a(1,3). a(2,3).
  p(X,Y) :- p(X,Z), p(Z,Y). p(X,Y) :- a(X,Y).`;

const { run, trace } = record(EXAMPLE_1, "p(1,Y)", { strategy: "single-stack" });
run.advance();
const lists = new ListRows(trace, new StepIndex(trace));
const textOf = (row: TableRow): string => (row.kind === "table" ? row.table.text : row.answer.text);

test("every window of the tables is a slice of the whole list, under its first table's heading", () => {
  const whole = ["p(1,Y)", "p(1,2)", "p(1,3)", "p(2,Y)", "p(2,3)", "p(3,Y)"];
  for (let from = 0; from < whole.length; from++) {
    for (let count = 2; from + count <= whole.length + 1; count++) {
      const { rows, total } = lists.tables(trace.length, { from, count, follow: false });
      const slice = whole.slice(from, from + count);
      // A window of two rows shows only one in full, which is no room for a heading and an answer.
      if (count > 2) slice[0] = whole.findLast((text, at) => at <= from && text.includes("Y"))!;
      expect(rows.map(textOf)).toEqual(slice);
      expect(total).toBe(whole.length);
    }
  }
});

test("following brings the step's event into the rows that are wholly in view", () => {
  for (const count of [2, 3, 6]) {
    for (let step = 1; step <= trace.length; step++) {
      for (const from of [0, trace.length]) {
        const { rows } = lists.events(step, { from, count, follow: true }, null);
        expect(rows.slice(0, count - 1).map((row) => row.step)).toContain(step);
      }
    }
  }
});

test("the summary counts the answers still to come", () => {
  const { next, ...first } = lists.answerSummary(1);
  expect(first).toMatchObject({ soFar: 0, inAll: 2 });
  expect(lists.answerSummary(next ?? 0).soFar).toBe(1);
  expect(lists.answerSummary(trace.length)).toMatchObject({ soFar: 2, next: null });
});

test("a count of no answers says how far the run had got", () => {
  const early = record(EXAMPLE_1, "p(1,Y)", { limits: { steps: 3 } });
  early.run.advance();
  const summary = new ListRows(early.trace, new StepIndex(early.trace)).answerSummary(1);
  expect(summary).toMatchObject({ inAll: 0, countedAt: early.trace.length });
  expect(lists.answerSummary(1)).toMatchObject({ inAll: 2, countedAt: 36 });
});

test("an answer's readers are the nodes that have received it so far", () => {
  const readers = (step: number): string[] =>
    lists
      .tables(step, { from: 0, count: 9, follow: false })
      .rows.flatMap((row) =>
        row.kind === "answer"
          ? `${row.answer.text}: ${row.readers.map(({ name }) => name).join()}`
          : [],
      );
  expect(readers(trace.length)).toEqual(["p(1,2): Q1,2", "p(1,3): Q1,2", "p(2,3): 5,7"]);
  expect(readers(trace.stepsOfKind(["answer-return"])[0])).toEqual(["p(1,2): Q1"]);
});

function listsOf(program: string, query: string) {
  const trace = traced(program, query, "batched");
  return { trace, lists: new ListRows(trace, new StepIndex(trace)) };
}

test("an answer that a better one will replace is provisional from the start", () => {
  const { trace, lists } = listsOf(":- table cost(min). cost(7). cost(3).", "cost(C)");
  const window = { from: 0, count: 9, follow: false };
  const newest = trace
    .stepsOfKind(["query-answer"])
    .map((step) => Number(lists.answers(step, window).rows.at(-1)!.provisional));
  expect([...newest]).toEqual([1, 0]);
});

test("an answer in a table loses its predicate's name before any of its arguments", () => {
  const { trace, lists } = listsOf(
    ":- table instructions/1. instructions(step(chop,onions)).",
    "instructions(Tree)",
  );
  const { rows } = lists.tables(trace.length, { from: 0, count: 9, follow: false, columns: 26 });
  expect(rows[1].label).toEqual(["…(step(chop,onions))"]);
});

test("the tables at a step do not depend on the steps visited before", () => {
  const many = record(
    ":- table r/2. r(X,Y) :- e(X,Y). r(X,Y) :- e(X,Z), r(Z,Y). e(X,Y) :- Y is (X+1) mod 9.",
    "r(0,Y)",
    {},
  );
  many.run.advance();
  const visitor = new ListRows(many.trace, new StepIndex(many.trace));
  const window = { from: 0, count: 1000, follow: false };
  let step = 1;
  for (const move of fc.sample(
    fc.oneof(fc.integer({ min: -5, max: 6 }), fc.integer({ min: -200, max: 200 })),
    { seed: 1, numRuns: 200 },
  )) {
    step = Math.max(1, Math.min(step + move, many.trace.length));
    const expected = Array.from({ length: many.trace.subgoalCountAt(step) }, (_, index) => [
      many.trace.table(index + 1, step, 99).text,
      ...many.trace
        .answers(index + 1, step, 0, many.trace.answerCountAt(index + 1, step), 99)
        .map(({ text }) => text),
    ]);
    expect(visitor.tables(step, window).rows.map(textOf)).toEqual(expected.flat());
  }
});
