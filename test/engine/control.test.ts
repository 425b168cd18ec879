import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/index.ts";
import { pick, seeded, times, type Random } from "../support/random-programs.ts";
import { answersOf, range, TABLED, traced } from "../support/runs.ts";
import { swipl } from "../support/swipl.ts";

/** Layers of tabled predicates. A layer recurses on itself, and uses lower ones under cut, \+ and findall. */
function stratified(random: Random): string {
  const n = () => 1 + random(4);
  const lines = [
    ":- table p0/1, q0/1, p1/1, q1/1, p2/1, q2/1.",
    ...times(6, () => `e(${n()},${n()}).`),
  ];
  lines.push("d(1). d(2). d(3). d(4).");
  for (const layer of [0, 1, 2]) {
    const same = () => pick(random, ["p", "q"]) + layer;
    const lower = () => pick(random, ["p", "q"]) + random(layer);
    const plain = [() => `e(${n()},X)`, () => `${same()}(Y), e(Y,X)`, () => `e(X,Y), ${same()}(Y)`];
    const guarded = [
      () => `${lower()}(X)`,
      () => `d(X), \\+ ${lower()}(X)`,
      () => `${lower()}(X), \\+ (${lower()}(Y), Y > X)`,
      () => `${same()}(Y), (${lower()}(Y) -> e(Y,X) ; e(X,Y))`,
      () => `${lower()}(_), findall(Y, ${lower()}(Y), L), length(L, N), d(X), X =:= N`,
      () => `(${lower()}(Y) *-> e(Y,X) ; X = 1)`,
      () => `d(X), once(${lower()}(_)), forall(e(X,Y), ${lower()}(Y))`,
      () => `${lower()}(Y), cut${layer}(Y, X)`,
      () => `aggregate_all(max(Y), ${lower()}(Y), M), d(X), X =:= M`,
      () => `catch((${lower()}(X), X > 1), _, fail)`,
    ];
    for (const name of ["p", "q"])
      for (let i = 1 + random(3); i > 0; i--)
        lines.push(
          `${name}${layer}(X) :- ${pick(random, layer > 0 && random(3) > 0 ? guarded : plain)()}.`,
        );
    if (layer > 0)
      lines.push(
        `cut${layer}(Y, X) :- e(Y, Z), ${lower()}(Z), !, X = Y.`,
        `cut${layer}(_, ${n()}).`,
      );
  }
  return lines.join("\n");
}

it("agrees with SWI-Prolog on stratified programs with cut, \\+ and findall over tables", async () => {
  const oracle = await swipl();
  let waits = 0;
  for (const seed of range(1, 120)) {
    const program = stratified(seeded(seed));
    const query = seed % 2 ? "p2(X)" : "p0(Y), q2(X)";
    oracle.consult(program);
    const { answers, error } = oracle.solve(query);
    expect(error).toBeNull();
    for (const strategy of TABLED)
      expect(answersOf(program, query, strategy), `${strategy}\n${program}`).toEqual(
        answers.map((a) => a.goal).sort(),
      );
    if (traced(program, query, "batched").findStep(["wait"], 0, 1)) waits++;
  }
  expect(waits).toBeGreaterThan(10);
});

it("agrees with SWI-Prolog, in order, on random nestings of control constructs", async () => {
  const oracle = await swipl();
  for (const seed of range(1, 400)) {
    const random = seeded(seed);
    const v = () => pick(random, ["X", "Y"]);
    const goal = (depth: number): string => {
      const g = () => goal(depth - 1);
      const leaves = [
        () => `n(${v()})`,
        () => `n(${v()})`,
        () => `${v()} = ${1 + random(3)}`,
        () => "!",
        () => `write(${random(9)})`,
        () => pick(random, ["fail", "true", "throw(a)", "throw(b)", "X \\== Y"]),
      ];
      const inner = [
        () => `(${g()}, ${g()})`,
        () => `(${g()}, ${g()})`,
        () => `(${g()} ; ${g()})`,
        () => `(${g()} -> ${g()} ; ${g()})`,
        () => `(${g()} *-> ${g()} ; ${g()})`,
        () => `(${g()} -> ${g()})`,
        () => `\\+ (${g()})`,
        () => `call((${g()}))`,
        () => `once((${g()}))`,
        () => `catch((${g()}), a, (${g()}))`,
        () => `findall(X, (${g()}), [Y|_])`,
      ];
      return pick(random, depth === 0 || random(6) === 0 ? leaves : inner)();
    };
    const program = `n(1). n(2). n(3).\nt(X,Y) :- ${goal(3)}.\nt(X,Y) :- ${goal(2)}.`;
    oracle.consult(program);
    const expected = oracle.solve("t(X,Y)");
    const { answers, output, status } = evaluate(program, "t(X,Y)");
    expect([answers.map((a) => a.goal), output, status === "error"], program).toEqual([
      expected.answers.map((a) => a.goal),
      expected.output,
      expected.error !== null,
    ]);
  }
});

