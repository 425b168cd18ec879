// Answers the views' requests for pictures of one run, and keeps the layouts between requests.

import { type Picture, roomIn, type Viewpoint } from "../figures/camera.ts";
import { completionStackFigure } from "../figures/completion-stack.ts";
import { type Detail, detailOf } from "../figures/detail.ts";
import { emptyReason } from "../figures/empty.ts";
import { type ExportedFigure, exportFigure, type FigureRequest } from "../figures/export/index.ts";
import { forestOutline, type Outline } from "../figures/forest/describe.ts";
import { type Forest, ForestLayout } from "../figures/forest/layout.ts";
import { forestPicture } from "../figures/forest/picture.ts";
import { Scene } from "../figures/forest/scene.ts";
import { type Folding, NO_FOLDING } from "../figures/forest/trees.ts";
import { type Grouping, SdgLayout, type SdgPicture } from "../figures/sdg/sdg.ts";
import type { Figure, Size, Thing } from "../figures/shapes.ts";
import type { Footprint, SharedPlacement } from "../figures/shared.ts";
import { naturalStackSize, stackFigure } from "../figures/stack.ts";
import type { Trace } from "../trace/model.ts";

export interface PictureRequest {
  step: number;
  view: Viewpoint;
  /** Whether the run still grows. The picture may then be of an earlier step than asked for. */
  growing: boolean;
  shared: SharedPlacement | null;
}

/** While a run grows, evaluation gets this many times as long as a layout took before the next. */
const PATIENCE = 8;
/** A layout likely to take longer waits for the run to rest, so that Stop is never held up. */
const LONGEST_PAUSE_MS = 50;
const OUTLINE_NODES = 80;

/** A layout that is made again when its option changes or the run outgrows it. */
class Kept<Option, Layout extends { steps: number }> {
  readonly #trace: Trace;
  readonly #make: (option: Option) => Layout;
  #layout: Layout | null = null;
  #madeAt = 0;
  #cost = 0;
  option: Option;

  constructor(trace: Trace, option: Option, make: (option: Option) => Layout) {
    this.#trace = trace;
    this.option = option;
    this.#make = make;
  }

  choose(option: Option): void {
    if (JSON.stringify(option) !== JSON.stringify(this.option)) this.#layout = null;
    this.option = option;
  }

  get(step = Infinity, growing = false): Layout {
    const started = performance.now();
    if (this.#layout) {
      const { steps } = this.#layout;
      const affordable =
        started - this.#madeAt >= PATIENCE * this.#cost &&
        (this.#cost * this.#trace.length) / steps <= LONGEST_PAUSE_MS;
      if (growing ? step <= steps || !affordable : steps === this.#trace.length)
        return this.#layout;
    }
    this.#layout = this.#make(this.option);
    this.#madeAt = performance.now();
    this.#cost = this.#madeAt - started;
    return this.#layout;
  }
}

function noteLag<P extends Picture>(picture: P, step: number): P {
  if (picture.step === step) return picture;
  return {
    ...picture,
    note: `At step ${picture.step.toLocaleString("en")}, catching up with the run.`,
  };
}

export class Figures {
  readonly #trace: Trace;
  readonly #forest: Kept<Folding, ForestLayout>;
  readonly #sdg: Kept<Grouping, SdgLayout>;
  #packed: { layout: ForestLayout; key: string; forest: Forest } | null = null;
  #own: ReadonlySet<number> = new Set();

  constructor(trace: Trace) {
    this.#trace = trace;
    this.#forest = new Kept(trace, NO_FOLDING, (folding) => new ForestLayout(trace, folding));
    this.#sdg = new Kept<Grouping, SdgLayout>(trace, "subgoal", (by) => new SdgLayout(trace, by));
  }

  forest({ step, view, growing, shared }: PictureRequest, folding: Folding): Picture {
    this.#forest.choose(folding);
    const layout = this.#forest.get(step, growing);
    const room = roomIn(view);
    const key = JSON.stringify([room, shared]);
    if (this.#packed?.layout !== layout || this.#packed.key !== key) {
      const common =
        shared && layout.shared(shared.footprints, roomIn({ ...view, pane: shared.pane }));
      this.#packed = { layout, key, forest: common ?? layout.packed(room) };
    }
    const scene = new Scene(this.#trace, this.#packed.forest, Math.min(step, layout.steps));
    return noteLag(forestPicture(scene, view, this.#own), step);
  }

  /** Later pictures of the forest mark these nodes as work that only this strategy does. */
  markOwn(nodes: Iterable<number>): void {
    this.#own = new Set(nodes);
  }

  outline(step: number): Outline {
    return forestOutline(this.#trace, step, OUTLINE_NODES);
  }

  /** A string says why there is nothing to draw. */
  sdg({ step, view, growing, shared }: PictureRequest, grouping: Grouping): SdgPicture | string {
    this.#sdg.choose(grouping);
    const layout = this.#sdg.get(step, growing);
    const shown = Math.min(step, layout.steps);
    return emptyReason(this.#trace, shown) ?? noteLag(layout.picture(shown, view, shared)!, step);
  }

  stack(step: number, pane: Size): Figure {
    return stackFigure(this.#trace, step, pane);
  }

  /** Snapshots of one size, at most `height` high, to stand in a row. */
  snapshots(pins: number[], height: number): { step: number; figure: Figure }[] {
    const steps = pins.filter((step) => step <= this.#trace.length);
    const natural = naturalStackSize(this.#trace, steps);
    const size = { ...natural, height: Math.min(natural.height, height) };
    return steps.map((step) => ({ step, figure: this.stack(step, size) }));
  }

  completionStack(step: number, pane: Size): Figure | string {
    return emptyReason(this.#trace, step) ?? completionStackFigure(this.#trace, step, pane);
  }

  detail(thing: Thing, step: number): Detail {
    return detailOf(this.#trace, thing, step);
  }

  /** For a `SharedPlacement`. Ask once the run is at rest. */
  footprint(): Footprint {
    return { trees: this.#forest.get().footprint(), graph: this.#sdg.get().footprint() };
  }

  /** Folded and grouped as on the screen, unless the request says otherwise. */
  export(request: FigureRequest): ExportedFigure {
    const asShown = { folding: this.#forest.option, grouping: this.#sdg.option };
    return exportFigure(this.#trace, { ...asShown, ...request });
  }
}
