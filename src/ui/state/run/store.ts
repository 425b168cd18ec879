import type { Remote } from "comlink";
import { createStore, type StoreApi } from "zustand";
import type { Limits } from "../../../engine/vocabulary/limits.ts";
import type { Needs } from "../../../figures/needs.ts";
import type { Diagnostic } from "../../../prolog/syntax/diagnostic.ts";
import type { RunSummary } from "../../../trace/model.ts";
import {
  NO_HIGHLIGHT,
  type Highlight,
  type RunRequest,
  type Target,
  type Turn,
} from "../../../worker/protocol.ts";
import type { Session } from "../../../worker/session.ts";
import { Cursor } from "./cursor.ts";
import { hover } from "./hover.ts";
import { IDLE, RunWorkers } from "./workers.ts";

export type RemoteSession = Remote<Session>;
/** A derivation is "waiting" for the user's move. */
export type Phase =
  "idle" | "running" | "waiting" | "stopped" | "complete" | "limit" | "error" | "crashed";
/** Why a worker was replaced. */
export type Mishap = "died" | "unloaded" | "unresponsive";

export interface RunState {
  /** The latest request, and how it fares. */
  attempt: RunRequest | null;
  phase: Phase;
  diagnostics: Diagnostic[];
  mishap: Mishap | null;

  /** The run on screen. It gives way only to an attempt that has a step to show. */
  request: RunRequest | null;
  session: RemoteSession | null;
  summary: RunSummary | null;
  needs: Needs;
  /** Null unless it is a derivation. */
  turn: Turn | null;
  length: number;
  /** Changes when the run on screen is new, has doubled in length, or has come to rest. */
  revision: number;
  /** From 1 to `length`, or 0 with no run. */
  step: number;

  /** What the user points at, and all that relates to it. */
  target: Target | null;
  highlight: Highlight;
  /** What is lit while the user points at nothing, such as the parts of a proof. */
  litAtRest: Highlight;
  /** The nodes that a question's choices name. The forest keeps them in view, unlit. */
  askedAbout: readonly number[] | null;

  /** Evaluates afresh, and moves to `step` as the run gets there. `Infinity` is its end. */
  start(request: RunRequest, step?: number): void;
  stop(): void;
  /** Goes on after a stop or a crash, or under higher limits. */
  resume(limits?: Partial<Limits>): void;
  /** `Infinity` is the last step, and stays at the end of a run that still grows. */
  seek(step: number): void;
  shift(steps: number): void;
  point(target: Target | null): void;
  /** Lights these things as `point` would, for a view that knows them already. */
  light(highlight: Highlight | null): void;
  /** Goes to the step that made the target. */
  reveal(target: Target): void;
  /** Terminates the workers and forgets the run. */
  dispose(): void;
}

export type RunStore = StoreApi<RunState>;

/** The state of one run and its worker. Whoever makes one must `dispose` of it. */
export function createRunStore(): RunStore {
  return createStore<RunState>((_set, _get, store) => {
    const cursor = new Cursor(store, () => workers.loading);
    const workers: RunWorkers = new RunWorkers(store, cursor);
    return {
      ...IDLE,
      ...hover(store),
      revision: 0,
      litAtRest: NO_HIGHLIGHT,
      askedAbout: null,
      start(request, step = 1): void {
        cursor.want(step);
        workers.launch(request);
      },
      stop: () => workers.stop(),
      resume: (limits = {}) => workers.resume(limits),
      seek: (step) => cursor.seek(step),
      shift: (steps) => cursor.shift(steps),
      dispose: () => workers.dispose(),
    };
  });
}
