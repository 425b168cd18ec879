// The steps of plain Prolog.

import { restGoal } from "../../engine/index.ts";
import { listOf } from "../../text/counting.ts";
import { NONE, QUERY_TREE } from "../model.ts";
import { clauseName, failedGoal } from "../reading/forest.ts";
import { isSuperseded, truthAt } from "../reading/tables.ts";
import { endsShort, howMany, onStack, told } from "./step.ts";
import type { Sentence, Step, Teller, Told } from "./step.ts";

/** Under SLD, says so if this step leads to a call that has been made before. */
export function repeatedCall(s: Step): Sentence {
  const made = s.log.nodes.createdAt.at(s.node) === s.number;
  const call = made ? s.log.prologCalls?.callAt(s.node) : null;
  if (!call || call.times === 1) return false;
  return call.ancestor === null
    ? `${s.At(s.node)} repeats the call of ${s.at(call.first)}, to be worked out again.`
    : `${s.At(s.node)} makes the same call as ${s.at(call.ancestor)} above it, so Prolog may loop for ever.`;
}

/** Says so if this step laid a Prolog frame for the node that it made. */
export function choiceAhead(s: Step): Sentence {
  return onStack(
    s.laid("P") &&
      s.log.frames.node.at(s.log.currentAt(s.number)) === s.node &&
      `Frame ${s.frame} keeps its other choices.`,
  );
}

/** Why clauses go on while a consumer has an answer to read, if the last step left it so. */
function clausesFirst(s: Step): string | false {
  if (!s.strategy.clausesFirst) return false;
  const { log } = s;
  const tree = log.nodes.tree.at(s.node);
  const count = tree === QUERY_TREE ? 0 : log.answerCountAt(tree, s.number);
  const consumer = log.subgoals.callers.at(tree, 1);
  if (count === 0 || consumer === NONE || log.nodes.actedAt.at(consumer) > s.number) return false;
  const child = log.firstChildOf(consumer);
  const starved = child === NONE || log.nodes.createdAt.at(child) > s.number;
  return (
    starved &&
    log.firstChildOf(s.parent) !== s.node &&
    `${s.strategy.title} tries all clauses before it gives answers to ${s.at(consumer)}.`
  );
}

function resolution(s: Step): Told {
  const clause = s.log.clauseOf(s.node)!;
  const what = clauseName(clause);
  const goal = s.goalOf(s.parent);
  const brief = `${goal}, ${what} → ${s.at(s.node)}`;
  if (clause.span === null)
    return told(brief, `${goal} calls its goal in ${s.at(s.node)}, and keeps only the best value.`);
  const again = s.log.firstChildOf(s.parent) !== s.node;
  return told(
    brief,
    again && !s.strategy.chosen
      ? `Backtracking to ${s.at(s.parent)}: ${goal} also matches ${what}${s.withBindings}, which gives ${s.at(s.node)}.`
      : `${goal} in ${s.at(s.parent)} matches ${what}${s.withBindings}, which gives ${s.at(s.node)}.`,
    clausesFirst(s),
    choiceAhead(s),
  );
}

function builtin(s: Step): Told {
  const { environments, outputLength } = s.log;
  const goal = s.goalOf(s.parent);
  const brief = `${goal} → ${s.at(s.node)}`;
  if (goal === "…")
    return told(`library → ${s.at(s.node)}`, `The library call goes on, with ${s.at(s.node)}.`);
  const rest = restGoal(...environments.goalList(s.parent));
  const eldest = s.log.firstChildOf(s.parent);
  // The first child of setof/3 and its kin is their search, and no solution.
  const again = eldest !== s.node && environments.goalOf(eldest) === rest;
  if (environments.goalOf(s.node) !== rest)
    return told(
      brief,
      `The library's ${goal} in ${s.at(s.parent)} calls the goals in ${s.at(s.node)}.`,
    );
  const printed = outputLength.at(s.number) > outputLength.at(s.number - 1);
  const outcome = printed
    ? "prints its text"
    : again && s.withBindings
      ? "succeeds again"
      : "succeeds";
  return told(
    brief,
    `${goal} in ${s.at(s.parent)} ${outcome}${s.withBindings}, which gives ${s.at(s.node)}.`,
    s.subkind === "library" && eldest === s.node && "A library call is shown as one step.",
    choiceAhead(s),
  );
}

