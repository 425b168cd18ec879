import { expect, test } from "vitest";
import { evaluate } from "../../src/index.ts";
import { swipl } from "../support/swipl.ts";

const PROGRAM = String.raw`
  digits([D|Ds]) --> digit(D), !, digits(Ds).
  digits([]) --> [].
  digit(D) --> [D], { 0'0 =< D, D =< 0'9 }.
  signed(S, Ds) --> ( "-" -> { S = minus } ; { S = plus } ), digits(Ds).
  peek(X), [X] --> [X].
  other(X) --> \+ [a], [X].
  either --> [a] | [b], either.
  soft(X) --> ( ([X] ; [_, X]) *-> [] ; { X = none } ).
  twice(G) --> G, call(G).
  first(1) --> !.
  first(2) --> [].
  size([], N) => N = 0.
  size([X|_], N), X > 0 => N = positive.
  size([_|_], N) => N = other.
`;

test.each([
  "phrase(signed(S,Ds), `-12x`, Rest)",
  "phrase(signed(S,Ds), `7`)",
  "phrase((peek(X), other(Y)), [b,c], Rest)",
  "phrase(other(X), [a])",
  "phrase(either, [b,b,a])",
  "phrase(soft(X), [p,q], Rest)",
  "phrase(soft(X), [])",
  "phrase(twice(either), [a,b,a])",
  "phrase(first(N), [a], [])",
  "phrase(first(N), L, R)",
  "member(L, [[],[1],[-1]]), size(L, N)",
  "\\+ \\+ catch((size(_,_), fail), error(existence_error(matching_rule,_),_), true)",
])("translated rules answer %s as in SWI-Prolog", async (query) => {
  const oracle = await swipl();
  oracle.consult(PROGRAM);
  const { status, answers } = evaluate(PROGRAM, query);
  expect(status).toBe("complete");
  expect(answers.map(({ goal }) => goal)).toEqual(
    oracle.solve(query).answers.map(({ goal }) => goal),
  );
});
