// The steps that the paper does not have: the database, early completion, call subsumption and delays.

import { count, listOf } from "../../text/counting.ts";
import { NONE } from "../model.ts";
import { clauseTouchedAt, outdatingAt } from "../reading/database.ts";
import { clauseName } from "../reading/forest.ts";
import { subsumedCallAt } from "../reading/tables.ts";
import { howMany, onCompletionStack, told, type Step, type Teller, type Told } from "./step.ts";
import { laidForConsumer, newGroup } from "./tabling.ts";

function database(s: Step): Told {
  const { log, number } = s;
  const [from, here] = [s.at(s.parent), s.at(s.node)];
  const clauses = (log.changedClauses.get(number) ?? []).map((id) => log.clauses[id]);
  const texts = listOf(clauses, (clause) => s.labels.term(clause.asTerm(), s.width));
  const stale = log.outdatedTables.get(number) ?? [];
  const one = stale.length === 1;
  const consequence =
    stale.length > 0 &&
    `That makes the ${one ? "table" : "tables"} of ${listOf(stale, (id) => s.subgoalText(id))} stale: ${one ? "it keeps its" : "they keep their"} answers, though a fresh evaluation might find others.`;
  if (clauses.length === 0)
    return told(
      `nothing to retract → ${here}`,
      `${s.goalOf(s.parent)} in ${from} has nothing left to remove, and succeeds with ${here}.`,
    );
  const { key } = clauses[0].predicate;
  if (s.subkind === "asserta" || s.subkind === "assertz")
    return told(
      `+ ${texts}`,
      `${s.At(s.parent)} adds ${texts} as the ${s.subkind === "asserta" ? "first" : "last"} clause of ${key}, which gives ${here}.`,
      consequence || "Only calls that begin from now on see it.",
    );
  return told(
    `− ${texts}`,
    `${s.At(s.parent)} removes ${texts} from ${key}, which gives ${here}.`,
    consequence || "Backtracking does not undo that.",
  );
}

function invalidation(s: Step): Told {
  const { via, clause } = outdatingAt(s.log, s.subgoalId, s.number)!;
  const { head } = clause!.copy();
  return told(
    `${s.subgoal} is invalidated`,
    via === null
      ? `The table of ${s.subgoal} is invalidated, because it made a call that matches the changed ${s.labels.term(head, s.width)}.`
      : `The table of ${s.subgoal} is invalidated, because it used that of ${s.subgoalText(via)}.`,
    "It is incremental, so the next call will fill it afresh.",
  );
}

function abolish(s: Step): Told {
  const dropped = howMany(s.log.outdatedTables.get(s.number)?.length ?? 0, "table");
  return told(
    `${dropped} dropped`,
    `abolish_all_tables in ${s.at(s.parent)} drops ${dropped}, which gives ${s.at(s.node)}. From here on, each subgoal is evaluated afresh.`,
  );
}

function subsumedCall(s: Step): Told {
  const { text, takenCount, skippedCount } = subsumedCallAt(
    s.log,
    s.labels,
    s.node,
    s.number,
    s.width,
  )!;
  const all = takenCount + skippedCount;
  return told(
    `${text} reads ${s.subgoal}`,
    `${s.At(s.node)} calls ${text}, a special case of ${s.subgoal}. That table is subsumptive, so the call gets no tree, and will read the answers that match.`,
    all === 0
      ? "The table has none yet."
      : `So far that is ${takenCount === 0 ? "none" : count(takenCount)} of ${count(all)}.`,
  );
}

export const EXTENSIONS = {
  database,
  invalidation,
  abolish,
  "subsumed-call": subsumedCall,
} satisfies Record<string, Teller>;

/** What an early completion leaves untried. The root's own clauses come first. */
function droppedWork(s: Step): string {
  const { log } = s;
  const pruned = [...new Set(log.pruned.get(s.number))].sort((a, b) => a - b);
  const inner = pruned.filter((node) => node !== s.node);
  const lastTried = pruned.includes(s.node) && log.clauseOf(log.nodes.lastChild.at(s.node));
  const dropped = [
    lastTried && `its clauses after ${clauseName(lastTried)}`,
    inner.length > 0 && `the untried alternatives of ${listOf(inner, (node) => s.at(node))}`,
  ].filter(Boolean);
  return dropped.length > 0
    ? `That drops ${dropped.join(", and ")}.`
    : "No node of its tree runs again.";
}