function control(s: Step): Told {
  const here = s.at(s.node);
  if (s.subkind === "collect")
    return told(
      `${here} is collected`,
      `${s.At(s.node)} has reached ‹collect›, so one more solution joins the list. The search backtracks for the rest.`,
    );
  const [from, goal] = [s.at(s.parent), s.goalOf(s.parent)];
  const say = (brief: string, sentence: string): Told =>
    told(`${brief} → ${here}`, sentence, choiceAhead(s));
  switch (s.subkind) {
    case "left":
      return say(
        "first branch",
        `The disjunction in ${from} tries its first branch in ${here}, and keeps the second for later.`,
      );
    case "right":
      return say(
        "second branch",
        s.strategy.chosen
          ? `The disjunction in ${from} tries its second branch in ${here}.`
          : `Backtracking to ${from}: the disjunction tries its second branch in ${here}.`,
      );
    case "condition":
      return say(
        "condition",
        `${s.At(s.node)} tests the condition of ${from}. If it gets as far as ‹then›, the then-branch is taken.`,
      );
    case "else":
      return say(
        "else",
        `The condition of ${from} has no solution, so ${here} takes the else-branch.`,
      );
    case "negation":
      return say(
        goal,
        `To decide ${goal}, ${here} looks for a solution of the negated goal. Reaching ‹refute› makes the negation fail.`,
      );
    case "negation-holds":
      return say(
        `${goal} holds`,
        `The negated goal has no solution, so ${goal} succeeds and gives ${here}.`,
      );
    case "collector":
      return say(
        goal,
        `${goal} searches from ${here} for all solutions. Each one ends at ‹collect›.`,
      );
    case "collected":
      return say(
        "all collected",
        `The search under ${from} is over, and its list is ready${s.withBindings}. That gives ${here}.`,
      );
    case "catch":
      return say("catch", `catch/3 in ${from} runs its goal in ${here}, ready for an exception.`);
    default:
      return say(
        goal,
        `${goal} in ${from} is replaced by the goal that it calls, which gives ${here}.`,
      );
  }
}

function pruning(s: Step): string {
  const pruned = [...new Set(s.log.pruned.get(s.number))].sort((a, b) => a - b);
  if (pruned.length === 0) return "There was no alternative to prune.";
  return `That prunes the untried alternatives of ${listOf(pruned, (node) => s.at(node))}.`;
}

function cut(s: Step): Told {
  const first =
    s.subkind === "cut"
      ? `The cut in ${s.at(s.parent)} commits to the choices made in its clause.`
      : s.subkind === "soft"
        ? `The condition holds, so the else-branch goes; *-> keeps the condition's other solutions.`
        : `The condition holds, so ${s.at(s.node)} takes the then-branch: -> acts as a cut.`;
  return told(`${s.subkind === "cut" ? "!" : "then"} → ${s.at(s.node)}`, first, pruning(s));
}

function exception(s: Step): Told {
  const { ball, thrower } = s.log.thrown.get(s.number)!;
  const text = s.labels.term(ball, s.width);
  const abandoned = s.log.closedCount.at(s.number) - s.log.closedCount.at(s.number - 1);
  return told(
    `${text} is caught → ${s.at(s.node)}`,
    `${s.At(thrower)} throws ${text}. catch/3 in ${s.at(s.parent)} catches it, and runs its recovery in ${s.at(s.node)}.`,
    abandoned > 0 && `That abandons ${howMany(abandoned, "incomplete table")}.`,
  );
}

function failure(s: Step): Told {
  const from = s.at(s.parent);
  const failed = failedGoal(s.log, s.number);
  const written = s.subkind === "false-delay" ? s.labels.node(failed, s.width) : s.goalOf(failed);
  const goal = written === "…" ? "a library call" : written;
  const brief = `${goal} fails in ${s.at(failed)}`;
  const because = (why: string, ...more: Sentence[]): Told =>
    told(brief, `${goal} in ${s.at(failed)} fails, because ${why}.`, ...more);
  const procedure = s.log.environments.goalOf(s.parent)?.procedure;
  const inLibrary = procedure?.kind === "predicate" && procedure.library;
  switch (inLibrary ? "library" : s.subkind) {
    case "no-clause":
      return because("no clause matches it");
    case "unknown-predicate":
      return because("the program has no clause at all for its predicate");
    case "empty-table":
      return because("its table is complete and has no answer for it");
    case "fixpoint":
      return because(
        "its table has had no answer for it",
        "Only now is it certain that none will come.",
      );
    case "goal-succeeded":
      return because(`${from} has found a solution of the negated goal`, pruning(s));
    case "false-delay":
      return because("a goal that it had set aside has turned out false");
    default:
      if (written === "…") return told(brief, `The library call in ${from} fails.`);
      return told(brief, `${goal} in ${from} is false, so this branch fails.`);
  }
}

function query(s: Step): Told {
  const text = s.labels.node(s.node, s.width);
  const named = endsShort(text) ? `the query in ${s.at(s.node)}` : text;
  return told(text, s.strategy.opening(named), choiceAhead(s));
}

function end(s: Step): Told {
  const answers = s.log.subgoals.all[QUERY_TREE].answers.all().filter((a) => a.truth !== "false");
  const unknown = answers.filter((a) => truthAt(s.log, a, s.number) !== "true").length;
  const beaten = answers.filter((a) => isSuperseded(s.log, a, s.number)).length;
  const notes = [unknown > 0 && `${unknown} undefined`, beaten > 0 && `${beaten} superseded`];
  const note = notes.filter(Boolean).join(", ");
  const count = howMany(answers.length, "answer");
  const why = s.subkind === "halt" ? `${s.At(s.node)} calls halt` : "Nothing is left to try";
  return told(count, `${why}, so the run is over. The query got ${count}${note && ` (${note})`}.`);
}

export const PROLOG = {
  query,
  resolution,
  builtin,
  control,
  cut,
  exception,
  failure,
  end,
} satisfies Record<string, Teller>;
