// Where a pane's overview sits, so that it hides the least.

import type { Picture } from "./camera.ts";
import { grow, overlap, type Point, type Rect, type Size } from "./shapes.ts";

const INSET = 6;
const CLEARANCE = 6;

/** The top left of the corner that is clear of the current thing and covers the fewest others. */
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
  return clear.sort((a, b) => covered(things, a) - covered(things, b))[0] ?? null;
}
