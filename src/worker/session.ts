import { proxy, type ProxyMarked } from "comlink";
import { profileOf, type Profile } from "../analysis/profile.ts";
import type { Run } from "../engine/index.ts";
import { DEFAULT_LIMITS, type Limits } from "../engine/vocabulary/limits.ts";
import type { Diagnostic } from "../prolog/syntax/diagnostic.ts";
import type { Trace } from "../trace/model.ts";
import { record } from "../trace/record.ts";
import type { Log } from "../trace/recording/log.ts";
import type { Chooser, MoveList } from "./services/chooser.ts";
import type { Comparer } from "./services/compare.ts";
import { deferred, type Deferred } from "./deferred.ts";
import { eventLines, type EventSlice } from "./services/event-lines.ts";
import { Figures } from "./services/figures.ts";
import { relate } from "./services/highlight.ts";
import { ListRows } from "./services/lists.ts";
import type { Why } from "./services/why.ts";
import type { Predictions } from "./services/predict.ts";
import type { Schedules } from "./services/schedule.ts";
import { needsOf } from "./needs.ts";
import type { Highlight, Progress, RunRequest, Target } from "./protocol.ts";
import { breathe, inSlices, SLICE_MS } from "./slices.ts";
import { StepIndex } from "./services/step-index.ts";

/** Long enough for a classroom example to end, so that its picture is laid out only once. */
const FIRST_SLICE = { milliseconds: 25, steps: 3000 };
/** A longer run then pauses, so that the page has the processor for its first picture. */
const FIRST_PICTURE_MS = 140;
const REPORT_MS = 100;
/** From this length on, a run at rest builds its indexes before they are asked for. */
const LONG_RUN = 20_000;

/** One recorded run. It evaluates in slices, and answers the page's questions between them. */
export class Session {
  readonly trace: Trace & ProxyMarked;
  readonly figures: Figures & ProxyMarked;
  readonly lists: ListRows & ProxyMarked;
  readonly comparer: Deferred<Comparer> & ProxyMarked;
  readonly predictions: Deferred<Predictions> & ProxyMarked;
  readonly schedules: Deferred<Schedules> & ProxyMarked;
  readonly why: Deferred<Why> & ProxyMarked;
  /** Only for a derivation. */
  readonly chooser: Deferred<Chooser> & ProxyMarked;
  private readonly run: Run;
  private readonly log: Log;
  private readonly index: StepIndex;
  private report: (progress: Progress) => void = () => {};
  private running = false;
  /** Counts the slices. One that was due before a stop and a resume is out of date, and is dropped. */
  private slices = 0;
  private reportedAt = -Infinity;
  /** The real step limit, while a lower one stands in for `pauseAt`. */
  private heldSteps: number | null = null;

  /** With `pauseAt`, the run stops at that step as if the user had stopped it. With `own`, it is that derivation. */
  constructor(
    request: RunRequest,
    pauseAt = Infinity,
    private readonly own: Chooser | null = null,
  ) {
    const limits = { ...DEFAULT_LIMITS, ...request.limits };
    if (pauseAt < limits.steps) {
      this.heldSteps = limits.steps;
      limits.steps = pauseAt;
    }
    const { program, query, pauseAtLoopFrom = Infinity } = request;
    const { run, trace, log } =
      own?.derivation ??
      record(program, query, { ...request, limits }, () => {
        if (run.stats.steps < pauseAtLoopFrom) return;
        this.running = false;
        run.pause();
      });
    this.run = run;
    this.chooser = proxy(deferred(async () => own!));
    if (own) own.onChange = (): void => this.publish();
    this.log = log;
    this.index = new StepIndex(trace);
    this.trace = proxy(trace);
    this.figures = proxy(new Figures(trace));
    this.comparer = proxy(
      deferred(async () => new (await import("./services/compare.ts")).Comparer(trace)),
    );
    this.schedules = proxy(
      deferred(async () => new (await import("./services/schedule.ts")).Schedules(trace)),
    );
    this.why = proxy(
      deferred(
        async () => new (await import("./services/why.ts")).Why({ run, trace, log }, request),
      ),
    );
    this.lists = proxy(new ListRows(trace, this.index));
    this.predictions = proxy(
      deferred(async () => new (await import("./services/predict.ts")).Predictions(trace, request)),
    );
  }

  start(report: (progress: Progress) => void): void {
    this.report = report;
    if (this.own) return this.publish();
    this.running = true;
    const due = performance.now() + FIRST_SLICE.milliseconds;
    const { run } = this;
    while (this.running && run.stats.steps < FIRST_SLICE.steps && performance.now() < due)
      if (run.advance(1) !== "paused") break;
    if (this.running) this.slice(0, FIRST_PICTURE_MS);
    else this.publish();
  }

  stop(): void {
    this.running = false;
    this.publish();
  }

  /** Goes on after a stop, or under higher limits. False if that needs a fresh run. */
  resume(limits: Partial<Limits>): boolean {
    if (this.run.status !== "paused" && !this.run.raiseLimits(limits)) return false;
    this.running = true;
    this.slice(SLICE_MS);
    return true;
  }

  /** Null for a run that is too short to judge. */
  signOfLoop(): Diagnostic | null {
    return this.trace.length < LONG_RUN ? null : this.run.signOfLoop();
  }

  /** Null unless the run is a derivation. */
  moveList(): MoveList | null {
    return this.own?.list() ?? null;
  }

  highlight(target: Target, step: number): Highlight {
    return relate(this.trace, this.index, target, step);
  }

  profile(): Promise<Profile> {
    return inSlices(profileOf(this.log));
  }

  eventLines(from: number, to: number): EventSlice {
    return eventLines(this.trace, from, to);
  }

  private slice(milliseconds: number, pause = 0): void {
    if (!this.running) return;
    if (this.run.advance(milliseconds) !== "paused") this.running = false;
    if (this.run.limit === "steps" && this.heldSteps !== null) {
      this.run.raiseLimits({ steps: this.heldSteps });
      this.heldSteps = null;
    }
    if (!this.running || performance.now() - this.reportedAt >= REPORT_MS) this.publish();
    const slice = ++this.slices;
    const next = (): void => {
      if (slice === this.slices) this.slice(SLICE_MS);
    };
    if (pause > 0) setTimeout(next, pause);
    else void breathe().then(next);
  }

  private publish(): void {
    this.reportedAt = performance.now();
    const { trace, running } = this;
    this.report({
      summary: trace.summary(),
      needs: needsOf(trace),
      length: trace.length,
      running,
      turn: this.own?.turn(),
    });
    // What fails here is tried again, and reported, when a view asks for it.
    if (!running && trace.length >= LONG_RUN) this.prepare().catch(() => {});
  }

  private async prepare(): Promise<void> {
    await inSlices(this.index.linkAll());
    await this.figures.prepareGraph();
    this.lists.tables(this.trace.length, { from: 0, count: 1, follow: false });
  }
}
