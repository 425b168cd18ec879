// Answers the views' requests for pictures of one run.

import { completionStackFigure } from "../figures/completion-stack.ts";
import type { Figure, Size } from "../figures/shapes.ts";
import { stackFigure } from "../figures/stack.ts";
import type { Trace } from "../trace/model.ts";

export class Figures {
  readonly #trace: Trace;

  constructor(trace: Trace) {
    this.#trace = trace;
  }

  stack(step: number, pane: Size): Figure {
    return stackFigure(this.#trace, step, pane);
  }

  completionStack(step: number, pane: Size): Figure {
    return completionStackFigure(this.#trace, step, pane);
  }
}
