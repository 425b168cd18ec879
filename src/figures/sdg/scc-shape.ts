// The outline of an SCC, which must take in all its subgoals and no other.

import { polygonContains, polygonHull } from "d3-polygon";
import { type Paint, tint, type Tone } from "../palette.ts";
import { box, centre, curve, grow, line, type Point, type Rect, type Shape } from "../shapes.ts";
import { RADIUS } from "./graph.ts";

const HALO = 7.5;
/** Half the width of the band along an edge. */
const BAND = 11;

type Pair = [number, number];

/** Points over a rectangle, near enough to each other that no band fits between them. */
function probes({ x, y, width, height }: Rect): Pair[] {
  const columns = Math.ceil(width / BAND);
  return Array.from({ length: columns + 1 }, (_, column) =>
    [0, 0.5, 1].map((share): Pair => [x + (width * column) / columns, y + height * share]),
  ).flat();
}

/** The convex hull of an SCC, if no stranger comes near it. */
function clearHull(members: Rect[], runs: Point[][], strangers: Rect[]): Pair[] | null {
  const hull = polygonHull(
    [...members.map(centre), ...runs.flat()].map(({ x, y }): Pair => [x, y]),
  );
  const near = (rect: Rect): boolean =>
    probes(grow(rect, BAND)).some((probe) => polygonContains(hull!, probe));
  return hull && !strangers.some(near) ? hull : null;
}

/**
 * It hugs the subgoals and the edges between them, and is filled in where that takes in no stranger.
 * The shape is painted once in the outline's colour, and again a little thinner in the tint.
 */
export function sccShapes(
  members: Rect[],
  runs: Point[][],
  strangers: Rect[],
  tone: Tone,
): Shape[] {
  const hull = clearHull(members, runs, strangers);
  const layer = (paint: Paint, inset: number): Shape[] => {
    const band = { stroke: paint, weight: 2 * (BAND - inset) };
    const cap = (end: Point): Shape =>
      box(grow({ ...end, width: 0, height: 0 }, BAND - inset), BAND - inset, { fill: paint });
    return [
      ...members.map((rect) =>
        box(grow(rect, HALO - inset), RADIUS + HALO - inset, { fill: paint }),
      ),
      ...(hull
        ? [line(hull.flat(), { ...band, fill: paint })]
        : runs.flatMap((run) => [curve(run, band), cap(run[0]), cap(run.at(-1)!)])),
    ];
  };
  return [...layer(tone, 0), ...layer(tint(tone), 1)];
}

/**
 * The outline of an SCC whose subgoals stand in rows. Bands that touch join into one shape.
 * It is dashed if the SCC has further members, lest those in view be taken for all of it.
 */
export function bandShapes(bands: Rect[], tone: Tone, inPart: boolean): Shape[] {
  const edge = inPart ? ({ stroke: tone, weight: 2, dash: "dashed" } as const) : { fill: tone };
  return [
    ...bands.map((band) => box(inPart ? grow(band, -0.5) : band, 9, edge)),
    ...bands.map((band) => box(grow(band, -1), 8, { fill: tint(tone) })),
  ];
}
