import { range } from "d3-array";

export interface Workload {
  name: string;
  size: number;
  /** The steps grow as the size to this power. */
  degree: number;
  program(size: number): string;
  query(size: number): string;
}

const arcs = (pairs: number[][]): string => pairs.map(([a, b]) => `arc(${a},${b}).\n`).join("");
const chain = (n: number): string => arcs(range(1, n).map((i) => [i, i + 1]));
const cycle = (n: number): string => arcs(range(1, n + 1).map((i) => [i, (i % n) + 1]));
/** Each vertex has the one before it and vertex 1 as parents: many paths, most of them long. */
const ladder = (n: number): string =>
  arcs([
    [2, 1],
    ...range(3, n + 1).flatMap((i) => [
      [i, i - 1],
      [i, 1],
    ]),
  ]);

const LEFT = `:- table reach/2.
reach(X,Y) :- arc(X,Y).
reach(X,Y) :- reach(X,Z), arc(Z,Y).
`;
const RIGHT = `:- table reach/2.
reach(X,Y) :- arc(X,Y).
reach(X,Y) :- arc(X,Z), reach(Z,Y).
`;
const DOUBLE = `:- table p/2.
p(X,Y) :- p(X,Z), p(Z,Y).
p(X,Y) :- arc(X,Y).
`;
const SAME_GENERATION = `:- table sgi(_,_,min).
sgi(X,Y,I) :- arc(X,Z), sgi(Z,Z1,I1), arc(Y,Z1), I is I1+1.
sgi(X,X,0).
`;
const WIN = `:- table win/1.
win(X) :- arc(X,Y), tnot(win(Y)).
`;

const WORKLOADS: Workload[] = [
  {
    name: "left recursion, chain",
    size: 50_000,
    degree: 1,
    program: (n) => LEFT + chain(n),
    query: () => "reach(1,X)",
  },
  {
    name: "left recursion, cycle",
    size: 400,
    degree: 2,
    program: (n) => LEFT + cycle(n),
    query: () => "reach(X,Y)",
  },
  {
    name: "right recursion, chain",
    size: 600,
    degree: 2,
    program: (n) => RIGHT + chain(n),
    query: () => "reach(1,X)",
  },
  {
    name: "double recursion, cycle",
    size: 100,
    degree: 3,
    program: (n) => DOUBLE + cycle(n),
    query: () => "p(1,X)",
  },
  {
    name: "same generation, min",
    size: 200,
    degree: 2,
    program: (n) => SAME_GENERATION + ladder(n),
    query: (n) => `sgi(${n - 1},${n},I)`,
  },
  {
    name: "win, chain",
    size: 20_000,
    degree: 1,
    program: (n) => WIN + chain(n),
    query: () => "win(1)",
  },
  {
    name: "win, cycle",
    size: 2_000,
    degree: 1,
    program: (n) => WIN + cycle(n),
    query: () => "win(1)",
  },
];

export interface Case {
  title: string;
  program: string;
  query: string;
}

export function caseOf(workload: Workload, size = workload.size): Case {
  const title = `${workload.name}, ${size.toLocaleString("en-US")}`;
  return { title, program: workload.program(size), query: workload.query(size) };
}

export function workloads(only: string): Workload[] {
  const chosen = WORKLOADS.filter(({ name }) => name.includes(only));
  if (chosen.length === 0) throw new Error(`No workload has "${only}" in its name.`);
  return chosen;
}
