import { NO_FOLDING } from "../figures/forest/trees.ts";
import type { RunRequest } from "./protocol.ts";
import { Session } from "./session.ts";

/** It has facts, rules, built-ins, a consumer, a loop, a long fan, a long branch and a tall stack. */
const PROGRAM = `:- table t/1, p/2.
t(0).
t(N) :- N > 0, M is N-1, t(M).
p(X,Y) :- p(X,Z), a(Z,Y).
p(X,Y) :- a(X,Y).
a(1,2). a(2,3). a(3,1).
list(N,[N|L]) :- N > 0, M is N-1, list(M,L).
list(0,[]).
go(N) :- t(N), list(9,_), between(1,N,X), p(X,_), t(X).`;
/** Code optimised for a single run counts on that run's very objects, and is thrown away at the next. */
const RUNS: RunRequest[] = [
  { program: PROGRAM, query: "go(4)", strategy: "single-stack" },
  { program: PROGRAM, query: "go(20)", strategy: "local" },
  { program: PROGRAM, query: "go(20)", strategy: "batched" },
  { program: PROGRAM, query: "go(900)", strategy: "single-stack" },
  { program: PROGRAM, query: "go(200)", strategy: "single-stack" },
];
const PANE = { width: 600, height: 400 };
const ROWS = { from: 0, count: 6, follow: true };
const PICTURES = 12;

async function draw({ figures, lists }: Session, step: number): Promise<void> {
  const view = { pane: PANE, baseScale: 1, camera: null, zoom: "auto", follow: true } as const;
  const request = { step, view, growing: false, shared: null };
  await figures.forest(request, NO_FOLDING);
  await figures.sdg(request, "subgoal");
  figures.stack(step, PANE);
  figures.completionStack(step, PANE);
  lists.tables(step, ROWS);
  lists.events(step, ROWS, null);
  lists.answerSummary(step);
}

/** Optimised code goes with the last object of a shape that it knows, so the runs are kept. */
const kept: Session[] = [];

/** Evaluates and draws throwaway runs, so that the user's finds the code fetched and optimised. */
async function* rehearse(): AsyncGenerator<void> {
  for (const request of RUNS) {
    const session = new Session(request);
    kept.push(session);
    session.start(() => {});
    while (session.trace.summary().status === "paused") {
      session.stop();
      yield;
      session.resume({});
    }
    for (let picture = 0; picture < PICTURES; picture++)
      yield draw(session, 1 + Math.floor((session.trace.length * picture) / PICTURES));
  }
}

const rehearsal = rehearse();

/** Does a few milliseconds of the rehearsal. False once it is over. */
export async function rehearseMore(): Promise<boolean> {
  return !(await rehearsal.next()).done;
}
