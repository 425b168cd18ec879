// Finds a place on each negative or aggregate edge for its sign, where it hides nothing.

import { least, range } from "d3-array";
import { grow, overlap, type Point, type Rect } from "../shapes.ts";
import { arcKey, type GraphLayout, type PlannedArc, type Route } from "./graph.ts";

export const SIGN_RADIUS = 6.5;
/** The distance between the places that are tried. */
const STRIDE = 3;
/** A sign this near to its edge's end would hide the arrowhead. */
const HEAD_ROOM = 13;

export const signBox = (at: Point): Rect => grow({ ...at, width: 0, height: 0 }, SIGN_RADIUS);

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Points along a run of cubic curves. */
function pointsOn(run: Point[]): Point[] {
  return range(0, run.length - 1, 3).flatMap((first) => {
    const [a, b, c, d] = run.slice(first, first + 4);
    const count = Math.ceil((distance(a, b) + distance(b, c) + distance(c, d)) / STRIDE);
    return range(count).map((index) => {
      const [t, u] = [index / count, 1 - index / count];
      const on = (axis: keyof Point): number =>
        u ** 3 * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t ** 3 * d[axis];
      return { x: on("x"), y: on("y") };
    });
  });
}

function placeOn({ run, middle }: Route, taken: Rect[]): Point | undefined {
  const free = (at: Point): boolean => !taken.some((rect) => overlap(rect, signBox(at)));
  if (free(middle)) return middle;
  const places = pointsOn(run).filter((at) => distance(at, run.at(-1)!) >= HEAD_ROOM && free(at));
  return least(places, (at) => distance(at, middle));
}

/** By `arcKey`. An edge with no room for its sign has none, and is known by its dashes. */
export function placeSigns(arcs: PlannedArc[], { boxes, routes }: GraphLayout): Map<string, Point> {
  const span = (key: string): number => {
    const { run } = routes.get(key)!;
    return distance(run[0], run.at(-1)!);
  };
  const keys = arcs.filter(({ sign }) => sign !== "positive").map(arcKey);
  const taken = [...boxes.values()];
  const places = new Map<string, Point>();
  // A short edge has the fewest places, so it chooses first.
  for (const key of keys.sort((a, b) => span(a) - span(b))) {
    const place = placeOn(routes.get(key)!, taken);
    if (!place) continue;
    places.set(key, place);
    taken.push(signBox(place));
  }
  return places;
}
