import { flushSync } from "react-dom";

/** How long a reply waits for slower ones. */
const PATIENCE_MS = 40;

/**
 * Questions asked at the same moment. Their replies are shown together, so that the views agree
 * and the page is laid out once a step, not once a view.
 */
class Round {
  private unanswered = 0;
  private held: (() => void)[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  join(): (show: () => void) => void {
    this.unanswered++;
    return (show) => {
      this.held.push(show);
      if (--this.unanswered === 0) this.release();
      else this.timer ??= setTimeout(() => this.release(), PATIENCE_MS);
    };
  }

  private release(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    flushSync(() => this.held.splice(0).forEach((show) => show()));
  }
}

let current: Round | null = null;

/** Call it on asking. Call its result once, with what to do about the reply. */
export function joinRound(): (show: () => void) => void {
  if (!current) queueMicrotask(() => (current = null));
  return (current ??= new Round()).join();
}
