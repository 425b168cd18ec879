// Where a pane's overview sits, so that it hides the least.

import type { Picture } from "./camera.ts";
import { grow, type Mark, overlap, type Point, type Rect, type Size, union } from "./shapes.ts";

const INSET = 6;
const CLEARANCE = 6;

/** A box round the step's arrow, if it has one. */
function arrowBoxes(marks: Mark[]): Rect[] {
  const shaft = marks.find(({ key }) => key === "arrow")?.shapes[0];
  if (shaft?.kind !== "path") return [];
  return [shaft.runs[0].map((point) => ({ ...point, width: 0, height: 0 })).reduce(union)];
}

/**
 * The top left of a corner that is clear of the current thing, and if it can be of the arrow, and
 * that covers the fewest other things.
 */
export function overviewPlace(picture: Picture, pane: Size, size: Size): Point | null {
  const { camera, origin, marks, overview, note } = picture;
  const inPane = ({ x, y, width, height }: Rect, from: Point): Rect => ({
    x: (x + from.x - camera.x) * camera.scale,
    y: (y + from.y - camera.y) * camera.scale,
    width: width * camera.scale,
    height: height * camera.scale,
  });
  const things = marks.flatMap(({ target }) => (target ? inPane(target.box, origin) : []));
  const spot =
    overview?.focus && inPane({ ...overview.focus, width: 0, height: 0 }, { x: 0, y: 0 });
  const current = spot ? [spot, ...things.filter((rect) => overlap(rect, spot))] : [];

  const [right, low] = [pane.width - size.width - INSET, pane.height - size.height - INSET];
  const corners = [
    { x: right, y: low },
    { x: right, y: INSET },
    // A note stands at the bottom left.
    ...(note ? [] : [{ x: INSET, y: low }]),
    { x: INSET, y: INSET },
  ];
  const covered = (rects: Rect[], corner: Point): number =>
    rects.filter((rect) => overlap(rect, grow({ ...corner, ...size }, CLEARANCE))).length;
  const clear = corners.filter((corner) => covered(current, corner) === 0);
  const arrow = arrowBoxes(marks).map((rect) => inPane(rect, origin));
  const more = (rects: Rect[], a: Point, b: Point): number => covered(rects, a) - covered(rects, b);
  return clear.sort((a, b) => more(arrow, a, b) || more(things, a, b))[0] ?? null;
}
