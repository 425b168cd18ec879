import { expect, it } from "vitest";
import { NONE, type Trace } from "../../src/trace/model.ts";
import {
  groundings,
  pick,
  randomProgram,
  seeded,
  show,
  wellFoundedModel,
} from "../support/random-programs.ts";
import { answersOf, range, renamed, TABLED, traced } from "../support/runs.ts";

const cases = range(1, 400).map((seed) => {
  const random = seeded(seed);
  const { text, rules, goals } = randomProgram(random, seed % 5 === 0, 0);
  return { text, rules, goal: pick(random, goals) };
});

function childrenOf(trace: Trace, node: number): number[] {
  const children = [];
  for (let at = trace.firstChildOf(node); at !== NONE; at = trace.nextSiblingOf(at))
    children.push(at);
  return children;
}

/** The forest with no numbers and no order. */
function shape(trace: Trace): string[] {
  const tree = (node: number): string =>
    `${renamed(trace.nodeText(node, 200))} [${childrenOf(trace, node).map(tree).sort().join("; ")}]`;
  return range(0, trace.subgoalCount)
    .map((id) => tree(trace.rootOf(id)))
    .sort();
}

it("gives the answers of a naive bottom-up evaluator", () => {
  for (const { text, rules, goal } of cases) {
    const model = wellFoundedModel(rules);
    const expected = groundings([goal])
      .map(([atom]) => show(atom))
      .filter((atom) => model.has(atom));
    for (const strategy of TABLED)
      expect(answersOf(text, show(goal), strategy), text).toEqual(expected);
  }
});

it("builds the same forest under every tabled strategy, up to numbering", () => {
  for (const { text, goal } of cases) {
    const [first, ...others] = TABLED.map((strategy) => shape(traced(text, show(goal), strategy)));
    for (const other of others) expect(other, text).toEqual(first);
  }
});

it.each(TABLED)("returns each answer to each consumer once under %s", (strategy) => {
  for (const { text, goal } of cases) {
    const trace = traced(text, show(goal), strategy);
    for (let node = 0; node < trace.nodeCount; node++) {
      const { selects } = trace.nodeState(node, trace.length);
      if (selects === null) continue;
      const received = childrenOf(trace, node).flatMap(
        (child) => trace.derivation(child, 9)!.answer ?? [],
      );
      const answers = trace.answers(selects, trace.length, 0, Infinity, 9).map(({ id }) => id);
      expect(received.sort(), text).toEqual(answers.sort());
    }
  }
});

it("finds the vertices one arc further away in each round of Breadth-first", () => {
  for (const seed of range(1, 30)) {
    const random = seeded(seed);
    const arcs = range(1, 16)
      .map(() => [1 + random(10), 1 + random(10)])
      .concat([[1, 2]]);
    const distance = new Map<number, number>();
    for (let frontier = [1], round = 1; frontier.length > 0; round++) {
      frontier = arcs
        .filter(([a, b]) => frontier.includes(a) && !distance.has(b))
        .map(([, b]) => b);
      for (const vertex of frontier) distance.set(vertex, round);
    }
    const clauses = ["reach(X,Y) :- arc(X,Y).", "reach(X,Y) :- reach(X,Z), arc(Z,Y)."];
    if (seed % 2) clauses.reverse();
    const program = `:- table reach/2. ${clauses.join(" ")} ${arcs.map((arc) => `arc(${arc}).`).join(" ")}`;
    const trace = traced(program, "reach(1,X)", "breadth-first");
    const found = trace
      .answers(1, trace.length, 0, Infinity, 80)
      .map((a) => [a.text, trace.step(a.step).round]);
    expect(Object.fromEntries(found)).toEqual(
      Object.fromEntries([...distance].map(([v, d]) => [`reach(1,${v})`, d])),
    );
  }
});

it("starts a subgoal in the round after its call under Breadth-first", () => {
  const trace = traced(
    ":- table p/1. p(0). p(N) :- N > 0, M is N-1, p(M).",
    "p(3)",
    "breadth-first",
  );
  const firstClause = (id: number) =>
    trace.step(trace.createdAt(trace.firstChildOf(trace.rootOf(id)))).round;
  expect(range(1, 4).map(firstClause)).toEqual([1, 2, 3, 4]);
});
