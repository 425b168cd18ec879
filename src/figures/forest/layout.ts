// The whole recorded forest, laid out once. Stepping only reveals and restyles it.

import type { Trace } from "../../trace/model.ts";
import { fitScale, type Rect, type Size } from "../shapes.ts";
import type { Footprint } from "../shared.ts";
import { metricsOf, MOST_MEASURED } from "./metrics.ts";
import { pack, type Packing, type Sizes } from "./pack.ts";
import { type Folding, layOutTrees, type Trees } from "./trees.ts";

export interface Forest {
  trees: Trees;
  sizes: Sizes;
  packing: Packing;
}

const MOST_SHARED = 200;

export function treeRect({ packing, sizes }: Forest, tree: number): Rect {
  const [width, height] = [sizes.widths[tree], sizes.heights[tree]];
  return { x: packing.x[tree], y: packing.y[tree], width, height };
}

function sizesOf(trace: Trace, { metrics, left, right, below }: Trees): Sizes {
  const widths = new Int32Array(metrics.trees);
  const heights = new Int32Array(metrics.trees);
  for (let tree = 0; tree < metrics.trees; tree++) {
    const root = trace.rootOf(tree);
    widths[tree] = left[root] + right[root];
    heights[tree] = below[root];
  }
  return { widths, heights };
}

/** The forest as recorded when this was made, ready to be packed for any pane. */
export class ForestLayout {
  readonly steps: number;
  readonly #trace: Trace;
  /** With status words, and for a small forest also without. */
  readonly #choices: Omit<Forest, "packing">[];

  constructor(trace: Trace, folding: Folding) {
    this.#trace = trace;
    this.steps = trace.length;
    const terseness = trace.nodeCount <= MOST_MEASURED / 10 ? [false, true] : [false];
    this.#choices = terseness.map((terse) => {
      const trees = layOutTrees(trace, metricsOf(trace, terse), folding);
      return { trees, sizes: sizesOf(trace, trees) };
    });
  }

  /** Drops the status words only if that is what it takes to show the forest whole. */
  packed(pane: Size): Forest {
    const forests = this.#choices.map((choice) => ({
      ...choice,
      packing: pack(choice.sizes, pane),
    }));
    return forests.find(({ packing }) => fitScale(packing, pane) >= 1) ?? forests[0];
  }

  footprint(): Footprint["trees"] {
    const { widths, heights } = this.#choices.at(-1)!.sizes;
    // A lone tree, as under SLD, matches no other run's and would only push their trees apart.
    if (widths.length === 1 || widths.length > MOST_SHARED) return null;
    return Array.from(widths, (width, tree) => {
      return { key: this.#trace.subgoalKey(tree), width, height: heights[tree] };
    });
  }

  /** Gives each tree a slot that holds it in every run; null if this run has outgrown its slots. */
  shared(footprints: Footprint[], pane: Size): Forest | null {
    const own = this.footprint();
    const slots = new Map<string, Size & { index: number }>();
    for (const { key, width, height } of footprints.flatMap(({ trees }) => trees ?? [])) {
      const slot = slots.get(key) ?? { index: slots.size, width, height };
      slots.set(key, {
        ...slot,
        width: Math.max(slot.width, width),
        height: Math.max(slot.height, height),
      });
    }
    const fits = own?.every(({ key, width, height }) => {
      const slot = slots.get(key);
      return slot !== undefined && slot.width >= width && slot.height >= height;
    });
    if (!own || !fits) return null;
    const widths = Int32Array.from(slots.values(), ({ width }) => width);
    const heights = Int32Array.from(slots.values(), ({ height }) => height);
    const all = pack({ widths, heights }, pane);
    const x = Int32Array.from(own, ({ key, width }) => {
      const slot = slots.get(key)!;
      return all.x[slot.index] + (slot.width - width) / 2;
    });
    const y = Int32Array.from(own, ({ key }) => all.y[slots.get(key)!.index]);
    return { ...this.#choices.at(-1)!, packing: { ...all, x, y } };
  }
}
