import { expect, it } from "vitest";
import { evaluate } from "../../src/index.ts";
import { range, TABLED } from "../support/runs.ts";

// Enough answers for the index to grow several times, with kept answers among the packed ones.
const PROGRAM = `:- table t/2.
  t(X,Y) :- between(1, 3, _), between(1, 700, N), X is N mod 30, Y is N // 30, (N =:= 500 -> undefined ; true).
  t(_, open).`;

it.each(TABLED)("finds each of many answers again, recorded or not, under %s", (strategy) => {
  const expected = range(1, 700).map(
    (n) => `t(${n % 30},${Math.floor(n / 30)}) ${n === 500 ? "undefined" : "true"}`,
  );
  for (const detail of [false, true]) {
    const { answers, stats } = evaluate(PROGRAM, "t(X,Y)", { strategy, detail });
    expect(answers.map(({ goal, truth }) => `${goal} ${truth}`)).toEqual([
      ...expected,
      "t(_A,open) true",
    ]);
    expect(stats.duplicates).toBe(1400);
  }
});
