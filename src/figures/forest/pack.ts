// Packs the trees' rectangles on shelves, in order, to suit the shape of a pane.

import { fitScale, type Size } from "../shapes.ts";

export interface Sizes {
  widths: Int32Array;
  heights: Int32Array;
}

export interface Packing extends Size {
  x: Int32Array;
  y: Int32Array;
}

const MARGIN = 7;
const GAP_ACROSS = 16;
const GAP_DOWN = 14;
/** Up to this many trees, many shelf widths are tried. */
const FEW = 200;
const TRIALS = 48;
/** A forest up to this many panes high is kept one pane wide, so that it scrolls one way only. */
const MOST_PANES = 4;

/** A short tree goes under its predecessor if the shelf is high enough for both. */
function shelve({ widths, heights }: Sizes, limit: number): Packing {
  const x = new Int32Array(widths.length);
  const y = new Int32Array(widths.length);
  let [top, bottom, columnLeft, columnRight, columnBottom, width] = [MARGIN, MARGIN, 0, 0, 0, 0];
  for (let tree = 0; tree < widths.length; tree++) {
    const fitsAt = (left: number): boolean => left + widths[tree] + MARGIN <= limit;
    if (tree > 0 && columnBottom + GAP_DOWN + heights[tree] <= bottom && fitsAt(columnLeft)) {
      y[tree] = columnBottom + GAP_DOWN;
    } else {
      const beside = tree > 0 && fitsAt(columnRight + GAP_ACROSS);
      if (tree > 0 && !beside) top = bottom + GAP_DOWN;
      columnLeft = columnRight = beside ? columnRight + GAP_ACROSS : MARGIN;
      y[tree] = top;
    }
    x[tree] = columnLeft;
    columnRight = Math.max(columnRight, columnLeft + widths[tree]);
    columnBottom = y[tree] + heights[tree];
    bottom = Math.max(bottom, columnBottom);
    width = Math.max(width, columnRight);
  }
  return { x, y, width: width + MARGIN, height: bottom + MARGIN };
}

export function pack(sizes: Sizes, pane: Size): Packing {
  let [widest, total, area] = [0, 2 * MARGIN, 0];
  sizes.widths.forEach((width, tree) => {
    widest = Math.max(widest, width + 2 * MARGIN);
    total += width + GAP_ACROSS;
    area += (width + GAP_ACROSS) * (sizes.heights[tree] + GAP_DOWN);
  });
  if (sizes.widths.length > FEW) {
    return shelve(sizes, Math.max(widest, Math.sqrt((area * pane.width) / pane.height)));
  }
  const paneWide = shelve(sizes, Math.max(widest, pane.width));
  let best = paneWide;
  for (let trial = 0; trial <= TRIALS; trial++) {
    const packing = shelve(sizes, Math.ceil(widest * (total / widest) ** (trial / TRIALS)));
    if (fitScale(packing, pane) > fitScale(best, pane)) best = packing;
  }
  const scrolls = fitScale(best, pane) < 1 && paneWide.height <= MOST_PANES * pane.height;
  return scrolls ? paneWide : best;
}
