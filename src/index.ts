import { Run } from "./engine/run.ts";
import type { Limits, QueryAnswer, Stats, StrategyName } from "./engine/vocabulary.ts";
import type { Diagnostic } from "./prolog/diagnostic.ts";
import { detailOf, type Detail } from "./trace/detail.ts";
import { record } from "./trace/record.ts";

export type { Diagnostic, Limits, QueryAnswer, Stats, StrategyName };

export interface Options {
  /** "batched" by default. */
  strategy?: StrategyName;
  /** 1,000,000 by default; `Infinity` lifts the limit. */
  maxSteps?: number;
  /** Adds `nodes`, `tables` and `edges` to the result. */
  detail?: boolean;
  /** The other limits that can be raised. */
  limits?: Partial<Limits>;
}

export interface Result extends Partial<Detail> {
  status: "complete" | "limit" | "error";
  /** In the order the query received them; those found before a limit or an error are kept. */
  answers: QueryAnswer[];
  diagnostics: Diagnostic[];
  /** What `write/1` and its kin printed. */
  output: string;
  stats: Stats;
}

/**
 * Evaluates a query; an empty one stands for the program's own `?- Goal.` A faulty program or
 * query gives the status "error": this does not throw.
 */
export function evaluate(program: string, query: string = "", options?: Options): Result {
  const { strategy, maxSteps, detail, limits } = options ?? {};
  const settings = {
    strategy,
    limits: { ...limits, steps: maxSteps ?? limits?.steps },
  };
  const { run, trace } = detail
    ? record(program, query, settings)
    : { run: new Run(program, query, settings), trace: null };
  const status = run.advance() as Result["status"];
  const { diagnostics, output, stats } = run;
  return {
    status,
    answers: run.answers(),
    diagnostics,
    output,
    stats,
    ...(trace && detailOf(trace)),
  };
}
