import { describe, expect, it } from "vitest";
import { STEP_KINDS, type StepKind } from "../../src/engine/vocabulary/steps.ts";
import { STRATEGY_NAMES, type StrategyName } from "../../src/engine/vocabulary/strategies.ts";
import { EXAMPLES } from "../../src/examples/index.ts";
import { explanationFor } from "../../src/trace/explanation/parts.ts";
import { record } from "../../src/trace/record.ts";
import { CLASSROOM, LONG_NAMES } from "../fixtures/classroom.ts";
import { EXTENSIONS } from "../support/extensions.ts";
import { range, traced } from "../support/runs.ts";

const EXAMPLE_1 = EXAMPLES[0].program;

const CONSTRUCTS = `:- table t/1, u/0, p/0, s/0, r/0, m(min).
  t(1). t(N) :- t(M), M < 2, N is M+1.
  p :- p. p :- tnot(s). s :- tnot(r). s :- p. r :- tnot(s), r.
  u :- undefined. m(2). m(1). m(3). big(X) :- t(X), X > 1, !.
  go :- t(X), X = 1, findall(Y, t(Y), L), maplist(integer, L), big(_), \\+ t(3), (t(1) *-> true ; fail),
    (fail ; t(9) -> fail ; write(a)), catch(throw(x), x, true), predsort(compare, L, _),
    bagof(Z, t(Z), _), m(_), tnot(p), tnot(u), (\\+ true ; nothing ; member(z, L) ; true).
  ?- go.`;

