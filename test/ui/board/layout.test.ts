import { expect, test } from "vitest";
import { EXAMPLES } from "../../../src/examples/index.ts";
import { clauseLines, flatClause } from "../../../src/prolog/syntax/clause-text.ts";
import { CLASSROOM, LONG_NAMES } from "../../fixtures/classroom.ts";
import { EXPLORE, panesOf, USUAL } from "../../support/board.ts";
import { traced } from "../../support/runs.ts";

const BOARD = EXPLORE.board;
const panes = (program: string, shown = USUAL) => panesOf(program, null, { ...EXPLORE, shown });
const panesOfRun = (program: string) => panesOf(program, traced(program, "", "batched"));

test("measures clauses, and not comments, directives or queries", () => {
  const program =
    "% a long comment. really\n:- table p/1, q/1.\np(X) :-\n\tq(X).\nq('a. b').\n?- p(Something).";
  expect(clauseLines(program)).toEqual([[7, 9], [10]]);
});

test("runs a clause's lines together around its goal, and leaves quoted text alone", () => {
  const text = "p :-  % why\n    q('a  % b'),\n    r.";
  const goal = { from: text.indexOf("q"), to: text.indexOf(",") };
  expect(flatClause(text, { from: 0, to: text.length }, goal)).toEqual([
    "p :- ",
    "q('a  % b')",
    ", r.",
  ]);
});

test("a clause of any size up to 80 columns by 14 lines is whole, beside a forest that an outline fits", () => {
  for (let columns = 10; columns <= 80; columns += 2) {
    for (let rows = 2; rows <= 14; rows++) {
      const { editor, forest } = panes(
        `p :-\n${`${"q".repeat(columns - 1)},\n`.repeat(rows - 2)}${"q".repeat(columns - 1)}.`,
      );
      const chrome = editor.width === forest.width ? 37 : 114;
      expect(editor.width).toBeGreaterThan(7.8 * columns + 35);
      expect(editor.height).toBeGreaterThan(19.5 * rows + chrome);
      expect(forest.width).toBeGreaterThan(530);
      expect(forest.height).toBeGreaterThan(360);
    }
  }
});

const PROGRAMS = [...CLASSROOM, ...EXAMPLES.map(({ id, program }) => ({ name: id, program }))];

test.each(PROGRAMS)("$name has its clauses whole, and a large forest", ({ program }) => {
  const { editor, forest } = panesOfRun(program);
  const clauses = clauseLines(program);
  // The editor's characters are 7.8 by 19.5 pixels, beside the line numbers and under the heading.
  expect(editor.width).toBeGreaterThan(7.8 * Math.max(...clauses.flat()) + 35);
  expect(editor.height).toBeGreaterThan(
    19.5 * Math.max(...clauses.map(({ length }) => length)) + 36,
  );
  expect(forest.width).toBeGreaterThan(560);
  expect(forest.height).toBeGreaterThan(440);
  expect(forest.width * forest.height).toBeGreaterThan(0.45 * BOARD.width * BOARD.height);
});

test.each(LONG_NAMES)(
  "$name leaves 80 columns to the editor, and room to the forest",
  ({ program }) => {
    const { editor, forest, answers } = panesOfRun(program);
    const columns = Math.min(80, Math.max(...clauseLines(program).flat()));
    expect(editor.width).toBeGreaterThan(7.8 * columns + 35);
    expect(forest.width).toBeGreaterThan(620);
    expect(forest.height).toBeGreaterThan(410);
    expect(answers.height).toBeGreaterThan(130);
  },
);

test("Example 1 stands beside its forest, which is at least 690 pixels wide", () => {
  const { forest } = panesOfRun(EXAMPLES[0].program);
  expect(forest.height).toBe(BOARD.height);
  expect(forest.width).toBeGreaterThan(690);
});

test.each([EXAMPLES[0], CLASSROOM[0]])(
  "every view that is asked for gets a pane",
  ({ program }) => {
    const all = panes(program, {
      ...USUAL,
      stacks: ["stack", "completion-stack"],
      lists: ["answers", "tables", "events"],
    });
    expect(Object.keys(all)).toHaveLength(8);
    for (const { width, height } of Object.values(all))
      expect(Math.min(width, height)).toBeGreaterThan(95);
    const alone = { program: [], forest: [], stacks: [], graph: [], lists: ["tables" as const] };
    expect(panes(program, alone)).toEqual({ tables: BOARD });
  },
);
