import { describe, expect, it } from "vitest";
import {
  groundings,
  pick,
  randomProgram,
  seeded,
  show,
  wellFoundedModel,
} from "../support/random-programs.ts";
import { answersOf, TABLED, traced } from "../support/runs.ts";

const PROGRAMS = Number(process.env.SLG_RANDOM_PROGRAMS ?? 800);

it(
  `gives the well-founded model of ${PROGRAMS} random programs`,
  { timeout: 120_000 + 30 * PROGRAMS },
  () => {
    const seen = { delay: 0, simplification: 0, "answer-completion": 0 };
    for (let seed = 1; seed <= PROGRAMS; seed++) {
      const random = seeded(seed);
      const { text, rules, goals } = randomProgram(
        random,
        seed % 2 === 0,
        pick(random, [15, 30, 50]),
      );
      const model = wellFoundedModel(rules);
      // A second literal makes the query itself a consumer, or a waiting node.
      const query = [pick(random, goals)];
      if (seed % 3 === 0)
        query.push({
          ...pick(random, groundings([pick(random, goals)]))[0],
          negated: seed % 4 < 2,
        });
      const written = (atoms: typeof query) =>
        atoms.map((a) => (a.negated ? `tnot(${show(a)})` : show(a))).join(",");
      const expected = groundings(query).flatMap((atoms) => {
        const truths = atoms.map((a) => {
          const truth = model.get(show(a));
          return !a.negated || truth === "?" ? truth : truth === undefined ? "" : undefined;
        });
        return truths.includes(undefined)
          ? []
          : [written(atoms) + (truths.includes("?") ? "?" : "")];
      });

      for (const strategy of TABLED)
        expect(
          answersOf(text, written(query), strategy),
          `${strategy}, seed ${seed}\n${text}`,
        ).toEqual(expected.sort());
      const trace = traced(text, written(query), "batched");
      for (const kind of Object.keys(seen) as (keyof typeof seen)[])
        if (trace.findStep([kind], 0, 1)) seen[kind]++;
    }
    if (process.env.SLG_RANDOM_PROGRAMS)
      console.log("Programs with each operation, under Batched:", seen);
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(PROGRAMS / 10);
  },
);

describe.each(TABLED)("under %s", (strategy) => {
  it("leaves undefined what one delay list cannot settle", () => {
    const program =
      ":- table w/0, x/0, y/0. w :- tnot(x). w :- tnot(w). x :- tnot(y). y :- tnot(w), fail.";
    expect(answersOf(program, "w", strategy)).toEqual(["w?"]);
  });

  it("fails a negation in a loop whose goal has an answer by then", () => {
    expect(answersOf(":- table m/0, n/0. m. m :- n. n :- tnot(m).", "n", strategy)).toEqual([]);
  });

  it("removes answers that only support each other", () => {
    const program =
      ":- table p/0, s/0, r/0. p :- p. p :- tnot(s). s :- tnot(r). s :- p. r :- tnot(s), r.";
    expect(answersOf(program, "p", strategy)).toEqual([]);
    expect(answersOf(program, "s", strategy)).toEqual(["s"]);
    expect(traced(program, "p", strategy).stepsOfKind(["answer-completion"])).toHaveLength(1);
  });

  it("keeps the variables of a conditional answer", () => {
    const program = ":- table p/1, q/1. p(f(_)) :- undefined. q(X) :- p(X). q(a) :- ~p(b).";
    expect(answersOf(program, "q(X)", strategy)).toEqual(["q(a)", "q(f(_A))?"]);
    expect(answersOf(program, "tnot(undefined)", strategy)).toEqual(["tnot(undefined)?"]);
  });

  it("shows the residual clauses of an undefined answer", () => {
    const trace = traced(":- table p/0, q/0. p :- tnot(q). q :- tnot(p).", "p", strategy);
    const [{ id, truth }] = trace.answers(0, trace.length, 0, 1, 80);
    expect(truth).toBe("undefined");
    expect(trace.residual(id, trace.length, 10)).toEqual(["p :- tnot(q)", "q :- tnot(p)"]);
  });

  it.each([
    [":- table p/1. p(1).", "tnot(p(X))", /tnot\(p\(X\)\) flounders.*binds X/],
    ["p(1).", "tnot(p(1))", /p\/1 is not tabled.*:- table p\/1/],
    [":- table p(min). p(1).", "tnot(p(1))", /moded table p\/1/],
  ])("names a literal that cannot be negated: %s %s", (program, query, message) => {
    const { status, diagnostics } = traced(program, query, strategy).summary();
    expect(status).toBe("error");
    expect(diagnostics.at(-1)!.message).toMatch(message);
  });
});
