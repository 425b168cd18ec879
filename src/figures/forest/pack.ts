// Packs the trees' rectangles on shelves, in order, to suit the shape of a pane.

import { fitScale, type Rect, type Size } from "../shapes.ts";

export interface Sizes {
  widths: Int32Array;
  heights: Int32Array;
}

/** Holds the trees from `first` to `last`. */
export interface Shelf extends Rect {
  first: number;
  last: number;
}

export interface Packing extends Size {
  shelves: Shelf[];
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
  const shelves: Shelf[] = [];
  const newShelf = (first: number, top: number): Shelf =>
    shelves[shelves.push({ first, last: first, x: 0, y: top, width: 0, height: 0 }) - 1];
  let shelf = newShelf(0, MARGIN);
  let width = 0;
  for (let tree = 0; tree < widths.length; tree++) {
    const rightmost = limit - MARGIN - widths[tree];
    const floor = shelf.y + shelf.height;
    const under = tree === 0 ? Infinity : y[tree - 1] + heights[tree - 1] + GAP_DOWN;
    if (under + heights[tree] <= floor && x[tree - 1] <= rightmost) {
      x[tree] = x[tree - 1];
      y[tree] = under;
    } else {
      if (tree > 0 && shelf.width + GAP_ACROSS > rightmost)
        shelf = newShelf(tree, floor + GAP_DOWN);
      x[tree] = shelf.first === tree ? MARGIN : shelf.width + GAP_ACROSS;
      y[tree] = shelf.y;
    }
    shelf.last = tree;
    shelf.width = Math.max(shelf.width, x[tree] + widths[tree]);
    shelf.height = Math.max(shelf.height, y[tree] + heights[tree] - shelf.y);
    width = Math.max(width, shelf.width);
  }
  return { x, y, shelves, width: width + MARGIN, height: shelf.y + shelf.height + MARGIN };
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
