// Negative literals and conditional answers.

import { listOf } from "../../text/counting.ts";
import { NONE } from "../model.ts";
import { conditionsAt, truthAt } from "../reading/tables.ts";
import { told, type Step, type Teller, type Told } from "./step.ts";

/** The first delay list of the step's answer, or nothing. */
export function writeConditions(s: Step): string {
  const [literals] = conditionsAt(s.log, s.answerOf, s.number, 1);
  return literals ? s.labels.conjunction(literals, s.width) : "";
}

function negativeReturn(s: Step): Told {
  const literal = s.goalOf(s.parent);
  return s.subkind === "holds"
    ? told(
        `${literal} holds → ${s.at(s.node)}`,
        `${literal} in ${s.at(s.parent)} succeeds, which gives ${s.at(s.node)}. The negated goal is false, because its table is complete and has no answer.`,
      )
    : told(
        `${literal} fails in ${s.at(s.parent)}`,
        `${literal} in ${s.at(s.parent)} fails. The negated goal is true, because its table has an answer with no conditions.`,
      );
}

function delay(s: Step): Told {
  const literal = s.goalOf(s.parent);
  let why = "It is in a loop through negation, so waiting would never end.";
  if (s.subgoalId === NONE) why = "It is neither true nor false.";
  else if (s.subkind !== "loop") why = "The negated goal is complete, but undefined.";
  else if (s.strategy.chosen) why = "The truth of the negated goal is not known yet.";
  return told(
    `${literal} is delayed → ${s.at(s.node)}`,
    `${literal} in ${s.at(s.parent)} is delayed: ${s.at(s.node)} sets it aside and goes on.`,
    why,
    "Any answer from here is conditional on it.",
  );
}

function simplification(s: Step): Told {
  const { log, answer, number } = s;
  const change = log.simplified.get(number);
  if (!change)
    return told(
      `${answer} is false`,
      `${s.subgoal} is complete, and every condition under which ${answer} could hold has failed. The answer is false.`,
    );
  const literal = s.labels.literal(change.literal, s.width);
  const truth = truthAt(log, s.answerOf, number);
  const whose = s.inQuery(s.node) ? `the query's answer ${answer}` : answer;
  if (log.answers.lists.get(change.list)!.refutedAt !== number)
    return told(
      `${literal} is true, in ${answer}`,
      `${literal} is now known to be true, so it is struck from the conditions of ${whose}.`,
      truth === "true" ? "None is left: the answer is true." : "The answer still rests on others.",
    );
  return told(
    `${literal} is false, in ${answer}`,
    `${literal} is now known to be false, so ${whose} loses a derivation that rested on it.`,
    truth === "false"
      ? "It was the last: the answer is false."
      : writeConditions(s)
        ? "The answer has another."
        : "It was the last, but the table is incomplete and may derive the answer again.",
  );
}

function answerCompletion(s: Step): Told {
  const answers = s.log.unfounded.get(s.number)!;
  const names = listOf(answers, (answer) => s.labels.answer(answer, s.width));
  return told(
    `${names} unfounded`,
    answers.length === 1
      ? `${names} now rests only on itself, and its table is complete. A positive loop proves nothing, so it is false.`
      : `${names} now rest only on each other, and their tables are complete. A positive loop proves nothing, so they are false.`,
  );
}

export const NEGATION = {
  "negative-return": negativeReturn,
  delay,
  simplification,
  "answer-completion": answerCompletion,
} satisfies Record<string, Teller>;
