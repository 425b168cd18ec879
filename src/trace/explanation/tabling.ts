// Calls of tabled subgoals, and the way their answers take.

import type { Construct } from "../../engine/vocabulary/steps.ts";
import { count, listOf } from "../../text/counting.ts";
import type { SubsumedCallInfo } from "../model.ts";
import { outdatingAt } from "../reading/database.ts";
import { subsumedCallAt, truthAt } from "../reading/tables.ts";
import { writeConditions } from "./negation.ts";
import { choiceAhead } from "./prolog.ts";
import { endsShort, howMany, INSIDE, onCompletionStack, onStack, told } from "./step.ts";
import type { Sentence, Step, Teller, Told } from "./step.ts";

function subgoalCall(s: Step): Told {
  const dropped = outdatingAt(s.log, s.log.subgoals.all[s.subgoalId].replaces, s.number);
  const why = dropped
    ? `Its table was ${dropped.how} at step ${count(dropped.step)}, so it gets a fresh one`
    : "This call is new, so it gets an empty table";
  return told(
    `${s.subgoal} → ${s.at(s.node)}`,
    `${s.At(s.firstCaller)} calls ${s.subgoal}. ${why}, and a tree with ${s.at(s.node)} as its root.`,
    s.strategy.afterSubgoalCall(s) || s.heldBack,
    onStack(!s.strategy.chosen && `Frame G${s.labels.nodeName(s.node)} keeps its clauses.`),
  );
}

export function newGroup(s: Step): Sentence {
  const { merged } = s;
  if (merged.length === 0) return false;
  // A subgoal is known by its root's number on the completion stack, and a number is short.
  const name = (id: number): string => s.labels.nodeName(s.log.subgoals.root.at(id));
  const [subgoals, join] = merged.length === 1 ? ["subgoal", "joins"] : ["subgoals", "join"];
  return onCompletionStack(
    `The ${subgoals} of ${merged.length === 1 ? "node" : "nodes"} ${listOf(merged, name)} ${join} the group led by node ${name(s.leaderOf(merged[0]))}.`,
  );
}

export const laidForConsumer = (s: Step): Sentence =>
  onStack(
    !s.strategy.chosen && `Frame A${s.labels.nodeName(s.node)} is laid, and the stack freezes.`,
  );

function suspension(s: Step): Told {
  const brief = `${s.at(s.node)} consumes ${s.subgoal}`;
  if (s.firstCaller === s.node)
    return told(
      brief,
      `${s.At(s.node)} is suspended, as a consumer of ${s.subgoal}. ${s.strategy.whyFirstCallerSuspends}.`,
      laidForConsumer(s),
    );
  const answers = s.log.answerCountAt(s.subgoalId, s.number);
  const root = s.at(s.log.subgoals.root.at(s.subgoalId));
  return told(
    brief,
    `${s.At(s.node)} calls ${s.goalOf(s.node)}, the same call as ${root}. So it tries no clauses: it becomes a consumer of that table, which has ${howMany(answers, "answer")} so far.`,
    laidForConsumer(s),
    newGroup(s),
  );
}

function wait(s: Step): Told {
  if (s.strategy.chosen)
    return told(
      `${s.at(s.node)} negates ${s.subgoal}`,
      `${s.At(s.node)} selects ${s.goalOf(s.node)}, and ${s.subgoal} has a table. The literal can be decided once its truth is known, or delayed until then.`,
      newGroup(s),
    );
  return told(
    `${s.at(s.node)} waits for ${s.subgoal}`,
    s.subkind === ""
      ? `${s.At(s.node)} waits. It cannot decide ${s.goalOf(s.node)} until the table of the negated goal is complete.`
      : `${s.At(s.node)} waits. It calls ${s.subgoal} ${INSIDE[s.subkind as Construct]}, where only a complete table will do.`,
    onStack("The stack freezes to keep its place."),
    newGroup(s),
  );
}

