import { proxy, wrap } from "comlink";
import type { Limits } from "../../../engine/vocabulary/limits.ts";
import { NO_NEEDS } from "../../../figures/needs.ts";
import type { Progress, RunRequest } from "../../../worker/protocol.ts";
import type { Session } from "../../../worker/session.ts";
import type { Cursor } from "./cursor.ts";
import { NO_HOVER } from "./hover.ts";
import { replayOf } from "./recovery.ts";
import { dropSpare, takeWorker } from "./spare.ts";
import type { Spawned } from "./spawn.ts";
import type { Mishap, Phase, RemoteSession, RunState, RunStore } from "./store.ts";

/** A worker that has not stopped this long after Stop is replaced. */
const STOP_PATIENCE_MS = 2000;

const NO_RUN = {
  request: null,
  session: null,
  summary: null,
  needs: NO_NEEDS,
  turn: null,
  length: 0,
  step: 0,
  ...NO_HOVER,
};

export const IDLE = {
  ...NO_RUN,
  attempt: null,
  phase: "idle",
  diagnostics: [],
  mishap: null,
} satisfies Partial<RunState>;

function phaseOf({ running, summary, turn }: Progress): Phase {
  if (running) return "running";
  if (summary.status !== "paused") return summary.status;
  return turn ? "waiting" : "stopped";
}

/** Starts and stops a store's workers, one for each run, and puts their reports in the store. */
export class RunWorkers {
  /** The workers of the run on screen and of the latest attempt, which are mostly the same one. */
  private shown: Spawned | null = null;
  private latest: Spawned | null = null;
  /** The run's length when `revision` last changed. */
  private revisedLength = 0;
  private stopTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly store: RunStore,
    private readonly cursor: Cursor,
  ) {}

  /** Whether a new run has started, and has no step to show yet. */
  get loading(): boolean {
    return this.store.getState().phase === "running" && this.latest !== this.shown;
  }

  launch(request: RunRequest, mishap: Mishap | null = null, pauseAt?: number): void {
    clearTimeout(this.stopTimer);
    if (this.latest !== this.shown) this.latest?.terminate();
    else if (this.store.getState().phase === "running") void this.shown?.api.stop();
    // What killed one worker may have killed the spare too.
    if (mishap) dropSpare();
    const worker: Spawned = takeWorker((death) => this.recover(worker, death));
    this.latest = worker;
    this.store.setState({ attempt: request, phase: "running", diagnostics: [], mishap });
    worker.api
      .open(request, pauseAt)
      .then((port) => {
        const session = wrap<Session>(port);
        return session.start(proxy((progress) => this.receive(worker, session, progress)));
      })
      .catch(() => this.recover(worker, "died"));
  }

  stop(): void {
    const worker = this.latest;
    if (this.store.getState().phase !== "running" || !worker) return;
    if (this.loading) {
      worker.terminate();
      this.latest = null;
      return this.store.setState({ phase: "stopped" });
    }
    void worker.api.stop();
    clearTimeout(this.stopTimer);
    this.stopTimer = setTimeout(() => this.recover(worker, "unresponsive"), STOP_PATIENCE_MS);
  }

  resume(limits: Partial<Limits>): void {
    const { attempt, session, phase } = this.store.getState();
    if (!attempt || phase === "running") return;
    const request = {
      ...attempt,
      limits: { ...attempt.limits, ...limits },
      pauseAtLoopFrom: Infinity,
    };
    const worker = this.latest;
    if (!session || !worker || worker !== this.shown) return this.launch(request);
    this.store.setState({ attempt: request, request, phase: "running", mishap: null });
    worker.api.resume(limits).then(
      (resumed) => {
        if (!resumed && worker === this.latest) this.launch(request);
      },
      () => this.recover(worker, "died"),
    );
  }

  dispose(): void {
    clearTimeout(this.stopTimer);
    this.shown?.terminate();
    this.latest?.terminate();
    this.shown = this.latest = null;
    this.store.setState(IDLE);
  }

  private receive(worker: Spawned, session: RemoteSession, progress: Progress): void {
    if (worker !== this.latest) return;
    const { summary, needs, length, running, turn = null } = progress;
    if (!running) clearTimeout(this.stopTimer);
    const outcome = { phase: phaseOf(progress), diagnostics: summary.diagnostics };
    if (length === 0) {
      if (!running) worker.terminate();
      return this.store.setState(outcome);
    }
    const fresh = worker !== this.shown;
    if (fresh) this.shown?.terminate();
    this.shown = worker;
    const revised = fresh || !running || length >= 2 * this.revisedLength;
    if (revised) this.revisedLength = length;
    // A derivation's request keeps up with its moves, so that it can be run again, and so does the step.
    const asked = this.store.getState().attempt!;
    const moved = turn !== null && turn.moves !== asked.moves;
    const request = moved ? { ...asked, moves: turn.moves } : asked;
    if (moved) this.cursor.want(Infinity);
    this.store.setState(({ revision }) => ({
      ...(fresh && { ...NO_RUN, session }),
      attempt: request,
      request,
      turn,
      ...outcome,
      summary,
      needs,
      length,
      step: this.cursor.within(length, running),
      revision: revision + Number(revised),
    }));
  }

  private recover(worker: Spawned, mishap: Mishap): void {
    worker.terminate();
    const wasShown = worker === this.shown;
    if (worker !== this.latest) {
      if (wasShown) this.store.setState(NO_RUN);
      return;
    }
    clearTimeout(this.stopTimer);
    const state = this.store.getState();
    const replay = wasShown && replayOf(state);
    if (replay) return this.launch(replay.request, mishap, replay.pauseAt);
    this.latest = null;
    this.store.setState({ ...((wasShown || state.mishap) && NO_RUN), phase: "crashed", mishap });
  }
}
