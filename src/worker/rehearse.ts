import { NO_FOLDING } from "../figures/forest/trees.ts";
import { Session } from "./session.ts";
import { breathe } from "./slices.ts";

/** It has facts, rules, built-ins, a consumer, a loop, a long fan and a tall stack. */
const PROGRAM = `:- table t/1, p/2.
t(0).
t(N) :- N > 0, M is N-1, t(M).
p(X,Y) :- p(X,Z), a(Z,Y).
p(X,Y) :- a(X,Y).
a(1,2). a(2,3). a(3,1).
go(N) :- t(N), between(1,N,X), p(X,_), t(X).`;
const QUERY = "go(800)";
const PANE = { width: 600, height: 400 };
const ROWS = { from: 0, count: 6, follow: true };
const PICTURES = 30;

/**
 * Evaluates and draws a throwaway run, so that the user's finds the code fetched and optimised.
 * It gives up as soon as the worker is `needed`.
 */
export async function rehearse(needed: () => boolean): Promise<Session> {
  const session = new Session({ program: PROGRAM, query: QUERY, strategy: "single-stack" });
  await new Promise<void>((ended) =>
    session.start(({ running }) => {
      if (!running) ended();
      else if (needed()) session.stop();
    }),
  );
  const { trace, figures, lists } = session;
  const view = { pane: PANE, baseScale: 1, camera: null, zoom: "auto", follow: true } as const;
  for (let picture = 1; picture <= PICTURES && !needed(); picture++) {
    const step = Math.ceil((trace.length * picture) / PICTURES);
    const request = { step, view, growing: false, shared: null };
    await figures.forest(request, NO_FOLDING);
    await figures.sdg(request, "subgoal");
    figures.stack(step, PANE);
    figures.completionStack(step, PANE);
    lists.tables(step, ROWS);
    lists.events(step, ROWS, null);
    lists.answerSummary(step);
    await breathe();
  }
  return session;
}
