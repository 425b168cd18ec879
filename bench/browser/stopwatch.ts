// Times the app from inside its page, where the driver's own delays do not count.

export interface Timing {
  /** From the input to the end of the main thread's work on the frame that shows all its effects. */
  elapsed: number;
  /** The same, less the time for which the finished page waited for that 60 Hz frame to begin. */
  painted: number;
}

export interface Stopwatch {
  step(by?: 1 | -1): Promise<Timing>;
  seek(step: number): Promise<Timing>;
  /**
   * Until the first picture, until the run is complete, and from then until it is all laid out.
   * The run before must be past step 1.
   */
  run(): Promise<{ first: Timing; whole: number; layout: number }>;
  /** Runs, and presses Stop this long after the first picture. Null if the run ends first. */
  stop(after: number): Promise<Timing | null>;
}

declare global {
  var stopwatch: Stopwatch;
}

/** It is sent to the page as text, so it may use nothing from outside itself. */
export function installStopwatch(): void {
  /** The ids of the questions that the workers have yet to answer. */
  const unanswered = new Set<string>();
  const heard = new WeakSet<MessagePort>();
  const post = MessagePort.prototype.postMessage;
  MessagePort.prototype.postMessage = function (message, ...rest: unknown[]): void {
    if (!heard.has(this))
      this.addEventListener("message", ({ data }) => unanswered.delete(data?.id));
    heard.add(this);
    if (message?.type === "APPLY") unanswered.add(message.id);
    Reflect.apply(post, this, [message, ...rest]);
  };

  const sleep = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));
  const all = (selector: string): HTMLElement[] => [
    ...document.querySelectorAll<HTMLElement>(selector),
  ];
  const press = (label: string): void =>
    all(".run-bar button")
      .find((button) => button.textContent === label)!
      .click();
  const slider = (): HTMLInputElement => document.querySelector(".timeline input")!;
  const shows = (step: number): boolean =>
    all("[data-step]").every(({ dataset }) => Number(dataset.step) === step);
  const running = (): boolean => all(".run-bar")[0].ariaBusy === "true";
  const stopped = (): boolean =>
    all(".notice").some(({ textContent }) => textContent.includes("Stopped after"));

  /** Marks that are put out of sight, for a step to come, change nothing on the screen. */
  const isAhead = ({ addedNodes: [added] }: MutationRecord): boolean =>
    added instanceof Element && added.hasAttribute("data-ahead");

  const { port1, port2 } = new MessageChannel();
  /** A message posted in a frame's callback arrives once style, layout and paint are done. */
  async function frame(): Promise<{ start: number; end: number }> {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    await new Promise((done) => {
      port1.onmessage = done;
      port2.postMessage(null);
    });
    return { start, end: performance.now() };
  }

  /**
   * Until `ready` holds, or with `settle`, until the last change to the page: every question is
   * answered, and a whole frame has passed with no further change.
   */
  async function time(
    act: () => void,
    ready: () => boolean,
    settle: boolean,
    start = performance.now(),
  ): Promise<Timing> {
    let changed = Infinity;
    const observer = new MutationObserver((records) => {
      if (records.every(isAhead)) return;
      if (settle || (changed === Infinity && ready())) changed = performance.now();
    });
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    unanswered.clear();
    act();
    const frames = [];
    for (let calm = 0; calm < 2;) {
      frames.push(await frame());
      const over = changed <= frames.at(-1)!.start && ready() && !(settle && unanswered.size > 0);
      calm = over ? calm + 1 : 0;
    }
    observer.disconnect();
    const shown = frames.find((one) => one.start >= changed)!;
    return { elapsed: shown.end - start, painted: changed - start + shown.end - shown.start };
  }

  /** An input comes at any moment of a frame. */
  const anyMoment = (): Promise<void> => sleep(Math.random() * 17);
  const firstPicture = (): Promise<Timing> =>
    time(
      () => press("Run"),
      () => shows(1),
      false,
    );

  globalThis.stopwatch = {
    async step(by = 1): Promise<Timing> {
      await anyMoment();
      const next = slider().valueAsNumber + by;
      const key = new KeyboardEvent("keydown", {
        key: by > 0 ? "ArrowRight" : "ArrowLeft",
        bubbles: true,
      });
      return time(
        () => document.body.dispatchEvent(key),
        () => shows(next),
        true,
      );
    },
    async seek(step): Promise<Timing> {
      await anyMoment();
      const drag = (): void => {
        slider().valueAsNumber = step;
        slider().dispatchEvent(new Event("input", { bubbles: true }));
      };
      return time(drag, () => shows(step), true);
    },
    async run(): ReturnType<Stopwatch["run"]> {
      const start = performance.now();
      const first = await firstPicture();
      unanswered.clear();
      while (running()) await sleep(5);
      const end = performance.now();
      while (unanswered.size > 0) await frame();
      return { first, whole: end - start, layout: performance.now() - end };
    },
    async stop(after): Promise<Timing | null> {
      await firstPicture();
      // The clock starts when the press is due, so a busy page counts against the app.
      const due = performance.now() + after;
      await sleep(after);
      if (!running()) return null;
      const timing = await time(
        () => press("Stop"),
        () => !running(),
        false,
        due,
      );
      return stopped() ? timing : null;
    },
  };
}