describe.each(TABLED)("under %s", (strategy) => {
  const OPEN = ":- table t/1. t(1). t(N) :- t(M), M < 3, N is M+1.";

  it("resumes a waiting construct where it stopped, so nothing is printed twice", () => {
    const query =
      "t(1), t(X), X = 1, findall(Y, (member(Z, [a,b]), write(Z), t(Y)), L), length(L, 6)";
    const { answers, output } = evaluate(OPEN, query, { strategy });
    expect([answers.length, output]).toEqual([1, "ab"]);
  });

  it("lets a cut in a tabled clause prune the later clauses, also after a wait", () => {
    const program = `${OPEN} :- table c/1. c(yes) :- t(N), N > 2, !. c(no).
      :- table k/1. k(yes) :- t(N), N > 3, !. k(no).`;
    expect(answersOf(program, "t(X), X = 1, c(C), k(K)", strategy)).toEqual([
      "t(1),1=1,c(yes),k(no)",
    ]);
  });

  it("abandons the tables that an exception leaves, and evaluates them afresh", () => {
    const program =
      ":- table a/1, b/1. a(X) :- b(X). b(1). b(X) :- a(X), write(x), throw(oops(X)).";
    const query = "catch(a(_), oops(X), true), catch(a(_), oops(Y), true)";
    const { answers, output, tables } = evaluate(program, query, { strategy, detail: true });
    expect([answers.map((a) => a.bindings), output]).toEqual([[{ X: "1", Y: "1" }], "xx"]);
    expect(tables!.map(({ complete }) => complete)).toEqual([false, false, false, false]);
  });

  it("recurses through catch/3", () => {
    const program = ":- table r/1. r(0). r(N) :- catch((r(M), M < 2, N is M+1), _, fail).";
    expect(answersOf(program, "r(N)", strategy)).toEqual(["r(0)", "r(1)", "r(2)"]);
  });

  it("warns when \\+ meets an undefined answer", () => {
    const { diagnostics } = evaluate(":- table u/0. u :- tnot(u).", "\\+ u", { strategy });
    expect(diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringMatching(/u is undefined/) },
    ]);
  });
});

it("shows a library call as one step, and the work inside findall", () => {
  const { nodes } = evaluate("p(L) :- findall(X, member(X, [a,b]), L).", "p(L)", {
    strategy: "sld",
    detail: true,
  });
  expect(nodes!.map(({ parent, text }) => [parent, text])).toEqual([
    [null, "p(L)"],
    [1, "p(L) :- findall(X,member(X,[a,b]),L)"],
    [2, "p(L) :- member(X,[a,b]), ‹collect X›"],
    [3, "p(L) :- ‹collect a›"],
    [3, "p(L) :- ‹collect b›"],
    [2, "p([a,b])"],
  ]);
});

it("marks the nodes whose alternatives a cut prunes", () => {
  const trace = traced("n(1). n(2). f(X) :- n(X), !. f(0).", "f(X)", "sld");
  const { pruned } = trace.step(trace.findStep(["cut"], 0, 1)!);
  expect(pruned.map((node) => trace.nodeText(node, 80))).toEqual(["?- f(X)", "f(X) :- n(X), !"]);
});

it("warns of an unknown predicate at its call, and suggests a near one", () => {
  const { status, diagnostics } = evaluate("edge(1,2).\np(X) :- egde(X,_).", "p(X)");
  expect(status).toBe("complete");
  expect(diagnostics).toMatchObject([
    { line: 2, column: 9, message: expect.stringMatching(/egde\/2.*edge\/2/) },
  ]);
});

it("reports an uncaught error with its literal and place, and keeps the earlier answers", () => {
  const { status, answers, diagnostics } = evaluate("p(1).\np(X) :- X is _Y+1.", "p(X)");
  expect([status, answers.length]).toEqual(["error", 1]);
  expect(diagnostics).toMatchObject([{ line: 2, message: expect.stringMatching(/X is _Y\+1/) }]);
});

it.each([
  "r(X) :- catch((r(Y), f(Y,X)), _, fail). r(X) :- r(Y), g(Y,X). r(a). r(b). g(a,bad). f(bad,_) :- throw(x). f(b,c).",
  "r(0). r(2). r(X) :- catch((r(Y), X is 6//Y), _, fail).",
  "r(X) :- catch((r(Y), member(X, [2,3]), (Y =:= 2 -> throw(x) ; true)), x, X = 4). r(1).",
])(
  "lets a consumer inside catch/3 outlive an exception, as SWI-Prolog does: %s",
  async (clauses) => {
    const program = `:- table r/1. ${clauses}`;
    const oracle = await swipl();
    oracle.consult(program);
    const expected = oracle.solve("r(X)").answers.map(({ goal }) => goal);
    for (const strategy of TABLED)
      expect(answersOf(program, "r(X)", strategy)).toEqual(expected.sort());
  },
);

it("calls a HiLog closure, and tables HiLog predicates as XSB's apply/N", () => {
  const program = `:- table apply/3. e(a,b). e(b,a).
    tc(R)(X,Y) :- tc(R)(X,Z), R(Z,Y). tc(R)(X,Y) :- R(X,Y).`;
  expect(answersOf(program, "call(tc(e),a,Y)", "local")).toEqual([
    "call(tc(e),a,a)",
    "call(tc(e),a,b)",
  ]);
});
