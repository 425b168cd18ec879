import { expect, test } from "vitest";
import { evaluate } from "../../../src/index.ts";

const PROGRAM = String.raw`
grow(Step, X) :- call(Step, X, Y), grow(Step, Y).
double_atom(A, B) :- atom_concat(A, A, B).
double_join(A, B) :- atomic_list_concat([A, A], B).
double_format(A, B) :- format(atom(B), "~w~w", [A, A]).
double_list(A, B) :- append(A, A, B).
double_lists(A, B) :- append([A, A], B).
square(A, B) :- B is A * A.
even(N) :- N mod 2 =:= 0.
`;

test.each([
  "X is 9**(9**9)",
  "grow(square, 3)",
  "length(L, 1000000000)",
  "numlist(1, 1000000000, L)",
  "functor(T, f, 1000000000)",
  "nth0(1000000000, L, x)",
  "tab(10**9)",
  'format("~*c", [1000000000, 65])',
  'format("~1000000000n")',
  'format("~t~1000000000|")',
  'format("~1000000000f", [1.0])',
  "grow(double_atom, a)",
  "grow(double_join, a)",
  "grow(double_format, a)",
  "grow(double_list, [a])",
  "grow(double_lists, [a])",
  "X = X + 1, _ is X",
  "X = f(X), write(X)",
  "X = f(X), Y = f(Y), X == Y",
  "X = a^X, bagof(a, X, _)",
  "X = t(a, 1, <, X, X), get_assoc(b, X, _)",
  ...[
    "length(L, _)",
    "is_list(L)",
    "member(b, L)",
    "memberchk(b, L)",
    "msort(L, _)",
    "flatten(L, _)",
    "maplist(atom, L)",
    "atom_chars(_, L)",
    "nth0(1000000000, L, _)",
  ].map((goal) => `L = [a|L], ${goal}`),
])("%s stops at a limit that it names", (query) => {
  const { status, diagnostics } = evaluate(PROGRAM, query);
  expect(status).toBe("limit");
  expect(diagnostics.at(-1)?.message).toMatch(/(size|length) limit/);
});

test.each([
  ["length(L, X)", "100000"],
  ["reverse(L, [X|_])", "100000"],
  ["append(L, L, M), length(M, X)", "200000"],
  ["append(_, [X], L)", "100000"],
  ["sum_list(L, X)", "5000050000"],
  ["sort(0, @>=, L, M), msort(M, S), last(S, X)", "100000"],
  ["nth1(X, L, 99999)", "99999"],
  ["maplist(succ, L, M), max_list(M, X)", "100001"],
  ["foldl(plus, L, 0, X)", "5000050000"],
  ["include(even, L, M), length(M, X)", "50000"],
  ["setof(Y, member(Y, L), M), length(M, X)", "100000"],
  ["pairs_keys_values(P, L, L), list_to_assoc(P, A), get_assoc(77, A, X)", "77"],
  ["atomic_list_concat(L, A), atom_codes(A, Cs), length(Cs, X)", "488895"],
])("%s works on 100,000 items", (goal, expected) => {
  const result = evaluate(`${PROGRAM} test(X) :- numlist(1, 100000, L), ${goal}.`, "test(X)");
  expect(result.answers.map(({ bindings }) => bindings.X)).toEqual([expected]);
  expect(result.status).toBe("complete");
});
