// Sentences that are true of more than one strategy. Each strategy names those that it uses.

import { isNegative, truthAt } from "../../reading/tables.ts";
import type { Step } from "../step.ts";

export const openingWithTables = (query: string): string =>
  `The run starts with ${query}. Each new call of a tabled predicate will get a tree to work in, and a table for its answers.`;

export const readsEveryAnswer = (title: string): string =>
  `Under ${title}, a consumer that is running reads every answer that it has not seen.`;

export const theFirstCaller = (s: Step): string => `the first caller, ${s.at(s.firstCaller)}`;

/** What follows a new answer that only the first caller is there to take. */
export function firstCallerOnly(s: Step): string {
  const { log, firstCaller } = s;
  if (!s.heldBack) return `Next it goes to ${theFirstCaller(s)}.`;
  return isNegative(log, firstCaller) && truthAt(log, s.answerOf, s.number) === "true"
    ? `It makes the negation in ${s.at(firstCaller)} false, though that node waits for now.`
    : `${s.At(firstCaller)} goes on waiting for the table to complete.`;
}
