// The arrow of an ANSWER RETURN or SUBGOAL CALL, bent to cross as little writing as it can.

import type { Tone } from "../palette.ts";
import { arrowhead, centre, clamp, curve, grow, overlap, union } from "../shapes.ts";
import type { Point, Rect, Shape } from "../shapes.ts";

interface Port extends Point {
  /** The direction out of the box. */
  dx: number;
  dy: number;
}

const HEAD = 11;
const SAMPLES = 28;
/** A stretch over writing counts as this many times its length. */
const CROSSING_COST = 9;
/** The node that the step made is the one that everyone is reading. */
const CURRENT_COST = 60;

/** The middle of the top and bottom is left to the tree's own edges. */
function portsOf(rect: Rect): Port[] {
  const { x, y, width, height } = grow(rect, 2);
  const inset = Math.min(14, width / 4);
  return [
    { x, y: y + height / 2, dx: -1, dy: 0 },
    { x: x + width, y: y + height / 2, dx: 1, dy: 0 },
    { x: x + inset, y, dx: -0.4, dy: -0.92 },
    { x: x + width - inset, y, dx: 0.4, dy: -0.92 },
    { x: x + inset, y: y + height, dx: -0.4, dy: 0.92 },
    { x: x + width - inset, y: y + height, dx: 0.4, dy: 0.92 },
  ];
}

function out({ x, y, dx, dy }: Port, distance: number): Point {
  return { x: x + dx * distance, y: y + dy * distance };
}

/** What an arrow should keep off, and the area that it should keep within. */
export interface Ground {
  writing: Rect[];
  current: Rect | null;
  area: Rect;
}

function cost([a, b, c, d]: Point[], { writing, current, area }: Ground, enough: number): number {
  const inside = (rect: Rect, x: number, y: number): boolean =>
    x > rect.x && x < rect.x + rect.width && y > rect.y && y < rect.y + rect.height;
  let [total, lastX, lastY] = [0, a.x, a.y];
  for (let i = 1; i <= SAMPLES && total < enough; i++) {
    const t = i / SAMPLES;
    const u = 1 - t;
    const x = u * u * u * a.x + 3 * u * t * (u * b.x + t * c.x) + t * t * t * d.x;
    const y = u * u * u * a.y + 3 * u * t * (u * b.y + t * c.y) + t * t * t * d.y;
    const blocked = !inside(area, x, y) || writing.some((rect) => inside(rect, x, y));
    const rate = current && inside(current, x, y) ? CURRENT_COST : blocked ? CROSSING_COST : 1;
    total += Math.hypot(x - lastX, y - lastY) * rate;
    [lastX, lastY] = [x, y];
  }
  return total;
}

/** A far-off box is brought to the edge of the area, in the direction in which it lies. */
function within(rect: Rect, other: Rect, area: Rect): Rect {
  if (overlap(rect, area)) return rect;
  const [from, to] = [centre(other), centre(rect)];
  const share = Math.min(
    1,
    Math.hypot(area.width, area.height) / Math.hypot(to.x - from.x, to.y - from.y),
  );
  const x = clamp(from.x + (to.x - from.x) * share, area.x, area.x + area.width);
  const y = clamp(from.y + (to.y - from.y) * share, area.y, area.y + area.height);
  return { x, y, width: 0, height: 0 };
}

export function arrowShapes(from: Rect, to: Rect, tone: Tone, ground: Ground): Shape[] {
  const { writing, area } = ground;
  if (!overlap(from, area) && !overlap(to, area)) return [];
  const [source, target] = [within(from, to, area), within(to, from, area)];
  const near = grow(union(source, target), 90);
  const nearby = { ...ground, writing: writing.filter((rect) => overlap(rect, near)) };
  let best = { cost: Infinity, run: [] as Point[], tip: centre(target) };
  for (const start of portsOf(source)) {
    for (const end of portsOf(target)) {
      const distance = Math.hypot(end.x - start.x, end.y - start.y);
      for (const bend of [Math.min(20, distance / 3), 18 + distance / 4, 30 + distance / 2]) {
        const run = [out(start, 0), out(start, bend), out(end, HEAD + bend), out(end, HEAD - 2)];
        // Too short an arrow is hard to see, and one at a top or bottom crowds the edges there.
        const crowding = 40 * (Math.abs(start.dy) + Math.abs(end.dy));
        const total = cost(run, nearby, best.cost) + (distance < 30 ? 80 : 0) + crowding;
        if (total < best.cost) best = { cost: total, run, tip: out(end, 0) };
      }
    }
  }
  return [
    curve(best.run, { stroke: "paper", weight: 4.5 }),
    curve(best.run, { stroke: tone, weight: 2.5 }),
    arrowhead(best.run[3], best.tip, HEAD + 1, tone),
  ];
}
