import { LimitError } from "../prolog/errors.ts";
import { count } from "../prolog/limits.ts";
import { DEFAULT_LIMITS, type Limits } from "./vocabulary.ts";

const MESSAGES: Record<keyof Limits, (limit: string) => string> = {
  steps: (n) => `The run reached the step limit of ${n}.`,
  seconds: (n) =>
    `The run reached the time limit of ${n} seconds. Its steps may work on ever larger terms.`,
  memory: (n) =>
    `The run reached the memory limit of ${n} terms built. ` +
    "A loop may be building terms without end, or a library call may have no last solution.",
  tableSize: (n) =>
    `The tables reached the table size limit of ${n} entries. ` +
    "A tabled predicate may have endlessly many subgoals or answers.",
  termDepth: (n) =>
    `A subgoal or answer passed the term depth limit of ${n} (a twentieth of that with variables). ` +
    "A tabled predicate may wrap its argument in a new term at each turn, as in p(X) :- p(f(X)).",
  answerSize: (n) =>
    `The query's answers passed the answer size limit of ${n} cells. ` +
    "It may have endlessly many answers, each larger than the last.",
  output: (n) =>
    `The program passed the output limit of ${n} characters. It may be printing in an endless loop.`,
};

export function limitReached(limit: keyof Limits, limits: Limits, cause: string = ""): LimitError {
  return new LimitError(limit, `${MESSAGES[limit](count(limits[limit]))} ${cause}`.trimEnd());
}

/** Fills in the defaults. A run that is allowed more steps gets time and memory in proportion. */
export function withDefaults(chosen: Partial<Limits>): Limits {
  const scale = Math.max(1, (chosen.steps ?? 0) / DEFAULT_LIMITS.steps);
  const limits = { ...DEFAULT_LIMITS };
  limits.seconds *= scale;
  limits.memory *= scale;
  for (const key of Object.keys(limits) as (keyof Limits)[])
    limits[key] = chosen[key] ?? limits[key];
  return limits;
}