const MACHINE_WORDS =
  /\b(frames?|freez\w+|stacks?|chain|leader|group|variant|disposed|active|generator)\b(?!\()/;

it("explains every kind of step, with no hole in any sentence", () => {
  const kinds = new Set<StepKind>();
  for (const program of [CONSTRUCTS, EXTENSIONS, ...EXAMPLES.map((example) => example.program)])
    for (const strategy of STRATEGY_NAMES) {
      const { run, trace } = record(program, "", {
        strategy,
        earlyCompletion: program === EXTENSIONS,
        limits: { steps: 300 },
      });
      run.advance();
      for (const step of range(1, trace.length)) {
        const { kind, brief } = trace.step(step);
        const explanation = explanationFor(trace.step(step));
        kinds.add(kind);
        expect(trace.step(step).explanation).not.toMatch(MACHINE_WORDS);
        expect(brief).not.toBe("");
        expect(explanation).toMatch(/\.$/);
        expect(explanation).not.toMatch(/node undefined|node NaN|node -|\[object| {2}|\$apply|'\$/);
      }
    }
  expect([...kinds].sort()).toEqual(STEP_KINDS.toSorted());
});

it.each<[StrategyName, RegExp]>([
  ["single-stack", /p\(1,2\) goes to node 2.*Single Stack returns each new answer/],
  ["batched", /a\(1,Y\) also matches fact 2 with Y=3.*Batched tries all clauses/],
])("says why node 5 of Example 1 is what it is under %s", (strategy, sentence) => {
  const trace = traced(EXAMPLE_1, "", strategy);
  const node = range(0, trace.nodeCount - 1).find((id) => trace.nodeName(id) === "5")!;
  expect(trace.step(trace.createdAt(node)).explanation).toMatch(sentence);
});

it("names a frame as the stack does, and each detail goes with its own stack", () => {
  const trace = traced(EXAMPLE_1, "", "single-stack");
  const step = trace.step(trace.findStep(["suspension"], 0, 1)!);
  expect(explanationFor(step, [])).toBe(
    "Node 2 calls p(1,Z), the same call as node 1. So it tries no clauses: it becomes a consumer of that table, which has no answers so far.",
  );
  expect(explanationFor(step, ["stack"])).toMatch(
    /far\. Frame A2 is laid, and the stack freezes\.$/,
  );
  expect(explanationFor(step, ["completion-stack"])).not.toMatch(/frame/i);
  for (const strategy of STRATEGY_NAMES) {
    const { run, trace } = record(CONSTRUCTS, "", { strategy, limits: { steps: 300 } });
    run.advance();
    for (const at of range(1, trace.length)) {
      const named = trace.step(at).machine.stack?.match(/\b[GPART]Q?\d+/g) ?? [];
      const frames = trace.stack(at, Infinity).frames.map(({ name }) => name);
      expect(frames, `${strategy}, step ${at}`).toEqual(expect.arrayContaining(named));
    }
  }
});

it("names a long goal whole, and of two long terms keeps what is new in each", () => {
  const explanations = (name: string) => {
    const trace = traced(LONG_NAMES.find((one) => one.name === name)!.program, "", "single-stack");
    return range(1, trace.length).map((step) => trace.step(step).explanation);
  };
  expect(explanations("enrolment")).toContainEqual(
    expect.stringContaining("prerequisite_of_module(Earlier,compiler_construction) in node"),
  );
  expect(explanations("citations")).toContainEqual(
    expect.stringMatching(/'Fixed Points of Monotone Maps'\) in node \d+ is new.*'Semi-Naive/),
  );
});

it("says that an answer decides the negation that waits for it, unless it is conditional", () => {
  const afterAnswer = (program: string) => {
    const trace = traced(`:- table p/0, q/0. p :- tnot(q). ${program}`, "p", "batched");
    return trace.step(trace.stepsOfKind(["new-answer"])[0]).explanation;
  };
  expect(afterAnswer("q.")).toContain("It makes the negation in node 2 false");
  expect(afterAnswer("q :- undefined.")).not.toContain("makes the negation");
});

// At 1280 px, the smallest bar holds about this many characters: that of one of three columns.
it.each(CLASSROOM)("fits the bar with the long names of $name", ({ program }) => {
  for (const strategy of STRATEGY_NAMES) {
    const { run, trace } = record(program, "", { strategy, limits: { steps: 400 } });
    run.advance();
    const texts = range(1, trace.length).map((step) => explanationFor(trace.step(step), ["stack"]));
    expect(texts.filter((text) => text.length > 250)).toEqual([]);
  }
});

describe("a failure", () => {
  const PROGRAM = `:- table t/1, u/0. t(1). u. train(a,b).
    go :- train(b,_). go :- trian(a,_). go :- 1 > 2. go :- \\+ (train(a,_), \\+ fail).
    go :- t(2). go :- tnot(u). ?- go.`;
  const trace = traced(PROGRAM, "", "batched");
  const goals = ["train(b,_)", "trian(a,_)", "1 > 2", "fail", "\\+ (train(a,_), \\+fail)"];
  const bare = (text: string) => text.replaceAll(" ", "");

  it("names the goal that failed, in Events and in its explanation", () => {
    const steps = [...trace.stepsOfKind(["failure"])].map((step) => trace.step(step));
    const failed = steps.map(({ brief }) => bare(brief.split(" fails in node")[0]));
    expect(failed).toEqual([...goals, "t(2)", "t(2)"].map(bare));
    steps.forEach(({ explanation }, i) => expect(bare(explanation)).toContain(failed[i]));
  });

  it("is found by its goal, or by the word", () => {
    const found = (text: string) =>
      trace.search(text, 20).hits.map((hit) => `${hit.kind} ${hit.text}`);
    expect(found("trian")).toEqual(["failure trian(a,_)"]);
    expect(found("fails train(b")).toEqual(["failure train(b,_)"]);
    expect(found("failures")).toHaveLength(8);
    expect(found("tnot")).toEqual(["failure tnot(u)"]);
    expect(trace.kindAt(trace.search("trian", 1).hits[0].step)).toBe("failure");
  });
});

it("keeps source names, and subscripts a clash the same way down a branch", () => {
  const { run, trace } = record(EXAMPLE_1, "", { strategy: "sld", limits: { steps: 4 } });
  run.advance();
  expect(range(1, 3).map((node) => trace.nodeText(node, 80))).toEqual([
    "p(1,Y) :- p(1,Z), p(Z,Y)",
    "p(1,Y) :- p(1,Z₁), p(Z₁,Z), p(Z,Y)",
    "p(1,Y) :- p(1,Z₂), p(Z₂,Z₁), p(Z₁,Z), p(Z,Y)",
  ]);
});

it("says where a search gave up among too many failures", () => {
  const trace = traced("p(X) :- between(1, 5100, X), X < 0.", "p(X)", "batched");
  expect(trace.search("> ", 9)).toEqual({ hits: [], gaveUpAt: expect.any(Number) });
  expect(trace.search("5100 < 0", 9)).toMatchObject({
    hits: [{ kind: "failure" }],
    gaveUpAt: null,
  });
});

it("finds subgoals and answers by their text", () => {
  const trace = traced(EXAMPLE_1, "", "batched");
  const found = (text: string) =>
    trace.search(text, 9).hits.map((hit) => `${hit.kind} ${hit.text}`);
  expect(found("p(2,")).toEqual(["subgoal p(2,Y)", "answer p(2,3)"]);
  expect(found("1, 3)")).toEqual(["answer p(1,3)"]);
  expect(found("q(")).toEqual([]);
});

it("subscripts the variables of a deep node by the node that brought them in", () => {
  const { run, trace } = record(EXAMPLE_1, "", { strategy: "sld", limits: { steps: 500 } });
  run.advance();
  expect(trace.nodeText(399, 200)).toMatch(/^p\(1,Y\) :- p\(1,Z₄₀₀\), p\(Z₄₀₀,Z₃₉₉\), /);
  expect(trace.nodeText(400, 200)).toMatch(/^p\(1,Y\) :- p\(1,Z₄₀₁\), p\(Z₄₀₁,Z₄₀₀\), /);
});

it.each([
  ["p. p :- q.", "That drops its clauses after fact 1."],
  ["p :- q(_).", "That drops the untried alternatives of node 2."],
  [
    "p :- fail. p :- q(_). p.",
    "That drops its clauses after clause 2, and the untried alternatives of node 4.",
  ],
  ["p :- q(2).", "No node of its tree runs again."],
])("says what the early completion of %s drops", (clauses, sentence) => {
  const program = `:- table p/0. q(1). q(2). ${clauses}`;
  const { run, trace } = record(program, "p", { strategy: "batched", earlyCompletion: true });
  run.advance();
  const steps = Array.from({ length: trace.length }, (_, at) => trace.step(at + 1));
  expect(steps.find(({ kind }) => kind === "completion")!.explanation).toContain(sentence);
});
