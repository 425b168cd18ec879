import { useEffect, useMemo, useState } from "react";
import type { StepInfo } from "../../trace/model.ts";
import { useRunStore } from "./context.ts";
import { joinRound } from "./round.ts";
import type { RemoteSession, RunState, RunStore } from "./store.ts";

export type Ask<T> = (session: RemoteSession, step: number) => Promise<T>;

/** Keeps at most one question with the worker, and asks again if things moved on meanwhile. */
class Asker<T> {
  private ask: Ask<T> | null = null;
  private busyWith: RemoteSession | null = null;
  private behind = false;

  constructor(
    private readonly store: RunStore,
    private readonly deliver: (reply: T | undefined) => void,
  ) {}

  watch(ask: Ask<T> | null, everyStep: boolean): () => void {
    this.ask = ask;
    this.send();
    const moved = (now: RunState, before: RunState): boolean =>
      now.session !== before.session ||
      now.revision !== before.revision ||
      (everyStep && now.step !== before.step);
    const unsubscribe = this.store.subscribe((now, before) => moved(now, before) && this.send());
    return () => {
      unsubscribe();
      this.ask = null;
    };
  }

  private send(): void {
    const { session, step } = this.store.getState();
    if (!session || !this.ask) return this.deliver(undefined);
    this.behind = this.busyWith === session;
    if (this.behind) return;
    this.busyWith = session;
    const show = joinRound();
    this.ask(session, step).then(
      (reply) =>
        show(() => {
          if (this.ask && this.store.getState().session === session) this.deliver(reply);
          this.goOn(session);
        }),
      (error: unknown) => {
        show(() => this.goOn(session));
        reportError(error);
      },
    );
  }

  private goOn(session: RemoteSession): void {
    if (this.busyWith !== session) return;
    this.busyWith = null;
    if (this.behind) this.send();
  }
}

/**
 * The worker's latest reply to `ask`, which is asked again when it, the step or the run changes.
 * The last reply stays until the next arrives, and replies about an earlier run are dropped.
 * `ask` must be stable (module-level or from `useCallback`); null asks nothing.
 */
export function useRunQuery<T>(ask: Ask<T> | null, { everyStep = true } = {}): T | undefined {
  const store = useRunStore();
  const [reply, setReply] = useState<T>();
  const asker = useMemo(() => new Asker<T>(store, setReply), [store]);
  useEffect(() => asker.watch(ask, everyStep), [asker, ask, everyStep]);
  return reply;
}

const askStep: Ask<StepInfo> = (session, step) => session.trace.step(step);

export function useStepInfo(): StepInfo | undefined {
  return useRunQuery(askStep);
}
