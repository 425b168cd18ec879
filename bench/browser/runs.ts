// The runs that the app is timed on, under its default strategy.

import { evaluate } from "../../src/index.ts";

export interface SizedRun {
  title: string;
  program: string;
  query: string;
  steps: number;
}

const LENGTHS = [1000, 100_000, 1_000_000];

/** Each takes a number of steps that is linear in the argument of `go`. */
const SHAPES = {
  /** Many small trees side by side, and one table of many answers. */
  wide: `:- table go/1, all/2, double/2.
go(N) :- all(N,_).
all(N,Y) :- between(1,N,X), double(X,Y).
double(X,Y) :- Y is 2*X.`,
  /** One tree with one long branch. */
  deep: `:- table go/1.
go(N) :- down(N).
down(N) :- N > 0, M is N-1, down(M).
down(0).`,
  /** Each subgoal calls the next, so both stacks and the dependency graph are as long as the run. */
  nested: `:- table go/1.
go(N) :- N > 0, M is N-1, go(M).
go(0).`,
};

function stepsOf(program: string, size: number): number {
  return evaluate(program, `go(${size})`, { strategy: "single-stack" }).stats.steps;
}

/** The longest run of each shape within each length. */
export function sizedRuns(only: string): SizedRun[] {
  const runs = Object.entries(SHAPES).flatMap(([shape, program]) => {
    const [few, more] = [stepsOf(program, 10), stepsOf(program, 11)];
    return LENGTHS.map((length) => {
      const size = 10 + Math.floor((length - 1 - few) / (more - few));
      const title = `${shape}, ${length.toLocaleString("en-US")} steps`;
      return { title, program, query: `go(${size})`, steps: few + (size - 10) * (more - few) };
    });
  });
  return runs.filter(({ title }) => title.includes(only));
}
