// Programs that would never end, or would use up the memory. The tests check which limit ends each,
// and the benchmark how soon.

export interface Runaway {
  name: string;
  program: string;
  query: string;
  /** What the message must say. */
  limit: RegExp;
}

const CASES: [name: string, program: string, query: string, limit: RegExp][] = [
  ["untabled left recursion", "p(X) :- p(Y), q(Y,X). p(1). q(1,2).", "p(X)", /(step|memory) limit/],
  ["ever-deeper subgoals", ":- table p/1. p(X) :- p(f(X)).", "p(a)", /depth limit/],
  [
    "ever-deeper open subgoals",
    ":- table p/1. p(X) :- p(f(X)).",
    "p(X)",
    /(depth|size|memory) limit/,
  ],
  ["ever-deeper untabled calls", "p(X) :- p(f(X)).", "p(a)", /(step|memory) limit/],
  ["an endless table", ":- table n/1. n(0). n(s(X)) :- n(X).", "n(X)", /(depth|size|step) limit/],
  ["answers that double in size", ":- table d/1. d(a). d(f(X,X)) :- d(X).", "d(X)", /size limit/],
  ["a cyclic answer to the query", "", "X = f(X)", /size limit/],
  ["a cyclic answer in a table", ":- table p/1. p(X) :- X = f(X).", "p(X)", /(size|depth) limit/],
  ["a cyclic subgoal", ":- table p/1. p(_).", "X = f(X), p(X)", /(size|depth) limit/],
  ["a huge power", "", "X is 9**(9**9)", /integer size limit/],
  ["an endless findall", "", "findall(X, between(1,inf,X), L)", /(step|memory) limit/],
  [
    "a findall of ever larger terms",
    "n(0). n(s(X)) :- n(X).",
    "findall(X, n(X), L)",
    /(step|memory) limit/,
  ],
  ["endless output", "go :- writeln('All work and no play'), go.", "go", /output limit/],
  [
    "100,000 nested brackets",
    `p(${"[".repeat(100_000)}${"]".repeat(100_000)}).`,
    "p(_)",
    /nesting limit/,
  ],
];

export const RUNAWAYS: Runaway[] = CASES.map(([name, program, query, limit]) => ({
  name,
  program,
  query,
  limit,
}));