function newAnswer(s: Step): Told {
  const beaten = (s.log.superseded.get(s.number) ?? []).map((id) => s.log.answer(id));
  const conditions = writeConditions(s);
  let what = `${s.answer} in ${s.at(s.node)} is new, and joins the table of ${s.subgoal}.`;
  if (conditions)
    what = `${s.answer} joins its table as a conditional answer: it holds if ${conditions} does.`;
  else if (beaten.length > 0) what = `${s.answer} in ${s.at(s.node)} joins its table.`;
  return told(
    `${s.answer} for ${s.subgoal}`,
    what,
    beaten.length > 0 &&
      `It supersedes ${listOf(beaten, (a) => s.labels.answer(a, s.width), s.width)}.`,
    s.strategy.afterNewAnswer(s),
    onStack(s.laid("R") && `Frame ${s.frame} is laid.`),
  );
}

function duplicate(s: Step): Told {
  const first = s.at(s.log.nodeOfAnswer(s.log.answerAt(s.number)));
  const repeats = `${s.At(s.node)} repeats ${s.answer}, which the table has from ${first}.`;
  const brief = `${s.answer} again`;
  switch (s.subkind) {
    case "no-better": {
      const text = s.labels.node(s.node, s.width);
      return told(
        `${text} is no better`,
        `${text} in ${s.at(s.node)} is no better than ${s.answer} from ${first}, so it counts as a duplicate, and this branch ends.`,
      );
    }
    case "makes-true":
      return told(
        brief,
        repeats,
        "This time nothing is delayed, so the answer drops its conditions and is true.",
      );
    case "adds-condition":
      return told(
        brief,
        repeats,
        "Its conditions are kept, as another way for the answer to hold.",
      );
    default:
      return told(brief, repeats, "A duplicate is not passed on, so this branch ends.");
  }
}

/** Why this answer goes to this node now. */
function whyNow(s: Step): string {
  const name = s.strategy.title;
  const isFirst = s.parent === s.firstCaller;
  switch (s.subkind) {
    case "G":
      return `${name} hands each new answer to the first caller at once.`;
    case "R":
      return `${name} returns each new answer as soon as it backtracks.`;
    case "T":
      return isFirst && s.strategy.holdsAnswersBack
        ? `${name} lets answers out only now that their table is complete.`
        : "Its table is complete, so the answers are read like facts.";
    default:
      return s.strategy.whyConsumerReads;
  }
}

function whySubsumed({ text, skippedCount }: SubsumedCallInfo): string {
  const others =
    skippedCount > 0 ? ` The call skips ${howMany(skippedCount, "other answer")}.` : "";
  return `It matches the call ${text}.${others}`;
}

function answerReturn(s: Step): Told {
  const subsumed = subsumedCallAt(s.log, s.labels, s.parent, s.number, s.width);
  const conditional = truthAt(s.log, s.answerOf, s.number) !== "true";
  return told(
    `${s.answer} → ${s.at(s.parent)}`,
    `The answer ${s.answer} goes to ${s.at(s.parent)}, which gives ${s.at(s.node)}.`,
    subsumed ? whySubsumed(subsumed) : whyNow(s),
    conditional && "Being conditional, it is delayed there.",
    onStack(
      s.subkind === "R" &&
        `Frame R${s.labels.nodeName(s.log.nodeOfAnswer(s.log.answerAt(s.number)))} returns it, and the stack freezes.`,
    ),
    choiceAhead(s),
  );
}

function queryAnswer(s: Step): Told {
  const truth = truthAt(s.log, s.answerOf, s.number);
  const found = s.answerOf.place + 1;
  return told(
    s.answer,
    `${s.At(s.node)} has no goal left, so ${endsShort(s.answer) ? "it" : s.answer} is an answer to the query (${howMany(found, "answer")} so far).`,
    truth === "undefined" && "It rests on an undefined goal, so it is undefined too.",
    truth === "conditional" && "It is conditional, and may yet turn out true, false or undefined.",
    !s.strategy.chosen && "The search backtracks for more.",
  );
}

export const TABLING = {
  "subgoal-call": subgoalCall,
  suspension,
  wait,
  "new-answer": newAnswer,
  duplicate,
  "answer-return": answerReturn,
  "query-answer": queryAnswer,
} satisfies Record<string, Teller>;
