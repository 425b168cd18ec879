import { NO_FOLDING } from "../figures/forest/trees.ts";
import { Session } from "./session.ts";

const PROGRAM = `:- table t/1.
t(0).
t(N) :- N > 0, M is N-1, t(M).`;
const PANE = { width: 600, height: 400 };
const ROWS = { from: 0, count: 6, follow: true };
const STRIDE = 83;

/** Evaluates and draws a throwaway run, so that the user's finds the code fetched and compiled. */
export async function rehearse(): Promise<void> {
  const session = new Session({ program: PROGRAM, query: "t(150)", strategy: "single-stack" });
  await new Promise<void>((ended) => session.start(({ running }) => running || ended()));
  const { trace, figures, lists } = session;
  const view = { pane: PANE, baseScale: 1, camera: null, zoom: "auto", follow: true } as const;
  for (let step = 1; step <= trace.length; step += STRIDE) {
    const request = { step, view, growing: false, shared: null };
    await figures.forest(request, NO_FOLDING);
    await figures.sdg(request, "subgoal");
    figures.stack(step, PANE);
    figures.completionStack(step, PANE);
    lists.tables(step, ROWS);
    lists.events(step, ROWS, null);
  }
}
