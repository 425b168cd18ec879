/** A long computation. It yields wherever it may be interrupted. */
export type Work<Result> = Generator<void, Result, void>;

/** Does all of it now. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}