function earlyCompletion(s: Step): Told {
  const { log, number } = s;
  if (log.kindAt(number) === "completion")
    return told(
      `${s.subgoal}, early`,
      `${s.subgoal} is completed early. It is proved and has no variables, so there is no other answer to find.`,
      droppedWork(s),
      onCompletionStack("It stays on the completion stack until its group is done."),
    );
  return s.subkind === "reclaim"
    ? told(
        `${s.subgoal} is done`,
        `${s.subgoal} completed early, and all that it called is finished too.`,
        onCompletionStack("Its group leaves the completion stack."),
      )
    : told(
        `${s.subgoal} is done`,
        `${s.subgoal} completed early, so it has no clause left to try.`,
        onCompletionStack("Its group has an older leader, so it stays on the completion stack."),
      );
}

/** A step of a node whose call reads a more general table. */
function subsumedStep(s: Step, node: number): Told | null {
  const { text, skippedCount } = subsumedCallAt(s.log, s.labels, node, s.number, s.width)!;
  const [from, here] = [s.at(node), s.at(s.node)];
  switch (s.log.kindAt(s.number)) {
    case "suspension":
      return told(
        `${from} consumes ${s.subgoal}`,
        `${s.subgoal} is incomplete, so ${from} becomes a consumer of that table, for the answers that match ${text}.`,
        laidForConsumer(s),
        newGroup(s),
      );
    case "negative-return":
      return s.subkind === "holds"
        ? told(
            `tnot(${text}) holds → ${here}`,
            `${s.subgoal} is complete and none of its answers matches ${text}, so the negation in ${from} succeeds and gives ${here}.`,
          )
        : told(
            `tnot(${text}) fails in ${from}`,
            `${s.subgoal} has an answer with no conditions that matches ${text}, so the negation is false and ${from} fails.`,
          );
    case "delay":
      if (s.subkind === "loop") return null;
      return told(
        `tnot(${text}) is delayed → ${here}`,
        `${s.subgoal} is complete, and its answer for ${text} is undefined. ${s.At(s.node)} goes on with the negation set aside; any answer that it leads to is conditional.`,
      );
    case "failure":
      return told(
        `${text} fails in ${from}`,
        `${text} in ${from} fails, because ${s.subgoal} has no answer that matches it, and can get no more.`,
        skippedCount > 0 && `It skipped ${howMany(skippedCount, "answer")}.`,
      );
    default:
      return null;
  }
}

/** The whole account of a step whose usual one would be wrong here, or else null. */
export function toldOtherwise(s: Step): Told | null {
  const { log, number, subkind } = s;
  const kind = log.kindAt(number);
  const here = s.at(s.node);
  const checked = subkind === "reclaim" || subkind === "not-leader";
  const closedAt = checked ? log.subgoals.closedAt.at(s.subgoalId) : number;
  if (closedAt <= number && log.subkindAt(closedAt) === "early") return earlyCompletion(s);
  if (subkind === "clause") {
    const clause = clauseTouchedAt(log, number)!;
    const what = `${clauseName(clause)} of ${clause.predicate.key}`;
    return told(
      `${what} → ${here}`,
      `${s.goalOf(s.parent)} in ${s.at(s.parent)} reads ${what}${s.withBindings}, which gives ${here}.`,
    );
  }
  if (kind === "control" && subkind === "delays")
    return told(
      `${s.goalOf(s.parent)} → ${here}`,
      `${s.At(s.node)} runs the goal of ${s.goalOf(s.parent)}. At ‹delays› it reports the literals that the goal has delayed.`,
    );
  if (subkind === "delays-read")
    return told(
      `delays → ${here}`,
      `The goal has a solution, and what it delayed is reported${s.withBindings}. That gives ${here}.`,
    );
  const clause = log.clauseAt(number);
  if (clause?.asserted)
    return told(
      `${s.goalOf(s.parent)}, ${clauseName(clause)} → ${here}`,
      `${s.goalOf(s.parent)} in ${s.at(s.parent)} matches the asserted clause ${s.labels.term(clause.asTerm(), s.width)}${s.withBindings}, which gives ${here}.`,
    );
  if (clause?.span === null && clause.predicate.key === "exists/1")
    return told(
      `${s.goalOf(s.parent)} → ${here}`,
      `${s.goalOf(s.parent)} is the table that not_exists/1 negates. It holds if its goal has any solution, which ${here} looks for.`,
    );
  const caller =
    kind === "suspension" ? s.node : log.nodes.createdAt.at(s.node) === number ? s.parent : NONE;
  return log.instanceOf(caller) && subsumedStep(s, caller);
}

/** What is to be added to the usual account of a step, or false. */
export function afterword(s: Step): string | false {
  const { log, number } = s;
  const kind = log.kindAt(number);
  if (kind === "answer-return")
    return (
      outdatingAt(log, s.subgoalId, number)?.how === "stale" &&
      "The table is stale: the database has changed since it was filled."
    );
  const marksOutput = kind === "completion" || kind === "end" || kind === "builtin";
  return (
    marksOutput &&
    [...log.taintedOutput.values()].includes(number) &&
    "Some of the output came from an answer that was not final, so Local may print something else."
  );
}
