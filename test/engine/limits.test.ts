import { expect, it } from "vitest";
import { Run } from "../../src/engine/run.ts";
import { evaluate } from "../../src/index.ts";
import { range, TABLED } from "../support/runs.ts";

const LONG = `[${range(1, 100_000)}]`;

it.each([
  [
    "an untabled walk",
    `len([],0). len([_|T],N) :- len(T,M), N is M+1. l(${LONG}).`,
    "l(_L), len(_L,N)",
  ],
  [
    "a tabled walk",
    `:- table len/2. len([],0). len([_|T],N) :- len(T,M), N is M+1. n(N) :- len(${LONG},N).`,
    "n(N)",
  ],
  [
    "an answer",
    ":- table l/1. l(L) :- length(L, 100000).",
    "l(_L), copy_term(_L,_M), _L = _M, length(_M,N)",
  ],
  ["a clause with variables", `l([${"_,".repeat(99_999)}_]).`, "l(_L), l(_L), length(_L,N)"],
])("handles a list of 100,000 items in %s", (_, program, query) => {
  const { status, answers } = evaluate(program, query);
  expect([status, answers[0].bindings.N]).toEqual(["complete", "100000"]);
});

it.each(TABLED)("follows a chain of 20,000 negations, and a cycle, under %s", (strategy) => {
  const win = ":- table win/1. win(X) :- arc(X,Y), tnot(win(Y)).";
  const chain = evaluate(`${win} arc(X,Y) :- X < 20000, Y is X+1.`, "win(1)", { strategy });
  expect(chain.answers).toMatchObject([{ truth: "true" }]);
  const cycle = evaluate(`${win} arc(X,Y) :- Y is X mod 20000 + 1.`, "win(1)", { strategy });
  expect(cycle.answers).toMatchObject([{ truth: "undefined" }]);
});

it("takes names that JavaScript objects have as any other", () => {
  const program =
    ":- table '__proto__'/1. '__proto__'(constructor). '__proto__'(toString(valueOf)).";
  const { answers } = evaluate(program, "'__proto__'(__proto__)");
  expect(answers.map(({ bindings }) => Object.entries(bindings))).toEqual([
    [["__proto__", "constructor"]],
    [["__proto__", "toString(valueOf)"]],
  ]);
});

it("goes on from the step limit to the result of an unbroken run", () => {
  const program =
    ":- table f/2. f(0,0). f(1,1). f(N,F) :- N > 1, A is N-1, B is N-2, f(A,X), f(B,Y), F is X+Y.";
  const run = new Run(program, "f(90,F)", { limits: { steps: 100 } });
  expect([run.advance(), run.limit, run.stats.steps]).toEqual(["limit", "steps", 100]);
  expect(run.raiseLimits({ steps: Infinity })).toBe(true);
  expect([run.advance(), run.diagnostics]).toEqual(["complete", []]);
  expect(run.answers()[0].bindings.F).toBe("2880067194370816120");
  expect(run.stats).toEqual(evaluate(program, "f(90,F)").stats);
});

it.each([
  ["seconds", 0, "p :- p.", "p"],
  ["memory", 1_000, "p :- append(_, _, _), fail.", "p"],
  ["tableSize", 100, ":- table p/1. p(N) :- M is N+1, p(M).", "p(0)"],
  ["termDepth", 10, ":- table p/1. p(X) :- p(f(X)).", "p(a)"],
  ["answerSize", 100, "p(z). p(s(N)) :- p(N).", "p(N)"],
  ["output", 100, "p :- write(x), p.", "p"],
])("names the limit on %s", (limit, value, program, query) => {
  const { status, diagnostics } = evaluate(program, query, {
    limits: { [limit]: value },
    detail: true,
  });
  expect([status, diagnostics.at(-1)!.limit]).toEqual(["limit", limit]);
});

it.each([{ strategy: "depth" }, { maxSteps: NaN }, { maxSteps: -1 }])(
  "rejects the options %o",
  (options) => {
    expect(evaluate("p.", "p", options as never).status).toBe("error");
  },
);

it("takes missing arguments as defaults, and names a program that is no string", () => {
  expect(evaluate("p(1). ?- p(X).").answers).toMatchObject([{ goal: "p(1)" }]);
  expect(evaluate("p.", "p", null as never).status).toBe("complete");
  expect(evaluate(Buffer.from("p.") as never, "p").diagnostics[0].message).toMatch(
    /must be strings/,
  );
});
