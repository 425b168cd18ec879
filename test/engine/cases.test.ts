// Kinds of program that trip up the users of tabling.

import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/index.ts";
import { answersOf, TABLED } from "../support/runs.ts";

describe.each(TABLED)("under %s", (strategy) => {
  const errorOf = (program: string, query: string) => {
    const { status, diagnostics, answers } = evaluate(program, query, { strategy });
    expect(status).toBe("error");
    return { ...diagnostics.at(-1)!, answers: answers.map(({ goal }) => goal) };
  };

  it("stops at a condition on its own incomplete table, and takes neither branch", () => {
    const program = ":- table c/1.\nc(red).\nc(X) :- ( c(Y), Y == red -> X = yes ; X = no ).";
    const { message, line, answers } = errorOf(program, "c(X)");
    expect(message).toMatch(/condition tests c\(.*c\/1 is incomplete.*loop.*tnot/);
    expect(line).toBe(3);
    expect(answers.filter((goal) => goal !== "c(red)")).toEqual([]);
  });

  it.each([
    ["setof(Y, b(Y), X)", /collects from b\(.*b\/1 is incomplete.*loop/],
    ["findall(Y, via(Y), X)", /collects from via\(.*loop.*b\(X\), via\(Y\)/],
    ["\\+ b(X)", /\\\+ tests b\(X\)/],
    ["b(X), !", /cut would prune/],
  ])("stops at a loop through %s", (body, message) => {
    const program = `:- table b/1, via/1. b(one). b(X) :- ${body}. via(X) :- b(X).`;
    expect(errorOf(program, "b(X)").message).toMatch(message);
  });

  it("names a constraint library, and only when the run needs it", () => {
    const program =
      ":- use_module(library(clpfd)). :- table d/2. d(0,0). d(N,D) :- N #> 0, D #= 2*N. ok.";
    expect(errorOf(program, "d(N,6)").message).toMatch(/library\(clpfd\)/);
    expect(answersOf(program, "ok", strategy)).toEqual(["ok"]);
  });

  it("delivers an endless table's answers up to the step limit, but none under Local", () => {
    const result = evaluate(":- table n/1. n(z). n(s(N)) :- n(N).", "n(N)", {
      strategy,
      maxSteps: 500,
    });
    expect([result.status, result.stats.steps]).toEqual(["limit", 500]);
    expect(result.diagnostics.at(-1)!.message).toMatch(/step limit/);
    const first = result.answers.slice(0, 3).map(({ goal }) => goal);
    expect(first).toEqual(strategy === "local" ? [] : ["n(z)", "n(s(z))", "n(s(s(z)))"]);
  });

  it("reaches a limit when a lattice never settles", () => {
    const program = `:- table why(_, lattice(pair/3)). pair(A, B, A+B).
      why(1, seen). why(To, from(N)) :- why(N, _), To is 3-N.`;
    expect(evaluate(program, "why(N, W)", { strategy }).status).toBe("limit");
  });

  it("parses with an ambiguous left-recursive grammar", () => {
    const program = ":- table e//1. e(s(L,R)) --> e(L), [+], e(R). e(N) --> [N], { integer(N) }.";
    const { answers } = evaluate(program, "phrase(e(T), [1,+,2,+,3])", { strategy });
    expect(answers.map(({ bindings }) => bindings.T).sort()).toEqual([
      "s(1,s(2,3))",
      "s(s(1,2),3)",
    ]);
  });

  it("takes the least of compound terms, so a cost can carry its route", () => {
    const program = `:- table go(_,_,min). go(A, A, 0-[A]).
      go(A, C, N-[A|Rest]) :- leg(A, B, K), go(B, C, Best), Best = M-Rest, N is M+K.
      leg(a,b,5). leg(a,c,1). leg(c,b,1). leg(b,a,1). leg(b,d,2). leg(c,d,7).`;
    expect(answersOf(program, "go(a,d,R)", strategy)).toEqual(["go(a,d,4-[a,c,b,d])"]);
  });

  it("leaves a cycle through negation undefined, and decides the rest", () => {
    const program = `:- table in/1, out/1. in(X) :- member(X, [a,b,c,d]), tnot(out(X)).
      out(X) :- beats(Y, X), in(Y). beats(a,b). beats(b,a). beats(c,d).`;
    expect(answersOf(program, "in(X)", strategy)).toEqual(["in(a)?", "in(b)?", "in(c)"]);
  });

  it("negates a positive loop as false", () => {
    const program = `:- table up/1, down/1. up(0). up(X) :- feeds(Y, X), up(Y).
      down(X) :- between(1, 3, X), tnot(up(X)). feeds(0,1). feeds(2,3). feeds(3,2).`;
    expect(answersOf(program, "down(X)", strategy)).toEqual(["down(2)", "down(3)"]);
  });

  it("merges answers that are variants, and keeps instances", () => {
    const program = ":- table v/2. v(f(A), g(A)). v(f(_), g(1)). v(f(B), g(B)). v(f(2), g(2)).";
    expect(
      evaluate(program, "v(X,Y)", { strategy }).answers.map(({ bindings }) => bindings),
    ).toEqual([
      { X: "f(_A)", Y: "g(_A)" },
      { X: "f(_A)", Y: "g(1)" },
      { X: "f(2)", Y: "g(2)" },
    ]);
  });
});
